import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { freshnessOf } from '@/domain/market/overview';
import { indexAt, PUN } from '@/domain/market/rate';
import { scenarioIndex } from '@/domain/market/scenario';
import { identify } from '@/formats/identify';
import { translate } from '@/locales/translate';
import { stockedMain } from '../../support/stocked';

const TODAY = '2030-12-10';
const file = (text, name = 'a.csv') => ({ name, bytes: Buffer.from(text) });

test('an import is previewed without being stored, stored once, and undone under a later correction', async () => {
  const { call, grant, store } = stockedMain({ today: TODAY });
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
  const { call, grant, store } = stockedMain({ today: TODAY });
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
  await expect(stockedMain().call('market.correct', correction)).rejects.toThrow(
    'market.refusal.implausible',
  );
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

function desk(today = '2026-12-10') {
  const main = stockedMain({ today });
  return {
    ...main,
    market: () => marketWith(main.store.market.records()),
    bring: async (...files) => main.call('market.import', { tokens: await main.grant(...files) }),
    correct: (month, values, more = {}) =>
      main.call('market.correct', { from: month, to: month, values, source: 'GME', ...more }),
  };
}

const parameters = (day, sigma1 = 23) =>
  file(`nome_parametro,valore\nsigma1,${sigma1}`, `PO_Parametri_E_${day}.csv`);

test.each([
  ['an index', file('month,PUN\n2027-01,0.2')],
  ['a forward mean', file('month,PUN forward\n2062-11,0.2')],
  ['a curve', file('read_on,quarter,F0\n2026-12-11,2027-Q1,0.2')],
  [
    'hourly prices',
    file(['Data;Ora;PUN', ...Array.from({ length: 24 }, (_, at) => `20261212;${at + 1};120`)].join('\n')),
  ],
  ['parameters', parameters('20621001')],
])('%s of the future is refused, on either screen', async (_, future) => {
  const { call, grant, store } = desk();
  for (const name of ['market.preview', 'market.import', 'offers.import'])
    await expect(call(name, { tokens: await grant(future) })).rejects.toMatchObject({
      reason: { key: expect.stringMatching(/^market.refusal.future/) },
      where: { file: future.name },
    });
  expect(store.market.changes()).toEqual([]);
});

test('a later file of one commodity’s parameters does not keep out the other’s', async () => {
  const { bring, market } = desk();
  const gas = (day, qt) => file(`nome_parametro,valore\nqt,${qt}`, `PO_Parametri_G_${day}.csv`);
  await bring(parameters('20261205'));
  await bring(gas('20261201', 0.12));
  await bring(gas('20261101', 0.11));
  expect(market().onRecord('gas.qt', '2026-12').value).toBe(0.12);
});

test('the PSV needs updating once last month is missing, whatever the PUN', async () => {
  const { correct, market } = desk('2031-01-10');
  const isStale = () => freshnessOf(market(), '2031-01-10', { commodity: 'gas' })[0].stale;
  await correct('2030-12', { 'pun.F0': 0.2 });
  expect(isStale()).toBe(true);
  await correct('2030-12', { 'gas.psv': 0.9 });
  expect(isStale()).toBe(false);
});

test('next quarter’s tariffs are taken, and next month’s index cannot be typed', async () => {
  const { bring, correct } = desk();
  expect(await bring(parameters('20270101'))).toHaveLength(1);
  await expect(correct('2027-01', { 'pun.F0': 0.2 })).rejects.toThrow('market.refusal.futureMonth');
});

test('a stray month far ahead does not make the index up to date', () => {
  const stray = {
    from: '2062-11',
    to: '2062-11',
    values: { 'pun.F0': 0.1 },
    source: 'a',
    confidence: 'entered',
  };
  expect(freshnessOf(marketWith([stray]), TODAY)).toEqual(freshnessOf(marketWith(), TODAY));
});

test('an older parameters file leaves a later one of its quarter alone', async () => {
  const { bring, market } = desk();
  await bring(parameters('20261201', 25));
  expect(await bring(parameters('20261001', 24))).toEqual([]);
  expect(market().onRecord('TD.networkFixed', '2026-12').value).toBe(25);
});

test('a file’s value stays when an earlier correction or import of it is taken back', async () => {
  const { bring, call, correct, market } = desk();
  const typed = await correct('2026-11', { 'pun.F0': 0.2 });
  const [first] = await bring(file('month,PUN\n2026-11,0.2'));
  await call('market.setUndone', { id: typed, undone: true });
  expect(market().onRecord('pun.F0', '2026-11').value).toBe(0.2);

  await bring(file('month,PUN\n2026-10,0.3\n2026-11,0.2'));
  await call('market.setUndone', { id: first, undone: true });
  expect(market().onRecord('pun.F0', '2026-11').value).toBe(0.2);
});

test('a correction can clear the bands, and nothing else', async () => {
  const { call, correct, market } = desk();
  const before = indexAt(market(), 'pun', '2025-09');
  const id = await correct(
    '2025-09',
    { 'pun.F0': 0.2 },
    { cleared: ['pun.F1', 'pun.F2', 'pun.F3', 'pun.F23'] },
  );
  expect(Object.values(indexAt(market(), 'pun', '2025-09')).map(({ value }) => value)).toEqual(
    Array(5).fill(0.2),
  );
  await call('market.setUndone', { id, undone: true });
  expect(indexAt(market(), 'pun', '2025-09')).toEqual(before);
  await expect(correct('2025-09', {}, { cleared: ['pun.F0'] })).rejects.toThrow('market.refusal.notABand');
});

test('one quarter read today leaves the rest of the curve as it was last read', async () => {
  const { correct, market } = desk();
  const year = () =>
    ['2027-02', '2027-05', '2027-08', '2027-11'].map((month) =>
      scenarioIndex(PUN, market(), '2026-12-10').at(month, 0),
    );
  const before = year();
  await correct('2027-01', { 'forward.F0': 0.25 }, { to: '2027-03', readOn: '2026-12-10' });
  const [typed, ...rest] = year();
  expect([typed['pun.F0'].value, typed['pun.F1'].value]).toEqual([0.25, 0.25]);
  expect(rest).toEqual(before.slice(1));
  expect(new Set(rest.map((rates) => rates['pun.F0'].value)).size).toBeGreaterThan(1);
});

test('one quarter beside a mean leaves the other months to the mean', async () => {
  const { correct, market } = desk(TODAY);
  await correct('2030-11', { 'forward.F0': 0.1 });
  await correct('2031-01', { 'forward.F0': 0.25 }, { to: '2031-03', readOn: TODAY });
  const index = scenarioIndex(PUN, market(), TODAY);
  expect(['2031-02', '2031-07'].map((month) => index.at(month, 0)['pun.F0'].value)).toEqual([0.25, 0.1]);
});

test('tariffs are read in either order of words, and headings that say too little are named', async () => {
  const { bring, market } = desk();
  await bring(file('data inizio;data fine;classe;quota fissa rete\n01/01/2027;31/03/2027;BTA2;31,5'));
  expect(market().onRecord('BTA2.networkFixed', '2027-03').value).toBe(31.5);
  const refusal = await bring(
    file('dal;al;classe;quota fissa;quota potenza;quota energia\n2027-01;2027-03;BTA2;31,5;30;0,01'),
  ).catch((error) => error);
  expect(translate('en', refusal.describe())).toMatch(
    /a\.csv.*not known: quota fissa, quota potenza, quota energia/,
  );
});

/** As virtualdj/pun_sensor describes GME's download. */
function gmeDay(day, price, quarterly = false) {
  const [row, place] = quarterly ? ['Prezzi15', 'Periodo'] : ['Prezzi', 'Ora'];
  const rows = Array.from(
    { length: quarterly ? 96 : 24 },
    (_, at) =>
      `<${row}><Data>${day}</Data><Mercato>MGP</Mercato><${place}>${at + 1}</${place}><PUN>${price}</PUN><NORD>1,0</NORD></${row}>`,
  );
  return file(`<?xml version="1.0"?><NewDataSet>${rows.join('\n')}</NewDataSet>`, `${day}MGP${row}.xml`);
}

const zipped = (files) => ({
  name: 'gme.zip',
  bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
});
const NOVEMBER = Array.from({ length: 30 }, (_, at) => String(20261101 + at));

test.each(['market.import', 'offers.import'])('GME’s zip of XML files is one import, by %s', async (name) => {
  const { call, grant, market, store } = desk();
  const zip = zipped([
    gmeDay(NOVEMBER[0], '150,000', true),
    ...NOVEMBER.map((day) => gmeDay(day, '150,000')),
  ]);
  expect(await identify(zip)).toBe('market');
  await call(name, { tokens: await grant(zip) });
  expect(store.market.changes()).toMatchObject([{ hourlyDays: 30 }]);
  expect(store.market.hourlyPrices()['2026-11-01']).toEqual(Array(96).fill(0.15));
  expect(market().onRecord('pun.F1', '2026-11').value).toBe(0.15);
});

test('a damaged day in GME’s zip is refused by name', async () => {
  const day = gmeDay(NOVEMBER[1], '150,0');
  const zip = zipped([gmeDay(NOVEMBER[0], '150,0'), { ...day, bytes: day.bytes.subarray(0, 900) }]);
  await expect(desk().bring(zip)).rejects.toMatchObject({ where: { file: 'gme.zip/20261102MGPPrezzi.xml' } });
});
