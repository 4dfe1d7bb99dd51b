import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { STORED_COLUMNS } from '@/main/store/stored-columns';
import { CLIENT, POD, workingDay } from '../../support/day';
import { stockedMain } from '../../support/stocked';

function connect(file) {
  const db = new Sqlite(file);
  db.unsafeMode().pragma('ignore_check_constraints = ON');
  onTestFinished(() => db.close());
  return db;
}

const listed = Object.entries(STORED_COLUMNS).flatMap(([table, columns]) =>
  Object.keys(columns).map((column) => [table, column]),
);

async function workedDay() {
  const main = stockedMain();
  const made = await workingDay(main, 5).run();
  const { store } = main;
  store.commissions.set({ offer: { name: 'Example own offer' }, perContract: 10, perMwh: 0 });
  const madeOn = '2025-11-10';
  store.market.add(
    { kind: 'import', name: 'hours.csv', madeOn },
    { records: [], hourly: { '2025-01-01': Array(24).fill(0.1) } },
  );
  store.consumption.rememberLayout('signature', {});
  store.comparisons.remember(made.supplyPointId, store.comparisons.setup(made.supplyPointId));
  await main.call('backups.create');
  return { ...main, ...made, db: connect(store.file) };
}

test('every column that must be JSON is searched for damage', () => {
  const tables = connect(stockedMain().store.file).prepare(
    "SELECT name, sql FROM sqlite_schema WHERE type = 'table'",
  );
  const columns = tables
    .all()
    .flatMap(({ name, sql }) =>
      [...sql.matchAll(/json_valid\((\w+)\)/g)].map(([, column]) => [name, column]),
    );
  expect(listed).toEqual(expect.arrayContaining(columns));
});

test(
  'a damaged value in any column costs no list, is named, and is mended from the backup',
  { tags: 'slow' },
  async () => {
    const { call, db, clientId, supplyPointId } = await workedDay();
    const screens = {
      'settings.get': undefined,
      'drafts.list': undefined,
      'clients.list': undefined,
      'clients.get': { id: clientId },
      'offers.list': undefined,
      'market.get': undefined,
      'bills.list': {},
      'comparisons.list': { clientId },
      'proposals.list': {},
      'queue.list': undefined,
      'layouts.list': undefined,
      'worklist.get': undefined,
      'commissions.report': undefined,
      'commissions.statement': undefined,
      'switches.list': { clientId },
      'dataSheet.details': { clientId },
    };
    db.exec(`UPDATE queue SET supply_point_id = ${supplyPointId}`);
    await call('backups.create');
    // The bundled offers would only slow each round.
    db.exec("DELETE FROM offers WHERE origin = 'portal' AND id % 100 <> 0");
    for (const [table, column] of listed) {
      const where =
        {
          supply_points: `WHERE id = ${supplyPointId}`,
          offers: "WHERE origin = 'own'",
          settings: "WHERE key = 'company'",
        }[table] ?? '';
      const { rowid, value } =
        db.prepare(`SELECT rowid AS rowid, ${column} AS value FROM ${table} ${where}`).get() ?? {};
      expect(rowid, `The day's work leaves no row in ${table}`).toBeDefined();
      const wrongShape = table === 'settings' ? [] : ['7'];
      for (const spoilt of value instanceof Buffer ? [value.subarray(1)] : ['{"name":', ...wrongShape]) {
        const place = `${table}.${column} = ${String(spoilt).slice(0, 10)}`;
        db.prepare(`UPDATE ${table} SET ${column} = ? WHERE rowid = ?`).run(spoilt, rowid);
        for (const [name, input] of Object.entries(screens))
          await expect.soft(call(name, input), `${name} with ${place}`).resolves.toBeDefined();
        const rows = await call('upkeep.damage');
        expect(rows, place).toMatchObject([{ table, rowid, backup: { reason: 'manual' } }]);
        await call('upkeep.mend', { table, rowid, backupId: rows[0].backup.id });
        expect(db.prepare(`SELECT ${column} FROM ${table} WHERE rowid = ?`).pluck().get(rowid)).toEqual(
          value,
        );
      }
    }
    expect(await call('upkeep.damage', { thorough: true })).toEqual([]);
  },
);

test('only the damaged row is left out; its backup is marked; and it can be deleted', async () => {
  const { call, db, vault } = await workedDay();
  await call('offers.save', { offer: { name: 'Example newest', energy: { price: 0.15 } } });
  const offers = (await call('offers.list')).length;
  db.exec(
    'UPDATE offers SET offer = substr(offer, 1, length(offer) - 1) WHERE id = (SELECT max(id) FROM offers)',
  );
  db.exec("UPDATE bills SET bill = '[]' WHERE id = 1");
  expect(await call('offers.list')).toHaveLength(offers - 1);
  expect((await call('worklist.refresh')).supplyPoints).toBe(5);

  const [offer, bill] = await call('upkeep.damage');
  expect(offer).toMatchObject({ table: 'offers', names: ['Example newest'], backup: null });
  expect(bill.names.slice(0, 2)).toEqual([CLIENT.name, POD]);
  await call('upkeep.remove', { table: 'offers', rowid: offer.rowid });
  await call('upkeep.mend', { table: 'bills', rowid: 1, backupId: bill.backup.id });
  await call('backups.create');
  expect(vault.shelf.all().map(({ flawed }) => flawed)).toEqual([false, true, false]);
  await expect(call('upkeep.remove', { table: 'bills', rowid: 1 })).rejects.toThrow('backups.damage.gone');
});

test('a row is never mended from another that has its number', async () => {
  const { call, db } = await workedDay();
  db.exec("UPDATE bills SET bill = '[]', name = 'another bill' WHERE id = 1");
  expect(await call('upkeep.damage')).toMatchObject([{ table: 'bills', backup: null }]);
});

test('at the desk, damage is told without a name, and not of another client', async () => {
  const { call, db, clientId } = await workedDay();
  db.exec("UPDATE supply_points SET hints = '7'; UPDATE queue SET reading = '7'");
  await call('desk.set', { on: true, clientId });
  expect(await call('upkeep.damage')).toMatchObject([
    { table: 'supply_points', clientId, names: [] },
    { table: 'queue', names: [] },
    { table: 'queue', names: [] },
  ]);
});
