import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { isBlank, readNumber } from '../table/numbers';
import { placeIn, quoted } from '../table/sheet';
import type { Entry } from './entries';
import { NotConsumption, Unsettled, type Notes } from './notes';
import { cellAt, columnFor, placeOf, type Column, type Table } from './table';
import { meaningOf, unitIn, VALUE_ROLES, wordsOf, type Meaning, type Role } from './vocabulary';

/** One quantity through time: a column, or those of its rows that bear one label. */
export interface Track extends Meaning {
  readonly name: string;
  readonly column: Column;
  readonly entries: readonly Entry[];
}

/** The tracks that make up each quantity. Where there are several, they add up. */
export type Chosen = Partial<
  Record<'total' | 'F1' | 'F2' | 'F3' | 'F23' | 'peak' | 'previous', readonly Track[]>
>;

/** More labels than this are a column of free text. */
const MOST_LABELS = 2_000;

function labelMeaning(table: Table, entry: Entry, labels: readonly Column[]): Meaning {
  const texts = labels
    .filter(({ role }) => role !== 'unit')
    .map((column) => {
      const text = String(cellAt(entry.row, column));
      if (column.role !== 'band' || text === '') return text;
      const band = /^\d+$/.test(text) ? `F${text}` : text;
      if (VALUE_ROLES.has(meaningOf(band).role) || /^(unica|tutte|all)$/i.test(text)) return band;
      throw new Refusal(msg('meter.unknownBand', { text: quoted(text) }), {
        place: placeOf(table, entry.row, column),
      });
    });
  const unit = wordsOf(cellAt(entry.row, columnFor(table, 'unit')));
  // Home Assistant's energy export says what each sensor is for, whatever its name.
  const purpose =
    labels.some(({ role }) => role === 'series') && labels.find(({ words }) => words === 'type');
  if (purpose) {
    const isGrid = wordsOf(cellAt(entry.row, purpose)) === 'grid consumption';
    return isGrid ? { role: 'total', certainty: 4, unit: unitIn(unit), phase: '#' } : { role: 'ignore' };
  }
  return meaningOf(`${texts.join(' ')} ${unit}`);
}

/** The rows by what their labels say. With no such column, all of them as one. */
export function labelledRows(
  table: Table,
  entries: readonly Entry[],
): { name: string; meaning: Meaning; entries: readonly Entry[] }[] {
  const labels = table.columns.filter(({ role }) => ['band', 'label', 'series', 'unit'].includes(role));
  const all = [{ name: '', meaning: { role: 'unknown' } as const, entries }];
  if (labels.length === 0) return all;
  const groups = Map.groupBy(entries, ({ row }) => labels.map((column) => cellAt(row, column)).join('\t'));
  if (groups.size > MOST_LABELS) return all;
  const series = columnFor(table, 'series');
  const labelled = [...groups].flatMap(([key, group]) => {
    const [first] = group;
    if (!first) return [];
    const meaning = labelMeaning(table, first, labels);
    // A label that says nothing of the quantity, such as "PDO" or "Reale", does not part its rows from the rest.
    const parts = series !== undefined || first.row.column !== undefined;
    const name = series ? String(cellAt(first.row, series)) : key.replaceAll('\t', ' ').trim();
    const isTelling = VALUE_ROLES.has(meaning.role) || meaning.holds !== undefined;
    const told: Meaning = parts || isTelling ? meaning : { role: 'unknown' };
    const kind = [told.role, told.holds, told.role === 'total' && told.certainty === 4].join();
    return [
      {
        id: parts ? key : `${kind} ${told.unit}`,
        name: parts || isTelling ? name : '',
        meaning: told,
        entries: group,
      },
    ];
  });
  return [...Map.groupBy(labelled, ({ id }) => id).values()].flatMap((same) => {
    const joined = same.flatMap((group) => group.entries);
    return same[0]
      ? [
          {
            ...same[0],
            entries: same.length > 1 ? joined.sort((a, b) => a.row.number - b.row.number) : joined,
          },
        ]
      : [];
  });
}

