import type { Reactive, ReactiveField } from '@/domain/consumption/history';
import { clockHourOf, type CurveDay, type Period, type Readings } from '@/domain/consumption/readings';
import { bandOfHour, dayTypeOf, type Band } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { roundTo, sum } from '@/domain/numbers';
import { orRefusal, Refusal } from '@/domain/refusal';
import { quoted } from '../table/sheet';
import { Notes } from './notes';

/** A column or a flow of kvarh. `read` takes it through the reader of the kWh, and so by the same clock. */
export interface ReactiveSeries {
  readonly name: string;
  readonly field: ReactiveField;
  /** Those that its title names. With none, its rows must give them. */
  readonly bands: readonly Band[];
  read(notes: Notes): Readings;
}

const CHARGED: Record<ReactiveField, readonly Band[]> = {
  reactiveDrawn: ['F1', 'F2'],
  reactiveInjected: ['F3'],
};

const keyOf = (span: Period | CurveDay): string => ('day' in span ? span.day : span.from + span.to);
const quartersRead = ({ kWh }: CurveDay): number => kWh.filter((value) => value !== null).length;

function onCurve({ day, kWh }: CurveDay, band: Band): number {
  const dayType = dayTypeOf(day);
  return sum(
    kWh.map((value, at) => (bandOfHour(dayType, clockHourOf(at, kWh.length)) === band ? (value ?? 0) : 0)),
  );
}

/** One band's kvarh, by day or period. A series of two bands together counts under the first. */
function inBand(
  { bands }: ReactiveSeries,
  read: Readings,
  band: Band,
  active: Readings,
): Map<string, number> {
  const quarters = new Map(active.curve.map((day) => [day.day, quartersRead(day)]));
  const days = read.curve.filter((day) => bands.length === 0 && quartersRead(day) === quarters.get(day.day));
  const ofPeriod = (period: Period): number | null => {
    if (bands.length === 0) return period[band];
    return bands[0] === band ? period.kWh : bands.includes(band) ? 0 : null;
  };
  return new Map([
    ...days.map((day) => [keyOf(day), onCurve(day, band)] as const),
    ...read.periods.flatMap((period) => {
      const kvarh = ofPeriod(period);
      return kvarh === null ? [] : [[keyOf(period), kvarh] as const];
    }),
  ]);
}

/** Adds the kvarh that are charged to the days and periods of the kWh. What is in doubt is left out, with a warning. */
export function withKvarh<Own extends Readings>(
  active: Own,
  all: readonly ReactiveSeries[],
  notes: Notes,
): Own {
  const wanted = all.filter(({ field, bands }) => bands.every((band) => CHARGED[field].includes(band)));
  if (wanted.length === 0 || active.phase || notes.commodity === 'gas') return active;
  const unread = new Set<string>();
  const sound = wanted.flatMap((series) => {
    const own = new Notes({ ...notes.answers, ...notes.taken, series: undefined });
    const read = orRefusal(() => series.read(own));
    const isNew = ({ key }: { key: string }): boolean => !notes.warnings.some((known) => known.key === key);
    if (!(read instanceof Refusal) && !own.warnings.some(isNew)) return { series, read };
    unread.add(series.name);
    return [];
  });

  const byBand = (field: ReactiveField, band: Band): Map<string, number> | undefined => {
    const rivals = sound
      .filter(({ series }) => series.field === field)
      .map(({ series, read }) => ({ name: series.name, values: inBand(series, read, band, active) }))
      .filter(({ values }) => values.size > 0);
    // Meters have a register for each quadrant, and those that are not in use stay at zero.
    const used = rivals.filter(({ values }) => [...values.values()].some(Boolean));
    if (used.length < 2) return (used[0] ?? rivals[0])?.values;
    for (const { name } of used) unread.add(name);
    return undefined;
  };
  const inDoubt = new Set(wanted.filter(({ name }) => unread.has(name)).map(({ field }) => field));
  const fields = (['reactiveDrawn', 'reactiveInjected'] as const)
    .filter((field) => !inDoubt.has(field))
    .map((field) => ({ field, bands: CHARGED[field].map((band) => byBand(field, band)) }));
  if (unread.size > 0) notes.warn(msg('meter.reactiveUnread', { names: [...unread].map(quoted) }));

  function added<Span extends Period | CurveDay>(span: Span): Span {
    const reactive: Reactive = {};
    for (const { field, bands } of fields) {
      const parts = bands.flatMap((values) => values?.get(keyOf(span)) ?? []);
      if (parts.length === bands.length) reactive[field] = roundTo(sum(parts), 6);
    }
    return { ...span, ...reactive };
  }
  return { ...active, periods: active.periods.map(added), curve: active.curve.map(added) };
}
