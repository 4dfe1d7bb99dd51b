import type { DefinedNamesModel, Style, Workbook, Worksheet } from 'exceljs';
import { sumBy } from '@/domain/numbers';
import { cached } from '@/domain/records';
import type { Logo } from '../../content/logo';
import type { Chart } from './chart';
import { atom, type Formula, type Range, type Scalar } from '../../content/formula';
import { cellText, linesNeeded } from '../../../table/cell-text';

export type Look = Partial<Style>;

/** A written cell, which other formulas refer to. */
export interface Cell<T extends Scalar = number> extends Formula<T> {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** A chart across the sheet, between two rows that count from 1. */
export interface Placed {
  readonly chart: Chart;
  readonly top: number;
  readonly bottom: number;
}

/** A logo, at the size at which it is drawn. */
export interface Picture extends Logo {
  readonly description: string;
  readonly column: number;
  /** In pixels. */
  readonly offset: number;
}

interface Placing {
  /** How many columns it is merged across. */
  readonly span?: number;
  /** The longest text that a formula may come to, for the row's height. */
  readonly longest?: string;
  /** How many rows under the one being written. */
  readonly below?: number;
}

export const BASE_FONT_SIZE = 10;
const MAX_ROW_HEIGHT = 409;
const MAX_PAGE_BREAKS = 1026;
const POINTS_PER_PIXEL = 0.75;
/** A sheet of up to so many pages is printed smaller, on one. */
const MOST_SQUEEZED = 1.15;

/** A4 within the margins, in points, with a little to spare. */
const PRINTABLE = { portrait: { width: 523, height: 730 }, landscape: { width: 770, height: 494 } };

function columnName(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnName(Math.floor((column - 1) / 26)) + last : last;
}

function qualified(owner: string, address: string): (sheet: string) => string {
  return (sheet) => (sheet === owner ? address : `${owner}!${address}`);
}

/** The same cell with dollar signs, so that a formula reads the same across a row or down a column. */
export function pinned<T extends Scalar>(cell: Cell<T>, what: 'row' | 'column' | 'both'): Formula<T> {
  const address = `${what === 'row' ? '' : '$'}${columnName(cell.column)}${what === 'column' ? '' : '$'}${cell.row}`;
  return atom(cell.value, qualified(cell.sheet, address));
}

/** Cells that fill a rectangle, row by row. */
export function rangeOf<T extends Scalar>(cells: readonly Cell<T>[]): Range<T> {
  const [first, last] = [cells[0], cells.at(-1)];
  if (!first || !last) throw new RangeError('A range needs a cell');
  const ends = first === last ? [first] : [first, last];
  const address = ends.map((cell) => pinned(cell, 'both').text(first.sheet)).join(':');
  return { values: cells.map(({ value }) => value), text: qualified(first.sheet, address) };
}

/** Rows of cells, or single cells along a row, as the fewest rectangles. */
export function areasOf(rows: readonly (readonly Cell[])[]): Range[] {
  const areas: Cell[][] = [];
  for (const cells of rows) {
    const [area, last] = [areas.at(-1), cells.at(-1)];
    const above = area?.at(-1);
    const distance = above && last && Math.abs(last.row - above.row) + Math.abs(last.column - above.column);
    if (area && distance === 1) area.push(...cells);
    else areas.push([...cells]);
  }
  return areas.map((area) => rangeOf(area));
}

const names = new WeakMap<Workbook, DefinedNamesModel>();

/** A plain list in place of ExcelJS's, which walks every row above each name, and takes seconds in a large file. */
const namesOf = (workbook: Workbook): DefinedNamesModel =>
  cached(names, workbook, () => Object.defineProperty(workbook.definedNames, 'model', { value: [] }).model);

/** One sheet, written from the top down. It sizes rows and columns so that nothing is cut. */
export class Sheet {
  /** The row being written. */
  row = 1;
  readonly charts: Placed[] = [];
  picture: Picture | undefined;
  /** Absent: all are printed. 0: none is. */
  lastPrintedRow: number | undefined;
  repeatedRows: { readonly first: number; readonly last: number } | undefined;
  /** The rows at which a page may begin, and whether it must. */
  private readonly blocks = new Map<number, boolean>();
  private readonly widths: number[] = [];
  private readonly heights = new Map<number, number>();
  private readonly texts: { row: number; column: number; span: number; text: string; look: Look }[] = [];

