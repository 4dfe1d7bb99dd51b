import businesses from '@resources/profiles/businesses-by-hour.json';
import households from '@resources/profiles/households-by-hour.json';
import { bandOfHour, dayTypeOf, inBand, type Band, type ByBand } from '../calendar/bands';
import { daysOf, monthOfYear, type Day, type Month } from '../calendar/dates';
import { hourlyKw } from '../consumption/curve';
import type { CurveDay } from '../consumption/readings';
import { sum, sumBy } from '../numbers';

export const LOAD_SHAPES = [
  'home',
  'office',
  'shop',
  'oneShift',
  'threeShifts',
  'school',
  'building',
] as const;
export type LoadShape = (typeof LOAD_SHAPES)[number];

/** The client's own kWh in the 24 clock hours of each day that was read whole. */
export type DailyCurves = Readonly<Partial<Record<Day, readonly number[]>>>;

export function dailyCurves(curve: readonly CurveDay[]): DailyCurves {
  const whole = curve.filter(({ kWh }) => !kWh.includes(null));
  // The hour that March loses was not drawn.
  return Object.fromEntries(whole.map((day) => [day.day, hourlyKw(day).map((kW) => kW ?? 0)]));
}

export interface LoadHour {
  readonly day: Day;
  /** On the Italian clock. */
  readonly hour: number;
  readonly band: Band;
  readonly kWh: number;
}

export function kwhByBand(hours: readonly LoadHour[]): ByBand {
  const totals = { F1: 0, F2: 0, F3: 0 };
  for (const { band, kWh } of hours) totals[band] += kWh;
  return totals;
}

/** The same shape within each band, coming to these totals. A band that had nothing is filled evenly. */
export function scaledTo(hours: readonly LoadHour[], totals: ByBand): LoadHour[] {
  const had = kwhByBand(hours);
  const count = kwhByBand(hours.map((hour) => ({ ...hour, kWh: 1 })));
  return hours.map((hour) => {
    const { band } = hour;
    return { ...hour, kWh: totals[band] * (had[band] > 0 ? hour.kWh / had[band] : 1 / count[band]) };
  });
}

function standardDay(shape: LoadShape, day: Day): readonly number[] {
  const days = shape === 'home' ? households.months[monthOfYear(day) - 1] : businesses.shapes[shape];
  return days?.[dayTypeOf(day)] ?? [];
}

/** A month's kWh hour by hour: the client's curve on the days that have one, a standard shape on the others. */
export function hourlyLoad(month: Month, totals: ByBand, shape: LoadShape, curves: DailyCurves): LoadHour[] {
  const days = daysOf(month);
  const level = inBand(totals, 'F0') / sumBy(days, (day) => sum(standardDay(shape, day)));
  const hours = days.flatMap((day) => {
    const dayType = dayTypeOf(day);
    const values = curves[day] ?? standardDay(shape, day).map((value) => value * level);
    return values.map((kWh, hour) => ({ day, hour, band: bandOfHour(dayType, hour), kWh }));
  });
  return scaledTo(hours, totals);
}
