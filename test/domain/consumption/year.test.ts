import { expect, test } from 'vitest';
import { monthRange } from '@/domain/calendar/dates';
import { completeYear } from '@/domain/consumption/year';
import { latestYear } from '@/domain/commodity';
import { Refusal } from '@/domain/refusal';
import { STANDARD_HOME } from '@/domain/supply';
import { flatMonths, keysOf, reading } from '../../support/pricing';

const SHOP = { ...STANDARD_HOME, use: 'business' };
const yearOf = (consumption, supply = STANDARD_HOME) =>
  latestYear({ months: [], ...consumption }, supply, '2025-12');
const monthIn = (year, month) => year.months.find((each) => each.month === month);
const kWhIn = (year, month) => Object.values(monthIn(year, month).used).reduce((a, b) => a + b);
const total = (month, kWh) => ({ month, kWh, F1: null, F2: null, F3: null, peakKw: null });

test('a home’s yearly figure follows the seasonal profile and the regulator’s shares', () => {
  const year = yearOf({ yearlyKwh: 2700 });
  expect(year.total).toBeCloseTo(2700, 6);
  expect(monthIn(year, '2025-01').used.F1).toBeCloseTo(2700 * 0.099617 * 0.33, 2);
  expect(year.months.every((month) => month.origin === 'estimated' && month.bandsEstimated)).toBe(true);
});

test('a business goes by days, and leaves out the months in which it is shut', () => {
  const year = yearOf({ yearlyKwh: 3340, closedMonths: [8] }, SHOP);
  expect([kWhIn(year, '2025-02'), kWhIn(year, '2025-08')]).toEqual([expect.closeTo(280), 0]);
  expect(monthIn(year, '2025-02').used.F1).toBeCloseTo(280 * 0.44);
});

test('missing months take the level of those that were read, at the client’s own shares', () => {
  const year = yearOf({ months: [reading('2025-09', 150, 90, 60)] }, SHOP);
  expect(year.total).toBeCloseTo(3650);
  expect(monthIn(year, '2025-01').used).toEqual({
    F1: expect.closeTo(155),
    F2: expect.closeTo(93),
    F3: expect.closeTo(62),
  });
});

test('a yearly figure scales only the months that are missing', () => {
  const year = yearOf({ months: flatMonths('2025-03', 10), yearlyKwh: 2590 }, SHOP);
  expect([kWhIn(year, '2025-01'), kWhIn(year, '2025-02'), kWhIn(year, '2025-03')]).toEqual([
    expect.closeTo(310),
    expect.closeTo(280),
    200,
  ]);
});

test('a yearly figure below what was read is set aside, with a warning', () => {
  const year = yearOf({ months: flatMonths('2025-03', 10), yearlyKwh: 1000 });
  expect(kWhIn(year, '2025-01')).toBeGreaterThan(150);
  expect(keysOf(year.warnings)).toContain('pricing.warning.yearlyIgnored');
});

test('a gap is completed from the rest of its month, never counted as zero', () => {
  const year = yearOf({ months: [reading('2025-09', 50, 25, 25, { coverage: 0.5 })] });
  expect(monthIn(year, '2025-09')).toMatchObject({ used: { F1: 100, F2: 50, F3: 50 }, origin: 'completed' });
});

test('the latest twelve months are used, but not a month that has only begun', () => {
  const months = [...flatMonths('2024-01', 18), reading('2025-07', 90, 0, 0, { coverage: 0.4 })];
  expect(yearOf({ months }).months.map(({ month }) => month)).toEqual(
    flatMonths('2024-07').map(({ month }) => month),
  );
});

test('bands that were read are kept, and the rest is shared among the others', () => {
  const year = yearOf({ months: [{ ...total('2025-09', 234), F1: 100 }] });
  expect(monthIn(year, '2025-09').used).toEqual({ F1: 100, F2: expect.closeTo(62), F3: expect.closeTo(72) });
});

test('the consultant’s shares come before any other', () => {
  const year = yearOf({
    months: [total('2025-09', 100), reading('2025-08', 1, 1, 1)],
    bandShares: { F1: 0.2, F2: 0.3, F3: 0.5 },
  });
  expect(monthIn(year, '2025-09').used).toEqual({ F1: 20, F2: 30, F3: 50 });
});

test('no consumption at all is refused, and zero is a consumption', () => {
  expect(() => yearOf({})).toThrow(Refusal);
  expect(yearOf({ yearlyKwh: 0 }).total).toBe(0);
});

test('a yearly figure that swells the one missing month is questioned', () => {
  const months = monthRange('2025-01', '2025-12')
    .filter((month) => month !== '2025-06')
    .map((month) => ({ month, kWh: 800, F1: null, F2: null, F3: null, peakKw: null }));
  const warned = (yearlyKwh) => keysOf(completeYear({ months, yearlyKwh }, {}, () => 1, '2025-12').warnings);
  expect(warned(12_000)).toEqual(['pricing.warning.yearlyAtOdds']);
  expect(warned(9700)).toEqual([]);
});
