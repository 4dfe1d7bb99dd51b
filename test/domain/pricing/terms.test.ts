import { describe, expect, test } from 'vitest';
import { NUMBERS } from '@/domain/rules/arithmetic';
import { explain } from '@/domain/rules/rule';
import { noSums, totalsOf as rounded } from '@/domain/pricing/totals';
import { tariffClassOf } from '@/domain/supply';
import { translate } from '@/locales/translate';
import { bareOffer, flatMonths, reading, statementFor } from '../../support/pricing';

// 200 kWh a month: 100 in F1, 50 in F2, 50 in F3.
const YEAR = flatMonths('2025-01');
const totalsOf = (fields, options, months = YEAR) => statementFor(bareOffer(fields), months, options).totals;
const flatIndex = (value) => ({
  index: {
    at: () => Object.fromEntries(['F0', 'F1', 'F2', 'F3', 'F23'].map((band) => [`pun.${band}`, { value }])),
  },
});

describe('the energy price', () => {
  const october2023 = [reading('2023-10', 1000, 400, 600)];
  const sale = (energy, options) => totalsOf({ energy }, options, october2023).sale;

  // The PUN of October 2023: F0 0.134255, F1 0.14456, F2 0.14863, F3 0.11908, F23 0.1293.
  test.each([
    [{ price: 0.15 }, 2000 * 0.15],
    [{ price: 0.15, losses: 'added' }, 2200 * 0.15],
    [{ bands: 'F1-F23', price: { F1: 0.2, F23: 0.1 } }, 1000 * 0.2 + 1000 * 0.1],
    [{ bands: 'F1-F2-F3', price: { F1: 0.2, F2: 0.15, F3: 0.1 } }, 200 + 60 + 60],
    [{ index: 'PUN', price: 0.01 }, 2200 * 0.134255 + 20],
    [{ index: 'PUN', price: 0.01, losses: 'added' }, 2200 * (0.134255 + 0.01)],
    [{ index: 'PUN', bands: 'F1-F23', price: 0 }, 1100 * 0.14456 + 1100 * 0.1293],
    [{ index: 'PUN', bands: 'F1-F23', price: 0, f2Weight: 0.46 }, 1100 * 0.14456 + 1100 * 0.132673],
    [{ index: 'PUN', bands: 'F1-F2-F3', price: 0 }, 1100 * 0.14456 + 440 * 0.14863 + 660 * 0.11908],
    [{ index: 'PUN', bands: 'hourly', price: 0 }, 1100 * 0.14456 + 440 * 0.14863 + 660 * 0.11908],
    [{ index: 'PUN', price: 0, coefficient: 0.5 }, 1100 * 0.134255],
    [{ index: 'PUN', price: 0, indexCap: 0.12 }, 2200 * 0.12],
    [{ index: 'PUN', price: 0, indexFloor: 0.14 }, 2200 * 0.14],
  ])('%j', (energy, expected) => expect(Math.abs(sale(energy) - expected)).toBeLessThan(0.00501));

  test('a meter without bands pays the all-hours index, and the single price where there is one', () => {
    const energy = { index: 'PUN', bands: 'F1-F23', price: { F0: 0.02, F1: 0.03, F23: 0.01 } };
    expect(sale(energy, { supply: { meter: 'mono' } })).toBeCloseTo(2200 * 0.134255 + 40, 1);
  });

  test('an hourly offer follows the client’s curve where it is known', () => {
    const months = [{ month: '2025-01', kWh: { F1: 100, F2: 0, F3: 0 }, hourlyShape: 1.2 }];
    expect(
      totalsOf({ energy: { index: 'PUN', bands: 'hourly', price: 0 } }, flatIndex(0.1), months).sale,
    ).toBe(13.2);
  });

  test('a period replaces the price, and the first that fits wins', () => {
    const periods = [
      { months: 3, price: 0.2 },
      { calendarMonths: [3, 4], price: 0.3 },
    ];
    const { sale: total } = totalsOf({ energy: { index: 'PUN', price: 0, periods } }, flatIndex(0.1));
    expect(total).toBe(3 * 40 + 60 + 8 * 22);
  });

  test('medium voltage bears 3.8% of losses', () => {
    const supply = { use: 'business', voltage: 'MV', kW: 80 };
    expect(totalsOf({ energy: { price: 0.1, losses: 'added' } }, { supply }).sale).toBe(249.12);
  });
});

