import type { Answers } from '@/domain/consumption/answers';
import { describeDays } from '@/domain/consumption/gaps';
import { mergeReadings } from '@/domain/consumption/merge';
import { msg } from '@/domain/message';
import { orRefusal, Refusal } from '@/domain/refusal';
import { placeIn, quoted, type Sheet } from '../table/sheet';
import { joinBandSheets, type FoundIn } from './band-sheets';
import { readInjected } from './injected';
import { sampleOf, tablesIn, wholeSheet } from './locate';
import { NotConsumption, Unsettled, type Found, type Notes } from './notes';
import { readTable } from './read-table';
import type { Table } from './table';

export interface SheetContext {
  readonly notes: Notes;
  /** What the user has said before of tables that are not recognised, by their signature. */
  readonly layouts: Readonly<Record<string, Answers>>;
  readonly wants: (pod: string | undefined) => boolean;
}

/** Text copied from a PDF has single spaces between its columns, and inside "Gennaio 2025" and "62 kWh" too. */
function splitAtSpaces(sheet: Sheet): Sheet {
  if (sheet.rows.length > 50_000 || sheet.rows.some(({ cells }) => cells.length > 1)) return sheet;
  const cell =
    /^\p{L}{3,}\.? \d{4}(?= )|\S+ \d\d?:\d\d\S*|fascia \S+|\S+(?: \(?(?:[km]?wh|s?mc)\)?(?= |$))?/giu;
  const rows = sheet.rows.map(({ number, cells }) => {
    const text = String(cells[0]).slice(0, 2000);
    return {
      number,
      cells: text.match(
        /^(mese|month|periodo?|data|date)\b/i.test(text) && /^\S+ \S+$/.test(text) ? /\S+/g : cell,
      ) ?? [text],
    };
  });
  // Prose has lines of every length; a table does not.
  const width = rows.at(-1)?.cells.length;
  return rows.length > 1 && rows.filter(({ cells }) => cells.length === width).length > rows.length * 0.6
    ? { ...sheet, rows }
    : sheet;
}

function tablesOf(sheet: Sheet, { notes, layouts }: SheetContext): Table[] {
  const signature =
    Object.keys(layouts).length > 0 || notes.answers.columns ? sampleOf(sheet)?.signature : undefined;
  if (signature && Object.hasOwn(layouts, signature))
    notes.answers = { ...layouts[signature], ...notes.answers };
  const { columns } = notes.answers;
  // An empty list asks to name them again.
  if (columns?.length === 0) return [];
  if (columns) notes.taken.columns = columns;
  const found = columns ? [] : tablesIn(sheet);
  if (found.length > 0) return found;
  const whole = wholeSheet(sheet, columns);
  if (whole && !columns)
    notes.assumptions.push(
      msg('meter.noHeader', {
        columns: whole.columns.map(({ role }) => role).filter((role) => role.startsWith('F')).length,
      }),
    );
  return whole ? [whole] : [];
}

/** Two tables of one file that disagree are two supplies, or a slip: never an update. */
function refuseClashes(found: readonly FoundIn[]): void {
  for (const same of Map.groupBy(found, ({ pod }) => pod).values()) {
    const [overlap] =
      same.length > 1 ? mergeReadings(same).overlaps.filter(({ reason }) => reason === 'order') : [];
    const [a, b] = [same[overlap?.dropped.source ?? -1]?.table, same[overlap?.kept.source ?? -1]?.table];
    if (!overlap || !a || !b) continue;
    const period = describeDays(overlap.from, overlap.to);
    if (a.sheet === b.sheet)
      throw new Refusal(msg('meter.twice', { period, other: placeIn(a.sheet, a.headerRow) }), {
        place: placeIn(b.sheet, b.headerRow),
      });
    const choices = [...new Set(same.map(({ table }) => table.sheet.name))];
    throw new Unsettled(
      { topic: 'sheet', choices },
      msg('meter.ask.sheet', { period, choices: choices.slice(0, 20) }),
    );
  }
}

/** Every table of consumption in a file's sheets. */
export function readSheetsOfConsumption(all: readonly Sheet[], context: SheetContext): Found[] {
  const { notes, wants } = context;
  const named = all.filter(({ name }) => name.toLowerCase() === notes.answers.sheet?.toLowerCase());
  const sheets = (named.length > 0 ? named : all).map(splitAtSpaces);
  const passedOver: Refusal[] = [];
  const unread: Sheet[] = [];
  const injected: Found[] = [];
  let tableCount = 0;
  const found = sheets.flatMap((sheet) => {
    const tables = tablesOf(sheet, context);
    tableCount += tables.length;
    if (tables.length === 0) unread.push(sheet);
    return tables.flatMap((table) => {
      const drawn = orRefusal(() => readTable(table, notes, wants));
      if (drawn instanceof Refusal && !(drawn instanceof NotConsumption)) throw drawn;
      const fedIn = readInjected(
        table,
        notes,
        wants,
        drawn instanceof Refusal && tables.length === 1 && sheets.length === 1,
      );
      injected.push(...fedIn);
      if (!(drawn instanceof Refusal)) return drawn.map((readings) => ({ ...readings, table }));
      if (fedIn.length === 0) passedOver.push(drawn);
      return [];
    });
  });

  const sample = unread.map(sampleOf).find(Boolean);
  const isRead = ({ pod, periods, curve }: Found): boolean =>
    periods.length + curve.length > 0 || !wants(pod);
  if (injected.length === 0 && !found.some(isRead)) {
    if (passedOver[0]) throw passedOver.find(({ reason }) => reason.values?.what === 'gas') ?? passedOver[0];
    if (tableCount > 0) throw new NotConsumption(msg('meter.noRows'));
    if (!sample) throw new NotConsumption(msg('meter.notConsumption'));
    throw new Unsettled(
      { topic: 'columns', choices: [], sample },
      msg('meter.ask.columns', { header: sample.header.slice(0, 8).filter(Boolean) }),
    );
  }
  for (const refusal of passedOver) notes.warn(msg('meter.passedOver', { what: refusal.describe() }));
  for (const sheet of unread.filter(sampleOf))
    notes.warn(msg('meter.sheetPassedOver', { sheet: quoted(sheet.name) }));
  const joined = joinBandSheets(found);
  refuseClashes(joined);
  return [...joined.map(({ table: _, ...readings }) => readings), ...injected];
}
