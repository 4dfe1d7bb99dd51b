import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { daysOf } from '@/domain/calendar/dates';
import { HOUR_MS, hoursInDay, romeDayStart } from '@/domain/calendar/rome-time';
import { effectOf } from '@/domain/market/change';
import { meanPrice } from '@/domain/market/hourly-prices';
import { indexAt } from '@/domain/market/rate';
import { isMarketData, readMarketData } from '@/formats/market-data';
import { translate } from '@/locales/translate';
import { fuzz } from '../../support/fuzz';
import { describeWithShared, sharedPath } from '../../support/shared';

const file = (text, name = 'a.csv') => ({ name, bytes: Buffer.from(text) });
const read = async (text, name?, options?) => (await readMarketData(file(text, name), options))[0];
const refusal = (text, name?) =>
  read(text, name).then(
    () => 'not refused',
    (error) => translate('en', error.describe()),
  );

const PARAMETERS = `nome_parametro,valore,descrizione
sigma1,24.000000,a
sigma2,23.500000,b
uc6s_d,0.200000,"c, d"
lambda,0.100000,e
${['msd', 'modeol', 'uniess', 'terna', 'interr'].map((name) => `${name},0.002200,f`).join('\n')}
capprod,0.000000,g
cpty_mrkt_1,0.011000,h
cpty_mrkt_2,0.005500,i
cpty_mrkt_3,0.003300,j`;

describe('a parameters file', () => {
  test('holds for the quarter in its name, and is stored net of losses', async () => {
    const { records } = await read(PARAMETERS, 'PO_Parametri_E_20270214.csv');
    expect(records.map(({ from, to, values }) => [from, to, values])).toEqual([
      [
        '2027-01',
        '2027-03',
        { 'TD.networkFixed': 24, 'TD.networkPower': 23.7, 'losses.LV': 0.1, dispatching: 0.01 },
      ],
      ['2027-01', '2027-01', { capacity: 0.01 }],
      ['2027-02', '2027-02', { capacity: 0.005 }],
      ['2027-03', '2027-03', { capacity: 0.003 }],
    ]);
  });

  test('keeps a row whose description begins like a line of totals', async () => {
    const text =
      'descrizione,nome_parametro,valore\nDistribuzione,sigma1,24\nMedia ponderata dei prezzi,gamma,-73.5';
    expect((await read(text, '20270101.csv')).records[0].values.gamma).toBe(-73.5);
  });

  test('with no date in its name needs its quarter', async () => {
    expect(await refusal(PARAMETERS, 'parametri.csv')).toContain('Say which quarter');
    expect((await read(PARAMETERS, 'parametri.csv', { quarter: '2027-08' })).records[0].from).toBe('2027-07');
  });
});

describe('a table by month', () => {
  test.each([
    'month,PUN\n2026-11,0.1985',
    'Mese;PUN (€/MWh)\nnov-26;198,5',
    'Prezzi del PUN\n\nMese;Valore\nNovembre 2026;198,50',
    'mese;PUN\n;c€/kWh\n11/2026;19,85\nMedia;19,85',
    'mese;PUN c€/kWh\n11/2026;19,85',
    'month;price\n01/11/2026;198,5 €/MWh\n01/11/2026;198,5 €/MWh\n30/11/2026;198,5 €/MWh',
  ])('%j', async (text) => {
    expect((await read(text)).records).toMatchObject([
      { from: '2026-11', to: '2026-11', values: { 'pun.F0': 0.1985 } },
    ]);
  });

  test('three bands give F23 by hours', async () => {
    const { values } = (await read('month,F1,F2,F3\n2023-10,0.14456,0.14863,0.11908')).records[0];
    expect(values['pun.F23']).toBeCloseTo(0.1293, 4);
  });

  test.each(['2027-Q2', 'Q2 2027', 'Q2-27', '2° trimestre 2027', 'II trim. 27'])(
    'is a forward curve where it goes by quarter: %s',
    async (quarter) => {
      expect(await read(`Rilevata il;Trimestre;PUN (€/MWh)\n03/12/2026;${quarter};145,5`)).toMatchObject({
        kind: 'curve',
        records: [{ from: '2027-04', to: '2027-06', readOn: '2026-12-03', values: { 'forward.F0': 0.1455 } }],
      });
    },
  );

  test('refuses a row of a curve that is no quarter, or is there twice', async () => {
    const curve = (row) => read(`read_on,quarter,F0\n2026-12-03,2027-Q1,0.2\n2026-12-03,${row},0.1`);
    await expect(curve('2027-Q5')).rejects.toThrow('market.refusal.notAQuarter');
    await expect(curve('Q1 27')).rejects.toThrow('market.refusal.twice');
  });

  test('says in its header that it is the forward value', async () => {
    expect(await read('mese,PUN forward\n2026-12,0.16')).toMatchObject({
      kind: 'forward',
      records: [{ values: { 'forward.F0': 0.16 } }],
    });
  });

  test('of consumption is no market data', async () => {
    expect(await isMarketData(file('month,F1,F2,F3\n2025-01,80,70,90'))).toBe(false);
    expect(await isMarketData(file('mese;kWh;prezzo €/kWh\n2025-01;240;0,2'))).toBe(false);
  });

  test('with F0 alone leaves the bands on record', async () => {
    const before = indexAt(marketWith(), 'pun', '2025-09');
    const same = effectOf(marketWith(), (await read('month,PUN\n2025-09,0.10908')).records);
    const other = effectOf(marketWith(), (await read('month,PUN\n2025-09,0.2')).records);
    expect(same.records).toEqual([]);
    expect(indexAt(marketWith(other.records), 'pun', '2025-09').F1).toEqual(before.F1);
    expect(other.notes.map(({ key }) => key)).toEqual(['market.note.bandsKept']);
  });
});

