import { forgetBuild } from './lib/build.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { ensureElectron } from './lib/electron.mjs';
import { script } from './lib/node.mjs';
import { ELECTRON_FLAGS, handOverToTool, hasDisplay, SetupError } from './lib/run.mjs';

await script((args) => {
  if (!hasDisplay) throw new SetupError('There is no display for Lucerna’s window.');
  ensureDependencies();
  process.env.ELECTRON_EXEC_PATH = ensureElectron();
  forgetBuild();
  return handOverToTool('electron-vite/bin/electron-vite.js', [
    'dev',
    '--watch',
    '--',
    ...ELECTRON_FLAGS,
    ...args,
  ]);
});
