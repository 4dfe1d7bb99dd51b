import holidays from '@resources/regulated/holidays.json';
import { addDays, daysOf, weekdayOf, yearOf, type Day, type Month } from './dates';
import { hoursInDay, romeClock, type Instant } from './rome-time';
import { mapValues, memoized } from '../records';
import type { OfCommodity } from '../units';

/** The bands that a meter counts. */
export const BANDS = ['F1', 'F2', 'F3'] as const;
export type Band = (typeof BANDS)[number];
export type ByBand = Record<Band, number>;

/** The bands that a price may name: F0 is all hours, F23 is F2 and F3 together. */
export const PRICE_BANDS = ['F0', 'F1', 'F2', 'F3', 'F23'] as const;
export type PriceBand = (typeof PRICE_BANDS)[number];

export const BANDS_WITHIN: Record<PriceBand, readonly Band[]> = {
  F0: BANDS,
  F1: ['F1'],
  F2: ['F2'],
  F3: ['F3'],
  F23: ['F2', 'F3'],
};

export function inBand(values: Readonly<ByBand>, band: PriceBand): number {
  if (band === 'F0') return values.F1 + values.F2 + values.F3;
  return band === 'F23' ? values.F2 + values.F3 : values[band];
}

/** Gauss's rule for the Gregorian Easter, for the years 1900 to 2099. */
function easterSunday(year: number): Day {
  const moon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
  const weekEarlier = toSunday === 6 && (moon === 29 || (moon === 28 && year % 19 > 10));
  return addDays(`${year}-03-22`, moon + toSunday - (weekEarlier ? 7 : 0));
}

const holidaysOf = memoized(
  (year: number): ReadonlySet<Day> =>
    new Set([
      ...holidays.fixed.map((day) => `${year}-${day}`),
      ...holidays.daysAfterEaster.map((days) => addDays(easterSunday(year), days)),
    ]),
);

export const isHoliday = (day: Day): boolean => holidaysOf(yearOf(day)).has(day);

/** A holiday counts as a Sunday. */
export type DayType = 'weekday' | 'saturday' | 'sunday';

export function dayTypeOf(day: Day): DayType {
  const weekday = weekdayOf(day);
  if (weekday === 0 || isHoliday(day)) return 'sunday';
  return weekday === 6 ? 'saturday' : 'weekday';
}

export function bandOfHour(dayType: DayType, clockHour: number): Band {
  if (dayType === 'sunday' || clockHour < 7 || clockHour >= 23) return 'F3';
  return dayType === 'weekday' && clockHour >= 8 && clockHour < 19 ? 'F1' : 'F2';
}

/** For one instant. Over a curve, take `dayTypeOf` once a day and use `bandOfHour`. */
export function bandAt(instant: Instant): Band {
  const { day, hour } = romeClock(instant);
  return bandOfHour(dayTypeOf(day), hour);
}

export function bandHours(month: Month): ByBand {
  const hours = { F1: 0, F2: 0, F3: 0 };
  for (const day of daysOf(month)) {
    const dayType = dayTypeOf(day);
    for (let hour = 0; hour < 24; hour++) hours[bandOfHour(dayType, hour)]++;
    hours.F3 += hoursInDay(day) - 24;
  }
  return hours;
}

/** The wholesale market's peak hours, which know no holidays. */
export function isPeakHour(weekday: number, clockHour: number): boolean {
  return clockHour >= 8 && clockHour < 20 && weekday % 6 !== 0;
}

/** The share of each band's hours that are peak hours. */
export const peakHoursIn = memoized((month: Month): ByBand => {
  const hours = { F1: 0, F2: 0, F3: 0 };
  for (const day of daysOf(month)) {
    const [dayType, weekday] = [dayTypeOf(day), weekdayOf(day)];
    for (let hour = 0; hour < 24; hour++) if (isPeakHour(weekday, hour)) hours[bandOfHour(dayType, hour)]++;
  }
  const all = bandHours(month);
  return mapValues(hours, (count, band) => count / all[band]);
});

/** The bands that a commodity's meter counts: gas has none. */
export const bandsOf = ({ commodity }: OfCommodity): readonly Band[] => (commodity === 'gas' ? [] : BANDS);
