import { daySchema, makeMonth, type Day } from '@/domain/calendar/dates';
import { anyOf, everywhere, pattern } from './sheet';
import { SPELT } from './spelt';

/** "1.457,07", "0,008" and "0.008". A lone point before three digits is a thousands mark, unless it follows a zero. */
export function parseNumber(written: string): number {
  const digits = written.replace(/[\s']/g, '');
  if (digits.includes(',')) return Number(digits.replaceAll('.', '').replace(',', '.'));
  return Number(/^[1-9]\d{0,2}(?:\.\d{3})+$/.test(digits) ? digits.replaceAll('.', '') : digits);
}

export const NUMBER = /\d{1,3}(?:\.\d{3})+(?:,\d+)?(?!\d)|\d{1,9}(?:[.,]\d{1,9})?/;

const ORDINALS: Record<string, number> = {
  primo: 1,
  secondo: 2,
  terzo: 3,
  quarto: 4,
  quinto: 5,
  sesto: 6,
  settimo: 7,
  ottavo: 8,
  nono: 9,
  decimo: 10,
  undicesimo: 11,
  dodicesimo: 12,
  tredicesimo: 13,
  diciottesimo: 18,
  diciannovesimo: 19,
  ventiquattresimo: 24,
  venticinquesimo: 25,
  trentaseiesimo: 36,
  trentasettesimo: 37,
};

const ORDINAL_WORDS = Object.keys(ORDINALS).join('|').replace(/o\b/g, '[oa]');

/** "12" and "12 (dodici)": cleaning has put digits for words. One group. */
export const COUNT = pattern(`\\b(\\d{1,3}|un[oa]?)\\b(?: ?\\([a-z\\d ]{1,20}\\))?`);
/** "13°" and "tredicesimo". One group. */
export const ORDINAL = pattern(
  `\\b(\\d{1,2}|${ORDINAL_WORDS})(?: ?[°ºª^*"]|[oa]\\b|-?esimo)?(?: ?\\([a-z°\\d ]{1,20}\\))?`,
);

export function countOf(written = ''): number {
  return SPELT.get(written) ?? ORDINALS[written.replace(/a$/, 'o')] ?? Number(written);
}

/** "12 mesi" and "due anni". Two groups, for `monthsOf`. */
export const DURATION = pattern(COUNT, ' ?(mes[ei]|mensilita|ann[oi])\\b');

export function monthsOf([count, unit]: readonly (string | undefined)[]): number {
  return countOf(count) * (unit?.startsWith('ann') ? 12 : 1);
}

const MONTH_NAMES =
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre'.split(' ');
const MONTH_NAME = `(?:${MONTH_NAMES.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const monthNumber = (written: string): number =>
  Number(written) || MONTH_NAMES.findIndex((name) => name.startsWith(written.slice(0, 3))) + 1;
const fullYear = (written: string): number => Number(written.length === 2 ? `20${written}` : written);

export const DATE = anyOf(
  /\b\d{4}-\d\d-\d\d\b/,
  /\b\d{1,2} ?[/.-] ?\d{1,2} ?[/.-] ?(?:\d{4}|\d\d)(?!\d)/,
  pattern(`\\b(?:\\d{1,2}[°º]?|primo) ${MONTH_NAME}\\.? \\d{4}\\b`),
);

/** The start of a range, which may leave its year or month to the end: "dal 1° al 30 giugno 2026". */
export const OPEN_DATE = pattern(`\\b(?:\\d{1,2}[°º]?|primo)(?: ${MONTH_NAME}|/\\d{1,2})?`);

export function parseDate(written: string, rest?: Day): Day | undefined {
  const parts = written.replace('primo', '1').match(/\d+|[a-z]+/g) ?? [];
  if (parts[0]?.length === 4) parts.reverse();
  const [day = '', month = rest?.slice(5, 7) ?? '', year = rest?.slice(0, 4) ?? ''] = parts;
  const date = `${makeMonth(fullYear(year), monthNumber(month))}-${day.padStart(2, '0')}`;
  return daySchema.safeParse(date).success && date.startsWith('20') ? date : undefined;
}

export interface NamedMonth {
  readonly monthOfYear: number;
  readonly year: number | undefined;
}

const MONTH = pattern(
  `(?<!\\d[°º]? )\\b(?:(${MONTH_NAMES.join('|')})\\b(?: (?:del )?(20\\d\\d))?|(${MONTH_NAME})[-. ]+'?(20\\d\\d|\\d\\d)\\b(?![,.]\\d))|(?<![\\d/])(0[1-9]|1[0-2])/(20\\d\\d)\\b(?!/)`,
);

/** The months that a text names, as in "settembre 2025", "ago '20" and "a ottobre"; a full date names none. */
export function monthsNamed(text: string): NamedMonth[] {
  return [...text.matchAll(everywhere(MONTH))].map((match) => {
    const [month = '', year] = match.slice(1).filter(Boolean);
    return { monthOfYear: monthNumber(month), year: year ? fullYear(year) : undefined };
  });
}
