import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ensureElectron } from '../../scripts/lib/electron.mjs';
import { ELECTRON_FLAGS, ROOT } from '../../scripts/lib/run.mjs';
import { launchApp } from '../support/app';
import { stepsIn } from '../support/practice-window';

let app;
beforeAll(async () => void (app = await launchApp()));
afterAll(() => app?.close());

const { button, add, names, storeFile, untilReload } = stepsIn(() => app);

const confirmRestore = () => untilReload(button('Restore', app.page.getByRole('dialog')).click());

test('a backup is restored from Settings, and the restore undone', async () => {
  await add('Example A');
  await app.menu('Settings');
  await button('Back up now').click();
  const row = app.page.getByRole('row').filter({ hasText: 'Made by you' });
  await row.waitFor();
  await add('Example B');

  await button('Restore', row).click();
  await confirmRestore();
  expect(await names()).toEqual(['Example A']);
  await button('Undo the restore').waitFor();
  await app.screenshot('backups');

  await button('Undo the restore').click();
  await confirmRestore();
  expect(await names()).toEqual(['Example A', 'Example B']);
});

test('everything goes out as one file, and comes back from it', async () => {
  const file = await app.answerSave('all.lucerna');
  await button('Export everything…').click();
  await app.page.getByText('Saved as all.lucerna').waitFor();
  await add('Example C');
  await app.answerOpen(file);
  await button('Restore from a file…').click();
  await confirmRestore();
  expect(await names()).toEqual(['Example A', 'Example B']);
});

test('a second start leaves the first alone, and so does the command line', async () => {
  const options = {
    env: { ...process.env, ...app.display.env, LUCERNA_HOME: app.home },
    encoding: 'utf8',
    timeout: 90_000,
  };
  const second = spawnSync(ensureElectron(), [ROOT, '--disable-gpu', ...ELECTRON_FLAGS], options);
  expect([second.status, second.stderr]).toEqual([0, expect.stringContaining('already open')]);
  const pdf = join(app.folder, 'beside.pdf');
  const command = spawnSync(
    process.execPath,
    [join(ROOT, 'bin/lucerna'), 'compare', '--kwh', '2700', '--on', '2025-11-10', '--pdf', pdf],
    options,
  );
  expect(command.status, command.stderr).toBe(0);
  expect(await names()).toEqual(['Example A', 'Example B']);
});

test('the window comes back where it was, and About gives the data’s dates and the licences', async () => {
  const bounds = { x: 60, y: 50, width: 1300, height: 740 };
  const current = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await app.electron.evaluate(
    ({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds),
    bounds,
  );
  await expect.poll(current).toEqual(bounds);
  await app.restart();
  expect(await current()).toEqual(bounds);

  await app.menu('About Lucerna');
  const about = app.page.getByRole('dialog');
  await about.getByText(/better-sqlite3 [\d.]+ \(MIT\)/).waitFor();
  expect(await about.innerText()).toMatch(/PUN index\s+\w+ 20\d\d – \w+ 20\d\d/);
  await app.screenshot('about');
});

test('the menu leads to the audit', async () => {
  await app.page.keyboard.press('Escape');
  await app.menu('Audit');
  await expect.poll(() => app.page.url()).toMatch(/#\/audit$/);
});

test('a half-filled form survives a crash of the window, which is logged', async () => {
  const inWindow = (script) =>
    app.electron.evaluate(
      ({ BrowserWindow }, script) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      script,
    );
  await app.page.keyboard.press('Escape');
  await app.menu('New client');
  await app.page.getByRole('dialog').getByRole('textbox').first().fill('Example half typed');
  await app.page.waitForTimeout(500);
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((loaded) => webContents.once('did-finish-load', () => loaded(true)));
  });

  // Playwright does not follow a page through a crash.
  await expect.poll(() => inWindow('document.querySelector("main h1")?.textContent')).toBe('Clients');
  await app.menu('New client');
  await expect
    .poll(() => inWindow('document.querySelector("dialog input")?.value'))
    .toBe('Example half typed');
  expect(readFileSync(join(app.home, 'logs/lucerna.log'), 'utf8')).toContain('window ended');
  await app.restart();
});

test('a client is exported, then erased from all but the backups', async () => {
  const { clientId } = await add('Example Zafferano');
  await app.call('backups.create');
  await app.go(`/clients/${clientId}`);
  await app.page.evaluate(() => localStorage.setItem('draft:quote', '{"name":"Example Zafferano"}'));
  await app.restart();
  await app.go(`/clients/${clientId}`);
  const zip = await app.answerSave('client.zip');
  await button('Export all their data…').click();
  await app.page.getByText('Saved as client.zip').waitFor();
  expect(strFromU8(unzipSync(readFileSync(zip))['data.json'])).toContain('Example Zafferano');

  await button('Erase for good…').click();
  await app.page.getByText(/still holds? this client, until 11 December 2025 at the earliest/).waitFor();
  await app.screenshot('erase');
  await app.page.getByLabel('I understand that there is no undo').check();
  await button('Erase for good').click();
  await app.page.getByText('The client has been erased for good.').waitFor();
  const traces = readdirSync(app.home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.parentPath.endsWith('backups'))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => readFileSync(path, 'latin1').replaceAll('\0', '').includes('Zafferano'));
  expect(traces).toEqual([]);
});

test('a cut-off store is set aside at start, and the latest work offered back', async () => {
  await add('Example D');
  await app.restart({
    meanwhile: () => truncateSync(storeFile(), Math.floor(statSync(storeFile()).size / 2)),
  });
  await app.page.getByRole('heading', { name: 'Your data file is damaged' }).waitFor();
  await app.screenshot('recovery');
  await app.page.getByRole('button', { name: 'Manual' }).click();
  await app.page.getByRole('dialog').getByRole('heading', { name: 'Go back to an earlier day' }).waitFor();
  await app.screenshot('recovery-manual');
  await app.page.keyboard.press('Escape');
  await expect(add('Example lost')).rejects.toThrow();
  await untilReload(button('Restore this backup').click());
  expect(await names()).toEqual(['Example A', 'Example B', 'Example D']);
  expect(readdirSync(join(app.home, 'damaged')).filter((name) => name.endsWith('.db'))).toHaveLength(1);
});

test('a store from a newer version is refused untouched', async () => {
  let bytes;
  await app.restart({
    meanwhile() {
      new Sqlite(storeFile()).exec('PRAGMA user_version = 9999').close();
      bytes = readFileSync(storeFile());
    },
  });
  await app.page.getByRole('heading', { name: 'Your data needs a newer Lucerna' }).waitFor();
  await app.restart();
  expect(readFileSync(storeFile()).equals(bytes)).toBe(true);
});
