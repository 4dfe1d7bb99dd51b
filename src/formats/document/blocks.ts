import { withoutCharts } from './charts';
import { regionsOf } from './columns';
import { BULLET, grouped, linesOf, PROSE_LINE, runOf, runsOf, withBlanksClosed, type Run } from './lines';
import { sharedWidth, type Block, type Glyphs } from './model';
import { withoutTicks } from './ticks';

/** A block whose cells are still runs. An empty cell is a run of no words. */
export interface Outline {
  readonly kind: Block['kind'];
  readonly rows: readonly (readonly Run[])[];
}

type Row = readonly Run[];

/** Distances between baselines, as shares of the size of the type. */
const SAME_CELL = 1.5;
const SAME_PARAGRAPH = 1.75;
const SAME_TABLE = { any: 2.6, aligned: 5 };

const ENDS_OPEN =
  /(?:\p{Ll}-|[,(+=]|(?:^| )(?:a|ad|al|di|da|del|della|dei|delle|dal|con|per|in|e|il|la|le|un|una|pari|è|fascia|n\.|art\.))$/u;

const topOf = (row: Row): number => Math.min(...row.map(({ words, y }) => words[0]?.y ?? y));
const dropOf = (above: Row, below: Row): number =>
  (topOf(below) - Math.max(...above.map(({ y }) => y))) / Math.max(...below.map(({ size }) => size));
const over = (row: Row, run: Run): Run[] => row.filter((cell) => sharedWidth(cell, run) > 0);

/** Whether this line only carries on the cells of the row above, as where a cell's text wraps. */
function carriesOn(row: Row, line: Row): boolean {
  const drop = dropOf(row, line);
  if (drop > SAME_CELL) return false;
  const beside = line.filter((run) => over(row, run).length === 0);
  if (beside.length === line.length) return drop < 0.95;
  if (row.length + beside.length < 2) return false;
  return line.every((run) => {
    const [cell, other] = over(row, run);
    if (!cell) return row.length === 1 && run.right < (row[0]?.left ?? 0);
    if (other || run.y - cell.y > SAME_CELL * run.size) return false;
    const wraps = cell.text.length >= PROSE_LINE && cell !== row[0] && line.length < row.length;
    return (
      /^(?!di cui|d?al \d)[\p{Ll}(]/u.test(run.text) ||
      wraps ||
      /\p{L} (?:di|per|del|della|e)$/u.test(cell.text)
    );
  });
}

function merged(row: Row, line: Row): Run[] {
  const cells = row.map((cell) => runOf([cell, ...line.filter((run) => over(row, run)[0] === cell)]));
  return [...cells, ...line.filter((run) => over(row, run).length === 0)].sort((a, b) => a.left - b.left);
}

/** A small number that floats just above a line of prose. */
function isFootnoteMark(line: Row, [below]: Row = []): boolean {
  if (!below || below.text.length < PROSE_LINE) return false;
  return line.every(
    (run) => /^\d$/.test(run.text) && run.size < below.size * 0.85 && below.y - run.y < below.size,
  );
}

function rowsOf(region: Row): Row[] {
  const rows: Row[] = [];
  const lines = linesOf(region).filter((line, at, all) => !isFootnoteMark(line, all[at + 1]));
  for (const line of withBlanksClosed(lines)) {
    const row = rows.at(-1);
    const [last, only] = [row?.at(-1), line.length === 1 ? line[0] : undefined];
    // Text set with tabs wraps to the margin, under the first cell, and belongs to the last.
    if (
      row &&
      row.length > 1 &&
      last &&
      only &&
      (ENDS_OPEN.test(last.text) ||
        /\([^)]*$/.test(last.text) ||
        (last.text.length > 60 && /^\p{Ll}/u.test(only.text))) &&
      /\p{L}{3}/u.test(last.text) &&
      dropOf(row, line) <= SAME_CELL &&
      only.left < last.left
    )
      rows[rows.length - 1] = [...row.slice(0, -1), { ...runOf([last, only]), left: last.left }];
    else if (row && carriesOn(row, line)) rows[rows.length - 1] = merged(row, line);
    else rows.push(line);
  }
  return rows;
}

/** Whether a line is the next of the same paragraph. `full` is the width of a line that fills its column. */
function wraps(above: Run, line: Run, full: number): boolean {
  if (BULLET.test(line.words[0]?.text ?? '') && line.words.length > 1 && !ENDS_OPEN.test(above.text))
    return false;
  const drop = dropOf([above], [line]);
  const isCutFigure = /\d$/.test(above.text) && /^(?:€\/|euro|kwh|mesi\b)/i.test(line.text);
  const isOpen = (ENDS_OPEN.test(above.text.toLowerCase()) || isCutFigure) && above.text.length > 15;
  const runsOn = /^[\p{Ll}(€]/u.test(line.text) && !/[.;:]$/.test(above.text);
  if (drop > SAME_PARAGRAPH) return drop < 4 && above.text.length > 50 && (isOpen || runsOn);
  if (sharedWidth(above, line) < 0 || Math.abs(above.size - line.size) > above.size / 3) return false;
  const isFull = above.text.length > 50 && above.right - above.left > full * 0.8;
  if (isFull && /^\p{Ll}{2}/u.test(line.text) && !above.text.endsWith(';')) return true;
  const isLabelled = /^\p{Lu}\p{Ll}[^:.,]{1,35}: /u.test(line.text);
  const endsItem =
    isLabelled || (/(?:\d|€|\/\p{L}+|kWh|%)\)?$/u.test(above.text) && /^\p{Lu}/u.test(line.text));
  return (
    isOpen || (runsOn && /\p{L}{3}/u.test(above.text)) || (isFull && !endsItem && !/[.;:]$/.test(above.text))
  );
}

function withParagraphs(rows: readonly Row[]): Row[] {
  const widths = rows
    .flatMap(([run, other]) => (run && !other ? [run.right - run.left] : []))
    .sort((a, b) => b - a);
  const full = widths[Math.floor(widths.length / 10)] ?? 0;
  return grouped(
    rows,
    (_, [line, other], [above, beside]) => !other && !beside && !!line && !!above && wraps(above, line, full),
  ).map((lines) => (lines.length > 1 ? [runOf(lines.flat())] : lines.flat()));
}

/** Gives each row a cell for every column. The fullest rows mark the columns out. */
function gridOf(rows: readonly Row[]): Run[][] {
  const columns: { left: number; right: number; cells: Map<Row, Run> }[] = [];
  for (const row of rows.toSorted((a, b) => b.length - a.length)) {
    for (const run of row) {
      const free = columns.filter(({ cells }) => !cells.has(row));
      const under = free.filter((column) => sharedWidth(column, run) > -run.size / 2);
      const [column] =
        under.length > 1 && row.length === 1
          ? under
          : under.sort((a, b) => sharedWidth(b, run) - sharedWidth(a, run));
      if (!column) columns.push({ left: run.left, right: run.right, cells: new Map([[row, run]]) });
      else if (column.cells.set(row, run) && under.length === 1 && row.length > 1)
        Object.assign(column, {
          left: Math.min(column.left, run.left),
          right: Math.max(column.right, run.right),
        });
      columns.sort((a, b) => a.left + a.right - b.left - b.right);
    }
  }
  // A row's cells keep their order, however they stand under the others.
  return rows.map((row) => {
    const runs = row.values();
    return columns.map(
      ({ left, right, cells }) =>
        (cells.has(row) && runs.next().value) || { ...runOf(row), left, right, text: '', words: [] },
    );
  });
}

export function outlinesOf(rows: readonly Row[]): Outline[] {
  const isAligned = (row: Row, other: Row): boolean =>
    row.filter((run) => over(other, run).length === 1).length >= Math.min(row.length, other.length);
  const tables = grouped([...rows.entries()], (group, [at, row], [, last]) => {
    const before = group.findLast(([, other]) => other.length > 1)?.[1];
    // A caption between two rows is part of their table.
    const next =
      row.length > 1 ? row : last.length > 1 && (row[0]?.text.length ?? 0) < 100 ? rows[at + 1] : undefined;
    if (!before || !next || next.length < 2) return false;
    const limit = isAligned(next, before) ? SAME_TABLE.aligned : next === row ? SAME_TABLE.any : 0;
    return dropOf(last, row) <= limit && (next === row || dropOf(row, next) <= limit);
  }).map((group) => group.map(([, row]) => row));
  return tables.map((table) =>
    (table[0]?.length ?? 0) > 1 ? { kind: 'table', rows: gridOf(table) } : { kind: 'prose', rows: table },
  );
}

/** A sentence that runs on from the foot of a column to the head of the next stays one. */
function withColumnsJoined(outlines: readonly Outline[]): Outline[] {
  const textOf = ({ kind, rows }: Outline): string => (kind === 'prose' && rows[0]?.[0]?.text) || '';
  return grouped(outlines, (_, outline, last) => {
    const [before, after] = [textOf(last), textOf(outline)];
    const runsOn = ENDS_OPEN.test(before) || (/^\p{Ll}/u.test(after) && !/[.;:]$/.test(before));
    return before.length > 50 && after !== '' && runsOn && dropOf(last.rows.flat(), outline.rows.flat()) < 0;
  }).flatMap((group) =>
    group.length > 1 ? { kind: 'prose', rows: [[runOf(group.flatMap(({ rows }) => rows.flat()))]] } : group,
  );
}

/** A page's paragraphs and tables in reading order, and then its charts and their scales. */
export function layOut(glyphs: readonly Glyphs[]): Outline[] {
  const { runs: unscaled, scales } = withoutTicks(runsOf(glyphs));
  const { runs, charts } = withoutCharts(unscaled);
  return [
    ...withColumnsJoined(regionsOf(runs).flatMap((region) => outlinesOf(withParagraphs(rowsOf(region))))),
    ...charts.map((rows): Outline => ({ kind: 'chart', rows })),
    ...scales.map((scale): Outline => ({ kind: 'ticks', rows: [[scale]] })),
  ];
}