test.each([
  [{ amount: 120, per: 'year' }, 120],
  [{ amount: 21, per: 'quarter' }, 84],
  [{ amount: 8, per: 'month' }, 96],
  [{ amount: 1.5, per: 'invoice' }, 9],
  [{ amount: 30, per: 'once' }, 30],
  [{ amount: 30, per: 'once', fromMonth: 13 }, 0],
  [{ amount: 0.01, per: 'kWh' }, 24],
  [{ amount: 0.01, per: 'kWh', losses: 'added' }, 26.4],
  [{ amount: 0.01, per: 'kWh', band: 'F23' }, 12],
  [{ amount: 0.01, per: 'kWh', bracket: { from: 1000, to: 2000 } }, 10],
  [{ amount: 0.01, per: 'kWh', bracket: { from: 2000 } }, 4],
  [{ amount: 0.01, per: 'kWh', bracket: { to: 50, per: 'month' } }, 6],
  [{ amount: 10, per: 'kW-year' }, 30],
  [{ amount: 10, per: 'kW-year', upToKw: 2 }, 20],
  [{ amount: 120, per: 'year', months: 3 }, 30],
  [{ amount: 5, per: 'month', fromMonth: 4, months: 6 }, 15],
  [{ amount: 5, per: 'month', calendarMonths: [7, 8] }, 10],
  [{ amount: 5, per: 'month', until: '2025-04' }, 20],
  [{ amount: 5, per: 'month', requires: ['directDebit'] }, 0],
])('%j is worth %f € a year, as a charge or as a discount', (item, expected) => {
  expect(totalsOf({ charges: [item] }).sale).toBe(expected);
  expect(totalsOf({ discounts: [item] }).discounts).toBe(0 - expected);
});

describe('discounts', () => {
  const indexed = { energy: { index: 'PUN', price: 0.02 }, charges: [{ amount: 100, per: 'year' }] };

  // At an index of 0.1: 264 € of index, 48 € of spread, 100 € of fees.
  test.each([
    [{}, 31.2],
    [{ of: 'index' }, 26.4],
    [{ of: 'price' }, 4.8],
    [{ of: 'fees' }, 10],
    [{ band: 'F1' }, 15.6],
    [{ months: 6 }, 15.6],
  ])('a tenth with %j takes off %f €', (fields, expected) => {
    expect(
      totalsOf({ ...indexed, discounts: [{ amount: 10, per: 'percent', ...fields }] }, flatIndex(0.1))
        .discounts,
    ).toBe(-expected);
  });

  test('of a group, each month has the best that applies', () => {
    const discounts = [
      { amount: 1, per: 'month', group: 'a' },
      { amount: 3, per: 'month', months: 4, group: 'a' },
      { amount: 9, per: 'month', requires: ['eBill', 'directDebit'], group: 'a' },
      { amount: 2, per: 'month', group: 'b' },
    ];
    expect(totalsOf({ discounts }, { preferences: { eBill: true } }).discounts).toBe(-(4 * 3 + 8 * 1 + 24));
  });

  test('membership of one seller earns nothing from another', () => {
    const offer = {
      supplier: 'Example Coop',
      discounts: [{ amount: 60, per: 'year', requires: ['member'] }],
    };
    expect(totalsOf(offer, { preferences: { memberOf: ['Example Coop'] } }).discounts).toBe(-60);
    expect(totalsOf(offer, { preferences: { memberOf: ['Another Example'] } }).discounts).toBe(0);
  });

  test('one outside VAT leaves the VAT as it was', () => {
    const plain = totalsOf(indexed);
    const after = totalsOf({ ...indexed, discounts: [{ amount: 50, per: 'once', outsideVat: true }] });
    expect([after.vat, after.discounts]).toEqual([plain.vat, -50]);
  });

  test('a lapsed one stays lapsed', () => {
    const discounts = [
      { amount: 2, per: 'month', months: 12 },
      { amount: 50, per: 'once' },
    ];
    expect(totalsOf({ discounts }, { age: 9 }).discounts).toBe(-6);
  });
});

