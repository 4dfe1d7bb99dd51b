import { expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { freshnessOf } from '@/domain/market/overview';
import { testMain } from '../../support/context';

const file = (text) => ({ name: 'a.csv', bytes: Buffer.from(text) });

test('an import is previewed without being stored, stored once, and undone under a later correction', async () => {
  const { call, grant, store } = testMain();
  const november = () => marketWith(store.market.records()).onRecord('pun.F0', '2030-11')?.value;
  const tokens = await grant(file('month,PUN\n2030-11,0.1985'));
  expect(await call('market.preview', { tokens })).toMatchObject([
    { kind: 'index', differences: [{ month: '2030-11', value: 0.1985 }] },
  ]);
  expect(november()).toBeUndefined();

  const [imported] = await call('market.import', { tokens });
  expect(await call('market.import', { tokens })).toEqual([]);
  const corrected = await call('market.correct', {
    from: '2030-11',
    to: '2030-11',
    values: { 'pun.F0': 0.2 },
    source: 'GME',
  });
  expect(november()).toBe(0.2);
  await call('market.setUndone', { id: corrected, undone: true });
  expect(november()).toBe(0.1985);
  await call('market.setUndone', { id: imported, undone: true });
  expect(november()).toBeUndefined();
});

test('hourly prices are kept by day, and go with their import', async () => {
  const { call, grant, store } = testMain();
  const rows = Array.from({ length: 24 }, (_, at) => `20260105;${at + 1};120`);
  const [id] = await call('market.import', {
    tokens: await grant(file(['Data;Ora;PUN', ...rows].join('\n'))),
  });
  expect(store.market.hourlyPrices()).toEqual({ '2026-01-05': Array(24).fill(0.12) });
  await call('market.setUndone', { id, undone: true });
  expect(store.market.hourlyPrices()).toEqual({});
});

test('a correction in €/MWh is refused', async () => {
  const correction = { from: '2030-11', to: '2030-11', values: { 'forward.F0': 170 }, source: 'EEX' };
  await expect(testMain().call('market.correct', correction)).rejects.toThrow('market.refusal.implausible');
});

test('the index is stale without last month, and a forward value after three more', () => {
  const market = marketWith([
    {
      from: '2030-10',
      to: '2030-10',
      values: { 'pun.F0': 0.1, 'forward.F0': 0.1 },
      source: 'a',
      confidence: 'entered',
    },
  ]);
  const stale = (day) =>
    freshnessOf(market, day)
      .slice(0, 2)
      .map((one) => one.stale);
  expect(['2030-11-30', '2030-12-01', '2031-02-01'].map(stale)).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});
