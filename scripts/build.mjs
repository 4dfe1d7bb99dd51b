import { ensureBuild } from './lib/build.mjs';
import { script } from './lib/node.mjs';

await script(ensureBuild);
