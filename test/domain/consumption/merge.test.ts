import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withHourlyIndex } from '@/domain/consumption/curve';
import { mergeReadings, sameHistory } from '@/domain/consumption/merge';

const period = (from, to, kWh, more = {}) => ({
  from,
  to,
  kWh,
  F1: null,
  F2: null,
  F3: null,
  peakKw: null,
  ...more,
});
const billed = (...periods) => ({ periods, curve: [] });
const february = (kWh, more) => billed(period('2025-02-01', '2025-02-28', kWh, more));
/** 24 kWh on each of February's first days. */
const curve = (days, more = {}) => ({
  periods: [],
  curve: Array.from({ length: days }, (_, at) => ({
    day: `2025-02-${String(at + 1).padStart(2, '0')}`,
    kWh: Array(96).fill(0.25),
    ...more,
  })),
});

test('of two readings that disagree the later wins, and the overlap is told', () => {
  const { months, overlaps } = mergeReadings([february(100), february(120)]);
  expect(months[0].kWh).toBe(120);
  expect(overlaps).toEqual([
    {
      from: '2025-02-01',
      to: '2025-02-28',
      kept: { source: 1, kWh: 120 },
      dropped: { source: 0, kWh: 100 },
      reason: 'order',
    },
  ]);
});

test('a real reading wins over an estimate, whichever comes later', () => {
  for (const [real, estimate] of [
    [february(100), february(120, { estimated: true })],
    [february(100), curve(28, { estimated: true })],
  ])
    for (const sources of [
      [real, estimate],
      [estimate, real],
    ])
      expect(mergeReadings(sources)).toMatchObject({
        months: [{ kWh: 100 }],
        overlaps: [{ reason: 'real' }],
      });
});

test('a bill that agrees with the curve leaves it its bands and its peak', () => {
  // February 2025 has twenty working days, of eleven hours in F1.
  expect(mergeReadings([curve(28), february(673)])).toMatchObject({
    months: [{ kWh: 672, F1: 220, peakKw: 1 }],
    overlaps: [],
  });
});

test('a bill gives what a part curve leaves over', () => {
  expect(mergeReadings([february(700), curve(10)])).toMatchObject({
    months: [{ kWh: 700, peakKw: 1 }],
    overlaps: [],
    gaps: [],
  });
});

test('a bill for two months gives the month that is not known', () => {
  const { months } = mergeReadings([billed(period('2025-01-01', '2025-02-28', 300)), february(100)]);
  expect(months.map(({ kWh, estimated }) => [kWh, estimated])).toEqual([
    [200, undefined],
    [100, undefined],
  ]);
});

test('a total does not take away the bands that agree with it', () => {
  expect(mergeReadings([february(60, { F1: 10, F2: 20, F3: 30 }), february(60)]).months[0].F1).toBe(10);
});

test('a repeat changes nothing, and no month is negative or more than whole', () => {
  const day = (number) => new Date(Date.UTC(2025, 0, number)).toISOString().slice(0, 10);
  const source = fc.oneof(
    fc
      .tuple(fc.nat(80), fc.nat(60), fc.nat(2000), fc.boolean())
      .map(([start, days, kWh, estimated]) =>
        billed(period(day(start), day(start + days), kWh, { estimated })),
      ),
    fc
      .tuple(fc.integer({ min: 1, max: 28 }), fc.boolean())
      .map(([days, estimated]) => curve(days, { estimated })),
  );
  fc.assert(
    fc.property(fc.array(source, { minLength: 1, maxLength: 4 }), (sources) => {
      const history = mergeReadings(sources);
      expect(history.months.every(({ kWh, coverage = 1 }) => kWh >= 0 && coverage <= 1)).toBe(true);
      expect(sameHistory(mergeReadings([...sources, sources.at(-1)]), history)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['2025-10-26', 25, 0.325],
  ['2025-03-30', 23, 0.276],
])('1 kWh in each hour of %s, at 1 to %i €/MWh, costs %f €', (day, hours, euro) => {
  const history = mergeReadings([{ periods: [], curve: [{ day, kWh: Array(hours * 4).fill(0.25) }] }]);
  const prices = { [day]: Array.from({ length: hours }, (_, hour) => (hour + 1) / 1000) };
  const [{ kWh, hourlyIndex }] = withHourlyIndex(history.months, history.curve, prices);
  expect(kWh).toBe(hours);
  expect(kWh * hourlyIndex).toBeCloseTo(euro, 12);
});

test('the two 02:00 hours of 27 October 2024 each have their own price', () => {
  const kWh = Array.from({ length: 100 }, (_, quarter) => (quarter === 12 ? 1 : 0));
  const history = mergeReadings([{ periods: [], curve: [{ day: '2024-10-27', kWh }] }]);
  const prices = { '2024-10-27': Array.from({ length: 25 }, (_, hour) => hour + 1) };
  expect(withHourlyIndex(history.months, history.curve, prices)[0].hourlyIndex).toBe(4);
});

test('prices for part of a month give it no hourly index', () => {
  const history = mergeReadings([curve(28)]);
  const prices = Object.fromEntries(curve(13).curve.map(({ day }) => [day, Array(24).fill(0.1)]));
  expect(withHourlyIndex(history.months, history.curve, prices)[0]).not.toHaveProperty('hourlyIndex');
});
