import type { Unit } from '@/domain/consumption/answers';
import { sum } from '@/domain/numbers';
import type { Entry } from './entries';
import type { Track } from './tracks';
import { TO_KILO, type ValueReader } from './values';

export interface Point {
  readonly entry: Entry;
  readonly value: number | null;
}

/** The values of some tracks in one unit, joined where they are for the same time. */
export function pointsOf(
  tracks: readonly Track[],
  reader: ValueReader,
  unit: Unit,
  join: (a: number, b: number) => number = (a, b) => a + b,
): Point[] {
  const read = ({ entries, column, unit: own = unit }: Track): Point[] =>
    entries.map((entry) => {
      const value = reader.read(entry.row, column, own);
      return {
        entry,
        value: value === null || own === unit ? value : (value * TO_KILO[own]) / TO_KILO[unit],
      };
    });
  const [sole] = tracks;
  if (sole && tracks.length === 1) return read(sole);

  const joined = new Map<string, Point>();
  for (const track of tracks) {
    const seen = new Map<string, number>();
    for (const point of read(track)) {
      const { day, minute, offset } = point.entry;
      const time = `${day} ${minute} ${offset}`;
      const occurrence = (seen.get(time) ?? 0) + 1;
      seen.set(time, occurrence);
      const other = joined.get(`${time} ${occurrence}`);
      const [a, b] = [other?.value ?? null, point.value];
      joined.set(`${time} ${occurrence}`, {
        entry: other?.entry ?? point.entry,
        value: a === null || b === null ? (a ?? b) : join(a, b),
      });
    }
  }
  const order = ({ entry: { row } }: Point): number => row.column ?? row.number;
  return [...joined.values()].sort((a, b) => order(a) - order(b));
}

/** The sum of sensors that each log at moments of their own: a state holds until its sensor's next. */
export function heldSumOf(tracks: readonly Track[], reader: ValueReader, unit: Unit): Point[] {
  const momentOf = ({ entry: { day, minute = 0, offset = 0 } }: Point): number =>
    day * 1440 + minute - offset;
  const all = tracks
    .flatMap((track, sensor) => pointsOf([track], reader, unit).map((point) => ({ ...point, sensor })))
    .filter(({ value }) => value !== null)
    .sort((a, b) => momentOf(a) - momentOf(b));
  const states = tracks.map((_, sensor) => all.find((point) => point.sensor === sensor)?.value ?? 0);
  const sums = new Map<number, Point>();
  for (const point of all) {
    states[point.sensor] = point.value ?? 0;
    sums.set(momentOf(point), { entry: point.entry, value: sum(states) });
  }
  return [...sums.values()];
}
