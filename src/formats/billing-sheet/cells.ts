import type { SheetRole } from '@/domain/bill/sheet';
import { wholeMonths, type Period } from '@/domain/bill/usage';
import { lastDayOf, makeMonth, monthOf, type Day } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import { msg, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { periodsIn } from '../document/dates';
import { Printout } from '../invoice/electronic/printout';
import { found, spanOf, type Found } from '../invoice/findings';
import { inItalian } from '../price-list/days';
import { ownOf, type Line } from '../price-list/grid';
import { dayOrderOf, readDate, readDay, readMonth, type DayOrder } from '../table/dates';
import { isAmbiguousNumber, isBlank, markProvedBy, readQuantity, type DecimalMark } from '../table/numbers';
import { placeIn, quoted, type Cell } from '../table/sheet';
import type { Column, Table } from './tables';
import { ITALIAN } from './words';

const DATES: readonly SheetRole[] = ['from', 'to', 'period', 'issuedOn'];
const TEXTS: readonly SheetRole[] = [...DATES, 'pod', 'number', 'corrects', 'address', 'unknown', 'ignored'];

/** How a table writes its numbers and dates, as far as its own cells prove it. */
export interface Conventions {
  readonly order: DayOrder | undefined;
  readonly marks: ReadonlyMap<Column, DecimalMark | undefined>;
}

export function conventionsOf({ columns, lines }: Table): Conventions {
  const cellsOf = ({ at }: Column): Cell[] => lines.map((line) => line[at]?.value ?? '');
  const own = columns
    .filter(({ role }) => !TEXTS.includes(role))
    .map((column) => [column, markProvedBy(cellsOf(column).find(markProvedBy) ?? '')] as const);
  const [usual, other] = new Set(own.flatMap(([, mark]) => mark ?? []));
  // "2.000" beside "900" is no two kWh, even where the amounts have a decimal point.
  const borrowed = (column: Column): DecimalMark | undefined => {
    const [first, second] = new Set(
      cellsOf(column)
        .filter((cell) => !isBlank(cell) && cell !== '0')
        .map((cell) => String(cell).includes(usual ?? '')),
    );
    return other || (first !== undefined && second !== undefined) ? undefined : usual;
  };
  const order = dayOrderOf(columns.filter(({ role }) => DATES.includes(role)).flatMap(cellsOf));
  const isItalian = columns.some(({ key }) => ITALIAN.test(key));
  return {
    order: order === 'ambiguous' ? (isItalian ? 'day-first' : undefined) : order,
    marks: new Map(own.map(([column, mark]) => [column, mark ?? borrowed(column)])),
  };
}

interface Filled extends Found<Cell> {
  readonly column: Column;
  readonly isCopy: boolean;
}

export const shown = (cell: Cell): string =>
  typeof cell === 'number'
    ? String(Number(cell.toPrecision(15))).replace('.', ',')
    : cell.replace(/[\s\p{C}]+/gu, ' ');

/** One row, by the roles of its columns. A cell that cannot be read refuses the row. */
export class RowCells {
  /** The row as a text of its own, in which each value has its passage. */
  readonly text: string;
  readonly number: number;
  private readonly byRole: Map<SheetRole, Filled[]>;

  constructor(
    private readonly table: Table,
    line: Line,
    private readonly conventions: Conventions,
  ) {
    const out = new Printout();
    const filled = table.columns.flatMap((column): Filled | [] => {
      const spot = line[column.at];
      if (!spot || isBlank(spot.value)) return [];
      const span = out.add(`${column.heading}\t${shown(spot.value)}`);
      return { ...found(spot.value, span), column, isCopy: spot.isCopy === true };
    });
    this.byRole = Map.groupBy(filled, ({ column }) => column.role);
    [this.text, this.number] = [out.text, ownOf(line)[0]?.row ?? 0];
  }

  get whole(): Span {
    return { start: 0, end: this.text.length - 1 };
  }

  hasColumn(role: SheetRole): boolean {
    return this.table.columns.some((column) => column.role === role);
  }

  refuse(cause: Message, role?: SheetRole): never {
    const cell = role && this.byRole.get(role)?.[0];
    if (cell) this.refuseCell(cell, cause);
    throw new Refusal(cause, { place: placeIn(this.table.sheet, this.number) });
  }

  words(role: SheetRole): Found<string> | undefined {
    const [cell] = this.byRole.get(role) ?? [];
    return cell && found(shown(cell.value).replace(/^'/, '').slice(0, 200), cell);
  }

  /** A figure that is merged over several rows is the first one's. MWh come as kWh. */
  numbers(role: SheetRole): Found<number>[] {
    return (this.byRole.get(role) ?? [])
      .filter(({ isCopy }) => !isCopy)
      .map((cell) => {
        const mark = this.conventions.marks.get(cell.column);
        if (!mark && isAmbiguousNumber(cell.value)) this.refuseCell(cell, msg('clientList.ambiguousNumber'));
        const quantity = readQuantity(cell.value, markProvedBy(cell.value) ?? mark ?? ',');
        if (!quantity || Math.abs(quantity.value) >= 1e8) this.refuseCell(cell, msg('clientList.notANumber'));
        const isMwh = /\bmwh\b/i.test(quantity.unit || cell.column.key);
        return found(roundTo(quantity.value * (isMwh ? 1000 : 1), 6), cell);
      });
  }

  /** Whether a column that nobody has named holds what may be an amount. */
  hasUnknownFigure(): boolean {
    return (this.byRole.get('unknown') ?? []).some(
      ({ value }) => readQuantity(value, ',')?.value ?? readQuantity(value, '.')?.value,
    );
  }

  /** A month stands for its first day, or for its last. */
  day(role: 'from' | 'to' | 'issuedOn'): Found<Day> | undefined {
    const [cell] = this.byRole.get(role) ?? [];
    if (!cell) return undefined;
    const order = this.orderFor(cell);
    const month = readMonth(cell.value, order) ?? this.refuseCell(cell, msg('clientList.notADate'));
    return found(readDay(cell.value, order) ?? wholeMonths(month)[role === 'to' ? 'to' : 'from'], cell);
  }

  period(): Found<Period> | undefined {
    const [from, to] = [this.day('from'), this.day('to')];
    if (from && to) return found({ from: from.value, to: to.value }, from, to);
    const [cell] = this.byRole.get('period') ?? [];
    return (
      cell &&
      found(this.periodIn(cell) ?? this.refuseCell(cell, msg('intake.sheet.notAPeriod')), spanOf([cell]))
    );
  }

  private periodIn(cell: Filled): Period | undefined {
    const [text, year] = [String(cell.value), this.words('year')?.value ?? ''];
    const [range] = periodsIn(inItalian(text.toLowerCase()));
    if (range) return range.value;
    const order = this.orderFor(cell);
    const [first, last = first, more] = text.split(/ [-–] | al? | to /i).map((part) => {
      const date = /^(?:0?[1-9]|1[0-2])$/.test(part) ? { month: Number(part) } : readDate(part, order);
      const ofYear = date?.year ?? (/^20\d\d$/.test(year) ? Number(year) : undefined);
      const month = date && ofYear ? makeMonth(ofYear, date.month) : undefined;
      // A spreadsheet keeps a month as its first day. Any other but the last is no month.
      const day = readDay(part, order);
      return !day || day.endsWith('-01') || day === lastDayOf(monthOf(day)) ? (month ?? null) : null;
    });
    return first && last && more === undefined ? wholeMonths(first, last) : undefined;
  }

  private orderFor(cell: Filled): DayOrder {
    const { order } = this.conventions;
    if (!order && dayOrderOf([cell.value]) === 'ambiguous')
      this.refuseCell(cell, msg('clientList.ambiguousDate'));
    return order ?? 'day-first';
  }

  private refuseCell({ column, value }: Filled, cause: Message): never {
    throw new Refusal(msg('intake.sheet.cell', { heading: column.heading, text: quoted(value), cause }), {
      place: placeIn(this.table.sheet, this.number, column.at),
    });
  }
}
