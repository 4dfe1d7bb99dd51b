import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { BillingSheet } from '@/formats/billing-sheet';
import { identify } from '@/formats/identify';
import { translator } from '@/locales/translate';

const POD = 'IT000E00000001';
const SAMPLE = { name: 'fatture.csv', bytes: readFileSync(join(import.meta.dirname, 'fatture.csv')) };
const csv = (...lines) => ({ name: 'a.csv', bytes: Buffer.from(lines.join('\n')) });
const rowsOf = async (file, mapping?) =>
  [...(await BillingSheet.open(file)).rows(mapping)].map((row) =>
    'refusal' in row ? translator('en')(row.refusal.describe()) : row.reading,
  );
const CONFIRMED = { roles: {} };

test('each row is a bill: electricity, gas and a credit note, and the total row is none', async () => {
  expect(await identify(SAMPLE)).toBe('documents');
  const rows = await rowsOf(SAMPLE);
  expect(rows.map(({ verified, doubts }) => [verified, doubts])).toEqual(Array(4).fill([true, []]));
  expect(rows.map(({ bill }) => bill)).toMatchObject([
    {
      ...{ number: 'E/101', issuedOn: '2026-04-10', pod: POD, kW: 15, use: 'business', vatPercent: 22 },
      ...{ from: '2026-03-01', to: '2026-03-31', kWh: 2000, F1: 900, F2: 500, F3: 600 },
      amounts: { sale: 393.71, network: 76.61, system: 110.49, excise: 25, vat: 133.28, total: 739.09 },
    },
    { commodity: 'gas', pod: '00880000000001', region: '08', kWh: 300 },
    { kWh: 4000, amounts: { total: 1173.44 } },
    { creditNote: true, from: '2026-03-01', amounts: { total: -12.2 } },
  ]);
});

test.each(['xlsx', 'biff8', 'ods'])(
  'a workbook in %s, with a title, months and a PDR that lost its zeros',
  async (bookType) => {
    const book = utils.book_new();
    const rows = [
      ['Riepilogo fatturazione'],
      [],
      ['PDR', 'Anno', 'Mese', 'Smc', 'Imponibile', 'IVA', 'Totale'],
      [880000000001, 2026, 'febbraio', 300, 100, 22, 122],
      [880000000001, 2026, 3, 250.5, 50, 11, 61],
    ];
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Gas');
    expect(await rowsOf({ name: 'a', bytes: write(book, { type: 'buffer', bookType }) })).toMatchObject([
      { verified: true, bill: { pod: '00880000000001', from: '2026-02-01', to: '2026-02-28', kWh: 300 } },
      { verified: true, bill: { from: '2026-03-01', kWh: 250.5 } },
    ]);
  },
);

test('headings that miss an unnamed amount are not kept, until it is named', async () => {
  const file = csv(
    'POD;Periodo;kWh;Vendita;XYZ;Rete;Oneri;Accisa;Imponibile;IVA;Totale',
    `${POD};03/2026;400;60,00;10,00;15,00;10,00;5,00;100,00;22,00;122,00`,
  );
  const [{ bill, verified }] = await rowsOf(file);
  expect([verified, bill.headingsUnread, bill.amounts]).toEqual([true, true, { total: 122 }]);
  const [named] = await rowsOf(file, { roles: { 'xyz 1': 'sale' } });
  expect([named.bill.headingsUnread, named.bill.amounts.sale]).toEqual([undefined, 70]);
});

test('a lone total is borne out only by confirmed columns, and a wrong sum by nothing', async () => {
  const lone = csv('POD;Periodo;kWh;Totale', `${POD};gen-26;400;122,00`);
  const wrong = csv('POD;Periodo;kWh;Imponibile;IVA;Totale', `${POD};gen-26;400;100,00;22,00;132,00`);
  const read = [await rowsOf(lone), await rowsOf(lone, CONFIRMED), await rowsOf(wrong, CONFIRMED)];
  expect(read.map(([{ verified }]) => verified)).toEqual([false, true, false]);
});

test('a row that settles a billed month is no new consumption', async () => {
  const [first, second] = await rowsOf(
    csv(
      'POD;Tipo;Periodo;kWh;Imponibile;IVA;Totale',
      `${POD};Acconto;01/03/2026 - 31/03/2026;400;100,00;22,00;122,00`,
      `${POD};Conguaglio;01/03/2026 - 31/03/2026;40;10,00;2,20;12,20`,
    ),
  );
  expect(first.bill).toMatchObject({ kWh: 400, estimated: true });
  expect([second.bill.kWh, second.bill.earlier]).toEqual([
    undefined,
    [{ from: '2026-03-01', to: '2026-03-31', amount: 10 }],
  ]);
});

test('a row that cannot be read is named with its cause, and costs no other', async () => {
  const rows = await rowsOf(
    csv(
      'POD;Dal;Al;kWh;Imponibile;IVA;Totale',
      `${POD};01/02/2026;30/02/2026;400;100,00;22,00;122,00`,
      `${POD};01/03/2026;31/03/2026;molti;100,00;22,00;122,00`,
      '8,8E+11;01/03/2026;31/03/2026;400;100,00;22,00;122,00',
      `${POD};01/04/2026;30/04/2026;400;100,00;22,00;122,00`,
    ),
  );
  expect(rows).toMatchObject([
    expect.stringMatching(/a\.csv: row 2, column C.*not a date/),
    expect.stringMatching(/row 3, column D.*“molti”.*not a number/),
    expect.stringMatching(/row 4, column A.*no POD or PDR/),
    { verified: true },
  ]);
});

test('a point that may be for thousands is not taken for the amounts’ decimal point', async () => {
  const row = (month, kWh) => `${POD};${month}/2026;${kWh};100.00;22.00;122.00`;
  expect(
    await rowsOf(csv('POD;Mese;kWh;Imponibile;IVA;Totale', row('01', '2.000'), row('02', '900'))),
  ).toMatchObject([expect.stringContaining('thousands or for decimals'), { bill: { kWh: 900 } }]);
});

test('a table of readings with their cost stays consumption', async () => {
  expect(await identify(csv('POD;Mese;kWh;Costo', `${POD};01/2026;400;122,00`))).toBe('consumption');
});
