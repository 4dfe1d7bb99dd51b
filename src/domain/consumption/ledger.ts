import { monthOf, type Day } from '../calendar/dates';
import { bandOfHour, BANDS, dayTypeOf, type Band } from '../calendar/bands';
import { roundTo, sumBy } from '../numbers';
import { recordOf } from '../records';
import type { SourcedDay } from './merge-curves';
import type { DayWeight } from './metering';
import type { Overlap } from './overlap';
import {
  clockHourOf,
  coverOf,
  dayNumber,
  dayOfNumber,
  straddlesMonths,
  type Period,
  type Readings,
} from './readings';

type Bands = Record<Band, number | null>;

/** What counts for one day, once the sources are reconciled. */
export interface LedgerDay extends Bands {
  readonly day: Day;
  readonly kWh: number;
  /** The share of the day that `kWh` covers. */
  readonly cover: number;
  readonly peakKw: number | null;
  /** A share of a period that reaches into another month. */
  readonly shared: boolean;
  readonly estimated: boolean;
  readonly source: number;
  /** Absent for a day of the curve. */
  readonly period?: Period;
}

type Ledger = Map<number, LedgerDay>;
type Amounts = Bands & { readonly kWh: number };

function fromCurve(curveDay: SourcedDay): LedgerDay {
  const { day, kWh: quarters, source, estimated = false } = curveDay;
  const dayType = dayTypeOf(day);
  let F1 = 0;
  let F2 = 0;
  let F3 = 0;
  let covered = 0;
  for (let at = 0; at < quarters.length; at++) {
    const band = bandOfHour(dayType, clockHourOf(at, quarters.length));
    if (band === 'F1') F1 += quarters[at] ?? 0;
    else if (band === 'F2') F2 += quarters[at] ?? 0;
    else F3 += quarters[at] ?? 0;
    covered += coverOf(curveDay, at);
  }
  return {
    day,
    kWh: F1 + F2 + F3,
    F1,
    F2,
    F3,
    cover: covered / quarters.length,
    peakKw: null,
    shared: false,
    estimated,
    source,
  };
}

function sumOf(parts: readonly Amounts[]): Amounts {
  const band = (name: Band): number | null =>
    parts.some((part) => part[name] === null) ? null : sumBy(parts, (part) => part[name] ?? 0);
  return { kWh: sumBy(parts, ({ kWh }) => kWh), ...recordOf(BANDS, band) };
}

function scaled(amounts: Amounts, factor: number): Amounts {
  const times = (value: number | null): number | null => (value === null ? null : value * factor);
  return { kWh: amounts.kWh * factor, F1: times(amounts.F1), F2: times(amounts.F2), F3: times(amounts.F3) };
}

/** A bill rounds each band to a whole kWh, so it may differ that much from the curve behind it. */
function agree(period: Period, known: Amounts, exactly: boolean): boolean {
  const near = (a: number | null, b: number | null, kWh: number): boolean =>
    a === null || b === null || Math.abs(a - b) <= (exactly ? 0.5 : kWh);
  return near(period.kWh, known.kWh, 2) && BANDS.every((band) => near(period[band], known[band], 1));
}

/** What a period leaves for its unread days. Undefined where the read days already exceed it. */
function remainderOf(period: Period, known: Amounts): Amounts | undefined {
  const rest = sumOf([period, scaled(known, -1)]);
  if (rest.kWh < 0) return undefined;
  return BANDS.some((band) => (rest[band] ?? 0) < 0) ? { kWh: rest.kWh, F1: null, F2: null, F3: null } : rest;
}

