// npm run fuzz -- [ROUNDS] [SEED]: the test files that fuzz a parser, for far longer than npm test gives them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBuild } from './lib/build.mjs';
import { script } from './lib/node.mjs';
import { handOverToTool, ROOT, say } from './lib/run.mjs';

await script(([rounds = process.env.LUCERNA_FUZZ ?? '5000', seed = process.env.LUCERNA_SEED ?? '1']) => {
  ensureBuild();
  const files = readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
    .map((name) => join('test', name))
    .filter(
      (file) => file.endsWith('.test.ts') && readFileSync(join(ROOT, file), 'utf8').includes('support/fuzz'),
    );
  say(`Fuzzing ${rounds} rounds a parser, with seed ${seed}.`);
  Object.assign(process.env, { LUCERNA_FUZZ: rounds, LUCERNA_SEED: seed });
  return handOverToTool('vitest/vitest.mjs', ['run', ...files]);
});
