import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  flipFuses,
  FuseState,
  FuseV1Options as Fuse,
  FuseVersion,
  getCurrentFuseWire,
} from '@electron/fuses';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { version } from '../../package.json';
import { ROOT } from '../../scripts/lib/run.mjs';
import { launchApp } from '../support/app';
import { lucerna } from '../support/cli';
import { CLIENT, workingDay } from '../support/day';
import { enqueue } from '../support/documents';
import { GAS_FLAT, GAS_OFFERS } from '../support/gas';
import { holdingsOf } from '../support/holdings';
import { breaks, lostRows, recordOf, storeOf } from '../support/releases';
import { scannedSheet } from '../support/scan';
import { readWorkbook } from '../support/workbook';

const FIRST = '0.1.0';
const ENV = { ...process.env, LC_ALL: 'C', LUCERNA_TODAY: '2026-12-25' };

const folder = mkdtempSync(join(tmpdir(), 'lucerna-package-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const gasOffers = join(folder, 'gas.json');
writeFileSync(gasOffers, JSON.stringify(GAS_OFFERS));
const comparing = (...args) => ['compare', ...args, '--on', '2025-11-10', '--json'];
const COMPARE = {
  electricity: { args: comparing('--consumption', join(ROOT, 'resources/examples/home.csv')), count: 5 },
  gas: { args: comparing('--smc', '1400', '--province', '037', '--offers', gasOffers), count: 4 },
};

const NEW_SUPPLIES = [
  // 0.06 €/kWh less on 2,000 kWh, with 10% VAT.
  { supply: STANDARD_HOME, yearlyKwh: 2000, prices: [0.2, 0.14], saving: 132 },
  // 0.20 €/Smc less: on 480 Smc with 10% VAT, and on 520 with 22%.
  { supply: GAS_FLAT, yearlyKwh: 1000, prices: [0.7, 0.5], saving: 232.48 },
];

const run = (command, args, options?) =>
  execFileSync(command, args, {
    cwd: folder,
    env: ENV,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
    ...options,
  });
const totals = ({ offers }) => offers.map(({ name, total }) => [name, total]);
const pdfText = (path) => run('pdftotext', [path, '-']);

/** The installed command must rank as the checkout's does, and write the proposal. Gives the winners' names. */
async function expectMainJob(command, name, more = (_commodity) => []) {
  expect(run(command, ['--version']).trim()).toBe(version);
  const winners = {};
  for (const [commodity, { args, count }] of Object.entries(COMPARE)) {
    const workbook = join(folder, `${name}-${commodity}.xlsx`);
    const result = JSON.parse(run(command, [...args, '--xlsx', workbook, ...more(commodity)]));
    expect(result).toMatchObject({ commodity, offers: { length: count } });
    expect(totals(result)).toEqual(totals((await lucerna(args)).json));
    const book = await readWorkbook(readFileSync(workbook));
    expect(book.row('Comparison', 'Total with VAT')).toContain(result.offers[0].total);
    winners[commodity] = result.offers[0].name;
  }
  return winners;
}

/** A data folder as the first release left it. */
function firstHome() {
  const home = mkdtempSync(join(folder, 'home-'));
  writeFileSync(join(home, 'lucerna.db'), storeOf(FIRST));
  return home;
}

/** The command line reads the first release's store as that release did, and leaves it as it was. */
function expectFirstWorkList(command) {
  const home = firstHome();
  const then = recordOf(FIRST, 'commands').runs.find((one) => one.command.startsWith('worklist'));
  const env = { ...ENV, LUCERNA_HOME: home };
  const now = JSON.parse(run(command, [...then.command.split(' '), '--json'], { env }));
  expect(breaks(FIRST, then.output, now)).toEqual([]);
  expect(readFileSync(join(home, 'lucerna.db')).equals(storeOf(FIRST))).toBe(true);
}

describe.runIf(process.platform === 'linux')('the Linux packages', () => {
  const release = join(folder, 'release');
  const unpacked = join(folder, 'unpacked');
  const built = (ending) =>
    join(
      release,
      readdirSync(release).find((name) => name.endsWith(ending)),
    );

  beforeAll(() => {
    run(process.execPath, [join(ROOT, 'scripts/package.mjs'), release]);
    mkdirSync(unpacked);
    run('tar', ['-xzf', built('.tar.gz'), '--strip-components=1', '-C', unpacked]);
  }, 900_000);

  test('the .deb has the command, an icon and a menu entry', () => {
    const contents = run('dpkg-deb', ['--contents', built('.deb')]);
    expect(contents).toContain('./usr/bin/lucerna -> /opt/lucerna/bin/lucerna');
    expect(contents).toContain('./usr/share/applications/lucerna.desktop');
    expect(contents).toContain('./usr/share/icons/hicolor/512x512/apps/lucerna.png');
    expect(contents).toMatch(/^-rwsr-xr-x root\/root .*chrome-sandbox$/m);
  });

  test('the fuses are set', async () => {
    expect(await getCurrentFuseWire(join(unpacked, 'lucerna'))).toMatchObject({
      [Fuse.RunAsNode]: FuseState.DISABLE,
      [Fuse.EnableNodeOptionsEnvironmentVariable]: FuseState.DISABLE,
      [Fuse.EnableNodeCliInspectArguments]: FuseState.DISABLE,
      [Fuse.GrantFileProtocolExtraPrivileges]: FuseState.DISABLE,
      [Fuse.OnlyLoadAppFromAsar]: FuseState.ENABLE,
      [Fuse.EnableEmbeddedAsarIntegrityValidation]: FuseState.ENABLE,
    });
  });

  test('its command line compares both commodities, prints PDFs, and reads a scan and the first store', async () => {
    const command = join(unpacked, 'bin/lucerna');
    const winners = await expectMainJob(command, 'packaged', (commodity) => ['--pdf', `${commodity}.pdf`]);
    for (const [commodity, name] of Object.entries(winners))
      expect(pdfText(`${commodity}.pdf`)).toContain(name);
    expectFirstWorkList(command);

    writeFileSync(join(folder, 'scan.pdf'), scannedSheet().bytes);
    expect(JSON.parse(run(command, ['read-offer', 'scan.pdf', '--json'])).offers[0].energy.price).toBe(
      0.1375,
    );
    expect(
      [['read-offer', 'absent.pdf'], ['--no-such-flag']].map((args) => spawnSync(command, args).status),
    ).toEqual([1, 2]);
  });

  /** Playwright drives the app through the inspector, so this copy gets that one fuse back. */
  async function launchPackage(options = {}) {
    const executable = join(unpacked, 'lucerna');
    await flipFuses(executable, { version: FuseVersion.V1, [Fuse.EnableNodeCliInspectArguments]: true });
    return launchApp({ executable, ...options });
  }

  test('its window does a day’s work, with OCR and PDF export', async () => {
    const app = await launchPackage();
    try {
      expect(await app.electron.evaluate(({ app }) => app.isPackaged)).toBe(true);
      await app.answerSave('proposal.xlsx');
      const { proposalId } = await workingDay(app).run();
      const pdf = await app.answerSave('proposal.pdf');
      await app.call('proposals.export', { id: proposalId, format: 'pdf', language: 'en' });
      expect(pdfText(pdf)).toContain(CLIENT.name);

      expect(await enqueue(app, scannedSheet())).toMatchObject([{ form: { energy: { price: 0.1375 } } }]);

      await app.restart();
      await app.go('/proposals');
      await app.page.getByText(CLIENT.name).first().waitFor();

      await app.menu('Manual');
      await app.page.getByRole('img', { name: 'A proposal and its preview' }).evaluate((one) => one.decode());
      expect(app.errors).toEqual([]);
    } finally {
      await app.close();
    }
  }, 400_000);

  test('its window opens the first release’s store whole, and compares both commodities in it', async () => {
    const home = firstHome();
    const app = await launchPackage({ home });
    const click = (name) => app.page.getByRole('button', { name, exact: true }).click();
    try {
      await app.go('/proposals');
      await app.page.getByText(CLIENT.name).first().waitFor();
      expect(await holdingsOf(app)).toMatchObject(recordOf(FIRST, 'holdings'));
      expect(lostRows(FIRST, join(home, 'lucerna.db'))).toEqual([]);

      await app.call('offers.mark', {
        ids: (await app.call('offers.list')).map(({ id }) => id),
        archived: true,
      });
      for (const { supply, yearlyKwh, prices, saving } of NEW_SUPPLIES) {
        const [present, offer] = prices.map((price) => ({
          name: `Example at ${price}`,
          commodity: supply.commodity,
          energy: { price },
        }));
        await app.call('offers.save', { offer });
        const { supplyPointId } = await app.call('clients.create', {
          client: { name: 'Example new client' },
          supplyPoint: { supply, hints: { yearlyKwh } },
          contract: { offer: present, since: '2025-04' },
        });
        await app.reload();
        await app.go(`/supplies/${supplyPointId}/compare`);
        await expect.poll(() => app.page.locator('.verdict').innerText()).toContain(`saves €${saving}`);
        const workbook = await app.answerSave(`${supplyPointId}.xlsx`);
        await click('Export the proposal');
        await click('Save workbook');
        await expect.poll(() => existsSync(workbook), { timeout: 90_000 }).toBe(true);
        expect((await readWorkbook(readFileSync(workbook))).rows('Summary').flat()).toContain(saving);
        await app.page.keyboard.press('Escape');
      }

      await app.menu('About Lucerna');
      await app.page.getByText(`Version ${version}`).waitFor();
      expect(app.errors).toEqual([]);
    } finally {
      await app.close();
    }
  }, 400_000);
});

test.skipIf(process.platform === 'win32')('the npm tarball holds a working command', async () => {
  const [{ filename }] = JSON.parse(run('npm', ['pack', ROOT, '--json']));
  run('tar', ['-xzf', filename]);
  // Installing needs a registry. In its place, the package gets the dependencies that it declares, and no others.
  const { dependencies, bin } = JSON.parse(readFileSync(join(folder, 'package/package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(join(folder, 'package/node_modules', name, '..'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'package/node_modules', name));
  }
  const command = join(folder, 'package', bin.lucerna);
  await expectMainJob(command, 'packed');
  expectFirstWorkList(command);
});

// These need a registry, and install the last commit, so they are run for a release and not with every change.
test.runIf(process.env.LUCERNA_INSTALL).each([
  { where: 'into a folder', flags: [], bin: 'node_modules/.bin/lucerna' },
  { where: 'globally', flags: ['--global', '--install-links'], bin: 'bin/lucerna' },
])(
  'an install from a git URL works, $where',
  async ({ flags, bin }) => {
    const prefix = mkdtempSync(join(folder, 'prefix-'));
    run('npm', ['install', ...flags, '--prefix', prefix, `git+${pathToFileURL(ROOT)}`]);
    await expectMainJob(join(prefix, bin), 'installed');
    expectFirstWorkList(join(prefix, bin));
  },
  900_000,
);
