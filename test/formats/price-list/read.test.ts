import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { identify } from '@/formats/identify';
import { readPriceList } from '@/formats/price-list';
import { isPriceList } from '@/formats/price-list/recognise';
import { translate } from '@/locales/translate';

const fixture = (name) => ({ name, bytes: readFileSync(join(import.meta.dirname, 'lists', name)) });
const csv = (...lines) => ({ name: 'list.csv', bytes: Buffer.from(lines.join('\n')) });
const near = (value) => expect.closeTo(value, 8);
const NET = 'Listino luce. Prezzi al netto delle perdite';

async function read(file, answers?) {
  expect(await identify(file)).toBe('offers');
  const list = await readPriceList(file, answers);
  return {
    ...list,
    offers: list.offers.map(({ offer }) => offer),
    commissions: list.offers.map(({ commission }) => commission),
    open: list.questions.filter(({ isOpen }) => isOpen).map(({ topic }) => topic),
    reasons: list.skipped.map(({ reason }) => translate('en', reason)),
    warnings: list.warnings.map((warning) => translate('en', warning)),
  };
}

/** Each sheet is its rows, its merges, and the number formats of some cells. */
function book(bookType, sheets: Record<string, [unknown[][], string[]?, Record<string, string>?]>) {
  const made = XLSX.utils.book_new();
  for (const [name, [rows, merges = [], formats = {}]] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
    for (const [cell, format] of Object.entries(formats)) sheet[cell].z = format;
    XLSX.utils.book_append_sheet(made, sheet, name);
  }
  return { name: `list.${bookType}`, bytes: XLSX.write(made, { type: 'buffer', bookType }) };
}

test('a row for each offer, under a title and two levels of headings', async () => {
  const { offers, commissions, reasons, warnings, open } = await read(fixture('rows.csv'));
  expect(offers[0]).toEqual({
    name: 'Esempio Fix · fino a 20.000',
    supplier: 'Esempio Energia S.p.A.',
    code: 'EX-F12',
    use: 'business',
    signFrom: '2027-01-01',
    signUntil: '2027-01-31',
    termMonths: 12,
    limits: { kWh: { max: 20_000 } },
    energy: {
      bands: 'F1-F2-F3',
      price: { F1: near(138.5 / 1000), F2: near(142 / 1000), F3: near(121.25 / 1000) },
      losses: 'added',
    },
    charges: [{ label: 'Quota fissa', amount: 12, per: 'month' }],
    source: { kind: 'list', name: 'rows.csv', date: '2027-01-01' },
    evidence: expect.objectContaining({
      'energy.price': { text: expect.stringMatching(/^F6 .*138,50; G6/) },
    }),
  });
  expect(offers[1]?.limits).toEqual({ kWh: { min: 20_001, max: 100_000 } });
  expect(offers[2]?.energy).toEqual({ index: 'PUN', price: near(11.5 / 1000), losses: 'added' });
  expect(commissions).toEqual([
    { perContract: 60, perMwh: 4 },
    { perContract: 90, perMwh: 3 },
    { perContract: 50, perMwh: 2.5 },
  ]);
  expect(JSON.stringify(offers)).not.toMatch(/provvigione|gettone/i);
  expect(reasons).toEqual([expect.stringMatching(/row 9, column F: “su richiesta”/)]);
  expect([warnings, open]).toEqual([[], []]);
});

test('a column for each offer, in English, with a column of units', async () => {
  const { offers, day } = await read(fixture('across.csv'));
  expect(day).toBe('2027-02-01');
  expect(offers).toMatchObject([
    {
      name: 'Example Flat',
      supplier: 'Example Power Ltd',
      termMonths: 12,
      energy: { price: near(14.25 / 100), losses: 'included' },
      charges: [{ amount: 120, per: 'year' }],
    },
    { termMonths: 24, energy: { price: near(12.75 / 100), peakPrice: near(15.5 / 100) } },
    { energy: { index: 'PUN', price: near(1.2 / 100) } },
  ]);
});

test('gas with its units in the cells', async () => {
  const { offers, commissions, reasons, open } = await read(fixture('gas.csv'));
  expect(offers.map(({ energy }) => energy)).toEqual([
    { price: 0.485 },
    { index: 'PSV', price: near(9 / 100) },
    { price: near(42 * 0.0107) },
  ]);
  expect(offers[0]).toMatchObject({
    commodity: 'gas',
    use: 'domestic',
    charges: [{ amount: 108, per: 'year' }],
  });
  expect(commissions[0]).toEqual({ perContract: 0, perMwh: near(0.0214 / 0.0107) });
  expect([reasons, open]).toEqual([[expect.stringMatching(/row 6.*TTF/)], []]);
});

