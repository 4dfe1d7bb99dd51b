import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { once } from './once.mjs';
import { hasDisplay, isRoot, onPath, output, run, say, TOOLCHAIN } from './run.mjs';

/** The Debian packages that Electron runs on. They bring the rest of its libraries with them. */
export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

/**
 * Newer releases renamed some libraries.
 * @param {string} name
 */
const currentName = (name) => (output('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name);

/**
 * Installs what is missing where the user is root on Debian. Elsewhere it is named, and the work goes on.
 * @param {() => string[]} missing
 */
function ensurePackages(missing) {
  if (!isRoot || onPath('apt-get').length === 0) {
    const names = missing();
    if (names.length > 0) say(`Missing system packages (Debian’s names): ${names.join(' ')}`);
    return;
  }
  once(
    join(TOOLCHAIN, 'packages.lock'),
    () => missing().length === 0,
    () => {
      say(`Installing ${missing().join(', ')}…`);
      // One unreachable source fails the update, yet the others may serve.
      output('apt-get', ['update', '-qq']);
      const flags = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=600'];
      run('apt-get', ['install', ...flags, ...missing().map(currentName)], {
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
        stdio: ['ignore', 'ignore', 2],
      });
    },
  );
}

/** @param {string} electron the path of the executable */
export function ensureElectronLibraries(electron) {
  if (process.platform === 'linux')
    ensurePackages(() => (output('ldd', [electron])?.includes('not found') ? ELECTRON_LIBRARIES : []));
}

/** The tests open workbooks and PDFs with other people's programs. */
export function ensureTestPackages() {
  const debian = existsSync('/etc/debian_version');
  /** @param {string} name */
  const has = (name) => onPath(name).length > 0;
  const present = {
    xvfb: () => hasDisplay || has('Xvfb'),
    'libreoffice-writer': () => has('soffice') && (!debian || has('lowriter')),
    'libreoffice-calc': () => has('soffice') && (!debian || has('localc')),
    'poppler-utils': () => has('pdftotext'),
    'libxml2-utils': () => has('xmllint'),
    // The scans that the OCR tests read are drawn in it.
    'fonts-liberation': () => !debian || (output('fc-list', ['Liberation Sans']) ?? '') !== '',
    'python3-openpyxl': () =>
      output(debian ? '/usr/bin/python3' : 'python3', ['-c', 'import openpyxl']) !== undefined,
  };
  ensurePackages(() => Object.entries(present).flatMap(([name, isPresent]) => (isPresent() ? [] : [name])));
}
