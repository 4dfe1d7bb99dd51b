import { expect, test } from 'vitest';
import { readConsumption } from '@/formats/meter/read';
import { folderWith, lucerna } from '../../support/cli';
import { testMain } from '../../support/context';
import { distributorExport, fileOf, intervals, read, refusalOf, table } from '../../support/meter';

const byMonth = ({ history }) => Object.fromEntries(history.injected.map(({ month, kWh }) => [month, kWh]));

const week = intervals('2025-07-02T22:00Z', '2025-07-10T22:00Z');
const isSunny = ({ time }) => time >= '09' && time < '17';
const sunnyKwh = week.filter(isSunny).reduce((Wh, quarter) => Wh + quarter.Wh, 0) / 1000;
const roof = distributorExport(
  week.map((quarter) => (isSunny(quarter) ? quarter : { ...quarter, comma: '0' })),
);

test.each([
  ['a column', 'Mese;Prelevata kWh;Immessa kWh\n01/2025;100;30\n02/2025;200;45'],
  ['a column in MWh', 'Month,Import kWh,Export MWh\n2025-01,100,0.030\n2025-02,200,0.045'],
  [
    'a column a band',
    'Mese;F1;F2;F3;Immessa F1;Immessa F2;Immessa F3\n01/2025;50;30;20;20;6;4\n02/2025;100;50;50;30;10;5',
  ],
  ['beside what was produced', 'Mese;Consumo;Produzione;Immissione\n01/2025;100;500;30\n02/2025;200;600;45'],
  ['beside what it earned', 'Mese;kWh;Immessa;Ricavo immissione\n01/2025;100;30;3\n02/2025;200;45;4'],
  [
    'labelled rows',
    'Mese;Tipo;kWh\n01/2025;Prelevata;100\n01/2025;Immessa;30\n02/2025;Prelevata;200\n02/2025;Immessa;45',
  ],
  [
    'a table below',
    'Energia prelevata\nMese;kWh\n01/2025;100\n02/2025;200\nEnergia immessa\nMese;kWh\n01/2025;30\n02/2025;45',
  ],
  ['months across', 'Voce;gen 2025;feb 2025;mar 2025\nPrelevata kWh;100;200;\nImmessa kWh;30;45;'],
  [
    'registers',
    'Data;Lettura prelevata;Lettura immessa\n31/12/2024;1000;500\n31/01/2025;1100;530\n28/02/2025;1300;575',
  ],
  [
    'a file of its own',
    ['Mese;kWh\n01/2025;100\n02/2025;200', 'Mese;Energia immessa kWh\n01/2025;30\n02/2025;45'],
  ],
])('injected energy is kept apart: %s', async (_, content) => {
  const reading = await read(content);
  expect(reading.kWh).toBeCloseTo(300, 6);
  expect(byMonth(reading)).toEqual({ '2025-01': 30, '2025-02': 45 });
});

test('a distributor’s curve gives both ways, and an empty column gives nothing', async () => {
  const header =
    'POD;DATA;ORA;FL_ORA_LEGALE;ATTIVA_PRELEVATA;ATTIVA_IMMESSA;REATTIVA_INDUTTIVA_IMMESSA;CONSUMO_PICCO_IMMESSA;TIPO_DATO';
  const curve = (fed) =>
    table(
      header,
      week,
      (q) =>
        `IT001E00000001;${q.day.replaceAll('-', '')};${q.time.replace(':', '')}00;2;0,25;${fed(q)};0,5;9;E`,
    );
  const reading = await read(curve((q) => (isSunny(q) ? q.comma : '0')));
  expect(reading.kWh).toBeCloseTo(8 * 96 * 0.25, 6);
  expect(reading.history.injected).toEqual([{ month: '2025-07', kWh: sunnyKwh, coverage: 8 / 31 }]);
  expect((await read(curve(() => ''))).history.injected).toEqual([]);
});

