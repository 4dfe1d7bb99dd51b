// npm run package -- [FOLDER]: the installers for this machine's system, in release/ unless told otherwise.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ensureBuild } from './lib/build.mjs';
import { ensureElectron } from './lib/electron.mjs';
import { makeLinuxPackages } from './lib/linux-packages.mjs';
import { script } from './lib/node.mjs';
import { ROOT, run } from './lib/run.mjs';

await script(([folder = 'release']) => {
  ensureBuild();
  const release = resolve(ROOT, folder);
  const builder = [
    'node_modules/electron-builder/cli.js',
    '--config=packaging/electron-builder.yml',
    '--publish=never',
    `-c.directories.output=${release}`,
  ];
  if (process.platform !== 'linux') return run(process.execPath, builder);

  // The Electron that set-up found, so that nothing more is downloaded.
  const electron = dirname(ensureElectron());
  const version = readFileSync(join(electron, 'version'), 'utf8').trim();
  run(process.execPath, [...builder, `-c.electronDist=${electron}`, `-c.electronVersion=${version}`]);
  makeLinuxPackages(release);
});
