import { expect, test } from 'vitest';
import { backupName, backupsAmong, expired } from '@/main/backups/retention';

const name = (day, reason = 'daily', time = '090000000') => `lucerna-${day}-${time}-${reason}.lucerna`;
const dayAt = (offset) => new Date(Date.UTC(2026, 0, 1 + offset)).toISOString().slice(0, 10);

function keep(names, today) {
  const backups = backupsAmong(names);
  const gone = expired(backups, today);
  return backups.filter((backup) => !gone.includes(backup)).map(({ id }) => id);
}

test('only its own names count as backups, newest first', () => {
  const names = [
    name('2026-01-02'),
    'Lucerna 2026-01-03.lucerna',
    'notes.txt',
    backupName('2026-01-05', 'manual'),
  ];
  expect(backupsAmong(names).map(({ day, reason }) => `${day} ${reason}`)).toEqual([
    '2026-01-05 manual',
    '2026-01-02 daily',
  ]);
});

test('daily use keeps the last week whole, then one a week, and nothing past thirty days', () => {
  let names = [];
  for (let day = 0; day < 100; day++) names = keep([...names, name(dayAt(day))], dayAt(day));
  // Day 99 is Friday 10 April; the weeks start on Thursdays.
  expect(backupsAmong(names).map(({ day }) => day.slice(5))).toEqual([
    ...['04-10', '04-09', '04-08', '04-07', '04-06', '04-05', '04-04', '04-03'],
    ...['04-02', '03-26', '03-19', '03-12'],
  ]);
});

test('after a long absence the three newest stay', () => {
  const names = ['2025-01-01', '2025-01-02', '2025-01-03', '2026-01-01'].map((day) => name(day));
  expect(keep(names, '2026-01-01')).toEqual([names[3], names[2], names[1]]);
});

test('the copy of the latest work replaces the one before', () => {
  const names = [
    name('2026-01-01'),
    name('2026-01-01', 'recent', '100000000'),
    name('2026-01-01', 'recent', '110000000'),
  ];
  expect(keep(names, '2026-01-01')).toEqual([names[2], names[0]]);
});
