import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { installFallbackElectron } from './electron-fallback.mjs';
import { TOOLCHAIN } from './run.mjs';

const FALLBACK = join(TOOLCHAIN, 'electron');

/** @returns {string} the path of the Electron executable, fetched first if need be */
export function ensureElectron() {
  if (!existsSync(FALLBACK)) {
    mkdirSync(TOOLCHAIN, { recursive: true });
    installFallbackElectron(FALLBACK);
  }
  return join(FALLBACK, 'electron');
}
