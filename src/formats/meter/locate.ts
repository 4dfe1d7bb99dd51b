import { COLUMN_ROLES, type ColumnRole, type TableSample } from '@/domain/consumption/answers';
import { quoted, type Row, type Sheet } from '../table/sheet';
import { acrossFrom, type Across } from './across';
import { columnsAsTold, columnsByPosition, describeColumns, hasTime } from './columns';
import { headerAmong, headingOf, isWordsOnly } from './header';
import { slotsOf } from './slots';
import { cellAt, columnFor, contentOf, type Heading, type Table } from './table';
import { podIn, wordsOf } from './vocabulary';

const SAMPLE_ROWS = 30;
/** Rows that are examined as a possible header, in one sheet. It keeps a file of prose cheap to refuse. */
const MOST_EXAMINED = 600;

type Opening = Pick<Table, 'columns' | 'slots'> & { readonly rows: readonly Row[]; readonly across?: Across };

const textOf = (row: Row): string => row.cells.slice(0, 30).join(' ').slice(0, 300);
const titlesOf = ({ columns, slots }: Pick<Table, 'columns' | 'slots'>): string =>
  `${columns
    .map(({ words }) => words)
    .join('|')
    .replace(/\|+$/, '')} ${slots?.columns.length}`;

/** The header that ends at row `at`, if one does. `above` holds the rows of words before it. */
function openingAt(rows: readonly Row[], at: number, above: readonly Row[]): Opening | undefined {
  const row = rows[at];
  if (!row) return undefined;
  const below = rows.slice(at + 1, at + 1 + SAMPLE_ROWS);
  const slots = slotsOf(row.cells);
  if (slots) {
    const columns = describeColumns(
      row.cells.map(String),
      below,
      new Set(slots.columns.map((slot) => slot.at)),
    );
    if (hasTime(columns)) return { columns, slots, rows: [row] };
  }
  const across = acrossFrom(row, rows[at - 1], below);
  if (across) return { columns: across.columns, across, rows: [row] };
  if (!isWordsOnly(row) || (below[0] && isWordsOnly(below[0]) && !slotsOf(below[0].cells))) return undefined;
  if (below[0] && (slotsOf(below[0].cells) ?? acrossFrom(below[0], row, below.slice(1)))) return undefined;
  const header = headerAmong([...above, row], below);
  const dated = header?.columns.filter(({ role }) => role === 'date' || role === 'end') ?? [];
  const isDated = (next: Row): boolean =>
    dated.some((column) => ['date', 'number', 'time'].includes(contentOf(cellAt(next, column))));
  return below.length === 0 || below.some(isDated) ? header : undefined;
}

/** The cheap test that nearly every row of a long file passes. */
function continues(table: Table, row: Row): boolean {
  const date = cellAt(row, columnFor(table, 'date') ?? columnFor(table, 'end'));
  return typeof date === 'number' || (/^\d/.test(date) && row.cells.length > 1);
}

/** The tables in a sheet. Under a header that repeats, or a line such as "Anno 2025", the same table goes on. */
export function tablesIn(sheet: Sheet): Table[] {
  const tables: { table: Table; across?: Across }[] = [];
  let heading: Heading = headingOf([sheet.name]);
  let above: Row[] = [];
  let examined = 0;
  sheet.rows.forEach((row, at) => {
    const current = tables.at(-1);
    if (row === current?.across?.subheader) return;
    const isPlain =
      (current && !current.across && continues(current.table, row)) || ++examined > MOST_EXAMINED;
    const found = isPlain ? undefined : openingAt(sheet.rows, at, above.filter(isWordsOnly));
    // A header with nothing under it, at the foot of a table, is a note.
    const opening = current && at === sheet.rows.length - 1 ? undefined : found;
    if (
      !opening &&
      (!current ||
        (!isPlain &&
          (isWordsOnly(row) || row.cells.some(podIn)) &&
          !continues(current.table, row) &&
          isAside(row)))
    ) {
      if (examined <= MOST_EXAMINED) above = [...above.slice(-30), row];
      return;
    }
    if (opening || above.length > 0) {
      const lines = [...above, row].filter((line) => (opening ? !opening.rows.includes(line) : line !== row));
      heading = headingOf(lines.map(textOf), heading);
      above = [];
      if (opening && (!current || opening.across || titlesOf(opening) !== titlesOf(current.table))) {
        const { columns, slots, across } = opening;
        tables.push({ table: { sheet, headerRow: row.number, columns, slots, sections: [] }, across });
      }
      tables.at(-1)?.table.sections.push({ heading, rows: [] });
    }
    if (!opening) current?.table.sections.at(-1)?.rows.push(row);
  });
  return tables.flatMap(({ table, across }) =>
    across
      ? {
          ...table,
          sections: table.sections.map((section) => ({ ...section, rows: across.turn(section.rows) })),
        }
      : sideBySide(table),
  );
}