test.each(['xlsx', 'xls', 'ods'])(
  '%s: merged headings and names, classes as groups of columns, and a sheet a commodity',
  async (type) => {
    const { offers, open, warnings } = await read(
      book(type, {
        Luce: [
          [
            ['Valori in €/MWh, perdite incluse'],
            ['Offerta', 'Durata', 'fino a 50 MWh', null, 'oltre 50 MWh', null, 'PCV €/anno'],
            [null, null, 'F1', 'F23', 'F1', 'F23'],
            ['Esempio Bi', 12, 150, 130, 145, 125, 144],
            [null, 24, 148, 128, 143, 123],
          ],
          ['A1:G1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:F2', 'G2:G3', 'A4:A5', 'G4:G5'],
        ],
        Gas: [
          [
            ['Offerta', 'Spread €/Smc', 'Quota fissa mensile'],
            ['Esempio Flex', 0.08, 9],
          ],
        ],
      }),
    );
    expect([open, warnings]).toEqual([[], []]);
    expect(
      offers.map(({ termMonths, limits, energy, charges }) => [
        termMonths,
        limits?.kWh,
        energy.price,
        charges?.[0]?.amount,
      ]),
    ).toEqual([
      [12, { max: 50 * 1000 }, { F1: 0.15, F23: 0.13 }, 144],
      [12, { min: 50 * 1000 }, { F1: 0.145, F23: 0.125 }, 144],
      [24, { max: 50 * 1000 }, { F1: 0.148, F23: 0.128 }, 144],
      [24, { min: 50 * 1000 }, { F1: 0.143, F23: 0.123 }, 144],
      [undefined, undefined, 0.08, 9],
    ]);
    expect(new Set(offers.map(({ name }) => name)).size).toBe(5);
    expect(offers[4]).toMatchObject({ commodity: 'gas', energy: { index: 'PSV' } });
  },
);

test('a unit or a percentage that only the number format shows', async () => {
  const rows = [[NET], ['Offerta', 'Prezzo', 'Sconto energia'], ['Esempio', 131.125, 0.05]];
  const { offers } = await read(book('xlsx', { Luce: [rows, [], { B3: '0.00 "€/MWh"', C3: '0%' }] }));
  expect(offers).toMatchObject([
    {
      energy: { price: near(131.125 / 1000) },
      discounts: [{ amount: 0.05 * 100, per: 'percent', of: 'energy' }],
    },
  ]);
});

