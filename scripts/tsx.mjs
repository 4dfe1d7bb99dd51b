// Sets up, then runs a TypeScript file of the checkout.
import { ensureBuild } from './lib/build.mjs';
import { script } from './lib/node.mjs';
import { handOverToTool } from './lib/run.mjs';

await script((args) => {
  ensureBuild();
  return handOverToTool('tsx/dist/cli.mjs', args);
});
