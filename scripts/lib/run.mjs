import { spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync } from 'node:fs';
import { homedir, constants as system } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');
export const isRoot = process.getuid?.() === 0;

/** False in a copy installed by npm, which comes built and without its source. */
export const isCheckout = existsSync(join(ROOT, 'src'));

export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Chromium will not start as root with its sandbox on. Everyone else keeps it. */
export const ELECTRON_FLAGS = isRoot ? ['--no-sandbox'] : [];

/**
 * @param {string} path
 * @param {number} mode
 */
function permits(path, mode) {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/** Where set-up keeps the programs that it had to fetch. */
export const TOOLCHAIN =
  isCheckout || permits(ROOT, constants.W_OK) ? join(ROOT, '.toolchain') : join(homedir(), '.cache/lucerna');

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
 * Every program of this name on the PATH.
 * @param {string} name
 */
export function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, process.platform === 'win32' ? `${name}.exe` : name))
    .filter((path) => permits(path, constants.X_OK));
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

/**
 * Gives the terminal to a command, passes signals on to it, and ends with its exit status.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<never>}
 */
export function handOver(command, args, options) {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => process.exit(signal ? 128 + system.signals[signal] : status));
  return new Promise((_, reject) => child.on('error', (error) => reject(new SetupError(error.message))));
}

/**
 * Hands over to a tool in node_modules, given by the path of its script.
 * @param {string} script
 * @param {string[]} args
 */
export function handOverToTool(script, args) {
  return handOver(process.execPath, [join(ROOT, 'node_modules', script), ...args], { cwd: ROOT });
}
