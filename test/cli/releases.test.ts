import { describe, expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { breaks, recordOf, RELEASES, storeOf } from '../support/releases';

describe.each(RELEASES)('as in %s', (version) => {
  // What the release itself printed for these commands, with each list of months cut to its first.
  const { files, runs } = recordOf(version, 'commands');
  const store = storeOf(version);

  test.each(runs)('$command', async ({ command, output }) => {
    const cwd = folderWith({ ...files, 'lucerna.db': store });
    const result = await lucerna(`${command} --json`, { cwd, env: { LUCERNA_HOME: cwd } });
    expect(result.status, result.stderr).toBe(0);
    expect(breaks(version, output, result.json)).toEqual([]);
  });
});
