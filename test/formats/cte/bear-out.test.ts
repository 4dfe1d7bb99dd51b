import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { bearOutSheet } from '@/domain/offer-check/bear-out';
import { readSheetText } from '@/formats/cte';
import { textDocument } from '@/formats/document';
import { translate } from '@/locales/translate';
import { codesOf, HEAD, sheetWith } from './read';

const market = marketWith();
const FEE = 'Quota fissa di commercializzazione: 120 €/anno.';

// November 2025: the network costs 22.80 € a year, 25.2788 € a kW and 0.01352 € a kWh, system charges 0.031322 € a kWh,
// and dispatching with capacity 0.015483 € a kWh, losses included.
const table = (perKwh, perYear) =>
  [
    'Consumo annuo (kWh)\tSpesa annua stimata (€/anno)',
    ...[1500, 2200, 2700, 3200].map((kWh) => {
      const total = perYear + 22.8 + 3 * 25.2788 + kWh * (perKwh + 0.01352 + 0.031322 + 0.015483);
      return `${kWh}\t${total.toFixed(2).replace('.', ',')}`;
    }),
  ].join('\n');
const state = ({ verified, unconfirmed }) => (verified ? 'borne out' : unconfirmed ? 'in doubt' : 'open');

describe('the comparability table', () => {
  const PRICE = 'Prezzo fisso: 0,15 €/kWh, perdite incluse.';

  test.each([
    ['bears out the terms that give it', table(0.15, 120), 'borne out'],
    ['speaks against another price', table(0.16, 120), 'in doubt'],
    ['speaks against another fee', table(0.15, 144), 'in doubt'],
    ['is not there', '', 'open'],
  ])('%s', (_, totals, expected) => {
    expect(state(sheetWith(PRICE, FEE, totals))).toBe(expected);
  });

  test.each([
    [0.15, 'included'],
    [0.165, 'added'],
  ])('at %s €/kWh settles that the losses are %s', (perKwh, losses) => {
    const draft = sheetWith('Prezzo fisso: 0,15 €/kWh.', FEE, table(perKwh, 120));
    expect([draft.energy.losses, state(draft), codesOf(draft)]).toEqual([losses, 'borne out', []]);
  });

  test('chooses between two values of the fee', () => {
    const draft = sheetWith(PRICE, FEE, 'Quota fissa di commercializzazione: 144 €/anno.', table(0.15, 144));
    expect([draft.charges, state(draft)]).toMatchObject([[{ amount: 144 }], 'borne out']);
  });

  test('bears out a bonus only where it counts it', () => {
    const bonus = 'Bonus di 30 € nella prima fattura.';
    expect([90, 120].map((fees) => state(sheetWith(PRICE, FEE, bonus, table(0.15, fees))))).toEqual([
      'borne out',
      'open',
    ]);
  });

  test('bears out no spread, whose index is unknown, unless the sheet repeats it', () => {
    const spread = 'Prezzo monorario: PUN × 1,1 + 0,02 €/kWh.';
    const clauses = 'Le presenti condizioni integrano quelle generali. '.repeat(10);
    const summary = 'Corrispettivo per il consumo\tPUN × 1,1 + 0,02 €/kWh';
    expect(state(sheetWith(spread, FEE, table(0.15, 120)))).toBe('open');
    expect(state(sheetWith(spread, FEE, clauses, table(0.15, 120), summary))).toBe('borne out');
  });

  test('is worked again on a corrected reading', () => {
    const text = [HEAD, 'Prezzo fisso: 0,51 €/kWh, perdite incluse.', FEE, table(0.15, 120)].join('\n\n');
    const [{ draft, printed }] = readSheetText(textDocument(text), 'sheet.txt', market);
    const corrected = { ...draft, energy: { ...draft.energy, price: 0.15 } };
    expect([draft, corrected].map((terms) => bearOutSheet(terms, printed, market).verified)).toEqual([
      false,
      true,
    ]);
  });
});

describe('the catalogue’s entry for the code', () => {
  const code = '900001ESFML01XX000LUCESERENA0024';
  const read = (price) => {
    const listed = { name: 'Prova', code, energy: { price }, charges: [{ amount: 10, per: 'month' }] };
    const text = [HEAD, `Codice offerta: ${code}`, 'Prezzo fisso: 0,15 €/kWh.', FEE].join('\n\n');
    return readSheetText(textDocument(text), 'sheet.txt', market, (asked) =>
      asked === code ? listed : undefined,
    )[0].draft;
  };

  test('settles the losses, and bears the sheet out', () => {
    expect([read(0.15), read(0.165)].map((draft) => [draft.energy.losses, state(draft)])).toEqual([
      ['included', 'borne out'],
      ['added', 'borne out'],
    ]);
  });

  test('is a doubt where it costs something else', () => {
    expect([state(read(0.2)), codesOf(read(0.2))]).toEqual(['in doubt', ['missing', 'catalogue']]);
  });
});

test('a price given with and without losses bears itself out', () => {
  const draft = sheetWith(
    'Prezzo: 0,1300 €/kWh al netto delle perdite, pari a 0,1430 €/kWh perdite incluse.',
    FEE,
  );
  expect(state(draft)).toBe('borne out');
});

test('a price that is borne out does not vouch for a fee that the sheet never printed', () => {
  const price = 'Prezzo fisso: 0,1500 €/kWh al netto delle perdite, pari a 0,1650 €/kWh perdite incluse.';
  const [{ draft, printed }] = readSheetText(
    textDocument([HEAD, price, FEE].join('\n\n')),
    'sheet.txt',
    market,
  );
  const withFees = (...charges) => bearOutSheet({ ...draft, charges }, printed, market).verified;
  expect([withFees({ amount: 10, per: 'month' }), withFees({ amount: 12, per: 'year' }), withFees()]).toEqual(
    [true, false, false],
  );
});

test('totals that leave one charge out name it', () => {
  const draft = sheetWith('Prezzo fisso: 0,15 €/kWh, perdite incluse.', FEE, table(0.15, 120));
  const charges = [...draft.charges, { label: 'App', amount: 2, per: 'month' }];
  const [{ printed }] = readSheetText(
    textDocument([HEAD, 'Prezzo fisso: 0,15 €/kWh.', FEE, table(0.15, 120)].join('\n\n')),
    'sheet.txt',
    market,
  );
  const [{ text }] = bearOutSheet({ ...draft, charges }, printed, market).findings;
  expect(translate('en', text)).toMatch(/24 € a year less.*“App”/);
});

test('a price that went into no field is asked about, though it is printed with and without losses', () => {
  const stray = 'Fascia unica 0,09900 €/kWh, composto da un prezzo di 0,09000 €/kWh e dalle perdite di rete.';
  expect(state(sheetWith(stray, 'Il prezzo è PUN × 1,1 + 0,02 €/kWh.', FEE))).toBe('in doubt');
});