  constructor(readonly worksheet: Worksheet) {}

  get name(): string {
    return this.worksheet.name;
  }

  get columns(): number {
    return this.widths.length;
  }

  setWidths(widths: readonly number[]): void {
    this.widths.splice(0, Infinity, ...widths);
  }

  /** The width of the columns up to this one, in pixels. */
  pixelsTo(column: number): number {
    return this.widths.slice(0, column).reduce((pixels, width) => pixels + Math.round(width * 7), 0);
  }

  put(column: number, content: Formula | number, look: Look, placing?: Placing): Cell;
  put(column: number, content: Formula<string> | string, look: Look, placing?: Placing): Cell<string>;
  put(column: number, content: Formula<Scalar> | Scalar, look: Look, placing?: Placing): Cell<Scalar>;
  put(column: number, content: Formula<Scalar> | Scalar, look: Look, placing: Placing = {}): Cell<Scalar> {
    const { span = 1, longest, below = 0 } = placing;
    const [row, name] = [this.row + below, this.name];
    const value = typeof content === 'object' ? content.value : content;
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new RangeError(`${name}!${columnName(column)}${row} is not a number`);
    const stored = typeof value === 'string' ? cellText(value) : value;

    const cell = this.worksheet.getCell(row, column);
    if (typeof content === 'object') cell.value = { formula: content.text(name), result: stored };
    else if (stored !== '') cell.value = stored;
    cell.style = look;
    // `mergeCells` would test it against every merge so far, which takes minutes in a large file.
    for (let at = 1; at < span; at++) this.worksheet.getCell(row, column + at).merge(cell);

    if (typeof value === 'string') this.texts.push({ row, column, span, text: longest ?? value, look });
    else if (typeof value === 'number') this.widenFor(value, column, span, look);
    return { ...atom(value, qualified(name, columnName(column) + row)), sheet: name, row, column };
  }

  /** Text across the whole sheet, in a row of its own. */
  line(content: Formula<string> | string, look: Look, height?: number): void {
    this.put(1, content, look, { span: this.columns });
    this.next(height);
  }

  /** Gives a look to the empty cells of this row, so that its rule or its fill runs unbroken. */
  fill(look: Look, last: number = this.columns): void {
    for (let column = 1; column <= last; column++) {
      const cell = this.worksheet.getCell(this.row, column);
      if (!cell.style.font) cell.style = look;
    }
  }

  /** Ends the row, making it at least so many points high. */
  next(height = 0): void {
    this.heights.set(this.row++, height);
  }

  /** Leaves a chart the sheet's width, and so many points of height. */
  chart(chart: Chart, height: number): void {
    this.startBlock();
    const top = this.row;
    for (let left = height; left > 0; left -= 20) this.next(20);
    this.charts.push({ chart, top, bottom: this.row - 1 });
  }

  /** The rows from here to the next block stay on one page, where they fit on one. */
  startBlock(): void {
    if (!this.blocks.has(this.row)) this.blocks.set(this.row, false);
  }

  breakPage(): void {
    this.blocks.set(this.row, true);
  }

  named<T extends Scalar = number>(name: string, cells: readonly Cell<T>[]): Range<T> {
    const range = rangeOf(cells);
    namesOf(this.worksheet.workbook).push({ name, ranges: [range.text('')] });
    return { values: range.values, text: () => name };
  }

  namedCell<T extends Scalar>(name: string, cell: Cell<T>): Formula<T> {
    this.named(name, [cell]);
    return atom(cell.value, () => name);
  }

  /** Has the spreadsheet turn away anything but a number within bounds. */
  validate(cells: readonly Cell<Scalar>[], low: number, high: number, error: string): void {
    const address = rangeOf(cells).text(this.name).replaceAll('$', '');
    // By range: ExcelJS joins rules set cell by cell into ranges that overlap.
    const { dataValidations } = this.worksheet as unknown as {
      dataValidations: { add(address: string, rule: object): void };
    };
    const rule = { type: 'decimal', operator: 'between', formulae: [low, high], allowBlank: true };
    dataValidations.add(address, { ...rule, showErrorMessage: true, errorStyle: 'stop', error });
  }

