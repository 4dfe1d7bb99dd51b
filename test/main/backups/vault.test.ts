import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Vault } from '@/main/backups/vault';
import { updateMachineSettings } from '@/main/machine-settings';
import { LATEST_VERSION } from '@/main/store/migrate';
import { MIGRATIONS } from '@/main/store/migrations';
import { openStore } from '@/main/store/store';
import { scratchFolder } from '../../support/context';
import { jobs } from '../../support/main';

async function open(home = scratchFolder(), { today = '2026-03-02', migrations = MIGRATIONS } = {}) {
  const vault = new Vault({ home, today: () => today, jobs }, (file) => openStore(file, migrations));
  await vault.open();
  onTestFinished(() => vault.store.close());
  return vault;
}

const write = (vault, company) => vault.store.settings.update({ company });
const read = (vault) => vault.store.settings.get().company;
const reasons = (vault) => vault.shelf.all().map(({ reason }) => reason);
const refusal = (key) => ({ reason: { key } });

/** A data folder after a day's work, closed. */
async function workedHome() {
  const vault = await open();
  write(vault, 'morning');
  await vault.backUpIfDue();
  write(vault, 'evening');
  await vault.close();
  return vault;
}

function alter(file, sql) {
  const db = new Sqlite(file);
  db.exec(sql);
  db.close();
}

function scribble(file, at) {
  const handle = openSync(file, 'r+');
  writeSync(handle, Buffer.alloc(4096, 0x5a), 0, 4096, at);
  closeSync(handle);
}

describe('backups', () => {
  test('there is one a day, and one of the latest work when there is any', async () => {
    const { home } = await workedHome();
    const sameDay = await open(home);
    const before = sameDay.shelf.all();
    await sameDay.close();
    expect(sameDay.shelf.all()).toEqual(before);
    expect(reasons(sameDay)).toEqual(['recent', 'daily']);

    const nextDay = await open(home, { today: '2026-03-03' });
    await nextDay.backUpIfDue();
    expect(reasons(nextDay)).toEqual(['daily', 'recent', 'daily']);
    expect(readdirSync(nextDay.shelf.folder)).toHaveLength(3);
  });

  test('a restore can be undone', async () => {
    const vault = await open((await workedHome()).home);
    write(vault, 'night');
    await vault.restore(vault.shelf.goodCopy(vault.shelf.all().at(-1).id));
    expect(read(vault)).toBe('morning');
    await vault.restore(vault.shelf.goodCopy(vault.status().undo));
    expect(read(vault)).toBe('night');
  });

  test('the second folder gets a copy, and serves when the first is lost', async () => {
    const vault = await open();
    const second = scratchFolder();
    updateMachineSettings(vault.home, { secondBackupFolder: second });
    write(vault, 'kept elsewhere');
    await vault.close();
    rmSync(vault.file);
    rmSync(vault.shelf.folder, { recursive: true });

    const next = await open(vault.home);
    expect(next.trouble.kind).toBe('missing');
    await next.restore(next.shelf.goodCopy(next.trouble.offer.id));
    expect(read(next)).toBe('kept elsewhere');
  });

  test('an unplugged second folder is reported, and the first still gets its backup', async () => {
    const vault = await open();
    updateMachineSettings(vault.home, { secondBackupFolder: join(vault.home, 'unplugged') });
    await vault.backUp('manual');
    expect(vault.status()).toMatchObject({
      backups: [{ reason: 'manual' }],
      problem: { key: 'backups.secondFailed' },
    });
  });

  test('one file moves everything to a new laptop', async () => {
    const old = await open();
    write(old, 'moved');
    const file = join(scratchFolder(), 'all.lucerna');
    await old.exportTo(file);
    const fresh = await open();
    await fresh.restore(file);
    expect(read(fresh)).toBe('moved');
    expect(readdirSync(join(file, '..'))).toEqual(['all.lucerna']);
  });

  test.each([
    ['text', (file) => writeFileSync(file, 'month,kWh\n'.repeat(500)), 'backups.file.damaged'],
    ['cut off', (file) => truncateSync(file, statSync(file).size - 100), 'backups.file.damaged'],
    ['another program’s', (file) => alter(file, 'PRAGMA application_id = 0'), 'backups.file.foreign'],
    ['newer', (file) => alter(file, 'PRAGMA user_version = 9999'), 'backups.file.newer'],
  ])('a file that is %s is not restored', async (_, spoil, key) => {
    const vault = await open();
    const file = join(scratchFolder(), 'all.lucerna');
    await vault.exportTo(file);
    spoil(file);
    write(vault, 'mine');
    await expect(vault.restore(file)).rejects.toMatchObject({
      ...refusal(key),
      where: { file: 'all.lucerna' },
    });
    expect(read(vault)).toBe('mine');
  });

  test('a restore waits for another program that has the store open', async () => {
    const vault = await open((await workedHome()).home);
    const other = new Sqlite(vault.file);
    other.prepare('SELECT * FROM settings').all();
    await expect(vault.restore(vault.shelf.goodCopy(vault.shelf.all().at(-1).id))).rejects.toMatchObject(
      refusal('platform.store.busy'),
    );
    other.close();
    expect(read(vault)).toBe('evening');
  });
});

