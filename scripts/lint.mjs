import { ensureDependencies } from './lib/dependencies.mjs';
import { script } from './lib/node.mjs';
import { run, say } from './lib/run.mjs';

const CHECKS = {
  ESLint: ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.'],
  Types: ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', 'tsconfig.json'],
  'Import rules': ['node_modules/dependency-cruiser/bin/dependency-cruiser.mjs', 'src'],
  'Unused code': ['node_modules/knip/bin/knip.js', '--no-progress'],
};

await script(() => {
  ensureDependencies();
  for (const [name, command] of Object.entries(CHECKS)) {
    say(`${name}…`);
    run(process.execPath, command);
  }
});
