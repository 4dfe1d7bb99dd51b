import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { once } from './once.mjs';
import { handOver, onPath, output, run, say, SetupError, TOOLCHAIN } from './run.mjs';

const PREFIX = join(TOOLCHAIN, 'node');
const READY = join(PREFIX, '.ready');
const OWN_NODE = join(PREFIX, process.platform === 'win32' ? 'node.exe' : 'bin/node');

/**
 * Below 22.12 the SQLite module crashes the process.
 * @param {string | undefined} version
 */
export function isSuitable(version) {
  const [major = 0, minor = 0] = (version ?? '').replace(/^v/, '').split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12);
}

function findOrFetchNode() {
  if (existsSync(READY)) return OWN_NODE;
  const installed = onPath('node').find((node) => isSuitable(output(node, ['--version'])));
  if (installed) return installed;
  if (onPath('micromamba').length === 0)
    throw new SetupError(
      `Lucerna needs Node 22.12 or later, and this is ${process.version}: install Node 24 from https://nodejs.org`,
    );
  once(
    `${PREFIX}.lock`,
    () => existsSync(READY),
    () => {
      say(`Node ${process.version} is too old: fetching Node 24 into ${PREFIX}…`);
      rmSync(PREFIX, { recursive: true, force: true });
      run('micromamba', ['create', '--quiet', '-y', '-p', PREFIX, '-c', 'conda-forge', 'nodejs=24']);
      writeFileSync(READY, '');
    },
  );
  return OWN_NODE;
}

/**
 * Runs a script's work. Where this Node is too old, the script is started again under a suitable one.
 * @param {(args: string[]) => unknown} work
 */
export async function script(work) {
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  try {
    if (!isSuitable(process.version)) {
      const node = findOrFetchNode();
      process.env.PATH = [dirname(node), process.env.PATH].join(delimiter);
      await handOver(node, process.argv.slice(1));
    }
    await work(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
