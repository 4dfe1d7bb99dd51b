import { readDate } from '../table/dates';
import { checkLimit } from '../table/limits';
import { isBlank } from '../table/numbers';
import type { Cell, Row } from '../table/sheet';
import { columnContent, isNumeric, isWrittenDate, type Column, type TableRow } from './table';
import { meaningOf, podIn, unitIn, VALUE_ROLES, wordsOf, yearIn, type Role } from './vocabulary';

/** A table whose dates run along its header, and the way to turn each of its rows into a row for each date. */
export interface Across {
  readonly columns: readonly Column[];
  /** The second row of the header, where each date spans several columns. */
  readonly subheader?: Row;
  turn(rows: readonly Row[]): TableRow[];
}

const KEPT_ROLES: ReadonlySet<Role> = new Set(['series', 'unit', 'pod', 'year', 'time', 'band', 'status']);

function datesAlong(cells: readonly Cell[]): number[] {
  const written = cells.flatMap((cell, at) => (isWrittenDate(cell) ? [at] : []));
  const numbers = cells.flatMap((cell, at) => (isNumeric(cell) && !isWrittenDate(cell) ? [at] : []));
  if (written.length > 0)
    return numbers.every((at) => at < (written[0] ?? 0) && yearIn(String(cells[at]))) ? written : [];
  // Dates in digits alone pass for a header only when they are a run of months.
  const months = numbers
    .map((at) => readDate(cells[at] ?? ''))
    .map((date) => (date?.year ?? NaN) * 12 + (date?.month ?? 0));
  return months.length >= 3 && months.every((month, step) => month === (months[0] ?? 0) + step)
    ? numbers
    : [];
}

function labelRole(title: Cell, below: readonly Row[], at: number): Role {
  const cells = below.map((row) => row.cells[at] ?? '').filter((cell) => cell !== '');
  if (cells.some(podIn)) return 'pod';
  if (
    cells.length > 0 &&
    /^(\D{0,12} )?(199|20\d)\d$/.test(String(cells[0])) &&
    !/\bf\d/i.test(String(cells[0]))
  )
    return 'year';
  if (columnContent(below, at) === 'time') return 'time';
  const { role } = meaningOf(title);
  // "Fascia" often heads labels such as "Totale" and "Potenza" too.
  return KEPT_ROLES.has(role) && role !== 'band' ? role : 'label';
}

/** A year in the row above, as a merged cell leaves it, serves the months to its right. */
function withYears(header: Row, above: Row | undefined, at: readonly number[]): Cell[] {
  let year: number | undefined;
  let next = 0;
  const years = above?.cells.map((cell) => (/^\d{4}$/.test(String(cell)) ? Number(cell) : undefined)) ?? [];
  return at.map((column) => {
    for (; next <= column; next++) year = years[next] ?? year;
    const cell = header.cells[column] ?? '';
    return year && readDate(cell)?.year === undefined ? `${cell} ${year}` : cell;
  });
}

/** Whether dates that stand apart each have the same title under them, as F1 is under a merged month. */
function isSubheader({ cells }: Row, at: readonly number[]): boolean {
  const [first = 0, second = 0] = at;
  const title = cells[first] ?? '';
  const isTitle = !isBlank(title) && !isNumeric(title) && !isWrittenDate(title);
  return second > first + 1 && isTitle && at.every((column) => cells[column] === title);
}

/** A date's own column, and those that its merged cell covers. */
function spanOf(column: number, header: Row, subheader: Row | undefined): number[] {
  const span = [column];
  for (let next = column + 1; subheader?.cells[next] && !header.cells[next]; next++) span.push(next);
  return span;
}

export function acrossFrom(header: Row, above: Row | undefined, under: readonly Row[]): Across | undefined {
  const at = datesAlong(header.cells);
  const [first] = at;
  const subheader = under[0] && isSubheader(under[0], at) ? under[0] : undefined;
  const below = subheader ? under.slice(1) : under;
  const holdsValues = (row: Row): boolean => {
    const filled = at
      .slice(0, 400)
      .map((column) => row.cells[column] ?? '')
      .filter((cell) => !isBlank(cell));
    return filled.some(isNumeric) && !filled.some(isWrittenDate);
  };
  if (first === undefined || first > 20 || !below.slice(0, 2).some(holdsValues)) return undefined;
  // The labels stand before the dates or, failing that, after them.
  const afterLast = (at.at(-1) ?? 0) + 1;
  const labelsAt =
    first > 0
      ? Array.from({ length: first }, (_, column) => column)
      : [0, 1, 2, 3]
          .map((step) => afterLast + step)
          .filter((column) => columnContent(below, column) === 'text');
  const isBare = first === 0 && at.length > 1 && below.length === 1;
  const isLabelled = labelsAt.some((column) =>
    VALUE_ROLES.has(meaningOf(below[0]?.cells[column] ?? '').role),
  );
  if (at.length < 3 && !isBare && !isLabelled && !subheader) return undefined;

  const dates = withYears(header, above, at);
  const titleOf = (column: number): string =>
    String(header.cells[column] || (subheader?.cells[column] ?? ''));
  const corner = wordsOf(labelsAt.map(titleOf).join(' '));
  const columns: Column[] = [
    ...labelsAt.map((column, step) => ({
      role: labelRole(titleOf(column), below, column),
      at: step,
      title: titleOf(column),
      words: wordsOf(titleOf(column)),
    })),
    { role: 'date', at: labelsAt.length, title: '', words: corner },
    {
      role: 'total',
      at: labelsAt.length + 1,
      title: '',
      words: '',
      unit: unitIn(corner),
      year: yearIn(corner),
    },
    ...(subheader ? [{ role: 'label' as const, at: labelsAt.length + 2, title: '', words: '' }] : []),
  ];
  const valued = at.flatMap((start, step) =>
    spanOf(start, header, subheader).map((column) => ({ column, date: dates[step] ?? '' })),
  );
  const turn = (rows: readonly Row[]): TableRow[] => {
    const filled = rows.filter(({ cells }) => cells.length > first);
    checkLimit('rows', filled.length * valued.length);
    const labels = filled.map(({ cells }) => labelsAt.map((column) => cells[column] ?? ''));
    return valued.flatMap(({ column, date }) =>
      filled.map(({ number, cells }, row) => ({
        number,
        column,
        cells: (labels[row] ?? []).concat(date, cells[column] ?? '', subheader?.cells[column] ?? []),
      })),
    );
  };
  return { columns, subheader, turn };
}
