import { addDays, DAY_MS, type Day } from './dates';

/** Milliseconds since 1970, UTC. */
export type Instant = number;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;

function lastSundayAtOneUtc(year: number, monthOfYear: number): Instant {
  const lastDay = new Date(Date.UTC(year, monthOfYear, 0, 1));
  return lastDay.getTime() - lastDay.getUTCDay() * DAY_MS;
}

/** Hours ahead of UTC, by the EU's rule since 1996. Intl would give the same, a hundred times slower. */
export function romeOffsetHours(instant: Instant): 1 | 2 {
  const year = new Date(instant).getUTCFullYear();
  return instant >= lastSundayAtOneUtc(year, 3) && instant < lastSundayAtOneUtc(year, 10) ? 2 : 1;
}

export interface ClockTime {
  readonly day: Day;
  readonly hour: number;
  readonly minute: number;
}

export function romeClock(instant: Instant): ClockTime {
  const local = new Date(instant + romeOffsetHours(instant) * HOUR_MS);
  return { day: local.toISOString().slice(0, 10), hour: local.getUTCHours(), minute: local.getUTCMinutes() };
}

/** As 17:30. */
export function romeTime(instant: Instant): string {
  return new Date(instant + romeOffsetHours(instant) * HOUR_MS).toISOString().slice(11, 16);
}

export function romeDayStart(day: Day): Instant {
  const midnightUtc = Date.parse(day);
  return midnightUtc - romeOffsetHours(midnightUtc) * HOUR_MS;
}

/** 23, 24 or 25. */
export function hoursInDay(day: Day): number {
  return (romeDayStart(addDays(day, 1)) - romeDayStart(day)) / HOUR_MS;
}
