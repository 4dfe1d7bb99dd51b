import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBills } from '@/formats/invoice';
import { pdfOf } from '../../support/pdf';
import { describeWithShared, sharedPath } from '../../support/shared';
import { FORMS } from './forms';
import { TRAPS } from './traps';

describe.each(TRAPS)('$name', ({ bill: written, expected, asks = [] }) => {
  test.each(Object.keys(FORMS))('is read and borne out as %s', async (form) => {
    const { readings } = await readBills({ name: 'a', bytes: Buffer.from(FORMS[form](written)) });
    const [{ bill, verified, doubts }] = readings;
    const read = { ...bill, total: bill.amounts.total };
    expect(Object.fromEntries(Object.keys(expected).map((field) => [field, read[field]]))).toEqual(expected);
    expect([
      readings.filter((one) => !one.bill.commodity).length,
      verified,
      doubts.map(({ field }) => field),
    ]).toEqual([1, true, asks]);
  });
});

const readText = async (bytes) => (await readBills({ name: 'a', bytes: Buffer.from(bytes) })).readings[0];
const asText = (at, from, to) => readText(FORMS['aligned columns'](TRAPS[at].bill.replace(from, to)));

test.each([
  ['kWh', 2, /1\.830 kWh/g, '1.380 kWh'],
  ['amounts.total', 2, /749,08/g, '794,08'],
])('a %s that the bill’s sums contradict is doubted', async (field, ...change) => {
  const { verified, doubts } = await asText(...change);
  expect([verified, doubts.map((doubt) => doubt.field)]).toEqual([false, expect.arrayContaining([field])]);
});

test('a large supply that prints no committed power is given none', async () => {
  const { bill } = await asText(
    2,
    /Potenza disponibile: .*/,
    'Potenza disponibile: 120 kW | Potenza fatturata: 15,0 kW',
  );
  expect([bill.kW, bill.availableKw, bill.billedKw]).toEqual([undefined, 120, 15]);
});

test('terms that do not give the sale amount are doubted', async () => {
  const withPrice = (price) =>
    asText(
      4,
      /$/,
      `\n\nTipologia di offerta: prezzo fisso\nPrezzo energia: ${price} €/kWh\nDispacciamento: 0,02 €/kWh`,
    );
  // 90 kWh × (0.135 + 0.02) + 10 € = 23.95 €.
  expect(await withPrice('0,135')).toMatchObject({
    bill: { price: { F0: 0.135 }, yearlyFee: 120 },
    doubts: [],
  });
  expect((await withPrice('0,095')).doubts).toMatchObject([{ field: 'price' }]);
});

test('the values on a chart’s bars are the history, and its scale is nothing', async () => {
  const months = ['Ott', 'Nov', 'Dic', 'Gen', 'Feb', 'Mar'];
  const kWh = [140, 171, 225, 203, 182, 168];
  const { bill } = await readText(
    pdfOf([
      [40, 40, 'Bolletta n. 1 - POD IT001E00000909'],
      [40, 60, 'Periodo di fatturazione: marzo 2026'],
      [40, 80, 'Consumo fatturato 168 kWh'],
      [40, 120, 'Consumo annuo'],
      ...[300, 200, 100, 0].map((tick) => [40, 290 - tick / 2, String(tick)]),
      ...months.flatMap((month, at) => [
        [100 + 50 * at, 305, month],
        [100 + 50 * at, 285 - kWh[at] / 2, String(kWh[at])],
      ]),
    ]),
  );
  expect([bill.history[0].from, bill.history.map((row) => row.kWh), bill.yearlyKwh]).toEqual([
    '2025-10-01',
    kWh,
    undefined,
  ]);
});

describeWithShared('the reference bills', () => {
  const labelled = ['made', 'guides'].flatMap((folder) =>
    JSON.parse(readFileSync(sharedPath('bills', folder, 'expected.json'), 'utf8'))
      .filter(({ commodity }) => commodity === 'electricity')
      .map((label) => ({ ...label, path: sharedPath('bills', folder, label.file) })),
  );

  test.each(labelled)('$name is read right, with no question', async (label) => {
    const { readings } = await readBills({ name: label.file, bytes: readFileSync(label.path) });
    const { bill, verified, doubts } = readings.find((one) => one.bill.pod === label.pod);
    for (const field of ['from', 'to', 'kWh', 'F1', 'F2', 'F3', 'kW', 'yearlyKwh'])
      expect(bill[field], field).toBe(label[field]);
    expect(bill.holder?.toUpperCase()).toBe(label.holder?.toUpperCase());
    expect([bill.amounts.total, verified, doubts]).toEqual([label.total, true, []]);
  });

  test.each(['a2a-glossary-electricity', 'arera-bill-rules-2025', 'enel-items-business-flex'])(
    'the guide %s is no bill',
    (name) =>
      expect(readText(readFileSync(sharedPath('bills', 'guides', `${name}.pdf`)))).rejects.toMatchObject({
        reason: { key: 'bills.refusal.notABill' },
      }),
  );
});

test.each([
  ['Illuminazione pubblica', true],
  ['BTIP', true],
  ['Usi diversi da illuminazione pubblica', undefined],
])('a bill for “%s” is of public lighting: %s', async (use, publicLighting) => {
  const { bill } = TRAPS.find((trap) => trap.bill.includes('Tipologia cliente: Altri usi'));
  const { readings } = await readBills({ name: 'a', bytes: Buffer.from(bill.replace('Altri usi', use)) });
  expect([readings[0].bill.use, readings[0].bill.publicLighting]).toEqual(['business', publicLighting]);
});