test('Shelly’s phases add up, and Home Assistant’s return is not its solar production', async () => {
  const phase = (name) =>
    table(
      `Date/time UTC,Active energy Wh (${name}),Returned energy Wh (${name})`,
      week,
      (q) => `${q.utc.slice(0, 16).replace('T', ' ')},40.00,10.00`,
    );
  expect(byMonth(await read([phase('A'), phase('B')]))).toEqual({ '2025-07': (2 * 8 * 96 * 10) / 1000 });

  const hours = intervals('2025-07-02T22:00Z', '2025-07-03T22:00Z', 60);
  const row = (name, type, kWh) => [name, type, 'kWh', ...hours.map(() => kWh)].join();
  const energy = [
    ['entity_id,type,unit', ...hours.map(({ utc }) => utc)].join(),
    row('sensor.a', 'grid_consumption', 1),
    row('sensor.b', 'grid_return', 0.5),
    row('sensor.c', 'solar_production', 2),
  ];
  const reading = await read(energy.join('\n'));
  expect([reading.kWh, byMonth(reading)]).toEqual([24, { '2025-07': 12 }]);
});

test('what panels produce is not injected energy', async () => {
  expect((await read('Mese;Consumo;Produzione\n01/2025;100;500')).history.injected).toEqual([]);
  await expect(
    readConsumption([fileOf('Mese;Produzione kWh\n01/2025;500')], { injectedAlone: true }),
  ).rejects.toThrow('meter.holds');
});

test('a bad cell of injected energy is named, and costs the consumption nothing', async () => {
  const reading = await read('Mese;Prelevata;Immessa\n01/2025;100;30\n02/2025;200;4x5');
  expect([reading.kWh, reading.history.injected]).toEqual([300, []]);
  expect(reading.said).toMatch(/the energy injected is left out: row 3.*4x5/);
});

test('alone, it is no consumption to price, and read-consumption gives it only when asked', async () => {
  expect(await refusalOf(roof, { direction: 'injected' })).toContain('injected into the grid');
  const cwd = folderWith({ 'roof.csv': roof, 'both.csv': 'Mese;Prelevata;Immessa\n01/2025;100;30' });
  expect((await lucerna('read-consumption roof.csv', { cwd })).stderr).toContain(
    '--direction drawn|injected',
  );
  expect(
    (await lucerna('read-consumption roof.csv --direction injected --json', { cwd })).json,
  ).toMatchObject({
    kWh: 0,
    months: [],
    injected: [{ month: '2025-07', kWh: sunnyKwh }],
  });
  expect((await lucerna('read-consumption both.csv', { cwd })).stdout).toMatch(
    /Injected kWh[^]*January 2025 +30/,
  );
}, 120_000);

test('the store keeps it beside the months that are priced, once, until its import is removed', async () => {
  const { call, grant, store } = testMain();
  const supply = { use: 'domestic', resident: true, kW: 3, voltage: 'LV', meter: 'bands' };
  const { supplyPointId } = await call('clients.create', {
    client: { name: 'Example' },
    supplyPoint: { supply },
  });
  const files = await grant(fileOf(roof, 'roof.csv'));
  const { reading } = await call('consumption.read', {
    files,
    answers: { 'roof.csv': { direction: 'injected' } },
  });
  const add = () =>
    call('consumption.add', { supplyPointId, kind: 'file', name: 'roof.csv', sources: reading.sources });
  const id = await add();
  expect(await add()).toBeNull();
  expect(store.consumption.months(supplyPointId)).toEqual([]);
  expect(store.consumption.meteredMonths(supplyPointId).size).toBe(0);
  expect(store.consumption.injected(supplyPointId)).toMatchObject([{ month: '2025-07', kWh: sunnyKwh }]);
  expect(store.consumption.imports(supplyPointId)).toMatchObject([
    { kWh: 0, hasInjected: true, to: '2025-07-10' },
  ]);
  await call('consumption.remove', { supplyPointId, id });
  expect(store.consumption.injected(supplyPointId)).toEqual([]);
});
