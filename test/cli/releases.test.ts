import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';

// What the release itself printed for these commands, with each list of months cut to its first.
const fixtures = join(import.meta.dirname, '../fixtures');
const { files, runs } = JSON.parse(readFileSync(join(fixtures, 'commands/0.1.0.json'), 'utf8'));
const store = gunzipSync(readFileSync(join(fixtures, 'releases/0.1.0.lucerna.gz')));

/** Fields that are still there, and of their type, but whose values have been corrected. */
const CORRECTED = /\.backTest(Runs)?\b/;
const WORDS = /\.(warnings|sentences?|notes|caveats|workings|label|source|description|message)\b/;

/** Where `now` lacks something that `then` had, or has it otherwise. */
function breaks(then, now, path = '') {
  if (Array.isArray(then) && WORDS.test(path)) return Array.isArray(now) ? [] : [path];
  if (then && typeof then === 'object')
    return Object.entries(then).flatMap(([key, value]) => breaks(value, now?.[key], `${path}.${key}`));
  if (CORRECTED.test(path) || WORDS.test(path)) return typeof now === typeof then ? [] : [path];
  const isSame = typeof then === 'number' ? Math.abs(then - now) < 1e-8 : then === now;
  return isSame ? [] : [`${path}: ${then} is now ${now}`];
}

test.each(runs)('as in 0.1.0: $command', async ({ command, output }) => {
  const cwd = folderWith({ ...files, 'lucerna.db': store });
  const result = await lucerna(`${command} --json`, { cwd, env: { LUCERNA_HOME: cwd } });
  expect(result.status, result.stderr).toBe(0);
  expect(breaks(output, result.json)).toEqual([]);
});