export function tracksOf(table: Table, columns: readonly Column[], entries: readonly Entry[]): Track[] {
  return labelledRows(table, entries).flatMap(({ name, meaning, entries: rows }) =>
    columns.map((column): Track => {
      const decides = meaning.role === 'ignore' || (VALUE_ROLES.has(meaning.role) && column.role === 'total');
      return {
        name: name || column.title,
        column,
        entries: rows,
        role: decides ? meaning.role : column.role,
        holds: meaning.holds,
        certainty: (column.certainty ?? 2) + (meaning.certainty ?? 0),
        unit: meaning.unit ?? column.unit,
        cumulative: meaning.cumulative || column.cumulative,
        phase: meaning.phase ?? column.phase,
      };
    }),
  );
}

const isFilled = ({ entries, column }: Track): boolean =>
  entries.some(({ row }) => !isBlank(cellAt(row, column)));

function refuseOtherBands(table: Table, tracks: readonly Track[]): void {
  for (const { entries, column, name, role } of tracks) {
    if (role !== 'otherBand') continue;
    // Meters have six registers, and Italy uses three.
    const drawn = entries.find(({ row }) => {
      const cell = cellAt(row, column);
      return !isBlank(cell) && (readNumber(cell, '.') ?? readNumber(cell, ',')) !== 0;
    });
    if (drawn)
      throw new Refusal(msg('meter.unknownBand', { text: quoted(name) }), {
        place: placeOf(table, drawn.row, column),
      });
  }
}

function bestOf(table: Table, rivals: readonly Track[], notes: Notes): readonly Track[] {
  const certainty = Math.max(...rivals.map((track) => track.certainty ?? 0));
  // A sensor's name is its owner's whim: only a name that says "grid" settles it.
  const bySensor = columnFor(table, 'series') !== undefined && !rivals.some(({ phase }) => phase);
  const named = rivals.filter(({ name }) => /grid|rete|prelev|preliev|import/i.test(name));
  const pool = bySensor && named.length > 0 ? named : rivals;
  const best =
    bySensor && named.length === 0
      ? rivals
      : pool.filter(
          (track) =>
            track.certainty ===
            (bySensor ? Math.max(...pool.map((other) => other.certainty ?? 0)) : certainty),
        );
  if (best.length === 1 || best.every(({ phase }) => phase)) return best;
  const choices = [...new Set(best.map(({ name }) => name))];
  const place = placeIn(table.sheet, table.headerRow);
  if (choices.length === 1)
    throw new Refusal(msg('meter.columnTwice', { text: quoted(choices.join()) }), { place });
  if (notes.answers.series !== undefined && rivals[0]?.role !== 'total') return best.slice(0, 1);
  throw new Unsettled(
    { topic: 'series', choices },
    msg('meter.ask.series', { choices: choices.slice(0, 20).map(quoted) }),
    { place },
  );
}

/** Picks the tracks that are electricity drawn. */
export function choose(table: Table, tracks: readonly Track[], notes: Notes): Chosen {
  const wanted = tracks.filter(({ name }) => name.toLowerCase() === notes.answers.series?.toLowerCase());
  if (wanted.length > 0) {
    notes.taken.series = notes.answers.series;
    return { total: wanted.slice(0, 1).map((track) => ({ ...track, role: 'total' })) };
  }
  refuseOtherBands(table, tracks);
  const filled = tracks.filter(isFilled);
  const energies = filled.filter(({ role }) => !['peak', 'ignore', 'otherBand'].includes(role));
  if (energies.length === 0 && filled.some(({ holds }) => holds))
    throw new NotConsumption(msg('meter.holds', { what: filled.find(({ holds }) => holds)?.holds ?? '' }));
  // Registers and a total that was drawn may sit side by side: never mix them.
  const drawn = energies.filter(({ cumulative }) => !cumulative);
  const byRole = Map.groupBy(drawn.length > 0 ? drawn : energies, ({ role }): Role => role);
  const chosen: Chosen = Object.fromEntries(
    [...byRole].map(([role, rivals]) => [role, bestOf(table, rivals, notes)]),
  );
  const others = (byRole.get('total') ?? []).filter((track) => !chosen.total?.includes(track));
  if (others.length > 0 && columnFor(table, 'series'))
    notes.warn(
      msg('meter.otherSeries', {
        read: chosen.total?.map(({ name }) => quoted(name)) ?? [],
        others: others.slice(0, 10).map(({ name }) => quoted(name)),
      }),
    );
  return { ...chosen, peak: filled.filter(({ role }) => role === 'peak') };
}
