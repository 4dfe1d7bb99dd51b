import { DAY_MS, makeMonth, type Day, type Month } from '@/domain/calendar/dates';
import { UNIX_EPOCH_SERIAL } from './serial';
import type { Cell } from './sheet';
import { plainWords } from './text';

export type DayOrder = 'day-first' | 'month-first';

/** As much of a date as a cell gives. */
export interface WrittenDate {
  readonly year?: number;
  /** 1 for January. */
  readonly month: number;
  readonly day?: number;
  /** From midnight, with the seconds as a fraction. */
  readonly minute?: number;
  /** Minutes ahead of UTC, where the cell says. */
  readonly offset?: number;
}

const MONTH_NAMES = [
  'gennaio january',
  'febbraio february',
  'marzo march',
  'aprile april',
  'maggio may',
  'giugno june',
  'luglio july',
  'agosto august',
  'settembre september',
  'ottobre october',
  'novembre november',
  'dicembre december',
].map((names) => names.split(' '));

const FILLER =
  /^((lun|mart|mer|gio|ven|sab|dom|mon|tue|wed|thu|fri|sat|sun)[a-z]*|di|del|of|st|nd|rd|th|o|mese|anno|ore|alle|at)$/;
const TIME = /^(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?([ap]m)?$/i;
const DATE_AND_TIME =
  /^(.{6,}?)(?:T|,? +|_| - )(\d{1,2}[:.]\d\d(?:[:.]\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?) ?\(?(Z|CES?T|UTC|GMT)?([-+]\d\d?(?::?\d\d)?)?\)?$/i;
const ZONES: Readonly<Record<string, number>> = { Z: 0, UTC: 0, GMT: 0, CET: 60, CEST: 120 };

/** 1 to 12 for a month's name or its first letters, in Italian or English; otherwise 0. */
export function monthNamed(word: string): number {
  return word.length < 3
    ? 0
    : MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
}

function checked(year: number | undefined, month: number, day?: number): WrittenDate | undefined {
  if (year !== undefined && year < 100) year += 2000;
  if (!(month >= 1 && month <= 12) || (year !== undefined && (year < 1900 || year > 2199))) return undefined;
  if (day !== undefined && (day < 1 || day > new Date(Date.UTC(year ?? 2000, month, 0)).getUTCDate()))
    return undefined;
  return { year, month, day };
}

function fromWords(text: string): WrittenDate | undefined {
  const parts = (plainWords(text).match(/[a-z€%]+|\d+/g) ?? []).filter((part) => !FILLER.test(part));
  const words = parts.filter((part) => !/\d/.test(part));
  // "mar" is Tuesday too, when a day and a month follow it: "mar 4 apr", unlike "mar-apr" and "mar 25 - apr 25".
  if (words.length === 2 && /^mar\.?,? \d\d?[ /-]?[a-z]/i.test(text))
    words.splice(0, parts.splice(0, 1).length);
  const [word = ''] = words;
  const month = words.length === 1 ? monthNamed(word) : 0;
  const [first, second, third] = parts.filter((part) => part !== word);
  if (month === 0 || third !== undefined) return undefined;
  if (first === undefined) return checked(undefined, month);
  if (second !== undefined)
    return first.length === 4 ? checked(+first, month, +second) : checked(+second, month, +first);
  const isYear = first.length === 4 || (first.length === 2 && parts[0] === word);
  return isYear ? checked(+first, month) : checked(undefined, month, +first);
}

function fromMilliseconds(milliseconds: number, hasTime: boolean, offset?: number): WrittenDate {
  const date = new Date(Math.round(milliseconds / 1000) * 1000);
  const minute = hasTime ? (date.getTime() % DAY_MS) / 60_000 : undefined;
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    minute,
    offset,
  };
}

/** Excel's serial, Unix time, or a date's digits run together. */
function fromNumber(text: string): WrittenDate | undefined {
  const [, year, month, day, hour, minute] =
    /^((?:19|20)\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(\d\d)(?:\d\d)?)?)?$/.exec(text) ?? [];
  if (year && month) {
    const date = checked(+year, +month, day ? +day : undefined);
    return date && hour && minute ? { ...date, minute: +hour * 60 + +minute } : date;
  }
  const number = Number(text.replace(',', '.'));
  if (number >= 32_874 && number < 73_051)
    return fromMilliseconds((number - UNIX_EPOCH_SERIAL) * DAY_MS, !Number.isInteger(number));
  if (number >= 9e8 && number < 4e9) return fromMilliseconds(number * 1000, true, 0);
  return number >= 9e11 && number < 4e12 ? fromMilliseconds(number, true, 0) : undefined;
}

