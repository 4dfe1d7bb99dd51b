import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { CLIENT, POD, workingDay } from '../../support/day';
import { practice } from '../../support/practice';
import { stockedMain } from '../../support/stocked';

const MARKS = /zafferano|IT000E00004242/i;

test('the export holds every record that names the client, and nobody else’s', async () => {
  const main = stockedMain();
  const { clientId } = await workingDay(main).run();
  const { path } = await main.call('privacy.export', { clientId });
  const text = strFromU8(unzipSync(readFileSync(path))['data.json']);
  const data = JSON.parse(text);

  expect(data.clients).toEqual([expect.objectContaining(CLIENT)]);
  expect(data.supply_points).toMatchObject([{ pod: POD, supply: { kW: 3 } }]);
  expect(data.contracts).toHaveLength(2);
  const db = new Sqlite(main.store.file, { readonly: true });
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const naming = tables.filter((table) =>
    MARKS.test(JSON.stringify(db.prepare(`SELECT * FROM ${table}`).all())),
  );
  db.close();
  expect(naming.length).toBeGreaterThan(3);
  // A commission only repeats the name of a quote, which is exported. Its amount is the consultant's business.
  expect(naming.filter((table) => !data[table]?.length)).toEqual(['commissions']);
  expect(text).not.toContain('IT000E1000');
});

test('erasing leaves no trace in the store’s bytes, and says which backups remain', async () => {
  const main = stockedMain();
  await main.call('backups.create');
  const { clientId } = await workingDay(main).run();
  await main.call('worklist.refresh');
  await main.call('backups.create');
  const others = (await main.call('clients.list')).length - 1;
  const withTraces = () =>
    readdirSync(main.vault.home).filter(
      (name) =>
        name.startsWith('lucerna.db') && MARKS.test(readFileSync(join(main.vault.home, name), 'latin1')),
    );
  expect(withTraces()).not.toEqual([]);

  // Made on 10 November, it is more than thirty days old on 11 December.
  expect(await main.call('privacy.remains', { clientId })).toMatchObject({ backups: 1, until: '2025-12-11' });
  await main.call('privacy.erase', { clientId });
  expect(withTraces()).toEqual([]);
  expect(await main.call('clients.list')).toHaveLength(others);
});

test('an erasure with no room to rewrite the file says so, and is finished at the next start', async () => {
  const desk = practice();
  const main = await desk.start();
  await main.add(CLIENT.name);
  vi.spyOn(Sqlite.prototype, 'exec').mockImplementationOnce(() => {
    throw new Sqlite.SqliteError('database or disk is full', 'SQLITE_FULL');
  });
  expect(await main.call('privacy.erase', { clientId: 1 })).toEqual({ scrubbed: false });
  expect([await main.names(), (await main.call('upkeep.alerts')).owesScrub]).toEqual([[], true]);
  main.vault.store.close();

  const next = await desk.start();
  expect((await next.call('upkeep.alerts')).owesScrub).toBe(false);
  expect(readFileSync(next.vault.file, 'latin1')).not.toMatch(MARKS);
});