describe('shapes', () => {
  test('section rows, and a second table below the first', async () => {
    const { offers } = await read(
      csv(
        'Listino marzo 2027',
        'LUCE',
        'Offerta;Prezzo €/kWh (perdite incluse);Quota fissa €/mese',
        'Domestico',
        'Prezzo fisso',
        'Uno;0,15;8',
        'Indicizzate',
        'Due;0,015;8',
        'Business',
        'Prezzo fisso',
        'Tre;0,14;12',
        '',
        'GAS',
        'Offerta;Prezzo €/Smc;Quota fissa €/anno',
        'Quattro;0,5;100',
      ),
    );
    expect(offers.map(({ commodity, use, energy }) => [commodity, use, energy.index, energy.price])).toEqual([
      [undefined, 'domestic', undefined, 0.15],
      [undefined, 'domestic', 'PUN', 0.015],
      [undefined, 'business', undefined, 0.14],
      ['gas', undefined, undefined, 0.5],
    ]);
  });

  test('a row for each band, under a name written once', async () => {
    const { offers } = await read(
      csv(
        NET,
        'Offerta;Fascia;Prezzo;U.M.;Canone €/mese',
        'Uno;F1;150;€/MWh;10',
        ';F2;140;€/MWh;',
        ';F3;120;€/MWh;',
        'Due;F0;13,5;c€/kWh;9',
      ),
    );
    expect(offers).toMatchObject([
      { name: 'Uno', energy: { price: { F1: 0.15, F2: 0.14, F3: 0.12 } }, charges: [{ amount: 10 }] },
      { name: 'Due', energy: { price: near(13.5 / 100) } },
    ]);
  });

  test('a column for each term, and classes from two columns', async () => {
    const { offers } = await read(
      csv(
        `${NET}, in €/MWh`,
        'Prodotto;Da kWh;A kWh;12 mesi;24 mesi',
        'Uno;0;10.000;140;136',
        'Uno;10.001;;135;-',
      ),
    );
    expect(offers.map(({ termMonths, limits, energy }) => [termMonths, limits?.kWh, energy.price])).toEqual([
      [12, { max: 10_000 }, 0.14],
      [24, { max: 10_000 }, 0.136],
      [12, { min: 10_001 }, 0.135],
    ]);
  });

  test('offers across, with their bands under a section row', async () => {
    const { offers } = await read(
      csv(
        NET,
        'Offerta;Prezzo Sicuro;Esempio Due',
        'Prezzi (€/MWh)',
        'F1;150;151',
        'F2;140;141',
        'F3;120;121',
        'Quota fissa (€/anno);120;132',
        'Validità;31/01/2027;28/02/2027',
      ),
    );
    expect(offers).toMatchObject([
      { name: 'Prezzo Sicuro', signUntil: '2027-01-31', energy: { price: { F1: 0.15, F2: 0.14, F3: 0.12 } } },
      { signUntil: '2027-02-28', charges: [{ amount: 132, per: 'year' }] },
    ]);
  });

  test('classes over both spreads and fees, with their unit given once', async () => {
    const { offers } = await read(
      csv(
        'Listino luce, perdite escluse',
        'Offerta;Spread (€/MWh) per consumo annuo (MWh);;Quota fissa (€/mese);',
        ';0-50;>50;0-50;>50',
        'Uno;15;12;10;20',
      ),
    );
    expect(
      offers.map(({ limits, energy, charges }) => [
        limits?.kWh,
        energy.price,
        charges?.map(({ amount }) => amount),
      ]),
    ).toEqual([
      [{ max: 50 * 1000 }, 15 / 1000, [10]],
      [{ min: 50 * 1000 }, 12 / 1000, [20]],
    ]);
  });

  test('two tables side by side, under facts in pairs of cells', async () => {
    const { offers } = await read(
      csv(
        'Unità di misura;€/MWh',
        'Perdite;incluse',
        'Luce domestico;;;Luce business',
        'Offerta;Prezzo;;Offerta;Prezzo',
        'Uno;150;;Tre;140',
        'Due;160',
      ),
    );
    expect(offers.map(({ name, use, energy }) => [name, use, energy.price, energy.losses])).toEqual([
      ['Uno', 'domestic', 0.15, 'included'],
      ['Due', 'domestic', 0.16, 'included'],
      ['Tre', 'business', 0.14, 'included'],
    ]);
  });

  test('a name with a number in it is no figure', async () => {
    const { offers } = await read(
      csv(`${NET}, in €/kWh`, ';Fisso 12;Fisso 24', 'Durata;1 anno;2 anni', 'Prezzo;Fisso 0,139;0,135'),
    );
    expect(offers.map(({ name, termMonths, energy }) => [name, termMonths, energy.price])).toEqual([
      ['Fisso 12', 12, 0.139],
      ['Fisso 24', 2 * 12, 0.135],
    ]);
  });

  test('both commodities in one table, and a fee in a note', async () => {
    const { offers } = await read(
      csv(
        'Fornitura;Offerta;Prezzo (€/kWh o €/Smc)',
        'Luce;Uno;PUN + 0,012',
        'Gas;Uno;0,52',
        'Quota fissa 10 €/mese. Perdite di rete escluse.',
      ),
    );
    expect(offers).toMatchObject([
      { energy: { index: 'PUN', price: 0.012, losses: 'added' }, charges: [{ amount: 10, per: 'month' }] },
      { commodity: 'gas', energy: { price: 0.52 }, charges: [{ amount: 10, per: 'month' }] },
    ]);
  });

  test('a fixed price beside a spread is two offers, and a fee given twice is one', async () => {
    const { offers } = await read(
      csv(
        NET,
        'Offerta;Prezzo fisso €/MWh;Spread €/MWh;Quota €/mese;Quota fissa €/anno;Sbilanciamento €/MWh;Sconto SDD €/mese',
        'Uno;140;12;10;120;2;1',
      ),
    );
    expect(offers.map(({ energy }) => [energy.index, energy.price])).toEqual([
      [undefined, 0.14],
      ['PUN', 0.012],
    ]);
    expect(offers[1]).toMatchObject({
      charges: [
        { amount: 10, per: 'month' },
        { amount: 2 / 1000, per: 'kWh' },
      ],
      discounts: [{ amount: 1, per: 'month', requires: ['directDebit'] }],
    });
  });
});