function fromDateText(text: string, order: DayOrder): WrittenDate | undefined {
  if (/^\d{5,}([.,]\d+)?$/.test(text)) return fromNumber(text.replace(/[.,]0+$/, ''));
  // A spreadsheet takes 20251001 for a number, and dresses it as one.
  if (/^\d\d([.,' ]\d{3}){2}$/.test(text)) return fromNumber(text.replace(/\D/g, ''));
  if (/^\d[.,]\d+e\+?\d\d?$/i.test(text)) return fromNumber(String(Number(text.replace(',', '.'))));
  const [, a, b, c] = /^(\d{1,4}) ?[-/. _m] ?(\d{1,4})(?: ?[-/. _] ?(\d{1,4}))?\.?$/i.exec(text) ?? [];
  if (a === undefined || b === undefined) {
    const withoutWeekday = /^[a-zì]{3,9}\.?,? (\d+[-/.]\d+[-/.]\d+)$/i.exec(text)?.[1];
    return withoutWeekday ? fromDateText(withoutWeekday, order) : fromWords(text);
  }
  if (a.length === 4) return b.length > 2 ? undefined : checked(+a, +b, c === undefined ? undefined : +c);
  if (c === undefined) {
    if (b.length === 4) return checked(+b, +a);
    if (!/[-/]/.test(text) || b.length > 2) return undefined;
    // 01/25 is a month; 05/03 is a day with no year.
    return +b > 12 ? checked(+b, +a) : checked(undefined, +b, +a);
  }
  if (c.length !== 2 && c.length !== 4) return undefined;
  return order === 'day-first' ? checked(+c, +b, +a) : checked(+c, +a, +b);
}

/** Minutes from midnight for `7:15`, `07.15.00` or `7:15 PM`; `24:00` is 1440. */
export function readTime(text: string): number | undefined {
  const [, hours, minutes = 0, seconds = 0, half] = TIME.exec(text) ?? [];
  if (hours === undefined || +minutes > 59 || +seconds > 59) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const minute = hour * 60 + +minutes + +seconds / 60;
  return minute <= 1440 ? minute : undefined;
}

/** Minutes ahead of UTC for `+01:00`, `+0100`, `+1` or `2`. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^([-+]?)(\d\d?)(?::?(\d\d))?$/.exec(text) ?? [];
  return hours === undefined || +hours > 14 ? undefined : (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes);
}

let lastRead: { text: string; order: DayOrder; date: WrittenDate | undefined } | undefined;

/** A curve repeats each day's text 96 times running. */
function dayPart(text: string, order: DayOrder): WrittenDate | undefined {
  if (lastRead?.text !== text || lastRead.order !== order)
    lastRead = { text, order, date: fromDateText(text, order) };
  return lastRead.date;
}

/** A month, a day or a moment, in any usual spelling. Undefined if the cell is none, or no real date. */
export function readDate(cell: Cell, order: DayOrder = 'day-first'): WrittenDate | undefined {
  let text = String(cell);
  if (text.length > 64) return undefined;
  if (/[^ -~]/.test(text)) text = text.normalize('NFKC').replace(/[‐-―−]/g, '-');
  const [, dayText, timeText, zone, offsetText] = DATE_AND_TIME.exec(text) ?? [];
  if (dayText === undefined || timeText === undefined) return dayPart(text, order);
  const [date, minute] = [dayPart(dayText, order), readTime(timeText)];
  if (date?.day === undefined || minute === undefined) return dayPart(text, order);
  const offset = offsetText ? readOffset(offsetText) : zone ? ZONES[zone.toUpperCase()] : undefined;
  return { year: date.year, month: date.month, day: date.day, minute, offset };
}

export function readMonth(cell: Cell, order?: DayOrder): Month | undefined {
  const date = readDate(cell, order);
  return date?.year === undefined ? undefined : makeMonth(date.year, date.month);
}

export function readDay(cell: Cell, order?: DayOrder): Day | undefined {
  const date = readDate(cell, order);
  if (date?.year === undefined || date.day === undefined) return undefined;
  return `${makeMonth(date.year, date.month)}-${String(date.day).padStart(2, '0')}`;
}

/**
 * The order of a column's days and months: the one that its first telling cell proves, or `ambiguous` where
 * some cell could be read both ways and none tells. Where it makes no difference, the day comes first.
 */
export function dayOrderOf(cells: Iterable<Cell>): DayOrder | 'ambiguous' {
  let ambiguous = false;
  for (const cell of cells) {
    const [, first, second] =
      /^(?:\D{3,11} )?(\d\d?) ?[-/. _] ?(\d\d?) ?[-/. _] ?\d\d/.exec(String(cell)) ?? [];
    if (first === undefined || second === undefined) continue;
    if (+first > 12 !== +second > 12) return +first > 12 ? 'day-first' : 'month-first';
    ambiguous ||= +first !== +second;
  }
  return ambiguous ? 'ambiguous' : 'day-first';
}
