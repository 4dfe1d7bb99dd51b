import type { SheetMapping, SheetRole } from '@/domain/bill/sheet';
import { isPod } from '@/domain/identifiers';
import { linesOf, ownOf, widthOf, type Line } from '../price-list/grid';
import type { Cell, Sheet } from '../table/sheet';
import { columnLetter } from '../table/sheet';
import { plainWords } from '../table/text';
import { roleOf, SUM_ROW } from './words';

export interface Column {
  readonly at: number;
  /** The same in each month's file. */
  readonly key: string;
  readonly heading: string;
  readonly role: SheetRole;
}

export interface Table {
  readonly sheet: Pick<Sheet, 'name'>;
  readonly columns: readonly Column[];
  /** Without totals, notes and repeated headings. */
  readonly lines: readonly Line[];
}

const HEADING_WITHIN = 40;

/** A spreadsheet takes a PDR for a number, and drops its zeros. */
export const isCode = (cell: Cell = ''): boolean => isPod(String(cell)) || /^'?\d{11,14}$/.test(String(cell));

const wordsOf = (cell: Cell | undefined): string => plainWords(String(cell ?? '').slice(0, 200));
const namedIn = (line: Line): number =>
  line.filter((spot) => typeof spot?.value === 'string' && roleOf(wordsOf(spot.value))).length;

/** The line above the first supply point that names most columns, or else the nearest that is as wide. */
function headingAt(lines: readonly Line[]): number {
  const first = lines.findIndex((line) => ownOf(line).length > 3 && line.some((spot) => isCode(spot?.value)));
  const least = ownOf(lines[first] ?? []).length / 2;
  const scores = lines
    .slice(0, Math.max(first, 0))
    .map((line) => (new Set(line.map((spot) => spot?.text)).size < least ? -1 : namedIn(line)));
  const best = Math.max(0, ...scores);
  return scores.lastIndexOf(best);
}

function columnsOf(own: Line, above: Line, lines: readonly Line[]): Column[] {
  const isGrouped = new Set(above.map((spot) => spot?.text)).size > 2 && above.some((spot) => spot?.isCopy);
  const seen = new Map<string, number>();
  return Array.from({ length: Math.max(own.length, widthOf(lines.slice(0, 1000))) }, (_, at) => at).flatMap(
    (at) => {
      const parts = [...new Set([isGrouped ? above[at]?.value : undefined, own[at]?.value])].filter(Boolean);
      if (parts.length === 0 && !lines.some((line) => line[at])) return [];
      const heading = parts.join(' ').replace(/\s+/g, ' ').slice(0, 200) || columnLetter(at);
      const words = wordsOf(heading);
      seen.set(words, (seen.get(words) ?? 0) + 1);
      const holdsPods = isPod(String(lines.find((line) => line[at])?.[at]?.value ?? ''));
      const named = parts.length > 0 ? (roleOf(words) ?? roleOf(wordsOf(own[at]?.value))) : undefined;
      return {
        at,
        heading,
        key: `${words} ${seen.get(words)}`,
        role: holdsPods ? 'pod' : (named ?? 'unknown'),
      };
    },
  );
}

/** Each sheet that has a row for each supply point under a line of headings. */
export function tablesOf(sheets: readonly Sheet[]): Table[] {
  return sheets.flatMap(({ name, rows, merges }) => {
    const at = headingAt(linesOf({ name, rows: rows.slice(0, HEADING_WITHIN), merges }));
    if (at < 0) return [];
    const all = linesOf({ name, rows, merges });
    const own = all[at] ?? [];
    const lines = all.slice(at + 1).filter((line) => {
      const isRepeat = line.filter((spot, column) => spot && spot.text === own[column]?.text).length > 2;
      return ownOf(line).length > 1 && !isRepeat;
    });
    return { sheet: { name }, columns: columnsOf(own, all[at - 1] ?? [], lines), lines };
  });
}

const NAMES: readonly SheetRole[] = ['holder', 'supplier', 'address', 'ignored', 'unknown'];

/** With the consultant's choices, and without its rows of totals. A firm may be called Totale, but not a period. */
export function mapped(table: Table, { roles }: SheetMapping): Table {
  const columns = table.columns.map((column) => ({ ...column, role: roles[column.key] ?? column.role }));
  const has = (line: Line, ...sought: SheetRole[]): boolean =>
    columns.some(({ at, role }) => sought.includes(role) && line[at]);
  const isSum = (line: Line): boolean => {
    const isDated = has(line, 'from', 'period', 'number', 'issuedOn');
    if (!isDated && !has(line, 'pod')) return true;
    const mayName = isDated && has(line, 'pod');
    return columns.some(
      ({ at, role }) => !(mayName && NAMES.includes(role)) && SUM_ROW.test(line[at]?.text ?? ''),
    );
  };
  return { ...table, columns, lines: table.lines.filter((line) => !isSum(line)) };
}
