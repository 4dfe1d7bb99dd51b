import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall } from './dependencies.mjs';
import { canFallBack, installFallbackElectron } from './electron-fallback.mjs';
import { once } from './once.mjs';
import { isCheckout, output, ROOT, say, SetupError, TOOLCHAIN } from './run.mjs';
import { ensureElectronLibraries } from './system-packages.mjs';

const DOWNLOAD_LIMIT_MS = 60_000;
const FALLBACK = join(TOOLCHAIN, 'electron');

/** A copy installed by npm has no development dependencies, and gets Electron when it first prints a PDF. */
const PROJECT = isCheckout ? ROOT : TOOLCHAIN;
const MODULE = join(PROJECT, 'node_modules/electron');

function locate() {
  const pointer = join(MODULE, 'path.txt');
  const own = existsSync(pointer) ? [join(MODULE, 'dist', readFileSync(pointer, 'utf8'))] : [];
  return [...own, join(FALLBACK, 'electron')].find((path) => existsSync(path));
}

function fetchElectron() {
  say('Fetching Electron…');
  if (!isCheckout) {
    const { electron } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).devDependencies;
    mkdirSync(PROJECT, { recursive: true });
    writeFileSync(join(PROJECT, 'package.json'), JSON.stringify({ dependencies: { electron } }));
    npmInstall(['install'], PROJECT);
  }
  output(process.execPath, [join(MODULE, 'install.js')], {
    timeout: canFallBack() ? DOWNLOAD_LIMIT_MS : undefined,
  });
  if (!locate() && canFallBack()) installFallbackElectron(FALLBACK);
}

/** @returns {string} the path of the Electron executable, which is fetched first if need be */
export function ensureElectron() {
  once(join(TOOLCHAIN, 'electron.lock'), locate, fetchElectron);
  const electron = locate();
  if (!electron)
    throw new SetupError('Electron could not be downloaded: check the connection, or set ELECTRON_MIRROR.');
  ensureElectronLibraries(electron);
  return electron;
}