/** Where the date's title comes again, so does the table. */
function sideBySide(table: Table): Table[] {
  const date = columnFor(table, 'date');
  const starts = table.columns.filter(
    ({ role, words }) => role === 'date' && words !== '' && words === date?.words,
  );
  if (starts.length < 2) return [table];
  return starts.map((start, step) => ({
    ...table,
    columns: table.columns.filter(
      ({ at }) => (step === 0 || at >= start.at) && at < (starts[step + 1]?.at ?? Infinity),
    ),
  }));
}

/** A line between a table's rows that holds no reading. */
function isAside({ cells }: Row): boolean {
  const contents = cells.map(contentOf);
  return (
    !contents.includes('date') &&
    !contents.slice(1).some((content, at) => content === 'number' && !/^(anno|year)/i.test(String(cells[at])))
  );
}

function split(sheet: Sheet): { header: Row | undefined; heading: Heading; rows: Row[] } {
  const isData = (row: Row): boolean =>
    row.cells.length > 1 && !isWordsOnly(row) && row.cells.some((cell) => contentOf(cell) === 'number');
  const first = Math.max(0, sheet.rows.slice(0, SAMPLE_ROWS).findIndex(isData));
  const above = sheet.rows.slice(0, first);
  const header = above.findLast((row) => row.cells.length > 1 && isWordsOnly(row));
  const heading = headingOf([sheet.name, ...above.filter((row) => row !== header).map(textOf)]);
  return { header, heading, rows: sheet.rows.slice(first) };
}

/** A sheet as one table, with the columns that the user has named; or, having no header, by their position. */
export function wholeSheet(sheet: Sheet, roles?: readonly ColumnRole[]): Table | undefined {
  const { header, heading, rows } = split(sheet);
  const byPosition = header ? undefined : columnsByPosition(rows.slice(0, SAMPLE_ROWS));
  const columns = roles ? columnsAsTold(header?.cells.map(String) ?? [], roles) : byPosition;
  return columns && { sheet, headerRow: header?.number ?? 0, columns, sections: [{ heading, rows }] };
}

/** Undefined where there is nothing to map: no row holds a number and something beside it. */
export function sampleOf(sheet: Sheet): TableSample | undefined {
  const { header, rows } = split(sheet);
  const shown = rows.slice(0, 8);
  const titles = header?.cells.slice(0, 200).map(String) ?? [];
  const columns = describeColumns(titles, shown).slice(0, 200);
  if (columns.length < 2 || !shown.some(({ cells }) => cells.some((cell) => contentOf(cell) === 'number')))
    return undefined;
  return {
    signature: header ? titles.map(wordsOf).join('|') : '',
    header: columns.map(({ title }) => quoted(title)),
    rows: shown.map(({ cells }) => columns.map(({ at }) => quoted(cells[at] ?? ''))),
    guess: columns.map(({ role }) => COLUMN_ROLES.find((known) => known === role) ?? 'ignore'),
  };
}
