import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from './once.mjs';
import { ROOT, run, say } from './run.mjs';

const MODULES = join(ROOT, 'node_modules');

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;

function isInstalled() {
  // A linked folder belongs to another checkout, which keeps it up.
  if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an install that was cut short has none.
  const record = join(MODULES, '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(join(ROOT, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/**
 * Runs an npm command that installs, whatever flags the npm that started us was given.
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function npmInstall(args, cwd = ROOT) {
  const flags = ['--ignore-scripts', '--include=dev', '--no-dry-run', '--no-global', '--loglevel=error'];
  if (process.platform === 'win32') run(['npm', ...args, ...flags].join(' '), [], { cwd, shell: true });
  else run('npm', [...args, ...flags], { cwd });
}

export function ensureDependencies() {
  once(join(ROOT, '.setup.lock'), isInstalled, () => {
    say('Installing the dependencies…');
    npmInstall(['ci']);
  });
}