describe('at start', () => {
  test.each([
    ['a ruined header', (file) => scribble(file, 0)],
    ['a ruined page', (file) => scribble(file, 4096)],
    ['half the file', (file) => truncateSync(file, 4096 * Math.floor(statSync(file).size / 8192))],
    ['its last bytes missing', (file) => truncateSync(file, statSync(file).size - 10)],
    ['no bytes', (file) => truncateSync(file, 0)],
  ])('a store with %s is set aside, and the latest backup offered', async (_, damage) => {
    const { home, file } = await workedHome();
    damage(file);
    const bytes = readFileSync(file);

    const vault = await open(home);
    expect(vault.trouble).toMatchObject({ kind: 'damaged', offer: { reason: 'rescued' } });
    const setAside = vault.trouble.file;
    await vault.restore(vault.shelf.goodCopy(vault.trouble.offer.id));
    expect([vault.trouble, read(vault)]).toEqual([null, 'evening']);
    expect(readFileSync(setAside).equals(bytes)).toBe(true);
  });

  test('a damaged backup is passed over, and the offer stands after quitting', async () => {
    const { home, file, shelf } = await workedHome();
    scribble(file, 4096);
    scribble(join(shelf.folder, shelf.all()[0].id), 4096);
    await (await open(home)).close();
    expect(existsSync(file)).toBe(false);
    expect((await open(home)).trouble).toMatchObject({ kind: 'missing', offer: { reason: 'daily' } });
  });

  test('starting again with no data does not cost the latest backup', async () => {
    const { home, file } = await workedHome();
    scribble(file, 0);
    const vault = await open(home);
    const { id } = vault.trouble.offer;
    vault.startEmpty();
    write(vault, 'afresh');
    await vault.backUpIfDue();
    await vault.restore(vault.shelf.goodCopy(id));
    expect(read(vault)).toBe('evening');
  });

  test('a store from a newer version is refused untouched', async () => {
    const { home, file, shelf } = await workedHome();
    alter(file, `PRAGMA user_version = ${LATEST_VERSION + 1}`);
    const bytes = readFileSync(file);
    const vault = await open(home);
    expect(vault.trouble.kind).toBe('newer');
    await expect(vault.restore(shelf.goodCopy(shelf.all()[0].id))).rejects.toMatchObject(
      refusal('backups.trouble.newer'),
    );
    expect(() => vault.startEmpty()).toThrow();
    await vault.close();
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  test('an older store is backed up, then migrated', async () => {
    const old = await open(scratchFolder(), { migrations: { 1: MIGRATIONS[1] } });
    write(old, 'from before');
    old.store.close();
    const vault = await open(old.home);
    expect([vault.trouble, read(vault), reasons(vault)]).toEqual([null, 'from before', ['migration']]);
  });

  test('a failed migration leaves the old file whole, and says so', async () => {
    const old = await open(scratchFolder(), { migrations: { 1: MIGRATIONS[1] } });
    write(old, 'from before');
    old.store.close();
    const bytes = readFileSync(old.file);
    const vault = await open(old.home, {
      migrations: { ...MIGRATIONS, 998: 'DELETE FROM settings', 999: 'SELECT no_such_column' },
    });
    expect(vault.trouble).toMatchObject({ kind: 'migration', cause: { key: 'backups.trouble.migration' } });
    expect(readFileSync(old.file).equals(bytes)).toBe(true);
  });

  test.skipIf(process.platform === 'win32')(
    'a read-only folder is named, and opens once it is writable',
    async () => {
      const { home } = await workedHome();
      const isRoot = process.getuid() === 0;
      chmodSync(home, 0o555);
      // Root writes anywhere.
      if (isRoot) process.seteuid(65534);
      const vault = await open(home).finally(() => isRoot && process.seteuid(0));
      chmodSync(home, 0o755);
      expect(vault.trouble).toMatchObject({
        kind: 'unwritable',
        cause: { values: { at: home, cause: { key: 'platform.disk.forbidden' } } },
      });
      await vault.open();
      expect([vault.trouble, read(vault)]).toEqual([null, 'evening']);
    },
  );
});
