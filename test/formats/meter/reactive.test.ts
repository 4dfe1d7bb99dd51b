import { expect, test } from 'vitest';
import { bandsOf, fileOf, intervals, read } from '../../support/meter';

const kvarhOf = ({ reactiveDrawn, reactiveInjected }) => [reactiveDrawn, reactiveInjected];
const january = async (header, row) => {
  const { months, said } = await read(
    `Mese;F1;F2;F3;${header}\n01/2025;5000;3000;2000;${row}\n02/2025;5100;3100;2100;${row}`,
  );
  expect(months['2025-01'].kWh).toBe(10_000);
  return [...kvarhOf(months['2025-01']), /left out/.test(said)];
};

test.each([
  ['Reattiva F1;Reattiva F2;Reattiva F3;Reattiva immessa F3', '2000;1500;900;70', [3500, 70, false]],
  ['Energia reattiva F1+F2 (kvarh);Reattiva capacitiva F3 (kvarh)', '3500;70', [3500, 70, false]],
  ['Reattiva F1 (Mvarh);Reattiva F2 (Mvarh)', '2,5;1,5', [4000, undefined, false]],
  [
    'Reattiva F1;Reattiva F2;Reattiva eccedente F1;Reattiva F1 €',
    '2000;1500;350;4',
    [3500, undefined, false],
  ],
  // A total holds F3, which is not charged.
  ['Energia reattiva', '4400', [undefined, undefined, false]],
  ['Reattiva F1', '2000', [undefined, undefined, false]],
  ['Reattiva F1;Reattiva F2', '2000;molta', [undefined, undefined, true]],
  ['Reattiva capacitiva F3;Reattiva induttiva immessa F3', '70;0', [undefined, 70, false]],
  ['Reattiva capacitiva F3;Reattiva induttiva immessa F3', '70;30', [undefined, undefined, true]],
])('months with %s', async (header, row, expected) => {
  expect(await january(header, row)).toEqual(expected);
});

test('a row for each band, and registers', async () => {
  const rows = ['01', '02'].flatMap((month) =>
    [1, 2, 3].map((band) => `${month}/2025;F${band};${band * 1000};${band * 100}`),
  );
  const banded = await read(['Mese;Fascia;Energia attiva kWh;Energia reattiva kvarh', ...rows].join('\n'));
  expect(kvarhOf(banded.months['2025-02'])).toEqual([100 + 200, undefined]);
  const counted = await read(
    'Data;Lettura F1;Lettura F2;Lettura F3;Lettura reattiva F1;Lettura reattiva F2\n31/12/2024;1000;1000;1000;500;500\n31/01/2025;1900;1500;1400;800;620',
  );
  expect(counted.months['2025-01']).toMatchObject({ kWh: 1800, reactiveDrawn: 300 + 120 });
});

// February 2025 has no holiday.
const february = intervals('2025-02-01T00:00+01:00', '2025-03-01T00:00+01:00');
const { F1, F2, F3 } = bandsOf(february);
const days = [...Map.groupBy(february, ({ day }) => day).values()];
const comma = (value) => value.toFixed(3).replace('.', ',');
const near = (...values) => values.map((value) => value && expect.closeTo(value, 2));

test('a distributor’s curve, whose kvarh are twice and three times its kWh', async () => {
  const header =
    'POD;DATA;ORA;FL_ORA_LEGALE;CONSUMO_ATTIVA_PRELEVATA;ATTIVA_IMMESSA;CONSUMO_REATTIVA_INDUTTIVA_PRELEVATA;REATTIVA_INDUTTIVA_IMMESSA;CONSUMO_REATTIVA_CAPACITIVA_PRELEVATA;REATTIVA_CAPACITIVA_IMMESSA;POTENZA_MASSIMA;TIPO_DATO;';
  const rows = february.map(
    ({ day, time, kWh }) =>
      `IT000E00000001;${day.replaceAll('-', '')};${time.replace(':', '')}00;+01;${comma(kWh)};;${comma(2 * kWh)};;${comma(3 * kWh)};;;E;`,
  );
  const { months, said } = await read([header, ...rows].join('\n'));
  expect([...kvarhOf(months['2025-02']), said]).toEqual([
    ...near(2 * (F1 + F2), 3 * F3),
    expect.not.stringMatching(/left out/),
  ]);

  // Outside F1, peak hours are the weekdays' hour from 19:00.
  const evening = february.filter(
    ({ day, time }) => new Date(day).getUTCDay() % 6 !== 0 && time.startsWith('19'),
  );
  expect(months['2025-02'].peakShare).toBeCloseTo(
    evening.reduce((all, { kWh }) => all + kWh, 0) / (F2 + F3),
    8,
  );
});

test('the Portale Consumi’s er columns', async () => {
  const titles = (name) => Array.from({ length: 96 }, (_, at) => name + (at + 1));
  const rows = days.map((day) => [
    'IT000E00000001',
    day[0].italian,
    ...day.map(({ kWh }) => kWh),
    ...day.map(({ kWh }) => (2 * kWh).toFixed(3)),
  ]);
  const { months } = await read(
    [['pod', 'data_lettura', ...titles('ea'), ...titles('er')], ...rows]
      .map((row) => row.join(';'))
      .join('\n'),
  );
  expect(kvarhOf(months['2025-02'])).toEqual(near(2 * (F1 + F2), undefined));
});

test('the SII’s flows, of curves and of registers', async () => {
  const flow = (inner) => `<FlussoMisure><DatiPod><Pod>IT000E00000001</Pod>${inner}</DatiPod></FlussoMisure>`;
  const element = (name, factor) =>
    days
      .map(
        (day) =>
          `<${name} ${day.map(({ kWh }, at) => `E${at + 1}="${comma(factor * kWh)}"`).join(' ')}>${day[0].day.slice(8)}</${name}>`,
      )
      .join('');
  const curve = await read(
    fileOf(
      flow(
        `<MeseAnno>02/2025</MeseAnno>${element('Ea', 1)}${element('Er', 2)}${element('Erc', 3)}${element('Eri', 0)}`,
      ),
      'pdo.xml',
    ),
  );
  expect(kvarhOf(curve.months['2025-02'])).toEqual(near(2 * (F1 + F2), 3 * F3));

  const count = (day, value) =>
    fileOf(
      flow(
        `<DataMisura>${day}</DataMisura><Ka>10</Ka><Kr>20</Kr>${['Ea', 'Er'].flatMap((name) => [1, 2, 3].map((band) => `<${name}F${band}>${value * band}</${name}F${band}>`)).join('')}`,
      ),
      `${value}.xml`,
    );
  const { months } = await read([count('31/01/2025', 100), count('28/02/2025', 150)]);
  // 50, 100 and 150 on the registers.
  expect(months['2025-02']).toMatchObject({ kWh: 10 * 300, reactiveDrawn: 20 * 150 });
});

test('kvarh from one file stay beside the kWh of a later one, and a few days do not stand for a month', async () => {
  const table = `Mese;F1;F2;F3;Reattiva F1;Reattiva F2\n02/2025;${[F1, F2, F3].map(comma).join(';')};40;20`;
  const curve = (withKvarh) =>
    [
      'Inizio;Attiva kWh;Reattiva kvarh',
      ...february.map(({ utc, kWh }, at) => `${utc};${comma(kWh)};${at < withKvarh ? '0,5' : ''}`),
    ].join('\n');
  expect((await read([table, curve(0)], { decimal: 'comma' })).months['2025-02'].reactiveDrawn).toBe(60);
  expect((await read(curve(96 * 5))).months['2025-02'].reactiveDrawn).toBeUndefined();
});
