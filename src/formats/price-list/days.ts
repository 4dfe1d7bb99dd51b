import {
  addMonths,
  daysBetween,
  lastDayOf,
  makeMonth,
  monthOf,
  monthRange,
  yearOf,
  type Month,
} from '@/domain/calendar/dates';
import { daysIn, monthsIn, periodsIn } from '../document/dates';
import { monthNamed } from '../table/dates';

/** The readers of dates know Italian months. */
const MONTHS = ['gen', 'feb', 'mar', 'apr', 'mag', 'giu', 'lug', 'ago', 'set', 'ott', 'nov', 'dic'];
export const inItalian = (text: string): string =>
  text
    .replace(/(\d)(st|nd|rd|th)\b/g, '$1')
    .replace(/\b[a-z]{3,9}(?= \d)/g, (word) => MONTHS[monthNamed(word) - 1] ?? word)
    .replace(/ (to|until) /g, ' al ')
    .replace(/(\d{4}-\d\d-\d\d) (?=\d{4}-)|(\d{4}) (?=\d\d?\/)/g, '$1$2 - ');

export function withoutDates(written: string): string {
  const text = inItalian(written);
  return [...periodsIn(text), ...daysIn(text), ...monthsIn(text)].reduce(
    (rest, { from, to }) => rest.slice(0, from) + ' '.repeat(to - from) + rest.slice(to),
    text,
  );
}

/** Two dates no more than two months apart are too close for a supply. */
export const hasShortPeriod = (text: string): boolean =>
  periodsIn(inItalian(text)).some(({ value }) => daysBetween(value.from, value.to) <= 62);

export interface Start {
  readonly months: Month[];
  /** Where a whole period of supply is given. */
  readonly term?: number;
}

/** "aprile 2027", "feb, mar 2027", "da gennaio a marzo 2027", "Cal 27", "01/04/2027 - 31/03/2028". */
export function startIn(written: string, isPeriod = /^\W*fornitur[ae] dal/.test(written)): Start | undefined {
  if (!/\d/.test(written)) return undefined;
  const [, quarter, year] = /\b(?:cal|q([1-4]))[ '/-]{0,2}(?:20)?(\d\d)\b/.exec(written) ?? [];
  if (year)
    return {
      months: [makeMonth(2000 + +year, quarter ? +quarter * 3 - 2 : 1)],
      ...(!quarter && { term: 12 }),
    };
  // An open end is no list of months.
  if (/\b(entro|non|dopo|oltre|in poi|successiv\w+|by|before|after|onwards?)\b/.test(written))
    return undefined;
  const text = inItalian(written);
  const [period] = periodsIn(text);
  const dated = [...daysIn(text), ...monthsIn(text)].sort((a, b) => a.from - b.from);
  const [first, second] = dated;
  if (!first) return undefined;
  // Months without a year lead up to the first that has one.
  const bare = [...text.slice(0, first.from).matchAll(/[a-z]{3,9}/g)].filter(([word]) => monthNamed(word));
  const months = [
    ...bare.map(([word]) => {
      const month = makeMonth(yearOf(first.value), monthNamed(word));
      return month > first.value ? addMonths(month, -12) : month;
    }),
    ...dated.map(({ value }) => monthOf(value)),
  ];
  const between = bare[0] ? text.slice(bare[0].index, first.from) : text.slice(first.to, second?.from);
  const isRange = Boolean(period) || (months.length === 2 && /-|\b(a|ad|al)\b/.test(between));
  if (!isRange) return /\bfino\b/.test(text) ? undefined : { months: [...new Set(months)].slice(0, 60) };
  const [from = '', to = ''] = period ? [monthOf(period.value.from), monthOf(period.value.to)] : months;
  const all = monthRange(from, to);
  if (all.length === 0 || all.length > 60) return undefined;
  const isSupply = (isPeriod || all.length >= 12) && (!period || period.value.to === lastDayOf(to));
  return isSupply
    ? { months: [from], term: all.length }
    : all.length < 12 && !isPeriod
      ? { months: all }
      : undefined;
}
