import { roundTo } from '@/domain/numbers';
import { cellKey } from '../table/looks';
import type { Cell, Sheet } from '../table/sheet';
import { isFigure } from './figures';
import { plain } from './words';

/** A cell with its place in the sheet, which it keeps however the table is turned. */
export interface Spot {
  readonly value: Cell;
  readonly text: string;
  readonly isFigure: boolean;
  readonly row: number;
  readonly column: number;
  /** It only repeats the first cell of a merge, whose place it has. */
  readonly isCopy?: true;
}

/** A row or, where the offers run across, a column. */
export type Line = readonly (Spot | undefined)[];

export const MAX_COLUMNS = 300;

export const spotOf = (value: Cell, row: number, column: number): Spot => ({
  value,
  text: plain(value),
  isFigure: isFigure(value),
  row,
  column,
});

/** A number as the user sees it. With so many decimals, the point cannot be taken for thousands. */
function shown(cell: Cell, unit: string | undefined): Cell {
  if (typeof cell !== 'number' || !unit) return cell;
  return `${String(roundTo(unit === '%' ? cell * 100 : cell, 8)).replace(/\.\d{3}$/, '$&0')} ${unit}`;
}

/** The sheet's rows, with each merge's value in all its cells. */
export function linesOf({ rows, merges = [], priceUnits }: Sheet): Line[] {
  const lines = new Map(
    rows.map(({ number, cells }) => [
      number,
      cells
        .slice(0, MAX_COLUMNS)
        .map((cell, at) =>
          cell === '' ? undefined : spotOf(shown(cell, priceUnits?.get(cellKey(number, at))), number, at),
        ),
    ]),
  );
  const last = rows.at(-1)?.number ?? 0;
  for (const { top, left, bottom, right } of merges) {
    const first = lines.get(top)?.[left];
    for (let row = top; first && row <= Math.min(bottom, last); row++) {
      const line = lines.get(row);
      for (let at = left; line && at <= Math.min(right, MAX_COLUMNS); at++)
        line[at] ??= { ...first, isCopy: true };
    }
  }
  return [...lines.values()].map((line) => Array.from(line));
}

/** The cells that were written in this line. */
export const ownOf = (line: Line): Spot[] =>
  line.filter((spot) => spot !== undefined).filter(({ isCopy }) => !isCopy);

export const startOf = (line: Line): number => line.findIndex(Boolean);

export const widthOf = (lines: readonly Line[]): number => Math.max(0, ...lines.map(({ length }) => length));

export function turned(lines: readonly Line[]): Line[] {
  return Array.from({ length: widthOf(lines) }, (_, at) => lines.map((line) => line[at])).filter((line) =>
    line.some(Boolean),
  );
}

export const isSentence = (spot: Spot | undefined): boolean => /^(\S*\p{L}\S* ){6}/u.test(spot?.text ?? '');

/** A line that is no part of a table, as one text. */
export function noteOf(line: Line): Spot[] {
  const own = ownOf(line);
  return own
    .slice(0, 1)
    .map(({ row, column }) =>
      spotOf(own.map(({ value }) => value).join(isSentence(own[0]) ? '; ' : ' '), row, column),
    );
}
