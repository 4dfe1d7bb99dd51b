import type { Day, Month } from '@/domain/calendar/dates';
import { msg, type KeyUnder, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { printable } from '../printable';
import { dayOrderOf, readDay, readMonth, type DayOrder } from '../table/dates';
import {
  decimalMarkOf,
  isAmbiguousNumber,
  isBlank,
  markProvedBy,
  readQuantity,
  type DecimalMark,
} from '../table/numbers';
import { quoted, type Cell, type Row } from '../table/sheet';
import { plainWords } from '../table/text';
import {
  hasItalianHeadings,
  headingKey,
  NUMBER_COLUMNS,
  type Column,
  type Header,
  type Heading,
} from './columns';

/** What a number is multiplied by for each unit that its cell or its heading may name; '' is no unit at all. */
export type Units = readonly (readonly [RegExp, number])[];

/** How a table writes its numbers and dates, as far as its own cells prove it. */
export class Conventions {
  readonly order: DayOrder | 'ambiguous';
  private readonly marks = new Map<Column, DecimalMark | undefined>();

  constructor(
    readonly header: Header,
    private readonly rows: readonly Row[],
  ) {
    const order = dayOrderOf(this.cellsOf(['since', 'until']));
    this.order = order === 'ambiguous' && hasItalianHeadings(header) ? 'day-first' : order;
  }

  /** The mark that the column's own cells prove. */
  markOf(column: Column): DecimalMark | undefined {
    if (!this.marks.has(column))
      this.marks.set(column, this.cellsOf([column]).map(markProvedBy).find(Boolean));
    return this.marks.get(column);
  }

  markOfTable(): DecimalMark | undefined {
    return NUMBER_COLUMNS.map((column) => this.markOf(column)).find(Boolean);
  }

  private cellsOf(columns: readonly Column[]): Cell[] {
    const places = this.header.headings.filter(({ column }) => columns.includes(column));
    return this.rows.flatMap(({ cells }) => places.map(({ at }) => cells[at] ?? ''));
  }
}

const YES = /^(si|s|yes|y|x|1|true|vero|residente|resident)$/;
const NO = /^(no|n|0|false|falso|non residente|non resident)$/;

/** One row's cells by column. What cannot be read is noted among its errors, and comes back as absent. */
export class RowCells {
  readonly errors: Message[] = [];
  readonly warnings: Message[] = [];

  constructor(
    private readonly row: Row,
    private readonly conventions: Conventions,
  ) {}

  has(...columns: Column[]): boolean {
    return columns.some((column) => this.find(column));
  }

  text(column: Column, most = 200): string {
    const text = printable(String(this.find(column)?.cell ?? '')).trim();
    if (text.length > most) this.fail(column, msg('clientList.tooLong', { most }));
    return text.slice(0, most);
  }

  /** A program that took the code for a number may have given it decimals. */
  code(column: Column): string {
    return this.text(column, 40).replace(/^(\d+)[.,]0+$/, '$1');
  }

  number(column: Column, units: Units, [min, max]: readonly [number, number]): number | undefined {
    const found = this.find(column);
    if (!found) return undefined;
    const mark = this.markFor(column, found.cell);
    if (!mark) return this.fail(column, msg('clientList.ambiguousNumber'));
    const quantity = readQuantity(found.cell, mark);
    if (!quantity) return this.fail(column, msg('clientList.notANumber'));
    const unit = this.unitOf(column, quantity.unit);
    const factor = units.find(([pattern]) => pattern.test(unit))?.[1];
    if (factor === undefined) return this.fail(column, msg('clientList.unit', { unit }));
    const value = roundTo(quantity.value * factor, 8);
    return value >= min && value <= max ? value : this.fail(column, msg('clientList.range', { min, max }));
  }

  /** The cell's own unit wins over its heading's, unless it is a bare euro sign. */
  unitOf(column: Column, typed?: string): string {
    const found = this.find(column);
    const own =
      typed ?? (found && (readQuantity(found.cell, ',') ?? readQuantity(found.cell, '.'))?.unit) ?? '';
    return (/^(€|euro?)?$/i.test(own) ? found?.unit || own : own)
      .toLowerCase()
      .replace(/euro?/, '€')
      .replace(/\s/g, '');
  }

  /** A month, where the cell gives no day. */
  date(column: Column): Day | Month | undefined {
    const cell = this.find(column)?.cell;
    if (cell === undefined) return undefined;
    const { order } = this.conventions;
    if (order === 'ambiguous' && dayOrderOf([cell]) === 'ambiguous')
      return this.fail(column, msg('clientList.ambiguousDate'));
    const known = order === 'ambiguous' ? 'day-first' : order;
    return readDay(cell, known) ?? readMonth(cell, known) ?? this.fail(column, msg('clientList.notADate'));
  }

  /** The first value whose pattern fits the cell's plain words. */
  choice<Value>(
    column: Column,
    choices: readonly (readonly [RegExp, Value])[],
    kind: KeyUnder<'clientList.choices'>,
  ): Value | undefined {
    if (!this.has(column)) return undefined;
    const words = plainWords(this.text(column));
    const chosen = choices.find(([pattern]) => pattern.test(words));
    return chosen
      ? chosen[1]
      : this.fail(column, msg('clientList.choice', { choices: msg(`clientList.choices.${kind}`) }));
  }

  flag(column: Column): boolean | undefined {
    return this.choice(column, FLAGS, 'flag');
  }

  fail(column: Column, cause: Message): undefined {
    this.errors.push(this.about(column, cause));
  }

  warn(column: Column, cause: Message | null): void {
    if (cause) this.warnings.push(this.about(column, cause));
  }

  private about(column: Column, cause: Message): Message {
    const cell = this.find(column)?.cell;
    const heading = msg(headingKey(column));
    return msg('common.located', {
      at: cell === undefined ? heading : msg('clientList.cell', { heading, text: quoted(cell) }),
      cause,
    });
  }

  private markFor(column: Column, cell: Cell): DecimalMark | undefined {
    if (!isAmbiguousNumber(cell)) return decimalMarkOf([cell]) === ',' ? ',' : '.';
    // No meter's coefficient is in the thousands.
    if (column === 'C') return String(cell).includes(',') ? ',' : '.';
    const proved = this.conventions.markOf(column);
    // Nobody draws 2.7 kWh a year.
    if (column.startsWith('yearly') && !this.unitOf(column).includes('mwh'))
      return proved ?? (String(cell).includes('.') ? ',' : '.');
    return proved ?? this.conventions.markOfTable();
  }

  private find(column: Column): (Heading & { cell: Cell }) | undefined {
    for (const heading of this.conventions.header.headings) {
      const cell = this.row.cells[heading.at];
      if (heading.column === column && cell !== undefined && !isMissing(column, cell))
        return { ...heading, cell };
    }
    return undefined;
  }
}

const FLAGS = [
  [YES, true],
  [NO, false],
] as const;

/** "NA" is also Naples, and "Nan" or "Null" may be somebody's name. */
function isMissing(column: Column, cell: Cell): boolean {
  return ['province', 'name', 'firstName', 'surname'].includes(column)
    ? /^[-–—]*$/.test(String(cell))
    : isBlank(cell);
}
