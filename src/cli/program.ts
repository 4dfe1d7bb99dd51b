import { Command, CommanderError } from 'commander';
import { Refusal } from '@/domain/refusal';
import { explainDisk } from '@/system/disk';
import { version } from '../../package.json';
import { COMMANDS } from './commands';
import { Output, withOutputOptions, type OutputOptions } from './output';

const REFUSED = 1;
const WRONG_USAGE = 2;

let outputOptions: OutputOptions = {};

function refuse(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  new Output(outputOptions).fail(error.describe());
  process.exitCode = REFUSED;
}

/** A reader such as `head` may stop listening before the output ends. A full disk fails every line, and is told once. */
export function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE' && process.exitCode !== REFUSED) refuse(explainDisk('stdout', error));
}

/** Runs one command, and sets the process's exit code if it fails. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('lucerna')
    .description('Compares Italian electricity and gas offers on a client’s own consumption.')
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => void (outputOptions = command.opts()));
  for (const addTo of COMMANDS) addTo(program);
  program.commands.forEach(withOutputOptions);

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    else refuse(error);
  }
}
