import { z } from 'zod';
import { memoized } from '../records';

/** `YYYY-MM`. Months and days compare as text. */
export type Month = string;
/** `YYYY-MM-DD`, on the Italian calendar. */
export type Day = string;

export const monthSchema = z.string().regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])$/);
/** HH:MM, in Italy. */
export const timeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
export const daySchema = z.iso.date();

export const DAY_MS = 86_400_000;

export function makeMonth(year: number, monthOfYear: number): Month {
  return `${year}-${String(monthOfYear).padStart(2, '0')}`;
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function yearOf(date: Month | Day): number {
  return Number(date.slice(0, 4));
}

/** 1 for January. */
export function monthOfYear(date: Month | Day): number {
  return Number(date.slice(5, 7));
}

function monthNumber(month: Month): number {
  return yearOf(month) * 12 + monthOfYear(month) - 1;
}

const monthAt = memoized((number: number): Month => makeMonth(Math.floor(number / 12), (number % 12) + 1));

export function addMonths(month: Month, count: number): Month {
  return monthAt(monthNumber(month) + count);
}

export function monthsBetween(from: Month, to: Month): number {
  return monthNumber(to) - monthNumber(from);
}

/** Of the twelve months that end with `last`, the one in the same month of the year as `month`. */
export function sameMonthUpTo(last: Month, month: Month): Month {
  return addMonths(last, -((monthOfYear(last) - monthOfYear(month) + 12) % 12));
}

/** Both ends included. */
export function monthRange(from: Month, to: Month): Month[] {
  const months: Month[] = [];
  for (let number = monthNumber(from), last = monthNumber(to); number <= last; number++)
    months.push(monthAt(number));
  return months;
}

export function daysInMonth(month: Month): number {
  return new Date(Date.UTC(yearOf(month), monthOfYear(month), 0)).getUTCDate();
}

export function lastDayOf(month: Month): Day {
  return `${month}-${daysInMonth(month)}`;
}

export function daysOf(month: Month): Day[] {
  return Array.from(
    { length: daysInMonth(month) },
    (_, day) => `${month}-${String(day + 1).padStart(2, '0')}`,
  );
}

export function addDays(day: Day, count: number): Day {
  // Every month has 28 days, and within them no slow Date is needed.
  const ofMonth = Number(day.slice(8)) + count;
  if (day.length === 10 && Number.isInteger(ofMonth) && ofMonth >= 1 && ofMonth <= 28)
    return day.slice(0, 8) + String(ofMonth).padStart(2, '0');
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

/** A month's last day stays the last. */
export function addMonthsToDay(day: Day, count: number): Day {
  const month = addMonths(monthOf(day), count);
  const [same, last] = [month + day.slice(7), lastDayOf(month)];
  return day === lastDayOf(monthOf(day)) || same > last ? last : same;
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** 0 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay();
}
