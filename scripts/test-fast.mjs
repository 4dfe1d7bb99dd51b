import { ensureBuild } from './lib/build.mjs';
import { script } from './lib/node.mjs';
import { handOverToTool } from './lib/run.mjs';

/** The seeded random tests all run, but only the first of the rounds that `npm test` gives them. */
const ROUNDS = { LUCERNA_FUZZ: '15', LUCERNA_DAYS: '2' };

await script((args) => {
  ensureBuild();
  for (const [name, rounds] of Object.entries(ROUNDS)) process.env[name] ??= rounds;
  const only = ['--project=!e2e', '--tags-filter=!libreoffice && !electron && !slow'];
  return handOverToTool('vitest/vitest.mjs', ['run', ...only, ...args]);
});
