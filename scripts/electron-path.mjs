// Prints where Electron is, fetching it first if need be. The command line asks when it has a PDF to print.
import { ensureElectron } from './lib/electron.mjs';
import { script } from './lib/node.mjs';

await script(() => process.stdout.write(ensureElectron()));
