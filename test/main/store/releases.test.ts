import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { compare } from '@/domain/comparison/compare';
import { outcomeOf } from '@/domain/comparison/outcome';
import { Market } from '@/domain/market/market';
import { PreparedOffer } from '@/domain/pricing/plan';
import { version } from '../../../package.json';
import { scratchFolder, testMain } from '../../support/context';
import { CLIENT, POD } from '../../support/day';
import { confirm } from '../../support/documents';
import { holdingsOf } from '../../support/holdings';
import { windowlessMain } from '../../support/main';
import { lostRows, recordOf, RELEASES, storeOf } from '../../support/releases';
import { readWorkbook } from '../../support/workbook';

async function opened(release) {
  const main = windowlessMain({ home: scratchFolder(), folder: scratchFolder() });
  writeFileSync(main.vault.file, storeOf(release));
  await main.vault.open();
  onTestFinished(() => main.vault.store.close());
  expect(main.vault.trouble).toBeNull();
  return main;
}

function schemaOf(file) {
  const db = new Sqlite(file, { readonly: true });
  const schema = db
    .prepare('SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name')
    .pluck()
    .all();
  db.close();
  return schema.map((sql) => sql.replace(/--.*/g, '').replace(/\s+/g, ' '));
}

test('this release has its fixture (npm run release-fixture)', () => {
  expect(RELEASES).toContain(version);
});

test.each(RELEASES)('the store of %s opens whole', async (release) => {
  const main = await opened(release);
  const { vault, call } = main;
  expect(schemaOf(vault.file), 'A released migration was edited').toEqual(schemaOf(testMain().store.file));
  expect(await holdingsOf(main)).toMatchObject(recordOf(release, 'holdings'));
  expect(lostRows(release, vault.file)).toEqual([]);

  for (const clientId of await call('clients.ids'))
    for (const { id } of await call('comparisons.list', { clientId })) {
      const { input, offers, market, outcome } = await call('comparisons.get', { id });
      const prepared = offers.map(({ id, offer }) => new PreparedOffer(id, offer));
      expect(outcomeOf(compare(input, prepared, new Market(market)))).toEqual(outcome);
    }
  for (const { id, saving } of await call('proposals.list', {})) {
    const { path } = await call('proposals.export', { id, format: 'xlsx', language: 'en' });
    expect((await readWorkbook(readFileSync(path))).rows('Summary').flat()).toContain(saving);
  }
});

test.each(RELEASES)('the day’s work in the store of %s can be carried on', async (release) => {
  const { vault, call } = await opened(release);
  expect(await call('settings.get')).toMatchObject({ company: 'Example Consulting' });
  const [{ clientId }] = await call('supplies.list', { pod: POD });
  const { client, cases } = await call('clients.get', { id: clientId });
  expect(client).toMatchObject(CLIENT);
  expect(cases[0].consumption.months[0]).toMatchObject({ month: '2025-01', kWh: expect.closeTo(223.2) });
  const bills = await call('bills.list', { supplyPointId: cases[0].supplyPoint.id });
  expect(bills.map(({ bill }) => bill.kWh)).toContain(223);
  expect(cases[0].contracts.map(({ contract }) => contract.since)).toEqual(['2024-06', '2026-01']);
  expect((await call('offers.list')).find(({ origin }) => origin === 'own').offer.energy.price).toBe(0.14);

  const { id } = (await call('queue.list')).waiting.find(({ name }) => name === 'scan.pdf');
  expect((await call('queue.get', { id })).spots).toContainEqual(expect.objectContaining({ value: 0.1375 }));
  const [accepted] = (await confirm({ call }, id)).change.offers;
  expect((await call('offers.get', { id: accepted })).offer.energy.price).toBe(0.1375);

  const [saved] = await call('comparisons.list', { clientId });
  const { input, offers, market, outcome } = await call('comparisons.get', { id: saved.id });
  expect(input.consumption.months).toHaveLength(12);
  const prepared = offers.map(({ id, offer }) => new PreparedOffer(id, offer));
  // As when a later release has a series that the saved market never had.
  const older = market.map(({ values: { rst: _rst, 'TD.systemFixed': _fixed, ...values }, ...record }) => ({
    ...record,
    values,
  }));
  const others = prepared.filter(({ offer }) => !offer.passThrough?.includes('rst'));
  expect(outcomeOf(compare(input, others, new Market(older)))).toEqual(outcome);
  const [proposal] = await call('proposals.list', { clientId });
  expect(proposal.state).toBe('accepted');
  const { path } = await call('proposals.export', { id: proposal.id, format: 'xlsx', language: 'it' });
  const book = await readWorkbook(readFileSync(path));
  expect(book.workbook.worksheets).toHaveLength(8);

  // The JSON as that release wrote it, which reading does not change.
  const db = new Sqlite(vault.file, { readonly: true });
  const [stored] = JSON.parse(db.prepare('SELECT content FROM proposal_contents').pluck().get()).points;
  db.close();
  const columns = [stored.current, ...stored.offers];
  const rows = { 'Vendita di energia': 'sale', 'Totale IVA esclusa': 'exVat', 'Totale IVA inclusa': 'total' };
  for (const [label, field] of Object.entries(rows))
    expect(book.row('Confronto', label)).toEqual(columns.map(({ totals }) => totals[field]));
  expect(book.row('Confronto', 'Mesi 13–24, IVA inclusa')).toEqual(
    columns.map(({ secondYear }) => secondYear.total),
  );
  expect(book.rows('Sintesi').flat()).toContain(proposal.saving);
  for (const { name, totals, rankedCost } of stored.ranking)
    expect(book.rows('Classifica').find((row) => row.includes(name))).toContain(rankedCost ?? totals.total);
});