describe('tariffs', () => {
  test('in columns, by class', async () => {
    const { records } = await read(
      'dal;al;classe;rete fissa;rete potenza;oneri energia (€/MWh)\n01/01/2027;31/03/2027;MTA1;800,5;;41,2',
    );
    expect(records).toMatchObject([{ from: '2027-01', to: '2027-03' }]);
    expect(records[0].values).toEqual({ 'MTA1.networkFixed': 800.5, 'MTA1.systemEnergy': 0.0412 });
  });

  test('in rows, by name', async () => {
    const { records } = await read('from,to,series,value,source\n2027-01,2027-12,vat.domestic,5%,Budget law');
    expect(records).toMatchObject([{ values: { 'vat.domestic': 0.05 }, source: 'Budget law' }]);
  });
});

test.each([
  ['Le tariffe del trimestre saranno pubblicate a breve.', 'not market data'],
  ['month,PUN\n2026-11,abc', 'a.csv: row 2, column B: “abc” is not a number'],
  ['month,PUN €/kWh\n2026-11,198.5', 'outside the possible range'],
  ['month,PUN\n2026-11,0,19', 'more cells than the header'],
  ['month,PUN\n2026-11,0.19\n2026-11,0.2', 'appears twice'],
  ['month,F1\n2026-11,0.19', 'all three bands'],
  ['from,to,asos\n2027-01,2027-03,0.03', 'both ASOS and ARIM'],
  ['Data;Ora;PUN\n20251025;25;100', 'there is no number 25'],
])('%j is refused', async (text, cause) => expect(await refusal(text)).toContain(cause));

