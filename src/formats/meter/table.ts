import type { Message } from '@/domain/message';
import { readDate, readTime, type WrittenDate } from '../table/dates';
import { isBlank, readQuantity } from '../table/numbers';
import { placeIn, type Cell, type Row, type Sheet } from '../table/sheet';
import { readRange } from './ranges';
import type { Meaning, Role } from './vocabulary';

export interface Column extends Meaning {
  readonly at: number;
  readonly title: string;
  readonly words: string;
}

/** A column for one part of the day, in a table with a row for each day. */
export interface Slot {
  readonly at: number;
  /** Where it starts on the clock. */
  readonly minute: number;
}

export interface Slots {
  /** In order of time. */
  readonly columns: readonly Slot[];
  readonly minutes: number;
  /** Numbered from 1, rather than named by the clock. */
  readonly numbered: boolean;
  readonly words: string;
}

/** What the lines above some rows say of them, as "POD IT001E…" or "Anno 2025" does. */
export interface Heading {
  readonly words: string;
  readonly pod?: string;
  readonly year?: number;
  /** Where a line is a month and nothing else. */
  readonly month?: WrittenDate;
  readonly holds?: Meaning['holds'];
  /** What it holds was fed into the grid, and not merely produced. */
  readonly isFedIn?: boolean;
}

export interface TableRow extends Row {
  /** The column that the row came from, where the dates ran across the sheet. */
  readonly column?: number;
}

export interface Section {
  readonly heading: Heading;
  readonly rows: TableRow[];
}

/** A table whose columns are understood. */
export interface Table {
  readonly sheet: Sheet;
  readonly headerRow: number;
  readonly columns: readonly Column[];
  readonly slots?: Slots;
  readonly sections: Section[];
  /** The rows to read are those labelled as fed into the grid. */
  readonly readsInjected?: boolean;
}

export function columnFor(table: Pick<Table, 'columns'>, role: Role): Column | undefined {
  return table.columns.find((column) => column.role === role);
}

export function cellAt(row: Row, column: { readonly at: number } | undefined): Cell {
  return column ? (row.cells[column.at] ?? '') : '';
}

export function placeOf(table: Table, row: TableRow, column?: { readonly at: number }): Message {
  return placeIn(table.sheet, row.number, row.column ?? column?.at);
}

export function isNumeric(cell: Cell): boolean {
  return readQuantity(cell, ',') !== undefined || readQuantity(cell, '.') !== undefined;
}

/** A date that could not as well be a quantity, as 45658 or 12.2025 could. */
export function isWrittenDate(cell: Cell): boolean {
  if (typeof cell === 'number' || /^[-+]?\d+([.,]\d*)?$/.test(cell)) return false;
  return (
    readDate(cell) !== undefined ||
    readDate(cell, 'month-first') !== undefined ||
    readRange(cell) !== undefined
  );
}

/** The start of `07:15` or `07:15-07:30`, in minutes from midnight. */
export function readClock(cell: Cell): number | undefined {
  const text = String(cell);
  const [, from, to] = /^(\d\d?(?:[:.]\d\d){0,2}) ?[-–/] ?(\d\d?(?:[:.]\d\d){0,2})$/.exec(text) ?? [];
  if (from === undefined || to === undefined) return readTime(text);
  return readTime(from.length <= 2 ? `${from}:00` : from);
}

export type Content = 'empty' | 'date' | 'time' | 'number' | 'text';

export function contentOf(cell: Cell): Content {
  if (isBlank(cell)) return 'empty';
  if (typeof cell === 'string' && cell.includes(':') && readClock(cell) !== undefined) return 'time';
  if (isWrittenDate(cell)) return 'date';
  return isNumeric(cell) ? 'number' : 'text';
}

/** What most of a column's filled cells are. Notes and totals among them do not outvote dates or numbers. */
export function columnContent(rows: readonly Row[], at: number): Content {
  const counts = Map.groupBy(rows, ({ cells }) => contentOf(cells[at] ?? ''));
  counts.delete('empty');
  const weight = ([content, ofIt]: [Content, Row[]]): number => ofIt.length * (content === 'text' ? 0.2 : 1);
  return [...counts].sort((a, b) => weight(b) - weight(a))[0]?.[0] ?? 'empty';
}
