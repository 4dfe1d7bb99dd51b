import { DAY_MS } from '@/domain/calendar/dates';
import { HOUR_MS, MINUTE_MS } from '@/domain/calendar/rome-time';
import type { Unit } from '@/domain/consumption/answers';
import { QUARTER_MS, type CurveDay } from '@/domain/consumption/readings';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { placeIn } from '../table/sheet';
import { isRomeMidnight, placeInTime, settleClock, wallOf } from './clock';
import { climbsLikeACounter, differencesOf, trendOf } from './counter';
import { Notes } from './notes';
import type { Point } from './points';
import { curveOf, withoutRepeats, type Interval, type Sample } from './samples';
import { heldIntervals, intervalsOf, usualStep } from './steps';
import { cellAt, type Table } from './table';
import { isSensor, type Track } from './tracks';
import { isPower } from './vocabulary';
import type { DateColumns } from './when';

export interface LongCurve {
  readonly table: Table;
  readonly dates: DateColumns;
  readonly tracks: readonly Track[];
  readonly points: readonly Point[];
  /** Undefined where the file names none. */
  readonly unit: Unit | undefined;
  /** The length of the intervals, where the rows number them. */
  readonly minutes: number | undefined;
}

/** A home's sensor that seems to draw more than this is counting in Wh. */
const MOST_SENSOR_KW = 100;

/** Rows that run from 00:15 to midnight are stamped at their ends. In UTC, the midnight may be Italy's. */
function runsUpToMidnight(walls: Float64Array, step: number, isUtc: boolean): boolean {
  const [first = 0, last = 0] = [walls[0], walls.at(-1)];
  const midnights = [(wall: number): boolean => wall % DAY_MS === 0, ...(isUtc ? [isRomeMidnight] : [])];
  const spansDays = (from: number, to: number): boolean => midnights.some((is) => is(from) && is(to));
  return spansDays(first - step, last) && !spansDays(first, last + step);
}

function settleStamps({ dates, points, minutes }: LongCurve, upToMidnight: boolean, notes: Notes): boolean {
  const isRange = points
    .slice(0, 1)
    .some(({ entry }) => /\d ?[-–] ?\d/.test(String(cellAt(entry.row, dates.time))));
  if (minutes || isRange || dates.end) return false;
  const stamps = notes.settle('stamps', () => {
    if (dates.stampsEnd) return 'end';
    if (/start|inizio|dalle|from/.test(`${dates.date.words} ${dates.time?.words}`)) return 'start';
    const has = (minute: number): boolean => points.some(({ entry }) => entry.minute === minute);
    const isEnd = upToMidnight || (has(1440) && !has(0));
    if (isEnd) notes.assumptions.push(msg('meter.takenAsEnds'));
    return isEnd ? 'end' : 'start';
  });
  return stamps === 'end';
}

function isCumulative({ tracks, unit }: LongCurve, samples: readonly Sample[], notes: Notes): boolean {
  const values = samples.flatMap(({ value }) => value ?? []);
  const kind = notes.settle('values', () => {
    const sensor = tracks.find(isSensor)?.name;
    if (isPower(unit) || (!unit && /power|potenza/i.test(sensor ?? ''))) return 'interval';
    const { rises, falls } = trendOf(values);
    const saysSo =
      tracks.some(({ cumulative }) => cumulative) ||
      (sensor !== undefined && (unit !== undefined || /energ/i.test(sensor)));
    // A count that restarts each day falls once in 24 hourly rows.
    const mostFalls = saysSo ? Math.max(1, rises / 4) : Math.ceil(rises / 20);
    if (saysSo || sensor !== undefined) return falls <= mostFalls ? 'cumulative' : 'interval';
    if (!climbsLikeACounter(values)) return 'interval';
    notes.warn(msg('meter.takenAsCounter'));
    return 'cumulative';
  });
  return kind === 'cumulative';
}

/** Home Assistant's history names no unit: a count is in kWh or Wh, and anything else is a power. */
function sensorUnit(samples: readonly Sample[], cumulative: boolean): Unit {
  if (!cumulative) return samples.some(({ value }) => (value ?? 0) > 30) ? 'W' : 'kW';
  const intervals = differencesOf(samples, new Notes({}));
  const hours = sumBy(intervals, ({ at, end }) => end - at) / HOUR_MS;
  return sumBy(intervals, ({ value }) => value ?? 0) / hours > MOST_SENSOR_KW ? 'Wh' : 'kWh';
}

/** A table with a row for each moment. */
export function readLongCurve(curve: LongCurve, notes: Notes): CurveDay[] {
  const { table, dates, tracks, points } = curve;
  const ofSensor = tracks.some(isSensor);
  const walls = new Float64Array(points.map(wallOf)).sort();
  const step = curve.minutes ? curve.minutes * MINUTE_MS : (usualStep(walls) ?? QUARTER_MS);
  const words = `${dates.date.words} ${dates.time?.words ?? ''}`;
  const heading = table.sections[0]?.heading.words ?? '';
  const clock = settleClock(points, /utc|gmt|local/.test(words) ? words : `${words} ${heading}`, step, notes);
  const isUtc = clock === 'utc' || points[0]?.entry.offset === 0;
  const stampsEnd = !ofSensor && settleStamps(curve, runsUpToMidnight(walls, step, isUtc), notes);

  const placed = placeInTime(points, clock, stampsEnd);
  const samples = withoutRepeats(
    placed.filter(({ lost }) => !lost),
    notes,
  );
  const cumulative = isCumulative(curve, samples, notes);
  if (cumulative) delete notes.taken.stamps;
  const unit = notes.settle('unit', () => {
    if (curve.unit) return curve.unit;
    const isPowerColumn = /\bpower\b/.test(tracks[0]?.column.words ?? '');
    const guess = ofSensor || isPowerColumn ? sensorUnit(samples, cumulative) : 'kWh';
    (guess === 'kWh' ? notes.assumptions : notes.warnings).push(msg('meter.noUnit', { unit: guess }));
    return guess;
  });
  if (!cumulative && step > HOUR_MS) notes.warn(msg('meter.longSteps', { hours: step / HOUR_MS }));

  function* intervals(): Generator<Interval> {
    if (cumulative) return yield* differencesOf(samples, notes);
    if (ofSensor) return yield* heldIntervals(samples, step);
    const blanks = samples.filter(({ value }) => value === null);
    if (blanks[0]) notes.warn(msg('meter.blanks', { count: blanks.length, row: blanks[0].row }));
    yield* intervalsOf(samples, step, stampsEnd);
    const lost = new Map(placed.filter((sample) => sample.lost).map((sample) => [sample.at, sample]));
    for (const sample of lost.values()) yield { ...sample, end: sample.at + step };
  }
  return curveOf(intervals(), unit, notes, (row) => placeIn(table.sheet, row));
}