describe('hourly prices', () => {
  const hours = (day, priceOf = (hour) => hour) =>
    Array.from({ length: hoursInDay(day) }, (_, at) => [
      Number(day.replaceAll('-', '')),
      at + 1,
      priceOf(at + 1),
    ]);
  const table = (rows, header = 'Data;Ora;PUN') => [header, ...rows.map((row) => row.join(';'))].join('\n');
  const costOfDay = (hourly, day) =>
    Array.from({ length: hoursInDay(day) }, (_, at) => romeDayStart(day) + at * HOUR_MS).reduce(
      (euro, start) => euro + meanPrice(hourly, day, start, start + HOUR_MS),
      0,
    );

  test('follow the market’s hours on the days when the clocks change', async () => {
    const { hourly } = await read(table([...hours('2025-10-26'), ...hours('2025-03-30')]));
    expect(costOfDay(hourly, '2025-10-26')).toBeCloseTo(0.325, 9);
    expect(costOfDay(hourly, '2025-03-30')).toBeCloseTo(0.276, 9);
    const secondTwoOClock = Date.parse('2025-10-26T02:00+01:00');
    expect(meanPrice(hourly, '2025-10-26', secondTwoOClock, secondTwoOClock + HOUR_MS)).toBe(0.004);
  });

  test('may title their hour as the market’s', async () => {
    const { hourly } = await read(table(hours('2026-03-29'), 'date;market_hour;pun_eur_mwh'));
    // 1 + 2 + … + 23 €/MWh.
    expect(costOfDay(hourly, '2026-03-29')).toBeCloseTo(0.276, 9);
  });

  test('come in quarter-hours, counted through the day or within the hour', async () => {
    for (const period of [(hour, quarter) => 4 * (hour - 1) + quarter, (_, quarter) => quarter]) {
      const rows = ['2025-10-25', '2025-10-26', '2025-10-27'].flatMap((day) =>
        hours(day).flatMap(([date, hour]) =>
          [1, 2, 3, 4].map((quarter) => [date, hour, period(hour, quarter), hour + quarter]),
        ),
      );
      const { hourly } = await read(table(rows, 'Data;Ora;Periodo;PUN INDEX GME'));
      expect(Object.values(hourly).map(({ length }) => length)).toEqual([96, 100, 96]);
      expect(hourly['2025-10-26'].at(-1)).toBe(0.029);
    }
  });

  test('for part of a month never become its index', async () => {
    const reading = await read(
      table(
        daysOf('2026-11')
          .slice(0, 13)
          .flatMap((day) => hours(day)),
      ),
    );
    expect(reading.records).toEqual([]);
    expect(Object.keys(reading.hourly)).toHaveLength(13);
    expect(translate('en', reading.notes[0])).toContain('13 days');
  });

  test('in GME’s workbook give a whole month’s index by band', async () => {
    const workbook = new ExcelJS.Workbook();
    const header = ['Data/Date\n(YYYYMMDD)', 'Ora\n/Hour', 'PUN', 'NORD'];
    workbook.addWorksheet('Acquisti-Purchases').addRows([header, [20261101, 1, 30000, 1]]);
    // 200 €/MWh from 8 to 19, else 100: F1 is all peak, and F2 has the 4 × 11 Saturday hours among its 169.
    const rows = daysOf('2026-11').flatMap((day) =>
      hours(day, (hour) => (hour > 8 && hour <= 19 ? 200 : 100)),
    );
    workbook.addWorksheet('Prezzi-Prices').addRows([header, ...rows.map((row) => [...row, 1])]);
    const { values } = (await read(await workbook.xlsx.writeBuffer(), 'Anno 2026.xlsx')).records[0];
    expect(values['pun.F1']).toBe(0.2);
    expect(values['pun.F2']).toBeCloseTo(0.1 + (0.1 * 44) / 169, 6);
    expect(values['pun.F0']).toBeCloseTo(0.1 + (0.1 * 11) / 24, 6);
  });

  test('damaged market data gives a reading or a refusal', () =>
    fuzz(
      [
        PARAMETERS,
        table(hours('2025-10-26')),
        'mese;F1;F2;F3\ngen-25;0,1;0,2;0,3',
        'from,to,class,network_fixed,asos,arim\n2027-01,2027-03,BTA1,29,0.03,0.001',
      ],
      (input) => readMarketData(input, { quarter: '2027-01' }),
    ));
});

describeWithShared('the published files', () => {
  const effect = async (path) =>
    effectOf(marketWith(), (await read(readFileSync(sharedPath('regulated', path)), path)).records);

  test.each(['20251201', '20260401', '20260722', '20261127'])(
    'the parameters of %s give the bundled values',
    async (date) => {
      expect(await effect(`official/PO_Parametri_E_${date}.csv`)).toMatchObject({
        differences: [],
        unchanged: 168,
      });
    },
  );

  test('the index history adds the earlier years and alters nothing', async () => {
    const { differences } = await effect('official/prezzi_storici_indici.csv');
    expect(differences.filter(({ before }) => before !== undefined)).toEqual([]);
    expect(differences).toContainEqual({ id: 'pun.F0', month: '2020-01', value: 0.04747, before: undefined });
  });

  test.each([
    'pun_monthly',
    'pun_forward',
    'pun_forward_quarters',
    'domestic',
    'business_lv',
    'dispatching',
    'protected',
    'reactive',
    'taxes',
  ])('%s.csv reads as the bundled values', async (name) => {
    const { differences, unchanged } = await effect(`${name}.csv`);
    expect(differences).toEqual([]);
    expect(unchanged).toBeGreaterThan(4);
  });
});
