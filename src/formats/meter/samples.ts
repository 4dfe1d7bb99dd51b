import { HOUR_MS, romeClock, type Instant } from '@/domain/calendar/rome-time';
import type { Unit } from '@/domain/consumption/answers';
import { describeMoment } from '@/domain/consumption/gaps';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import type { CurveDay } from '@/domain/consumption/readings';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { CurveBuilder } from './curve-builder';
import type { Notes } from './notes';
import { TO_KILO } from './values';
import { isPower } from './vocabulary';

/** A value at a moment, in the file's own unit. */
export interface Sample {
  readonly at: Instant;
  readonly value: number | null;
  readonly estimated: boolean;
  readonly row: number;
  /** Stamped with a time that the Italian clock skipped. */
  readonly lost?: boolean;
}

export interface Interval extends Sample {
  readonly end: Instant;
}

export const MOST_KW = MAX_MONTHLY_KWH / 720;

/** In order of time, with one sample for each moment: a real one before an estimate, then the later row. */
export function withoutRepeats<S extends Sample>(samples: readonly S[], notes: Notes): S[] {
  const kept: S[] = [];
  let repeats = 0;
  const clashes: [S, S][] = [];
  for (const sample of samples.toSorted((a, b) => a.at - b.at)) {
    const last = kept.at(-1);
    if (last?.at !== sample.at) kept.push(sample);
    else if (sample.value === null) continue;
    else {
      const replaces = last.value === null || last.estimated || !sample.estimated;
      if (replaces) kept[kept.length - 1] = sample;
      if (last.value === sample.value) repeats++;
      else if (last.value !== null) clashes.push(replaces ? [sample, last] : [last, sample]);
    }
  }
  if (repeats > 0) notes.warn(msg('meter.repeats', { count: repeats }));
  const [[winner, loser] = []] = clashes;
  if (winner && loser)
    notes.warn(
      msg('meter.clashes', {
        count: clashes.length,
        at: describeMoment(winner.at),
        kept: winner.row,
        dropped: loser.row,
      }),
    );
  return kept;
}

/** `intervals` has no repeats, but for those in March's lost hour. */
export function curveOf(
  intervals: Iterable<Interval>,
  unit: Unit,
  notes: Notes,
  placeOf: (row: number) => Message,
): CurveDay[] {
  const builder = new CurveBuilder();
  const lost: [Interval, number][] = [];
  let exported = 0;
  for (const interval of intervals) {
    const { at, end, value } = interval;
    if (value === null) continue;
    const hours = (end - at) / HOUR_MS;
    const kWh = Math.max(0, value) * TO_KILO[unit] * (isPower(unit) ? hours : 1);
    if (kWh > MOST_KW * Math.max(hours, 0.25))
      throw new Refusal(msg('meter.absurd', { kWh }), { place: placeOf(interval.row) });
    if (value < 0) exported++;
    if (interval.lost) lost.push([interval, kWh]);
    else builder.add(at, end, kWh, interval.estimated);
  }
  for (const [{ at }, kWh] of lost) if (kWh > 0) builder.spread(at, kWh);
  const [firstLost] = lost.find(([, kWh]) => kWh > 0) ?? [];
  if (firstLost) notes.warn(msg('meter.lostHour', { day: romeClock(firstLost.at).day }));
  if (exported > 0) notes.warn(msg('meter.negativePower', { count: exported }));
  return builder.build();
}
