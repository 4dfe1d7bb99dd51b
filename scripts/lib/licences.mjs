import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @param {string} folder a package's */
function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/**
 * Writes licences.txt for the About box: the packages bundled into the window, and those that run beside it.
 * @returns {import('vite').Plugin}
 */
export function licences() {
  return {
    name: 'licences',
    generateBundle() {
      const bundled = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
      );
      const shipped = Object.entries(readJson(join(ROOT, 'package-lock.json')).packages)
        .filter(([path, { dev }]) => path && !dev)
        .map(([path]) => join(ROOT, path));
      const folders = [...new Set([...bundled, ...shipped, join(ROOT, 'node_modules/electron')])];
      const notices = folders.filter((folder) => existsSync(join(folder, 'package.json'))).map(noticeOf);
      const source = [
        ...['LICENSE', 'NOTICE'].map((file) => readFileSync(join(ROOT, file), 'utf8').trim()),
        ...[...new Set(notices)].sort(),
      ].join(`\n\n${'─'.repeat(40)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
}
