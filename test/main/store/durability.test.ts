import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { connect } from '@/main/store/database';
import { scratchFolder } from '../../support/context';
import { digestOf } from '../../support/kill/digest';
import { assertStartsAgain, killRounds, rehearse, watch, withOldHome } from '../../support/kill/rounds';

test('commits wait for the disk, and foreign keys hold', () => {
  const db = connect(join(scratchFolder(), 'a.db'));
  const settings = ['journal_mode', 'synchronous', 'foreign_keys'].map((name) =>
    db.pragma(name, { simple: true }),
  );
  db.close();
  expect(settings).toEqual(['wal', 2, 1]);
});

describe('a day’s work in a process of its own', { tags: 'slow' }, () => {
  let rehearsal;
  beforeAll(async () => void (rehearsal = await rehearse('durability-test')));

  test('a process killed at any point loses no acknowledged write, and leaves none half done', async () => {
    const rounds = Number(process.env.LUCERNA_KILLS ?? 6);
    expect(await killRounds(rehearsal, rounds, 1)).toHaveLength(rounds);
  }, 600_000);

  test.skipIf(process.platform === 'win32')(
    'when the disk takes no more, the action is refused and leaves nothing',
    async () => {
      const { victim, day } = rehearsal;
      await withOldHome(async (home, folder) => {
        // No file may pass 2 MB: the system then fails a write as on a full disk, part way through an import.
        const limited = ['-c', 'ulimit -f 2048 && exec "$@"', 'bash', process.execPath, victim, home, folder];
        const { acknowledged, errors } = await watch('bash', limited);
        expect(errors).toMatch(/Refusal: platform\.store\.(full|diskFailed)/);
        expect(acknowledged.length).toBeGreaterThan(2);
        expect(digestOf(join(home, 'lucerna.db'))).toBe(day[acknowledged.length - 1].digest);
        await assertStartsAgain(home);
      });
    },
    600_000,
  );
});
