import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/run.mjs';
import { folderWith, lucerna } from '../support/cli';
import { partsOf } from '../support/workbook';

// These start the built command. The other tests of the command line run its program in their own process.
const COMMAND = join(ROOT, 'bin/lucerna');
const COMPARE = ['compare', '--kwh', '2700', '--on', '2025-11-10', '--lang', 'en'];
const started = (args, options) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', ...options });

test('the built command prints and writes what the program does', async () => {
  const [cwd, other] = [folderWith(), folderWith()];
  const args = [...COMPARE, '--json', '--xlsx', 'proposal.xlsx'];
  const { stdout, stderr } = await lucerna(args, { cwd: other });
  expect(started(args, { cwd })).toMatchObject({ status: 0, stdout, stderr });
  const [built, own] = [cwd, other].map((folder) => partsOf(readFileSync(join(folder, 'proposal.xlsx'))));
  expect(built).toEqual(own);
});

test('the built command opens a store, and writes a list', async () => {
  const store = gunzipSync(readFileSync(join(ROOT, 'test/fixtures/releases/0.1.0.lucerna.gz')));
  const cwd = folderWith({ 'lucerna.db': store });
  const env = { ...process.env, LUCERNA_HOME: cwd };
  const args = ['worklist', '--on', '2025-11-10', '--json', '--lang', 'en'];
  const { stdout } = await lucerna(args, { cwd, env: { LUCERNA_HOME: cwd } });
  expect(started([...args, '--xlsx', 'list.xlsx'], { cwd, env })).toMatchObject({
    status: 0,
    stdout,
    stderr: expect.not.stringContaining('Warning'),
  });
  expect(partsOf(readFileSync(join(cwd, 'list.xlsx')))['xl/sharedStrings.xml']).toContain('Client');
});

test.each([
  ['read-offer absent.json', 1],
  ['frobnicate', 2],
])('%s ends with status %i', (args, status) => {
  expect(started(args.split(' '), { cwd: folderWith() })).toMatchObject({ status, stdout: '' });
});

test('a reader that stops listening is no fault', async () => {
  const child = spawn(process.execPath, [COMMAND, 'offer-schema']);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([status, stderr]).toEqual([0, '']);
});

test.skipIf(!existsSync('/dev/full')).each([[['--json']], [[]]])(
  'output %j to a full disk ends with the cause in one line',
  (flags) => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = started([...COMPARE, ...flags], { stdio: ['ignore', full, 'pipe'] });
    closeSync(full);
    expect(status).toBe(1);
    expect(stderr.match(/^lucerna: stdout: the disk is full/gm)).toHaveLength(1);
    expect(stderr).not.toContain('ENOSPC');
  },
);
