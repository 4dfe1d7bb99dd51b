import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';

let app;
let address;
let ownFile;
const requests = [];
const server = createServer((request, response) => response.end(String(requests.push(request.url))));

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${server.address().port}`;
  app = await launchApp();
  ownFile = join(app.folder, 'not-picked.txt');
  writeFileSync(ownFile, 'not picked');
  await app.electron.evaluate(({ shell }) => {
    globalThis.opened = [];
    shell.openExternal = async (url) => void globalThis.opened.push(url);
  });
});

afterAll(async () => {
  await app?.close();
  server.close();
});

const refusal = (key) => ({ reason: { key } });

test('the page is sandboxed and isolated, with no Node and nothing but the bridge', async () => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    allowRunningInsecureContent: false,
  });
  expect(
    await app.page.evaluate(() =>
      ['require', 'process', 'Buffer', 'module'].filter((name) => name in window),
    ),
  ).toEqual([]);
  expect(await app.page.evaluate(() => Object.keys(window.lucerna).sort())).toEqual([
    'call',
    'cancel',
    'drop',
    'on',
  ]);
});

test('the content policy stops inline script, and anything from outside', async () => {
  await app.page.evaluate((address) => {
    window.violations = new Set();
    addEventListener('securitypolicyviolation', (event) => window.violations.add(event.effectiveDirective));
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    setTimeout('window.ran = true');
    new Image().src = `${address}/image`;
    fetch(`${address}/fetch`).catch(() => {});
  }, address);
  await expect
    .poll(() => app.page.evaluate(() => [...window.violations].sort()))
    .toEqual(['connect-src', 'img-src', 'script-src', 'script-src-elem']);
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined();
});

test('behind the policy, the session fetches neither from the network nor from the disk', async () => {
  const outcomes = await app.electron.evaluate(
    ({ net }, urls) =>
      Promise.all(
        urls.map((url) =>
          net.fetch(url).then(
            ({ status }) => status,
            () => 'blocked',
          ),
        ),
      ),
    [
      `${address}/session`,
      pathToFileURL(ownFile).href,
      'lucerna://app/../main/index.js',
      'lucerna://app/..%2fmain/index.js',
      'lucerna://app/',
    ],
  );
  expect(outcomes).toEqual(['blocked', 'blocked', 404, 404, 200]);
  expect(requests).toEqual([]);
});

test('permissions are denied', async () => {
  const states = await app.page.evaluate(async () => [
    await Notification.requestPermission(),
    ...(await Promise.all(
      ['geolocation', 'camera', 'microphone', 'clipboard-read'].map(
        async (name) => (await navigator.permissions.query({ name })).state,
      ),
    )),
  ]);
  expect(states).toEqual(Array(5).fill('denied'));
});

test('every call is checked against the contract', async () => {
  await expect(app.call('constructor')).rejects.toMatchObject(refusal('platform.unknownCall'));
  await expect(app.call('settings.update', { theme: 7 })).rejects.toMatchObject(
    refusal('platform.invalidInput'),
  );
  await expect(app.call('settings.update', { secondBackupFolder: app.folder })).rejects.toMatchObject(
    refusal('platform.invalidInput'),
  );
});

test('a file that the user did not pick cannot be named', async () => {
  await expect(app.call('files.open', { token: ownFile })).rejects.toMatchObject(
    refusal('platform.invalidInput'),
  );
  await expect(app.call('files.open', { token: crypto.randomUUID() })).rejects.toMatchObject(
    refusal('platform.notGranted'),
  );
  await expect(app.call('backups.restore', { id: '../lucerna.db' })).rejects.toMatchObject(
    refusal('backups.gone'),
  );
  await expect(app.page.evaluate((path) => window.lucerna.drop([{ path }]), ownFile)).rejects.toThrow();
});

test('another window is not answered, even with the same page and bridge', async () => {
  const outcome = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/dist/preload/index.cjs` },
    });
    await other.loadURL('lucerna://app/');
    return other.webContents
      .executeJavaScript("lucerna.call('1', 'settings.get')")
      .finally(() => other.destroy());
  });
  expect(outcome).toMatchObject({ refused: { key: 'platform.unknownCall' } });
});

test('the window goes nowhere and opens no other; only https and mailto links are handed on', async () => {
  const secure = address.replace('http:', 'https:');
  const links = [
    `${address}/plain`,
    pathToFileURL(ownFile).href,
    'other-scheme:x',
    `${secure}/terms`,
    'mailto:client@example.invalid',
  ];
  const opened = () => app.electron.evaluate(() => globalThis.opened);
  await app.page.evaluate((links) => links.forEach((link) => window.open(link)), links);
  await expect.poll(opened).toEqual(links.slice(3));

  for (const link of links) await app.page.evaluate((link) => void (location.href = link), link);
  await expect.poll(async () => (await opened()).at(-1) + (await opened()).length).toBe(`${links[4]}4`);
  const windows = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL().split('#')[0]),
  );
  expect(windows).toEqual(['lucerna://app/']);
  expect(requests).toEqual([]);
});
