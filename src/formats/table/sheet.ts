import { msg, type Message } from '@/domain/message';
import { checkLimit } from './limits';

/** Trimmed text, or a spreadsheet's own number. An empty cell is ''. A spreadsheet's date is ISO text. */
export type Cell = string | number;

export interface Row {
  /** As the user's editor or spreadsheet shows it, from 1. */
  readonly number: number;
  /** Without the empty cells at its end. */
  readonly cells: readonly Cell[];
}

/** Rows count from 1 and columns from 0. The value is in the first cell alone. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  /** Without the empty rows. */
  readonly rows: readonly Row[];
  /** For a text file. */
  readonly separator?: string;
  readonly merges?: readonly Merge[];
  /** What a number's format shows beside it, such as `€/MWh` or `%`, by `cellKey`. */
  readonly priceUnits?: ReadonlyMap<string, string>;
}

/** Counts the rows and cells of one file against the limits as they are read. */
export class RowCollector {
  private rows: Row[] = [];
  private rowCount = 0;
  private cellCount = 0;

  add(number: number, cells: Cell[]): void {
    let length = cells.length;
    while (length > 0 && cells[length - 1] === '') length--;
    if (length === 0) return;
    checkLimit('rows', ++this.rowCount);
    checkLimit('columns', length);
    checkLimit('cells', (this.cellCount += length));
    // A copy with no spare capacity, sharing the text that repeats down a column: a long curve feels both.
    const copy = cells.slice(0, length);
    const above = this.rows.at(-1)?.cells ?? [];
    for (let at = 0; at < length; at++) {
      const same = above[at];
      if (same !== undefined && same === copy[at]) copy[at] = same;
    }
    this.rows.push({ number, cells: copy });
  }

  /** The rows added since the last call. */
  take(): Row[] {
    const { rows } = this;
    this.rows = [];
    return rows;
  }
}

export function textCell(text: string): string {
  checkLimit('cellLength', text.length);
  return text.trim();
}

export function putCell(cells: Cell[], column: number, cell: Cell): void {
  if (cell === '') return;
  checkLimit('columns', column + 1);
  while (cells.length < column) cells.push('');
  cells[column] = cell;
}

/** `A` for column 0, as in a spreadsheet. */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

/** Where a refusal points. `column` counts from 0. */
export function placeIn(sheet: Pick<Sheet, 'name'>, row: number, column?: number): Message {
  const place =
    column === undefined
      ? msg('common.row', { row })
      : msg('common.cell', { row, column: columnLetter(column) });
  return sheet.name ? msg('table.inSheet', { sheet: sheet.name, place }) : place;
}

/** A cell's text, short enough to quote in a message. */
export function quoted(cell: Cell): string {
  const text = String(cell).replace(/\p{C}+/gu, ' ');
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** Hears how far the reading or the writing of a long table has come. */
export type OnRow = (done: number, total: number) => void;
