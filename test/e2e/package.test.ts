import { execFileSync, spawnSync } from 'node:child_process';
import {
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
import {
  flipFuses,
  FuseState,
  FuseV1Options as Fuse,
  FuseVersion,
  getCurrentFuseWire,
} from '@electron/fuses';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/run.mjs';
import { launchApp } from '../support/app';
import { lucerna } from '../support/cli';
import { CLIENT, workingDay } from '../support/day';
import { enqueue } from '../support/documents';
import { scannedSheet } from '../support/scan';

const COMPARE = [
  'compare',
  '--consumption',
  join(ROOT, 'resources/examples/home.csv'),
  '--on',
  '2025-11-10',
  '--json',
];

const folder = mkdtempSync(join(tmpdir(), 'lucerna-package-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const run = (command, args, options?) =>
  execFileSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
    ...options,
  });
const totals = ({ offers }) => offers.map(({ name, total }) => [name, total]);
const pdfText = (path) => run('pdftotext', [path, '-']);

/** The installed command must rank as the checkout's does, and write the proposal. */
async function expectMainJob(command, name, more = []) {
  const result = JSON.parse(run(command, [...COMPARE, '--xlsx', `${name}.xlsx`, ...more]));
  expect(result.offers).toHaveLength(5);
  expect(totals(result)).toEqual(totals((await lucerna(COMPARE)).json));
  expect(readFileSync(join(folder, `${name}.xlsx`), 'latin1')).toContain('xl/workbook.xml');
  return result;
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

  test('its command line compares, prints a PDF and reads a scan', async () => {
    const command = join(unpacked, 'bin/lucerna');
    const { offers } = await expectMainJob(command, 'packaged', ['--pdf', 'packaged.pdf']);
    expect(pdfText('packaged.pdf')).toContain(offers[0].name);

    writeFileSync(join(folder, 'scan.pdf'), scannedSheet().bytes);
    expect(JSON.parse(run(command, ['read-offer', 'scan.pdf', '--json'])).offers[0].energy.price).toBe(
      0.1375,
    );
    expect(
      [['read-offer', 'absent.pdf'], ['--no-such-flag']].map((args) => spawnSync(command, args).status),
    ).toEqual([1, 2]);
  });

  test('its window does a day’s work, with OCR and PDF export', async () => {
    // Playwright drives the app through the inspector, so this copy gets that one fuse back.
    const executable = join(unpacked, 'lucerna');
    await flipFuses(executable, { version: FuseVersion.V1, [Fuse.EnableNodeCliInspectArguments]: true });
    const app = await launchApp({ executable });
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
  await expectMainJob(join(folder, 'package', bin.lucerna), 'installed');
});
