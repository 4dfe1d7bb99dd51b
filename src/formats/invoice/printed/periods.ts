import { wholeMonths, type Period } from '@/domain/bill/usage';
import { addDays, daySchema, lastDayOf, makeMonth, monthOf, type Day } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';

const MONTH_NAMES =
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre'.split(' ');
const NAME = `(?:${MONTH_NAMES.join('|')}|sett|${MONTH_NAMES.map((name) => name.slice(0, 3)).join('|')})(?![a-z])\\.?`;
const YEAR = '20\\d\\d';
/** Two digits after a month’s name are its year only where they could be one, and no decimals or unit follow. */
const NAMED_YEAR = `(?: {0,2}[-/']? ?(${YEAR})|[-/ ]?'?([23]\\d))(?![\\d/]|[.,]\\d| ?kw)`;

const STAMP = new RegExp(
  '(?<![a-z\\d]|\\d[.,/])(?:' +
    [
      `(${YEAR})-(\\d\\d)(?:-(\\d\\d))?(?![\\d/])`,
      `(\\d\\d?)([/.-])(\\d\\d?)\\5(${YEAR}|[1-3]\\d)(?!\\d|,\\d)`,
      `(\\d\\d?)[/.-](${YEAR})(?!\\d)`,
      `(0[1-9]|1[0-2])/([23]\\d)(?![\\d/])(?! ?(?:-|al) ?\\d\\d?/\\d\\d?/)`,
      `(?:(\\d\\d?)[°o]?[ -])?(${NAME})(?:${NAMED_YEAR})?`,
      `(\\d\\d?)/(\\d\\d?)(?= ?(?:-|al) ?\\d\\d?/\\d\\d?/)`,
      `(\\d\\d?)°?(?= al \\d| ?- ?\\d\\d? ${NAME})`,
    ].join('|') +
    ')',
  'g',
);

interface Stamp extends Span {
  readonly year?: number | undefined;
  readonly month?: number | undefined;
  readonly day?: number | undefined;
}

export type DateToken = Span &
  (
    | ({ readonly kind: 'period' } & Period)
    | { readonly kind: 'day'; readonly day: Day }
    /** Months named without a year. */
    | { readonly kind: 'season'; readonly first: number; readonly last: number }
  );

const numberOf = (digits: string | undefined): number | undefined =>
  digits === undefined ? undefined : Number(digits);

function stampOf(match: RegExpExecArray, text: string): Stamp {
  const [all, isoYear, isoMonth, isoDay, day, , month, year, month2, year2, month3, year3, ...rest] = match;
  const [namedDay, name, longYear, shortYear, day4, month4, day5] = rest;
  const anyYear = numberOf(isoYear ?? year ?? year2 ?? year3 ?? longYear ?? shortYear);
  // In "gen 210 12 feb 190" the 12 ends a row of figures, and is no day.
  const followsFigure =
    namedDay !== undefined && /\d\s+$/.test(text.slice(Math.max(0, match.index - 4), match.index));
  const skipped = followsFigure ? all.indexOf(name ?? '') : 0;
  return {
    start: match.index + skipped,
    end: match.index + all.length,
    year: anyYear !== undefined && anyYear < 100 ? 2000 + anyYear : anyYear,
    month: name
      ? MONTH_NAMES.findIndex((full) => full.startsWith(name.slice(0, 3))) + 1
      : numberOf(isoMonth ?? month ?? month2 ?? month3 ?? month4),
    day: followsFigure ? undefined : numberOf(isoDay ?? day ?? namedDay ?? day4 ?? day5),
  };
}

function dayOf({ year, month, day = 1 }: Stamp): Day | undefined {
  if (year === undefined || month === undefined) return undefined;
  return daySchema.safeParse(`${makeMonth(year, month)}-${String(day).padStart(2, '0')}`).data;
}

/** Readings are dated at the turn of the month, so "31/12 to 31/01" and "01/01 to 01/02" are both January. */
export function periodBetween(from: Day, to: Day): Period {
  const endsMonth = (day: Day): boolean => day === lastDayOf(monthOf(day));
  if (from < to && endsMonth(from) && endsMonth(to)) return { from: addDays(from, 1), to };
  return from < to && from.endsWith('-01') && to.endsWith('-01')
    ? { from, to: addDays(to, -1) }
    : { from, to };
}

function single(stamp: Stamp): DateToken | undefined {
  const { start, end, month } = stamp;
  if (stamp.year === undefined)
    return month && stamp.day === undefined
      ? { kind: 'season', first: month, last: month, start, end }
      : undefined;
  const day = dayOf(stamp);
  if (!day) return undefined;
  return stamp.day === undefined
    ? { kind: 'period', ...wholeMonths(monthOf(day)), start, end }
    : { kind: 'day', day, start, end };
}

function range(first: Stamp, last: Stamp, between: string): DateToken | undefined {
  const hasDays = first.day !== undefined;
  const joined =
    /^(?: {0,2}[-/>÷] {0,2}| +(?:a[ld]?|ed?) +|\s+(?:fino )?al(?:l')?:?\s*)$/.test(between) ||
    (hasDays && /^\s+(?:-\s+)?$/.test(between));
  if (!joined || hasDays !== (last.day !== undefined) || last.month === undefined) return undefined;
  const span = { start: first.start, end: last.end };
  const month = first.month ?? last.month;
  if (last.year === undefined)
    return hasDays || first.year !== undefined
      ? undefined
      : { kind: 'season', first: month, last: last.month, ...span };
  const from = dayOf({ ...first, month, year: first.year ?? last.year - (month > last.month ? 1 : 0) });
  const to = dayOf(last);
  if (!from || !to || from > to) return undefined;
  return {
    kind: 'period',
    ...(hasDays ? periodBetween(from, to) : wholeMonths(monthOf(from), monthOf(to))),
    ...span,
  };
}

/** The days, months and ranges in a line of folded text. */
export function dateTokens(text: string): DateToken[] {
  const stamps = [...text.matchAll(STAMP)].map((match) => stampOf(match, text));
  const tokens: DateToken[] = [];
  let joinedUpTo = -1;
  stamps.forEach((stamp, at) => {
    if (at <= joinedUpTo) return;
    const next = stamps[at + 1];
    const both = next && range(stamp, next, text.slice(stamp.end, next.start));
    if (both) joinedUpTo = at + 1;
    const token = both ?? single(stamp);
    if (token) tokens.push(token);
  });
  return tokens;
}
