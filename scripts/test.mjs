import { ensureBuild } from './lib/build.mjs';
import { ensureElectron } from './lib/electron.mjs';
import { script } from './lib/node.mjs';
import { handOverToTool } from './lib/run.mjs';
import { ensureTestPackages } from './lib/system-packages.mjs';

await script((args) => {
  ensureBuild();
  ensureElectron();
  ensureTestPackages();
  return handOverToTool('vitest/vitest.mjs', ['run', ...args]);
});