  finish(): void {
    this.widths.forEach((width, at) => (this.worksheet.getColumn(at + 1).width = width));
    const needed = new Map<number, number>();
    for (const { row, column, span, text, look } of this.texts) {
      const size = look.font?.size ?? BASE_FONT_SIZE;
      const room = this.widthOf(column, span) - 1.2 - 1.4 * (look.alignment?.indent ?? 0);
      const lines = linesNeeded(text, (room * BASE_FONT_SIZE) / size / (look.font?.bold ? 1.08 : 1));
      needed.set(row, Math.max(needed.get(row) ?? 0, lines * size * 1.22 + 4));
    }
    for (const [row, height] of this.heights) {
      const line = this.worksheet.getRow(row);
      line.height = Math.min(MAX_ROW_HEIGHT, Math.ceil(Math.max(height, needed.get(row) ?? 0)) || 16);
      // ExcelJS leaves out a row that has no cell.
      if (!line.hasValues)
        line.getCell(1).style = { alignment: { vertical: 'middle' }, ...line.getCell(1).style };
    }
    const { pageSetup } = this.worksheet;
    const { lastPrintedRow: last = this.row - 1, repeatedRows: repeated } = this;
    // A sheet with no print area is printed whole, so one that is left out is given an empty cell.
    pageSetup.printArea =
      last > 0 ? `A$1:${columnName(this.columns)}$${last}` : `A$${this.row + 1}:A$${this.row + 1}`;
    if (repeated && last > 0) pageSetup.printTitlesRow = `${repeated.first}:${repeated.last}`;
    if (pageSetup.fitToHeight === 0) this.paginate(last || this.row - 1);
  }

  private paginate(lastRow: number): void {
    const { worksheet, repeatedRows } = this;
    const heightOf = (first: number, last: number): number =>
      sumBy(worksheet.getRows(first, last - first + 1) ?? [], (line) => line.height);
    const page = PRINTABLE[worksheet.pageSetup.orientation ?? 'portrait'];
    const room = page.height * Math.max(1, (this.pixelsTo(this.columns) * POINTS_PER_PIXEL) / page.width);
    if (heightOf(1, lastRow) <= room * MOST_SQUEEZED && ![...this.blocks.values()].includes(true)) {
      worksheet.pageSetup.fitToHeight = 1;
      return;
    }
    const repeated = repeatedRows ? heightOf(repeatedRows.first, repeatedRows.last) : 0;
    const starts = [...this.blocks.keys()].filter((start) => start > 1 && start <= lastRow);
    let breaks = 0;
    let used = heightOf(1, (starts[0] ?? 1) - 1) % room;
    starts.forEach((start, at) => {
      const height = heightOf(start, (starts[at + 1] ?? lastRow + 1) - 1);
      if (this.blocks.get(start) || (used + height > room && repeated + height <= room)) {
        // ExcelJS counts the break's columns from 1, and the file from 0.
        if (++breaks <= MAX_PAGE_BREAKS) worksheet.getRow(start - 1).addPageBreak(1, 16_384);
        used = repeated;
      }
      used += height;
      while (used > room) used += repeated - room;
    });
  }

  private widthOf(column: number, span: number): number {
    return this.widths.slice(column - 1, column - 1 + span).reduce((a, b) => a + b, 0);
  }

  /** Leaves room for ten times the figure, as the reader may change the inputs. */
  private widenFor(value: number, column: number, span: number, look: Look): void {
    const format = look.numFmt?.split(';')[0] ?? '';
    const digits = Math.floor(Math.log10(Math.max(1, Math.abs(value)))) + 2;
    const decimals = (Math.abs(value) < 100 ? /\.([0#]+)/ : /\.(0+)/).exec(format)?.[1]?.length ?? 0;
    const letters = digits + Math.floor(digits / 3) / 2 + decimals + (format.includes('€') ? 2.5 : 1);
    const needed = (letters * (look.font?.size ?? BASE_FONT_SIZE)) / BASE_FONT_SIZE + 1;
    const lack = needed - this.widthOf(column, span);
    if (lack > 0) this.widths[column - 1] = (this.widths[column - 1] ?? 0) + lack;
  }
}
