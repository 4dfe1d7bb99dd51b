import { linesOf, runsOf, type Box } from './lines';

/** A line of prose in a column has at least so many characters. */
const PROSE_LINE = 28;
/** Distances between baselines, as shares of the size of the type. */
const SAME_CELL = 1.5;
const NEW_PARAGRAPH = 1.75;
/** Beyond this a page is a map or a chart, and the search for columns is not worth its time. */
const MAX_RUNS = 3000;

const topOf = (runs: readonly Box[]): number => Math.min(...runs.map((run) => run.y));
const bottomOf = (runs: readonly Box[]): number => Math.max(...runs.map((run) => run.y));

/** Whether these lines are paragraphs: long, unbroken, and running on from one to the next. */
function isProse(lines: readonly Box[][]): boolean {
  const full = lines.flatMap(([run, other]) => (run && !other && run.text.length >= PROSE_LINE ? [run] : []));
  const runOn = lines.filter(([run]) => run && /^\p{Ll}/u.test(run.text));
  return full.length >= Math.max(3, lines.length * 0.45) && runOn.length >= Math.max(2, lines.length * 0.2);
}

/** Rows of bare figures are no table of their own: they belong to the labels on their left, as on a bill. */
function isTable(lines: readonly Box[][]): boolean {
  const rows = lines.filter((line) => line.length > 1);
  const worded = rows.filter((row) =>
    row.some(({ text }) => /(?<![/\p{L}])(?!mes[ei]|anno|euro)\p{L}{4}|^\p{L}{3}|^F\d/u.test(text)),
  );
  return rows.length >= 3 && worded.length >= rows.length / 2;
}

/** Two columns are read one after the other. A label beside its text, or a table, is read across. */
function areColumns(left: readonly Box[], right: readonly Box[]): boolean {
  const [a, b] = [linesOf(left), linesOf(right)];
  const level = a.filter(([run]) =>
    b.some(([other]) => run && other && Math.abs(run.y - other.y) < run.size / 10),
  );
  const unrelated =
    Math.min(a.length, b.length) >= Math.max(6, 0.7 * Math.max(a.length, b.length)) &&
    level.length < a.length / 3;
  if (unrelated && (isProse(a) || isProse(b))) return true;
  return (isProse(a) && (isProse(b) || isTable(b))) || (isTable(a) && isProse(b));
}

/** The stretches of the page in which nothing crosses the vertical at `x`. */
function stretchesAt(x: number, lines: readonly Box[][]): Box[][] {
  const stretches: Box[][] = [[]];
  for (const line of lines) {
    if (line.some((run) => run.left < x && run.right > x)) stretches.push([]);
    else stretches.at(-1)?.push(...line);
  }
  return stretches.filter((stretch) => stretch.length >= 6);
}

/** Cuts the page into blocks, in the order in which they are read. */
function blocksOf(runs: readonly Box[]): (readonly Box[])[] {
  if (runs.length > MAX_RUNS) return [runs];
  const lines = linesOf(runs);
  let best: { left: Box[]; right: Box[]; all: Box[] } | undefined;
  for (const x of new Set(runs.map((run) => Math.floor(run.left - run.size / 3)))) {
    for (const all of stretchesAt(x, lines)) {
      if (all.length <= (best?.all.length ?? 0)) continue;
      const [left, right] = [all.filter((run) => run.left < x), all.filter((run) => run.left >= x)];
      if (areColumns(left, right)) best = { left, right, all };
    }
  }
  if (!best) return [runs];
  const taken = new Set(best.all);
  const top = topOf(best.all);
  const rest = runs.filter((run) => !taken.has(run));
  const parts = [
    rest.filter((run) => run.y < top),
    best.left,
    best.right,
    rest.filter((run) => run.y >= top),
  ];
  return parts.filter((part) => part.length).flatMap(blocksOf);
}

const cellAbove = (row: readonly Box[], run: Box): Box[] =>
  row.filter((cell) => cell.left < run.right && run.left < cell.right);

/** Whether this line only carries on the cells of the row above, as where a cell's text wraps. */
function carriesOn(row: readonly Box[], line: readonly Box[]): boolean {
  const size = Math.max(...line.map((run) => run.size));
  const drop = topOf(line) - bottomOf(row);
  if (drop > SAME_CELL * size) return false;
  // Text set with tabs wraps to the margin, under the first cell, and belongs to the last.
  if (
    line.length === 1 &&
    / (?:di|con|per|a|in|e|il|la)$/.test(row.at(-1)?.text ?? '') &&
    line.every((run) => run.right < (row.at(-1)?.left ?? 0))
  )
    return false;
  const beside = line.filter((run) => cellAbove(row, run).length === 0);
  if (beside.length === line.length) return drop < size * 0.95;
  if (row.length + beside.length < 2) return false;
  return line.every((run) => {
    const [cell, other] = cellAbove(row, run);
    if (!cell) return row.length === 1 && run.right < (row[0]?.left ?? 0);
    if (other || run.y - cell.y > SAME_CELL * size) return false;
    const wraps = cell.text.length >= PROSE_LINE && cell !== row[0] && line.length < row.length;
    return /^[\p{Ll}(]/u.test(run.text) || wraps;
  });
}

function merged(row: readonly Box[], line: readonly Box[]): Box[] {
  const cells = row.map((cell) =>
    line
      .filter((run) => cellAbove(row, run)[0] === cell)
      .reduce(
        (above, run) => ({
          ...run,
          text: `${above.text} ${run.text}`,
          left: Math.min(above.left, run.left),
          right: Math.max(above.right, run.right),
        }),
        cell,
      ),
  );
  return [...cells, ...line.filter((run) => cellAbove(row, run).length === 0)].sort(
    (a, b) => a.left - b.left,
  );
}

/** A small number that floats just above a line of prose. */
function isFootnoteMark(line: readonly Box[], [below]: readonly Box[] = []): boolean {
  if (!below || below.text.length < PROSE_LINE) return false;
  return line.every(
    (run) => /^\d$/.test(run.text) && run.size < below.size * 0.85 && below.y - run.y < below.size,
  );
}

function textOf(block: readonly Box[]): string {
  const rows: { cells: Box[]; gap: number }[] = [];
  for (const line of linesOf(block).filter((line, at, lines) => !isFootnoteMark(line, lines[at + 1]))) {
    const row = rows.at(-1);
    if (row && carriesOn(row.cells, line)) row.cells = merged(row.cells, line);
    else {
      const size = Math.min(...[...line, ...(row?.cells ?? [])].map((run) => run.size));
      rows.push({ cells: line, gap: row ? (topOf(line) - bottomOf(row.cells)) / size : 0 });
    }
  }
  return rows
    .map(({ cells, gap }, at) => {
      const inTable = cells.length > 1 && (rows[at - 1]?.cells.length ?? 0) > 1;
      const before = at === 0 ? '' : gap > NEW_PARAGRAPH * (inTable ? 2 : 1) ? '\n\n' : '\n';
      return before + cells.map((cell) => cell.text).join('\t');
    })
    .join('');
}

/** A page's text in reading order, with each row of a table on one line and tabs between its cells. */
export function layOut(boxes: readonly Box[]): string {
  return blocksOf(runsOf(boxes)).map(textOf).join('\n\n');
}
