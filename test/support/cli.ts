import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const command = join(import.meta.dirname, '../../bin/lucerna');
/** So that each of some hundred runs does not compile the same libraries again. */
const NODE_COMPILE_CACHE = join(import.meta.dirname, '../../node_modules/.cache/node');

/** A folder that lasts for one test, holding these files. Anything but text or bytes is written as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** Runs the real command, in English. Arguments are a list, or one line to be split at its blanks. */
export function lucerna(args, { cwd = tmpdir(), env } = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [command, ...(Array.isArray(args) ? args : args.split(' '))],
    {
      cwd,
      env: { ...process.env, NODE_COMPILE_CACHE, LC_ALL: 'C', LUCERNA_TODAY: '2026-12-25', ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}