function enter(
  ledger: Ledger,
  period: Period,
  source: number,
  overlaps: Overlap[],
  dayWeight: DayWeight,
): void {
  const { from, to, peakKw, estimated = false } = period;
  const first = dayNumber(from);
  const days = Array.from({ length: dayNumber(to) - first + 1 }, (_, step) => first + step);
  const straddles = straddlesMonths(period);
  const put = (number: number, { kWh, F1, F2, F3 }: Amounts, shared: boolean): void => {
    const day = dayOfNumber(number);
    ledger.set(number, { day, kWh, F1, F2, F3, cover: 1, peakKw, shared, estimated, source, period });
  };
  const weightOf = (day: number): number => (straddles ? dayWeight(dayOfNumber(day)) : 1);
  const weight = sumBy(days, weightOf);
  const putAll = (): void =>
    days.forEach((day) => put(day, scaled(period, weightOf(day) / weight), straddles));

  const held = days.flatMap((day) => ledger.get(day) ?? []);
  const rival = held.reduce<LedgerDay | undefined>((a, b) => (a && a.source >= b.source ? a : b), undefined);
  if (!rival) return putAll();

  const known = sumOf(held);
  const open = days.filter((day) => (ledger.get(day)?.cover ?? 0) < 1);
  const openWeight = sumBy(open, (day) => weightOf(day) * (1 - (ledger.get(day)?.cover ?? 0)));
  const isReal = held.every((day) => !day.estimated);
  const wins = estimated === !isReal ? source > rival.source : !estimated;
  // Where a period that was entered reaches outside this one, its share here is a guess: no ground for a dispute.
  const comparable = held.every((day) => !day.period || (day.period.from >= from && day.period.to <= to));
  const report = (ownKwh: number, won: boolean): void => {
    const [own, other] = [
      { source, kWh: ownKwh },
      { source: rival.source, kWh: roundTo(known.kWh, 6) },
    ];
    const reason = estimated === !isReal ? 'order' : 'real';
    overlaps.push({ from, to, kept: won ? own : other, dropped: won ? other : own, reason });
  };

  const isWhole = open.length === 0;
  if (
    isWhole &&
    agree(period, known, rival.period !== undefined && rival.period.from === from && rival.period.to === to)
  ) {
    const bandCount = (amounts: Amounts): number => BANDS.filter((band) => amounts[band] !== null).length;
    if (!straddles && bandCount(period) > bandCount(known) && !(estimated && isReal)) putAll();
    else if (peakKw !== null && !straddles)
      ledger.set(dayNumber(rival.day), { ...rival, peakKw: rival.peakKw ?? peakKw });
    return;
  }
  const rest = isWhole || !comparable || (estimated && isReal) ? undefined : remainderOf(period, known);
  if (!rest) {
    const replaces = wins && (comparable || (isWhole && !straddles));
    report(replaces ? period.kWh : period.kWh * (1 - openWeight / weight), replaces);
    if (replaces) return putAll();
  }
  const perWeight = rest ? scaled(rest, 1 / openWeight) : scaled(period, 1 / weight);
  const isShared = new Set(open.map((day) => monthOf(dayOfNumber(day)))).size > 1 || !rest;
  for (const day of open) {
    const read = ledger.get(day);
    const share = scaled(perWeight, weightOf(day) * (1 - (read?.cover ?? 0)));
    put(day, read ? sumOf([read, share]) : share, isShared);
  }
}

/**
 * Every day that some source covers, in order of time. The finest real readings go in first, so that a longer
 * period gives only what they leave over. Where two disagree, the real one wins, and then the later source.
 */
export function buildLedger(
  curve: readonly SourcedDay[],
  sources: readonly Readings[],
  overlaps: Overlap[],
  dayWeight: DayWeight,
): LedgerDay[] {
  const ledger: Ledger = new Map(curve.map((day) => [dayNumber(day.day), fromCurve(day)]));
  const periods = sources
    .flatMap((readings, source) =>
      readings.periods.map((period) => ({
        period,
        source,
        estimated: Number(period.estimated ?? false),
        straddles: Number(straddlesMonths(period)),
        length: dayNumber(period.to) - dayNumber(period.from),
      })),
    )
    .sort(
      (a, b) =>
        a.estimated - b.estimated || a.straddles - b.straddles || a.length - b.length || b.source - a.source,
    );
  for (const { period, source } of periods) enter(ledger, period, source, overlaps, dayWeight);
  return [...ledger].sort(([a], [b]) => a - b).map(([, day]) => day);
}
