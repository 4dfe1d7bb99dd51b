import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { once } from './once.mjs';
import { isCheckout, ROOT, run, say } from './run.mjs';

const STAMP = join(ROOT, 'dist/.sources');

/** Changes whenever a file that goes into the build does. */
function fingerprint() {
  const inFolders = ['src', 'resources', 'docs/manual'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha1');
  for (const file of [
    ...inFolders.sort(),
    'electron.vite.config.ts',
    'scripts/lib/manual.mjs',
    'package.json',
    'package-lock.json',
  ])
    if (statSync(join(ROOT, file)).isFile()) hash.update(file).update(readFileSync(join(ROOT, file)));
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
