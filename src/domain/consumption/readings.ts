import { addDays, DAY_MS, daysInMonth, lastDayOf, monthOf, type Day } from '../calendar/dates';
import { MINUTE_MS } from '../calendar/rome-time';
import { memoized } from '../records';
import { reactiveOf, type MonthReading, type Reactive } from './history';

export const QUARTER_MS = 15 * MINUTE_MS;

/** One local day of a load curve. */
export interface CurveDay extends Readonly<Reactive> {
  readonly day: Day;
  /** By quarter-hour from local midnight: 92, 96 or 100 of them. Null where nothing was read. */
  readonly kWh: readonly (number | null)[];
  /** The share of each quarter-hour that was read. Absent: all of each that is not null. */
  readonly cover?: readonly number[];
  /** Read in steps longer than a quarter-hour, and spread evenly. */
  readonly coarse?: boolean;
  readonly estimated?: boolean;
}

/** What was drawn over whole days, both ends included: a month, a billing period, a day. */
export interface Period
  extends Pick<MonthReading, 'kWh' | 'F1' | 'F2' | 'F3' | 'peakKw' | 'estimated'>, Readonly<Reactive> {
  readonly from: Day;
  readonly to: Day;
}

/** What one file, bill or form says of one supply point. */
export interface Readings {
  readonly periods: readonly Period[];
  readonly curve: readonly CurveDay[];
  /** One phase of a three-phase meter. Different phases add up, where all else overlaps. */
  readonly phase?: string;
  /** Gas alone has one. Absent: kWh. */
  readonly unit?: 'Smc' | 'mc';
  /** What was fed into the grid. It never counts among the rest. */
  readonly injected?: Pick<Readings, 'periods' | 'curve' | 'phase'>;
}

export interface Source extends Readings {
  readonly name: string;
}

/** A month that was read in part is taken to be its first days. */
export function periodOf(reading: MonthReading): Period {
  const { month, kWh, F1, F2, F3, peakKw, estimated, coverage } = reading;
  const from = `${month}-01`;
  const to = coverage
    ? addDays(from, Math.max(0, Math.round(coverage * daysInMonth(month)) - 1))
    : lastDayOf(month);
  return { from, to, kWh, F1, F2, F3, peakKw, ...reactiveOf(reading), ...(estimated && { estimated }) };
}

export function coverOf(day: CurveDay, quarter: number): number {
  return day.kWh[quarter] === null ? 0 : (day.cover?.[quarter] ?? 1);
}

/** The hour on the clock. The clocks change after the eighth quarter-hour in March, and the twelfth in October. */
export function clockHourOf(quarter: number, quartersInDay: number): number {
  const changed = quarter >= (quartersInDay < 96 ? 8 : 12);
  return (changed ? quarter + 96 - quartersInDay : quarter) >> 2;
}

export const straddlesMonths = ({ from, to }: Pick<Period, 'from' | 'to'>): boolean =>
  monthOf(from) !== monthOf(to);

/** Days since 1970, for arithmetic over many of them. */
export function dayNumber(day: Day): number {
  return Date.parse(day) / DAY_MS;
}

export const dayOfNumber = memoized((number: number): Day => addDays('1970-01-01', number));
