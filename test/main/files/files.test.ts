import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testMain } from '../../support/context';

test('only a granted file can be read, and only a saved one opened', async () => {
  const { files, folder, grant, call } = testMain();
  const path = join(folder, 'a.csv');
  writeFileSync(path, 'abc');
  const [token] = await grant(path);
  const notGranted = { reason: { key: 'platform.notGranted' } };
  expect(await files.read(token)).toEqual({ name: 'a.csv', bytes: new TextEncoder().encode('abc') });
  await expect(files.read(path)).rejects.toMatchObject(notGranted);
  await expect(call('files.open', { token })).rejects.toMatchObject(notGranted);
});

test('saving into a folder overwrites nothing', async () => {
  const { files, folder } = testMain();
  writeFileSync(join(folder, 'Rossi.xlsx'), 'theirs');
  const saved = await files.saveAll([
    { name: 'Rossi.xlsx', content: 'one' },
    { name: '../Rossi.xlsx', content: () => 'two' },
  ]);
  expect(saved.map(({ name }) => name)).toEqual(['Rossi (2).xlsx', 'Rossi (3).xlsx']);
  expect(['Rossi.xlsx', 'Rossi (3).xlsx'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
    'theirs',
    'two',
  ]);
});
