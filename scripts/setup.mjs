import { ensureBuild } from './lib/build.mjs';
import { ensureElectron } from './lib/electron.mjs';
import { script } from './lib/node.mjs';
import { say } from './lib/run.mjs';

await script(() => {
  ensureBuild();
  ensureElectron();
  say('Lucerna is ready: npm start opens it.');
});
