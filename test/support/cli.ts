import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { runProgram } from '@/cli/program';
import { takingTurns } from '@/main/turns';
import { scratchFolder } from './folder';

/** A folder that lasts for one test, holding these files. Anything but text or bytes is written as JSON. */
export function folderWith(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** There is one working folder, one environment and one standard output. */
const inTurn = takingTurns();

/**
 * Runs the real program in this process, in English. Arguments are a list, or one line to be split at its blanks.
 * `test/cli/process.test.ts` covers what only a process of its own can show.
 */
export const lucerna = (args, { cwd = tmpdir(), env = {} } = {}) =>
  inTurn(async () => {
    const printed = { stdout: '', stderr: '' };
    const spies = Object.keys(printed).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => ((printed[name] += text), true)),
    );
    const home = process.cwd();
    try {
      process.chdir(cwd);
      for (const [name, value] of Object.entries({ LC_ALL: 'C', LUCERNA_TODAY: '2026-12-25', ...env }))
        vi.stubEnv(name, value);
      await runProgram(Array.isArray(args) ? args : args.split(' '));
      return {
        status: process.exitCode ?? 0,
        ...printed,
        get json() {
          return JSON.parse(printed.stdout);
        },
      };
    } finally {
      process.exitCode = undefined;
      vi.unstubAllEnvs();
      process.chdir(home);
      for (const spy of spies) spy.mockRestore();
    }
  });
