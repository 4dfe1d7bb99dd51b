import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { quoted } from '../table/sheet';
import type { Entry } from './entries';
import { cellAt, columnFor, placeOf, type Column, type Table } from './table';
import { meaningOf, unitIn, VALUE_ROLES, wordsOf, type Meaning } from './vocabulary';

/** The rows that bear one label, such as "F1", "Reattiva" or a sensor's name. */
export interface Labelled {
  readonly name: string;
  readonly meaning: Meaning;
  readonly entries: readonly Entry[];
}

/** More labels than this are a column of free text. */
const MOST_LABELS = 2_000;
const QUALITY =
  /\b(lettura |consumo )?(real[ei]?|stimat[oa]|effettiv[oa]|rilevat[oa]|autolettura|estimated|actual)\b/gi;

function labelText(table: Table, { row }: Entry, column: Column): string {
  const text = String(cellAt(row, column));
  if (column.role !== 'band' || text === '') return text.replace(QUALITY, '');
  const band = /^\d+$/.test(text) ? `F${text}` : text;
  if (VALUE_ROLES.has(meaningOf(band).role) || /^(unica|tutte|all)$/i.test(text)) return band;
  throw new Refusal(msg('meter.unknownBand', { text: quoted(text) }), { place: placeOf(table, row, column) });
}

function labelMeaning(table: Table, entry: Entry, labels: readonly Column[]): Meaning {
  // Home Assistant's energy export says what each sensor is for, whatever its name.
  const purpose = columnFor(table, 'series') && labels.find(({ words }) => words === 'type');
  if (purpose) {
    const unit = unitIn(wordsOf(cellAt(entry.row, columnFor(table, 'unit'))));
    const ofGrid: Meaning = { role: 'total', certainty: 4, unit, phase: '#' };
    const type = wordsOf(cellAt(entry.row, purpose));
    if (type === 'grid consumption') return ofGrid;
    return { role: 'ignore', asInjected: type === 'grid return' ? ofGrid : undefined };
  }
  // A label is not a title: "Orario" at its start makes no clock of it.
  return meaningOf(['x', ...labels.map((column) => labelText(table, entry, column))].join(' '));
}

const timeOf = ({ day, minute }: Entry): number => day * 1440 + (minute ?? 0);

function joined(same: readonly Labelled[]): Labelled[] {
  const entries = same.flatMap((group) => group.entries);
  return same.slice(0, 1).map((first) => ({
    ...first,
    entries: same.length > 1 ? entries.sort((a, b) => a.row.number - b.row.number) : entries,
  }));
}

/** Rows are parted by the quantity that their labels name. "PDO" or "summer" on some of them parts nothing. */
function byQuantity(groups: readonly Labelled[]): Labelled[] {
  const isPlain = ({ meaning }: Labelled): boolean =>
    meaning.role === 'total' || (!VALUE_ROLES.has(meaning.role) && !meaning.holds);
  const plain = groups.filter(isPlain);
  const times = plain.map(({ entries }) => new Set(entries.map(timeOf)));
  const takeTurns =
    new Set(times.flatMap((own) => [...own])).size === times.reduce((all, own) => all + own.size, 0);
  const kindOf = (group: Labelled): string => {
    const { role, holds, certainty, unit, asGas, asInjected } = group.meaning;
    return isPlain(group)
      ? `${takeTurns || (role === 'total' && certainty)} ${unit}`
      : `${role} ${holds} ${certainty === 4} ${unit} ${asGas?.role} ${asGas?.unit} ${asGas?.cumulative} ${asInjected?.role}`;
  };
  return [...Map.groupBy(groups, kindOf).values()]
    .flatMap(joined)
    .map((group) =>
      isPlain(group) && group.meaning.role !== 'total'
        ? { ...group, name: '', meaning: { role: 'unknown' } }
        : group,
    );
}

/** The rows by what their labels say. With no column of labels, all of them as one. */
export function labelledRows(table: Table, entries: readonly Entry[]): Labelled[] {
  const labels = table.columns.filter(({ role }) => ['band', 'label', 'series', 'unit'].includes(role));
  const keyOf = ({ row }: Entry): string => labels.map((column) => cellAt(row, column)).join(' ');
  const groups = labels.length > 0 ? Map.groupBy(entries, keyOf) : undefined;
  const series = columnFor(table, 'series');
  if (!groups || (groups.size > MOST_LABELS && !series))
    return [{ name: '', meaning: { role: 'unknown' }, entries }];
  if (groups.size > MOST_LABELS) throw new Refusal(msg('meter.tooManySeries', { max: MOST_LABELS }));
  const labelled = [...groups].flatMap(([key, group]) =>
    group.slice(0, 1).map((first) => ({
      name: String(series ? cellAt(first.row, series) : key).trim(),
      meaning: labelMeaning(table, first, labels),
      entries: group,
    })),
  );
  const parted = series || entries[0]?.row.column !== undefined ? labelled : byQuantity(labelled);
  return table.readsInjected
    ? parted.map((group) => ({ ...group, meaning: group.meaning.asInjected ?? { role: 'ignore' } }))
    : parted;
}

/** Whether some row is labelled as energy fed into the grid. */
export function namesInjected({ columns, sections }: Table): boolean {
  return columns
    .filter(({ role }) => role === 'label' || role === 'series')
    .some((column) => {
      const labels = new Set(sections.flatMap(({ rows }) => rows.map((row) => cellAt(row, column))));
      return labels.size <= MOST_LABELS && [...labels].some((label) => meaningOf(`x ${label}`).asInjected);
    });
}
