import { addDays, addMonths, monthOf, type Day } from '../calendar/dates';
import { romeClock, romeDayStart, type Instant } from '../calendar/rome-time';
import { msg, type Message } from '../message';
import type { LedgerDay } from './ledger';
import { coverOf, QUARTER_MS, type CurveDay } from './readings';

/** A time with no reading, between the first month's start and the last month's end. `end` is not in it. */
export interface Gap {
  readonly start: Instant;
  readonly end: Instant;
}

export function findGaps(days: readonly LedgerDay[], curve: readonly CurveDay[]): Gap[] {
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return [];
  const curveByDay = new Map(curve.map((day) => [day.day, day]));
  const gaps: Gap[] = [];
  const add = (start: Instant, end: Instant): void => {
    const joined = gaps.at(-1)?.end === start ? gaps.pop() : undefined;
    gaps.push({ start: joined?.start ?? start, end });
  };
  let expected: Day = `${monthOf(first.day)}-01`;
  for (const { day, cover } of days) {
    if (day !== expected) add(romeDayStart(expected), romeDayStart(day));
    expected = addDays(day, 1);
    const curveDay = cover < 1 ? curveByDay.get(day) : undefined;
    if (!curveDay) continue;
    const midnight = romeDayStart(day);
    for (let at = 0; at < curveDay.kWh.length; at++)
      if (coverOf(curveDay, at) < 1) add(midnight + at * QUARTER_MS, midnight + (at + 1) * QUARTER_MS);
  }
  const end = `${addMonths(monthOf(last.day), 1)}-01`;
  if (expected !== end) add(romeDayStart(expected), romeDayStart(end));
  return gaps;
}

export function describeMoment(instant: Instant): Message {
  const { day, hour, minute } = romeClock(instant);
  const time = [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');
  return msg('meter.moment', { day, time });
}

export function describeDays(from: Day, to: Day): Message {
  if (from === to) return msg('meter.day', { day: from });
  if (!from.endsWith('-01') || !addDays(to, 1).endsWith('-01')) return msg('meter.days', { from, to });
  return monthOf(from) === monthOf(to)
    ? msg('common.month', { month: monthOf(from) })
    : msg('common.months', { from: monthOf(from), to: monthOf(to) });
}

export function describeGap({ start, end }: Gap): Message {
  const [from, to] = [romeClock(start).day, romeClock(end - 1).day];
  const isWholeDays = start === romeDayStart(from) && end === romeDayStart(addDays(to, 1));
  return isWholeDays
    ? describeDays(from, to)
    : msg('meter.between', { from: describeMoment(start), to: describeMoment(end) });
}
