import { DAY_MS } from '@/domain/calendar/dates';
import { CHOICES } from '@/domain/consumption/answers';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { dayOrderOf, readDate, readOffset, type DayOrder, type WrittenDate } from '../table/dates';
import { quoted, type Cell } from '../table/sheet';
import { Unsettled, type Notes } from './notes';
import { readRange } from './ranges';
import { cellAt, columnFor, placeOf, type Column, type Table, type TableRow } from './table';
import { isItalian } from './vocabulary';

/** The columns that say when a row's values were drawn. */
export interface DateColumns {
  readonly date: Column;
  /** Where the day of the month has a column of its own. */
  readonly day?: Column;
  readonly time?: Column;
  readonly end?: Column;
  readonly offset?: Column;
  /** The titles say that a row's stamp is its interval's end. */
  readonly stampsEnd: boolean;
}

const MONTH_TITLE = /mes[ei]|month/;
const [FIRST_YEAR, LAST_YEAR] = [1990, 2099];

export const dayNumberOf = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / DAY_MS;
export const namesMonths = (column: Column): boolean => MONTH_TITLE.test(column.words);

export function dateColumnsOf(table: Table): DateColumns | undefined {
  const sample = table.sections.flatMap(({ rows }) => rows.slice(0, 5)).slice(0, 5);
  const test = (column: Column, pattern: RegExp): boolean =>
    sample.some((row) => pattern.test(String(cellAt(row, column))));
  const hasDay = (column: Column): boolean =>
    sample.some(
      (row) => readDate(cellAt(row, column))?.day ?? readDate(cellAt(row, column), 'month-first')?.day,
    );
  const dates = table.columns.filter(({ role }) => role === 'date');
  const ends = table.columns.filter(({ role }) => role === 'end');
  const endTime = ends.find((column) => test(column, /^\d\d?([:.]\d\d)*$/));
  const endDate = ends.find((column) => column !== endTime);
  const date = dates.find(hasDay) ?? dates.find(namesMonths) ?? dates[0] ?? endDate;
  if (!date) return undefined;
  const counters = dates.filter((column) => column !== date && test(column, /^\d{1,3}$/));
  // Beside a full date, "Periodo" numbers the quarter-hours, as in the market's files.
  const counter = hasDay(date) ? counters.find(({ words }) => /period/.test(words)) : undefined;
  const startTime = columnFor(table, 'time') ?? counter;
  return {
    date,
    day: hasDay(date) ? undefined : counters.find(({ words }) => /^(giorno|day)$/.test(words)),
    time: startTime ?? endTime,
    end: date === endDate ? undefined : endDate,
    offset: columnFor(table, 'offset'),
    stampsEnd: startTime ? false : date === endDate || endTime !== undefined,
  };
}

/** How unevenly the dates are spaced when read this way: 0 for a run of days or of months. */
function unevenness(cells: readonly Cell[], order: DayOrder, daysOnly: boolean): number {
  const dates = cells.flatMap((cell) => readDate(cell, order) ?? []);
  const jumps = (numbers: number[]): number =>
    [...new Set(numbers)]
      .sort((a, b) => a - b)
      .filter((number, at, all) => at > 0 && number - (all[at - 1] ?? 0) > 1).length;
  const months = dates.map(({ year = 0, month }) => year * 12 + month);
  const byDay = jumps(dates.map(({ year = 0, month, day = 1 }) => dayNumberOf(year, month, day)));
  return daysOnly || new Set(months).size < new Set(cells).size ? byDay : Math.min(byDay, jumps(months));
}

export function settleDayOrder(table: Table, columns: DateColumns, notes: Notes): DayOrder {
  const { date, end, time } = columns;
  const rows = table.sections.flatMap((section) => section.rows);
  function* cells(): Generator<Cell> {
    let last: Cell | undefined;
    for (const column of end ? [date, end] : [date])
      for (const row of rows) {
        const cell = cellAt(row, column);
        if (cell !== last && !/^\d{4}/.test(String(cell)))
          yield* String(cell)
            .replace(/^(dal|from) /i, '')
            .split(/ (?:-|–|al|to) /);
        last = cell;
      }
  }
  const proved = dayOrderOf(cells());
  if (proved !== 'ambiguous') return proved;
  return notes.settle('dayOrder', () => {
    if (/\bmm (dd|gg)\b/.test(date.words) && !/(yyyy|aaaa) mm/.test(date.words)) return 'month-first';
    const written = [...cells()].filter((cell) => /\d/.test(String(cell)));
    const monthCount = (order: DayOrder): number =>
      new Set(written.map((cell) => readDate(cell, order)?.month)).size;
    // Under "Mese", 01/01, 02/01 and 03/01 are three months.
    if (namesMonths(date) && monthCount('day-first') === 1 && monthCount('month-first') > 1)
      return 'month-first';
    const isDotted = written.every((cell) => /^\d\d?\.\d\d?\./.test(String(cell)));
    if (isDotted || /\bdd mm\b/.test(date.words) || table.columns.some(({ words }) => isItalian(words)))
      return 'day-first';
    const withinDays =
      time !== undefined || table.slots !== undefined || written.some((cell) => readDate(cell)?.minute);
    const isUneven = (order: DayOrder): number => Math.sign(unevenness(written, order, withinDays));
    const lead = namesMonths(date)
      ? monthCount('day-first') - monthCount('month-first')
      : isUneven('month-first') - isUneven('day-first');
    if (lead !== 0) return lead > 0 ? 'day-first' : 'month-first';
    const row = rows.find((candidate) => dayOrderOf([cellAt(candidate, date)]) === 'ambiguous') ?? rows[0];
    const reason = msg('meter.ask.dayOrder', { text: quoted(row ? cellAt(row, date) : '') });
    throw new Unsettled({ topic: 'dayOrder', choices: CHOICES.dayOrder }, reason, {
      place: row && placeOf(table, row, date),
    });
  });
}

