import { DAY_MS } from '@/domain/calendar/dates';
import { HOUR_MS, MINUTE_MS, romeOffsetHours } from '@/domain/calendar/rome-time';
import type { Unit } from '@/domain/consumption/answers';
import type { Period } from '@/domain/consumption/readings';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { checkLimit } from '../table/limits';
import { ENERGY_ROLES, hasEnergy, type Amounts } from './amounts';
import { climbsLikeACounter, trendOf } from './counter';
import type { Entry } from './entries';
import type { Notes } from './notes';
import { pointsOf } from './points';
import { periodsFromCounts, type Count } from './registers';
import { periodsFromRows, type DatedRow } from './spans';
import { cellAt, columnFor, placeOf, type Table } from './table';
import { isSensor, type Chosen } from './tracks';
import { TO_KILO, type ValueReader } from './values';
import { isPower } from './vocabulary';
import { namesMonths, type DateColumns } from './when';

export interface DatedTable {
  readonly table: Table;
  readonly dates: DateColumns;
  readonly chosen: Chosen;
  readonly reader: ValueReader;
  readonly unit: Unit;
}

interface Joined {
  readonly entry: Entry;
  readonly amounts: Amounts;
}

/** The Italian day and time of a stamp, which may be in UTC. */
function onItalianClock({ day, minute, offset }: Entry, isUtc: boolean): { day: number; minute?: number } {
  if (minute === undefined || (offset === undefined && !isUtc)) return { day, minute };
  const instant = day * DAY_MS + (minute - (offset ?? 0)) * MINUTE_MS;
  const wall = instant + romeOffsetHours(instant) * HOUR_MS;
  return { day: Math.floor(wall / DAY_MS), minute: (wall % DAY_MS) / MINUTE_MS };
}

/** Gathers the bands of one date, whether they are in one row or each in its own. */
function join({ table, chosen, reader, unit }: DatedTable): Joined[] {
  const rows = new Map<string, Joined>();
  const [meter, constant] = [columnFor(table, 'meter'), columnFor(table, 'constant')];
  const previous = new Map(
    pointsOf(chosen.previous ?? [], reader, unit).map(({ entry, value }) => [entry, value]),
  );
  for (const role of [...ENERGY_ROLES, 'peak'] as const) {
    const seen = new Map<string, number>();
    const tracks = chosen[role] ?? [];
    const points =
      role === 'peak' ? pointsOf(tracks, reader, 'kW', Math.max) : pointsOf(tracks, reader, unit);
    for (const { entry, value } of points) {
      const when = `${entry.day} ${entry.lastDay} ${entry.minute} ${entry.estimated} ${cellAt(entry.row, meter)}`;
      seen.set(when, (seen.get(when) ?? 0) + 1);
      const key = `${when} ${seen.get(when)}`;
      const row = rows.get(key) ?? { entry, amounts: {} };
      rows.set(key, row);
      if (value === null) continue;
      const factor = tracks[0]?.cumulative ? reader.peek(cellAt(entry.row, constant)) || 1 : 1;
      const amount = role === 'peak' ? value : (value - (previous.get(entry) ?? 0)) * factor * TO_KILO[unit];
      if (amount < 0)
        throw new Refusal(msg('meter.negative', { text: String(amount) }), {
          place: placeOf(table, entry.row),
        });
      row.amounts[role] = amount;
    }
  }
  return [...rows.values()];
}

function areCounts(rows: readonly Joined[], { chosen, dates }: DatedTable, notes: Notes): boolean {
  if (chosen.previous) return false;
  const filled = rows.filter(({ amounts }) => hasEnergy(amounts)).sort((a, b) => a.entry.day - b.entry.day);
  const sizes = filled.map(({ amounts }) => sumBy(ENERGY_ROLES, (role) => amounts[role] ?? 0));
  const { rises, falls, level } = trendOf(sizes);
  const kind = notes.settle('values', () => {
    const tracks = ENERGY_ROLES.flatMap((role) => chosen[role] ?? []);
    if (tracks.some((track) => track.cumulative || isSensor(track))) {
      if (falls < 3 || falls < rises / 2) return 'cumulative';
      notes.warn(msg('meter.notCounts'));
      return 'interval';
    }
    const saysDrawn = tracks.some(({ column }) => /consum|usage/.test(column.words));
    const areDays = filled.every(({ entry }) => entry.lastDay === undefined);
    const isReadOff = /lettura|reading/.test(dates.date.words) && falls <= rises / 4 && level > 3;
    // Months differ in length: what is drawn in them does not creep up by a few per cent each time.
    const daysApart = ((filled.at(-1)?.entry.day ?? 0) - (filled[0]?.entry.day ?? 0)) / (filled.length - 1);
    const creepsUp = daysApart > 25 && falls === 0 && rises >= 3 && level > 50;
    if (areDays && !saysDrawn && (isReadOff || creepsUp || climbsLikeACounter(sizes))) {
      notes.warn(msg('meter.takenAsCounter'));
      return 'cumulative';
    }
    if (falls === 0 && rises >= 3 && level > 15) notes.warn(msg('meter.mayBeCounts'));
    return 'interval';
  });
  return kind === 'cumulative';
}

/** A table whose rows are a day or more apart. `drawnOn` is the curve's kWh by day, where it has one too. */
export function readDatedRows(
  dated: DatedTable,
  notes: Notes,
  drawnOn?: ReadonlyMap<number, number>,
): Period[] {
  const { table, dates, unit } = dated;
  if (isPower(unit)) notes.warn(msg('meter.kwAsKwh', { unit }));
  const isUtc = notes.answers.clock === 'utc' || /\b(utc|gmt)\b/.test(dates.date.words);
  for (const { entries } of Object.values(dated.chosen).flat()) checkLimit('periods', entries.length);
  const rows = join(dated);
  const statuses = table.columns.filter(({ role }) => role === 'status');

  if (areCounts(rows, dated, notes)) {
    const counts = rows
      .filter(({ amounts }) => hasEnergy(amounts))
      .map(({ entry, amounts }): Count => {
        const { day, minute } = onItalianClock(entry, isUtc);
        return {
          day: entry.lastDay ?? day,
          atDayEnd: entry.lastDay === undefined ? (minute ? minute >= 720 : undefined) : true,
          amounts,
          estimated: entry.estimated,
          substitutes: statuses.some((status) => /sost|rettific/i.test(String(cellAt(entry.row, status)))),
          meter: String(cellAt(entry.row, columnFor(table, 'meter'))),
          place: () => placeOf(table, entry.row),
        };
      });
    if (counts.length === 1 && !drawnOn)
      throw new Refusal(msg('meter.oneCount'), { place: counts[0]?.place() });
    return periodsFromCounts(counts, notes, drawnOn);
  }

  const spans = rows.map(({ entry, amounts }): DatedRow => {
    const { day, minute } = onItalianClock(entry, isUtc);
    const endsAtMidnight = (dates.stampsEnd || notes.answers.stamps === 'end') && minute === 0;
    const lastDay =
      entry.lastDay === undefined
        ? undefined
        : entry.lastDay +
          day -
          entry.day -
          (dates.end && minute !== undefined && entry.lastDay === entry.day + 1 ? 1 : 0);
    return {
      day: day - (endsAtMidnight ? 1 : 0),
      lastDay,
      amounts,
      estimated: entry.estimated,
      place: () => placeOf(table, entry.row),
    };
  });
  return periodsFromRows(spans, namesMonths(dates.date) || /period/.test(dates.date.words), notes);
}
