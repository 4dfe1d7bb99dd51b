import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBuild } from './lib/build.mjs';
import { ensureElectron } from './lib/electron.mjs';
import { script } from './lib/node.mjs';
import { ELECTRON_FLAGS, handOver, hasDisplay, ROOT } from './lib/run.mjs';

const EXAMPLE =
  'bin/lucerna compare --consumption resources/examples/home.csv --direct-debit --e-bill --on 2025-11-10 --xlsx out/example.xlsx';

await script((args) => {
  ensureBuild();
  if (hasDisplay) return handOver(ensureElectron(), [ROOT, ...ELECTRON_FLAGS, ...args]);
  console.log(
    `There is no display for Lucerna’s window, so here is the example comparison in the terminal:\n\n  ${EXAMPLE}\n`,
  );
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  return handOver(process.execPath, EXAMPLE.split(' '), { cwd: ROOT });
});
