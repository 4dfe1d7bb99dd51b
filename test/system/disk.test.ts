import { mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder, readInputFile, replaceWhole, safeFileName, writeWhole } from '@/system/disk';
import { scratchFolder } from '../support/context';

test.each([
  ['Bar "Sole" / Via Roma: 3?.xlsx', 'Bar Sole Via Roma 3.xlsx'],
  ['../../etc/name.pdf', 'etc name.pdf'],
  ['CON.xlsx', '_CON.xlsx'],
  ['Caffè S.r.l..xlsx', 'Caffè S.r.l.xlsx'],
  ['\u0000\n.xlsx', 'Lucerna.xlsx'],
  [`${'€'.repeat(300)}.pdf`, `${'€'.repeat(66)}.pdf`],
])('the name %j is made safe', (name, safe) => expect(safeFileName(name)).toBe(safe));

test('a write that fails half way leaves the old file and nothing else', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'proposal.xlsx');
  await writeWhole(path, 'old');
  const failing = async (draft) => {
    writeFileSync(draft, 'ne');
    throw new Error('cut short');
  };
  await expect(replaceWhole(path, failing)).rejects.toThrow('cut short');
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['proposal.xlsx'], 'old']);
});

test('what cannot be read or written is refused by name', async () => {
  const folder = scratchFolder();
  const huge = join(folder, 'huge.csv');
  writeFileSync(huge, '');
  truncateSync(huge, 301 * 2 ** 20);
  const refusal = (cause, file) => ({ reason: { key: `platform.disk.${cause}` }, where: { file } });
  await expect(readInputFile(huge)).rejects.toMatchObject(refusal('tooLarge', 'huge.csv'));
  await expect(readInputFile(join(folder, 'no.csv'))).rejects.toMatchObject(refusal('missing', 'no.csv'));
  await expect(readInputFile(folder, 'here')).rejects.toMatchObject(refusal('notAFile', 'here'));
  await expect(writeWhole(join(folder, 'no/a.pdf'), '')).rejects.toMatchObject(
    refusal('missing', join(folder, 'no/a.pdf')),
  );
});

test('a folder stands for its files, without clutter or circles', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, '2025'));
  for (const name of ['b.csv', '2025/a.csv', '.DS_Store', '~$b.xlsx', 'Thumbs.db'])
    writeFileSync(join(folder, name), '');
  symlinkSync(folder, join(folder, '2025/again'));
  expect((await filesUnder(folder)).map((path) => relative(folder, path))).toEqual([
    join('2025', 'a.csv'),
    'b.csv',
  ]);
});