describe('what a list leaves open', () => {
  const bare = csv('Offerta;F1;F2;F3;Quota fissa', 'Uno;0,15;0,14;0,12;10');

  test('is asked, however plain the figures look', async () => {
    expect(await read(bare)).toMatchObject({ offers: [], open: ['unit', 'losses', 'fee'] });
    const { offers } = await read(bare, { unit: '€/kWh', fee: 'month' });
    expect(offers).toMatchObject([
      {
        unconfirmed: true,
        findings: expect.arrayContaining([expect.objectContaining({ code: 'losses-open' })]),
      },
    ]);
    expect(offers[0]?.energy.losses).toBeUndefined();
  });

  test('an answer never overrules the list', async () => {
    const { offers } = await read(fixture('rows.csv'), { unit: '€/kWh', fee: 'year', losses: 'included' });
    expect(offers[2]).toMatchObject({
      energy: { price: 0.0115, losses: 'added' },
      charges: [{ per: 'month' }],
    });
  });

  test('a figure that either decimal mark reads, and a commodity that €/MWh does not tell', async () => {
    expect((await read(csv(NET, 'Offerta;Spread €/MWh', 'Uno;1.250'))).open).toEqual(['decimal']);
    expect((await read(csv('Offerta;Prezzo €/MWh', 'Uno;60'))).open).toEqual(['commodity']);
  });

  test.each([
    ['Prezzi comprensivi delle perdite di rete', 'included'],
    ['Prezzi IVA esclusa, perdite incluse', 'included'],
    ['Prezzi al netto di IVA e comprensivi di perdite', 'included'],
    ['Prezzi non comprensivi di perdite', 'added'],
    ['Prezzi applicati ai consumi al lordo delle perdite', 'added'],
    ['Prezzi IVA esclusa, perdite 10%', undefined],
    ['Spread al netto delle perdite', undefined],
  ])('losses: %s', async (note, losses) => {
    const { offers } = await read(csv('Offerta;Prezzo €/kWh', 'Uno;0,15', note));
    expect(offers.map(({ energy }) => energy.losses)).toEqual([losses]);
  });

  test('a column that is not understood is said so, until it is given a meaning', async () => {
    const file = csv(NET, 'Offerta;Prezzo €/MWh;Onere Zeta €/MWh', 'Uno;140;3');
    expect(await read(file)).toMatchObject({
      offers: [{ unconfirmed: true }],
      warnings: [expect.stringMatching(/column C.*Onere Zeta/)],
    });
    const { offers } = await read(file, { columns: { 'onere zeta € mwh': { role: 'charge' } } });
    expect(offers[0]?.charges).toEqual([{ label: 'Onere Zeta', amount: 3 / 1000, per: 'kWh' }]);
    expect(offers[0]?.unconfirmed).toBeUndefined();
  });

  test('an unlikely price is doubted, and an impossible or partial one skipped', async () => {
    const { offers, reasons } = await read(
      csv(NET, 'Offerta;F1 €/kWh;F23 €/kWh', 'Uno;1,4;1,3', 'Due;140;130', 'Tre;0,14;'),
    );
    expect(offers).toMatchObject([{ name: 'Uno', unconfirmed: true }]);
    expect(reasons).toEqual([
      expect.stringMatching(/row 4.*cannot be a price/),
      expect.stringMatching(/row 5.*only F1/),
    ]);
  });
});

test.each([
  [
    'clients',
    ['Cliente;POD;Uso;Potenza;Offerta;Prezzo €/kWh', 'Esempio;IT001E00000001;domestico;3;Uno;0,15'],
  ],
  ['market', ['Mese;PUN €/MWh', '2026-01;120', '2026-02;118']],
  ['consumption', ['Mese;F1;F2;F3', 'gen 2026;100;80;90', 'feb 2026;100;80;90']],
  [
    'documents',
    [
      'Offerta Esempio Casa, riservata a chi ha una fornitura di energia per la propria casa',
      'Corrispettivo\tF1\tF23',
      'Prezzo energia €/kWh\t0,15\t0,14',
      'Quota fissa €/anno\t120\t120',
    ],
  ],
])('%s are no price list', async (content, lines) => {
  expect(await identify(csv(...lines))).toBe(content);
});

test('no terms sheet or bill among the fixtures is taken for a list', async () => {
  const paths = ['../cte', '../invoice'].flatMap((folder) =>
    readdirSync(join(import.meta.dirname, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(txt|md)$/.test(name))
      .map((name) => join(import.meta.dirname, folder, name)),
  );
  expect(paths.length).toBeGreaterThan(50);
  for (const name of paths) expect(await isPriceList({ name, bytes: readFileSync(name) }), name).toBe(false);
});
