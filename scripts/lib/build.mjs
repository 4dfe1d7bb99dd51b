import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { once } from './once.mjs';
import { isCheckout, ROOT, run, say } from './run.mjs';

const STAMP = join(ROOT, 'dist/.sources');

/** V8's compiled code for the command line. Node's own place for it is a folder that every user can write to. */
export const COMPILE_CACHE = join(ROOT, 'node_modules/.cache/lucerna');

/**
 * Every start in a checkout lists a thousand files, so no path is normalised and no file is asked its kind.
 * @param {string} folder
 * @returns {string[]}
 */
const filesIn = (folder) =>
  readdirSync(`${ROOT}/${folder}`, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesIn(`${folder}/${entry.name}`)
      : entry.isFile()
        ? `${folder}/${entry.name}`
        : [],
  );

/** Changes whenever a file that goes into the build does. */
function fingerprint() {
  const hash = createHash('sha1');
  for (const file of [
    ...['src', 'resources', 'docs/manual'].flatMap(filesIn).sort(),
    'electron.vite.config.ts',
    'scripts/lib/manual.mjs',
    'package.json',
    'package-lock.json',
  ])
    hash.update(file).update(readFileSync(`${ROOT}/${file}`));
  return hash.digest('hex');
}

/** For whatever else writes to dist/. */
export function forgetBuild() {
  rmSync(STAMP, { force: true });
}

export function ensureBuild() {
  if (!isCheckout) return;
  ensureDependencies();
  const sources = fingerprint();
  once(
    join(ROOT, '.setup.lock'),
    () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources,
    () => {
      say('Building Lucerna…');
      forgetBuild();
      rmSync(COMPILE_CACHE, { recursive: true, force: true });
      run(
        process.execPath,
        ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'warn'],
        {
          env: { ...process.env, NODE_ENV: 'production' },
        },
      );
      writeFileSync(STAMP, sources);
    },
  );
}
