import { isPdr } from '@/domain/identifiers';
import { readDate } from '../table/dates';
import type { Row } from '../table/sheet';
import { describeColumns, hasTime, hasValues } from './columns';
import { columnContent, contentOf, type Column, type Heading } from './table';
import { meaningOf, podIn, VALUE_ROLES, wordsOf, yearIn } from './vocabulary';

export interface Header {
  readonly columns: readonly Column[];
  /** The rows that it is made of. */
  readonly rows: readonly Row[];
}

const UNIT_OR_FORMAT =
  /^([km]?(wh?|varh?)|€|eur|euro|%|s?mc|n|text|testo|unita?s?|(aaaa|yyyy|mm|gg|dd|hh|ss| )+|)$/;

const filledCount = (row: Row): number => row.cells.filter((cell) => cell !== '').length;
const isUnitsRow = (row: Row): boolean =>
  row.cells.every((cell) => UNIT_OR_FORMAT.test(wordsOf(cell).replace(/^in /, '')));

/** Words, and perhaps years: no quantity and no date. */
export function isWordsOnly({ cells }: Row): boolean {
  return cells.every(
    (cell) => ['text', 'empty'].includes(contentOf(cell)) || /^(199|20\d)\d$/.test(String(cell)),
  );
}

/** Each column's title, with the group titles above it. A merged cell leaves its text in its first column. */
function stackedTitles(rows: readonly Row[]): string[] {
  const width = Math.min(1000, Math.max(...rows.map(({ cells }) => cells.length)));
  const titles = Array.from({ length: width }, () => '');
  rows.forEach(({ cells }, level) => {
    const below = rows[level + 1]?.cells;
    let group = '';
    for (let at = 0; at < width; at++) {
      const own = String(cells[at] ?? '');
      const spreads = below?.[at] && !['date', 'time', 'end', 'year', 'pod'].includes(meaningOf(group).role);
      group = own || (spreads ? group : '');
      titles[at] = `${titles[at]} ${group}`.trim();
    }
  });
  return titles;
}

function hasTwins(columns: readonly Column[]): boolean {
  const titles = columns.filter(({ role }) => VALUE_ROLES.has(role)).map(({ words }) => words);
  return new Set(titles).size < titles.length;
}

/** A date under a title that says so, and one column of numbers beside it, leave no doubt which is which. */
function withSoleNumbers(columns: readonly Column[], sample: readonly Row[]): Column[] | undefined {
  const [sole, ...others] = columns.filter(
    ({ at, role }) => role === 'unknown' && columnContent(sample, at) === 'number',
  );
  const isDated = columns.some(({ title }) => ['date', 'time'].includes(meaningOf(title).role));
  // Beside "Gas", "Luce" is the electricity. Beside any other quantity, an unknown title could be anything.
  const isRival = ({ holds }: Column): boolean =>
    holds !== undefined && !(holds === 'gas' && /^(luce|elettricita|electricity)$/.test(sole?.words ?? ''));
  if (!sole || others.length > 0 || !isDated || columns.some(isRival)) return undefined;
  return columns.map((column) => (column === sole ? { ...column, role: 'total', certainty: 0 } : column));
}

/** The header among the rows of words that come before `sample`. It may hold no consumption at all. */
export function headerAmong(above: readonly Row[], sample: readonly Row[]): Header | undefined {
  const stack = above.filter((row) => filledCount(row) > 1 || row.cells.length > 1).slice(-3);
  const candidates = stack
    .map((_, count) => stack.slice(-count - 1))
    .filter((rows) => rows.length === stack.length || !rows.every(isUnitsRow))
    .map((rows) => ({ rows, columns: describeColumns(stackedTitles(rows), sample) }))
    .filter(({ columns }) => hasTime(columns));
  const valued = candidates.filter(({ columns }) => hasValues(columns));
  const [nearest] = candidates;
  if (nearest && !hasValues(nearest.columns)) {
    const columns = withSoleNumbers(nearest.columns, sample);
    if (!columns && nearest.columns.some(({ holds }) => holds)) return nearest;
    if (columns && valued.length === 0) return { ...nearest, columns };
  }
  return valued.find(({ columns }) => !hasTwins(columns)) ?? valued[0];
}

const ABOUT_THE_EXPORT = /esport|export|stamp(at|a )|print|generat(o|ed)|creat|estra|aggiorn|updat/;
const HEADED_AS: readonly [Heading['holds'], RegExp][] = [
  [
    'gas',
    /^gas( naturale)?( \d{4})?$|\b(consum[oi]|letture) (di |del )?gas\b|\bgas (consumption|readings)|\b(in smc|pdr)\b/,
  ],
  ['money', /^(pun|prezzi|prices|costi|spesa|importi)\b(?! \d{1,3}\b)|(?<!\d )€ [km]wh\b(?! \d)/],
  ['injected', /(immess[ae]|immission[ei]|injected|produzione|prodotta)\b(?! (no|\d{1,3})\b)/],
  ['reactive', /(reattiva|reactive)\b(?! (no|\d{1,3})\b)/],
];

/** What a title or a sheet's name says of the rows under it. */
export function headingOf(lines: readonly string[], before?: Heading): Heading {
  // The moment of an export gives neither the year nor the clock of its rows.
  const telling = lines
    .map(wordsOf)
    .filter((line) => !(ABOUT_THE_EXPORT.test(line) && /\d+ \d+ \d+/.test(line)));
  const words = telling.join(' ');
  const isDrawn =
    /consum\w*\b(?! (di |del )?gas)(?<!gas consumption|autoconsum.)|prelev|preliev|\b(attiva|active)\b(?! immessa)|\bluce\b/.test(
      words,
    );
  const [holds] =
    HEADED_AS.find(([, pattern]) => !isDrawn && telling.some((line) => pattern.test(line))) ?? [];
  const pdr = /\bkwh\b/.test(words) ? undefined : /\bpdr\D{0,12}(\d{14})\b/.exec(words)?.[1];
  return {
    words: `${words} ${before?.words ?? ''}`.slice(0, 2000),
    pod:
      lines.map(podIn).findLast(Boolean) ??
      pdr ??
      (isPdr(before?.pod ?? '') && /\b(luce|kwh)\b/.test(words) ? undefined : before?.pod),
    year: yearIn(words) ?? before?.year,
    month:
      lines.map((line) => readDate(line.trim())).findLast((date) => date && date.day === undefined) ??
      before?.month,
    holds: holds ?? (isDrawn ? undefined : before?.holds),
    isFedIn: holds
      ? holds === 'injected' && /immess|immission|injected/.test(words) && !/reattiv|reactive/.test(words)
      : !isDrawn && before?.isFedIn,
  };
}