describe('excise', () => {
  const excise = (kWh, supply) => totalsOf({}, { supply }, [reading('2026-01', kWh, 0, 0)]).excise;

  test.each([
    [150, {}, 0],
    [220, {}, 70],
    [300, {}, 230],
    [370, {}, 370],
    [500, {}, 500],
    [200, { kW: 1.5 }, 100],
    [300, { kW: 1.5 }, 300],
    [100, { kW: 4.5 }, 100],
    [100, { resident: false }, 100],
  ])('a home that draws %i kWh in a month, with %j, pays on %i', (kWh, supply, taxed) => {
    expect(excise(kWh, supply)).toBeCloseTo(taxed * 0.0227, 2);
  });

  test.each([
    [1000, 12.5],
    [300_000, 2500 + 750],
    [1_200_000, 2500 + 7500],
    [1_200_001, 2500 + 4820],
  ])('a business that draws %i kWh in a month pays %f €', (kWh, expected) => {
    expect(excise(kWh, { use: 'business' })).toBe(expected);
  });
});

test.each([
  [{ kW: 1.5 }, 'BTA1'],
  [{ kW: 3 }, 'BTA2'],
  [{ kW: 6 }, 'BTA3'],
  [{ kW: 10 }, 'BTA4'],
  [{ kW: 15 }, 'BTA5'],
  [{ kW: 15.1 }, 'BTA6'],
  [{ kW: 4, availableKw: 27 }, 'BTA6'],
  [{ kW: 90, voltage: 'MV' }, 'MTA1'],
  [{ kW: 100, voltage: 'MV' }, 'MTA2'],
  [{ kW: 600, voltage: 'MV' }, 'MTA3'],
])('a business with %j is in class %s', (supply, expected) => {
  expect(tariffClassOf({ use: 'business', voltage: 'LV', ...supply })).toBe(expected);
});

test('a medium-voltage supply pays its class’s tariffs', () => {
  const { network, system } = totalsOf({}, { supply: { use: 'business', voltage: 'MV', kW: 200 } }, [
    reading('2026-07', 50_000, 0, 0),
  ]);
  expect(network).toBeCloseTo(718.2113 / 12 + (200 * 32.3151) / 12 + 50_000 * 0.01169, 2);
  expect(system).toBeCloseTo(550.4943 / 12 + (200 * 17.928) / 12 + 50_000 * 0.034519, 2);
});

test('a part month pays its fees by days', () => {
  const months = [{ month: '2026-04', share: 10 / 30, kWh: { F1: 0, F2: 0, F3: 0 } }];
  expect(totalsOf({ charges: [{ amount: 144, per: 'year' }] }, {}, months).sale).toBe(4);
});

test('half a cent rounds away from zero, where floats would not', () => {
  const roundTotals = (sums) => rounded(NUMBERS, { ...noSums(), ...sums }, { rate: 0.1, recovered: 0 });
  expect(roundTotals({ sale: 640.85 }).vat).toBe(64.09);
  expect(roundTotals({ sale: 1.005, discounts: -1.005 })).toMatchObject({
    sale: 1.01,
    discounts: -1.01,
    total: 0,
  });
  expect(totalsOf({ discounts: [{ amount: 70, per: 'year', months: 12 }] }).discounts).toBe(-70);
});

test('the workings word the rule that the engine works by', () => {
  const { rows } = statementFor(bareOffer(), flatMonths('2025-01', 1, [100, 100, 50]));
  const { term, quantity } = rows.find(({ heading }) => heading === 'excise');
  // 250 kWh are 30 above 220, so 120 of the 150 free ones are left.
  expect(quantity).toBe(130);
  expect(explain([term.quantity]).map((rule) => translate('en', rule))).toEqual([
    'Consumption = Consumption F1 + Consumption F2 + Consumption F3',
    'Allowance lost = the greater of 0 and (Consumption − Allowance clawed back above (up to 3 kW))',
    'Allowance left = the greater of 0 and (kWh a month free of excise − Allowance lost)',
    'Consumption that bears excise = the greater of 0 and (Consumption − Allowance left) (D.Lgs. 504/1995)',
  ]);
});
