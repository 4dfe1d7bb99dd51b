import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const TOOLCHAIN = join(ROOT, '.toolchain');
export const isRoot = process.getuid?.() === 0;

/** Something that the user has to put right: it is shown as one line, with no stack. */
export class SetupError extends Error {}

/**
 * Standard output belongs to the command that the user asked for.
 * @param {string} text
 */
export function say(text) {
  process.stderr.write(`${text}\n`);
}

/**
 * Runs a step in the checkout, with its output on standard error, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0)
    throw new SetupError(`Failed: ${[command, ...args].join(' ')}${error ? ` (${error.message})` : ''}`);
}

/**
 * What a command prints, or undefined if it is absent or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {string | undefined}
 */
export function output(command, args, options) {
  const { status, stdout } = spawnSync(command, args, { cwd: ROOT, maxBuffer: 2 ** 26, ...options });
  return status === 0 ? String(stdout).trim() : undefined;
}
