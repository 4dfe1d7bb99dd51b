import { expect, test } from 'vitest';
import { PRICE_BANDS } from '@/domain/calendar/bands';
import { flatMonths, reading, reference, statementFor } from '../../support/pricing';

/** What one metered kWh in a band costs in September 2025, index and spread together. */
function unitPrice(supplier, band, options) {
  const kWh = ['F1', 'F2', 'F3'].map((each) => (each === band ? 1 : 0));
  const { rows } = statementFor(reference(supplier), [reading('2025-09', ...kWh)], options);
  return rows
    .filter((row) => ['index', 'price'].includes(row.term.part))
    .reduce((sum, row) => sum + row.amount, 0);
}

const record = (from, to, values) => ({ from, to, values, source: 'test', confidence: 'entered' });

test.each([
  ['Cogeme', 'F1', 0.12935, 0.00001],
  ['Cogeme', 'F2', 0.14182, 0.00001],
  ['Cogeme', 'F3', 0.12086, 0.00001],
  ['Eureka', 'F1', 0.120549, 0.0000005],
  ['Eureka', 'F2', 0.133023, 0.0000005],
  ['Eureka', 'F3', 0.112068, 0.0000005],
])('%s prints %s at %f €/kWh', (supplier, band, printed, tolerance) => {
  expect(Math.abs(unitPrice(supplier, band) - printed)).toBeLessThanOrEqual(tolerance);
});

test('Metamer prints 0.615553 for F1 and 0.614983 for a meter without bands', () => {
  const records = [record('2025-09', '2025-09', { 'pun.F1': 0.109594, 'pun.F0': 0.109075 })];
  expect(Math.abs(unitPrice('Metamer', 'F1', { records }) - 0.615553)).toBeLessThan(0.000001);
  expect(
    Math.abs(unitPrice('Metamer', 'F1', { records, supply: { meter: 'mono' } }) - 0.614983),
  ).toBeLessThan(0.000001);
});

test('Eureka prints a network cost of 131.08 € for 2,400 kWh at 3 kW', () => {
  expect(statementFor(reference('Eureka'), flatMonths('2025-01')).totals.network).toBe(131.08);
});

const AEG_TABLE = [
  // kWh, kW, resident, the members' discounts as a share of the total, the total before tax
  [1500, 3, true, 12.21, 452.92],
  [2200, 3, true, 9.71, 598.67],
  [2700, 3, true, 8.51, 702.78],
  [3200, 3, true, 7.6, 806.89],
  [900, 3, false, 12.84, 419.56],
  [4000, 3, false, 6, 1065.02],
  [3500, 4.5, true, 6.91, 902.94],
  [6000, 6, true, 4.71, 1457.07],
];

function aegYear([kWh, kW, resident], pun, memberOf) {
  // The sheet prices a whole year at the tariffs of July 2024.
  const july = Array.from({ length: 12 }, () => reading('2024-07', kWh / 12, 0, 0));
  const index = Object.fromEntries(PRICE_BANDS.map((band) => [`pun.${band}`, pun]));
  const records = [record('2024-07', '2024-07', { ...index, dispatching: 0, capacity: 0 })];
  return statementFor(reference('AEG'), july, {
    supply: { kW, resident },
    preferences: { memberOf },
    records,
  }).totals.beforeTax;
}

test.each(AEG_TABLE)('AEG prints, for %i kWh at %f kW (resident: %s), %f%% and %f €', (...row) => {
  // The index and dispatching behind the table are not printed: one price per kWh is fitted on the last row.
  const fitted = (1457.07 - aegYear(AEG_TABLE[7], 0, 'all')) / (6000 * 1.1);
  const [member, outsider] = [aegYear(row, fitted, 'all'), aegYear(row, fitted, [])];
  expect(Math.abs(member - row[4])).toBeLessThanOrEqual(0.020001);
  expect((100 * (1 - member / outsider)).toFixed(2)).toBe(row[3].toFixed(2));
});
