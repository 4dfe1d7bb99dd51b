import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { say } from './run.mjs';

const PAUSE_MS = 100;
const ABANDONED_MS = 30 * 60_000;

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;

/** @param {string} lock */
function isAbandoned(lock) {
  try {
    const age = Date.now() - statSync(lock).mtimeMs;
    const holder = Number(readFileSync(lock, 'utf8'));
    // Empty for an instant while its holder writes it.
    if (!holder) return age > 5_000;
    process.kill(holder, 0);
    return age > ABANDONED_MS;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @param {string} lock */
function acquire(lock) {
  mkdirSync(dirname(lock), { recursive: true });
  for (let tries = 0; ; tries++) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    if (tries === 20) say('Waiting for another set-up to finish…');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
}

/**
 * Does a step unless it is done. Of several first runs at once, one does it and the others wait.
 * @param {string} lock the path of the lock file
 * @param {() => unknown} isDone
 * @param {() => void} step
 */
export function once(lock, isDone, step) {
  if (isDone()) return;
  acquire(lock);
  try {
    if (!isDone()) step();
  } finally {
    rmSync(lock, { force: true });
  }
}
