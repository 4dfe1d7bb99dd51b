import { DAY_MS } from '@/domain/calendar/dates';
import { HOUR_MS, MINUTE_MS, romeOffsetHours, type Instant } from '@/domain/calendar/rome-time';
import type { Answers } from '@/domain/consumption/answers';
import { msg } from '@/domain/message';
import type { Notes } from './notes';
import type { Point } from './points';
import type { Sample } from './samples';

type Clock = NonNullable<Answers['clock']>;

/** The clock's reading as if it were UTC. */
export const wallOf = ({ entry }: Point): number =>
  entry.day * DAY_MS + Math.round((entry.minute ?? 0) * 60) * 1000;

export interface DayOffsets {
  /** Hours ahead of UTC at the day's start and at its end. */
  readonly before: number;
  readonly after: number;
}

const offsetsByDay = new Map<number, DayOffsets>();

export function offsetsOn(day: number): DayOffsets {
  const offsets = offsetsByDay.get(day) ?? {
    before: romeOffsetHours(day * DAY_MS),
    after: romeOffsetHours(day * DAY_MS + 12 * HOUR_MS),
  };
  offsetsByDay.set(day, offsets);
  return offsets;
}

export const isRomeMidnight = (instant: Instant): boolean =>
  (instant + romeOffsetHours(instant) * HOUR_MS) % DAY_MS === 0;

/** By the titles; or UTC, where only that makes the rows start and end at an Italian midnight. */
export function settleClock(points: readonly Point[], words: string, stepMs: number, notes: Notes): Clock {
  if (points.every(({ entry }) => entry.offset !== undefined)) return 'local';
  return notes.settle('clock', () => {
    if (/\b(locale?|rom[ae]|italian[ao]?|cest|ora legale|(utc|gmt) 0?2)\b/.test(words)) return 'local';
    if (/\b(utc|gmt) 0?1\b|ora solare|standard time/.test(words)) return 'standard';
    if (/\b(utc|gmt|zulu)\b/.test(words)) return 'utc';
    let [first, last] = [Infinity, -Infinity];
    for (const point of points)
      [first, last] = [Math.min(first, wallOf(point)), Math.max(last, wallOf(point))];
    const isUtc =
      last - first > DAY_MS / 2 &&
      isRomeMidnight(first) &&
      isRomeMidnight(last + stepMs) &&
      (last + stepMs) % DAY_MS !== 0;
    if (isUtc) notes.warn(msg('meter.takenAsUtc'));
    return isUtc ? 'utc' : 'local';
  });
}

/** Which rows of October's repeated hour are its second pass, in winter time. */
function secondPass(points: readonly Point[], stampsEnd: boolean): Set<Point> {
  const autumn = points.filter(
    ({ entry }) => entry.offset === undefined && offsetsOn(entry.day).before > offsetsOn(entry.day).after,
  );
  const [opening, closing] = [autumn[0], autumn.at(-1)];
  const isDescending = opening && closing && wallOf(opening) > wallOf(closing);
  const second = new Set<Point>();
  for (const ofDay of Map.groupBy(
    isDescending ? autumn.reverse() : autumn,
    ({ entry }) => entry.day,
  ).values()) {
    const byMinute = Map.groupBy(ofDay, ({ entry }) => entry.minute ?? 0);
    const isRepeated = (minute: number): boolean =>
      minute >= 120 && (minute < 180 || (stampsEnd && minute === 180));
    // In a file whose every row is there twice, twice is once.
    const copies = [...byMinute].reduce(
      (least, [minute, same]) => (isRepeated(minute) ? least : Math.min(least, same.length)),
      Infinity,
    );
    let [latest, wentBack] = [0, false];
    for (const point of ofDay.filter(({ entry }) => isRepeated(entry.minute ?? 0))) {
      const minute = point.entry.minute ?? 0;
      const same = byMinute.get(minute) ?? [];
      const passes = same.length > (copies === Infinity ? 1 : copies);
      wentBack ||= minute < latest;
      latest = minute;
      const [first] = same;
      const isLater = same.some(({ value }) => value !== first?.value)
        ? point.value !== first?.value
        : point !== first;
      if (passes ? isLater : minute === 180 || (wentBack && same.length === 1)) second.add(point);
    }
  }
  return second;
}

/** Each point at its true moment. A zero that only pads a day on which the clocks change is dropped. */
export function placeInTime(points: readonly Point[], clock: Clock, stampsEnd: boolean): Sample[] {
  const winter = clock === 'local' ? secondPass(points, stampsEnd) : new Set<Point>();
  // In March, 02:00 and 03:00 end the same interval: where both are there, the second is of the lost hour.
  const endsAtTwo = new Set(
    points.filter(({ entry }) => stampsEnd && entry.minute === 120).map(({ entry }) => entry.day),
  );
  const samples: Sample[] = [];
  const nearChange = new Map<Instant, Sample[]>();
  for (const point of points) {
    const { day, minute = 0, offset, estimated, row } = point.entry;
    const { before, after } = offsetsOn(day);
    const isLocal = offset === undefined && clock === 'local';
    const hasChanged =
      before < after ? minute >= 180 : minute > 180 || (minute === 180 && !stampsEnd) || winter.has(point);
    const ahead = offset ?? (isLocal ? (hasChanged ? after : before) * 60 : clock === 'utc' ? 0 : 60);
    const lost =
      isLocal &&
      before < after &&
      (stampsEnd
        ? minute > 120 && (minute < 180 || (minute === 180 && endsAtTwo.has(day)))
        : minute >= 120 && minute < 180);
    const sample = {
      at: wallOf(point) - ahead * MINUTE_MS,
      value: point.value,
      estimated,
      row: row.number,
      lost,
    };
    const isNear = offsetsOn(day - 1).before !== offsetsOn(day + 1).after;
    if (!isNear || lost) samples.push(sample);
    else if (nearChange.has(sample.at)) nearChange.get(sample.at)?.push(sample);
    else nearChange.set(sample.at, [sample]);
  }
  for (const same of nearChange.values()) {
    const drawn = same.filter(({ value }) => value);
    for (const sample of drawn.length > 0 ? drawn : same.slice(0, 1)) samples.push(sample);
  }
  return samples;
}