/** A row's date, or both ends of its period. */
export function readDates(
  row: TableRow,
  columns: DateColumns,
  order: DayOrder,
): [WrittenDate, WrittenDate?] | undefined {
  const cell = cellAt(row, columns.date);
  const isMonthNumber = /^(0?[1-9]|1[0-2])$/.test(String(cell)) && namesMonths(columns.date);
  const date = isMonthNumber ? { month: Number(cell) } : readDate(cell, order);
  if (!date) return readRange(String(cell), order);
  if (columns.day) {
    const day = Number(cellAt(row, columns.day));
    return Number.isInteger(day) && day >= 1 && day <= 31 ? [{ ...date, day }] : undefined;
  }
  const endCell = cellAt(row, columns.end);
  if (endCell === '') return [date];
  const end = readDate(endCell, order);
  return end && [date, end];
}

/** December to January is a year on, and January to December a year back. */
const wrapOf = (monthStep: number): number => (Math.abs(monthStep) > 6 ? -Math.sign(monthStep) : 0);

/** Gives rows without a year theirs: from the last row that had one, a year on each time the months wrap round. */
export class YearKeeper {
  private last?: { year: number; month: number };
  private stated?: number;

  constructor(
    private readonly table: Table,
    private readonly notes: Notes,
    /** Every row's date, in order. */
    private readonly allDates: () => readonly WrittenDate[],
  ) {}

  /** `stated` is the year of the row's column or heading. */
  yearOf({ year, month }: WrittenDate, stated: number | undefined, row: TableRow): number {
    if (stated !== this.stated) this.last = undefined;
    this.stated = stated;
    const settled =
      year ??
      this.following(month) ??
      stated ??
      this.workedBack() ??
      this.notes.settle('year', () => this.ask(row));
    if (!(settled >= FIRST_YEAR && settled <= LAST_YEAR))
      throw new Refusal(msg('meter.badYear', { year: String(settled) }), { place: placeOf(this.table, row) });
    if (settled !== this.last?.year || month !== this.last.month) this.last = { year: settled, month };
    return settled;
  }

  private following(month: number): number | undefined {
    if (!this.last) return undefined;
    const step = month - this.last.month;
    if (this.stated !== undefined) return this.stated;
    return this.last.year + wrapOf(step);
  }

  /** From the first row that has a year, or from a title such as "2024/2025". */
  private workedBack(): number | undefined {
    let wraps = 0;
    let before: number | undefined;
    for (const { year, month } of this.allDates()) {
      wraps += wrapOf(month - (before ?? month));
      before = month;
      if (year !== undefined) return year - wraps;
    }
    const [, from, to] = /\b(20\d\d) (?:20)?(\d\d)\b/.exec(this.table.sections[0]?.heading.words ?? '') ?? [];
    return Math.abs(wraps) === 1 && Number(from) + 1 === 2000 + Number(to)
      ? Number(from) + (wraps < 0 ? 1 : 0)
      : undefined;
  }

  private ask(row: TableRow): never {
    throw new Unsettled({ topic: 'year', choices: [] }, msg('meter.ask.year'), {
      place: placeOf(this.table, row),
    });
  }
}

/** A column of UTC offsets, or of yes and no for summer time. Gives minutes ahead of UTC. */
export function offsetReader(
  rows: readonly TableRow[],
  column: Column | undefined,
): (row: TableRow) => number | undefined {
  if (!column) return () => undefined;
  const cells = new Set(rows.map((row) => cellAt(row, column)));
  const texts = [...cells].map(String);
  const isFlag = /legale|dst/.test(column.words) && !texts.some((text) => /^\+|^0?2/.test(text));
  // Ones alone may be winter's offset or summer's yes: the Italian clock is right either way.
  if (isFlag && texts.every((text) => /^0?1$|^$/.test(text))) return () => undefined;
  const offsetOf = (text: string): number | undefined => {
    if (isFlag)
      return /^(1|s|si|sì|y|yes|true)$/i.test(text) ? 120 : /^(0|n|no|false)$/i.test(text) ? 60 : undefined;
    return /^\+?(60|120)$/.test(text) ? Number(text) : readOffset(text.replace(/^(utc|gmt) ?|[.,]0+$/gi, ''));
  };
  const offsets = new Map([...cells].map((cell) => [cell, offsetOf(String(cell))]));
  return (row) => offsets.get(cellAt(row, column));
}
