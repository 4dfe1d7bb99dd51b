import {
  addDays,
  daySchema,
  daysBetween,
  makeMonth,
  timeSchema,
  weekdayOf,
  yearOf,
  type Day,
} from '@/domain/calendar/dates';
import { daysIn } from '../document/dates';
import { choiceOf, found, without, WORDS, type Said } from './words';

export interface Lapse {
  readonly signUntil: Day;
  readonly signUntilTime?: string;
  /** It was worked out from the day of the mail. */
  readonly isRelative: boolean;
}

/** A later day is the end of the supply, and not of the quote. */
const LONGEST_DAYS = 100;
const MONTH = WORDS.anyMonth.source.replace(/\((?!\?)/g, '(?:');
const WRITTEN = new RegExp(
  `(?<![\\d:.])(\\d\\d?)(?:°|st|nd|rd|th)? (?:of )?(${MONTH})\\.?(?:,? (20\\d\\d))?|(${MONTH}) (\\d\\d?)(?![\\d:.]\\d)(?:st|nd|rd|th)?(?:,? (20\\d\\d))?`,
);
const SHORT = /(?<![\d/])(\d\d?)\/(\d\d?)(?![\d/])/;
const TIME =
  /(?:\b(?:ore|alle|le|h|until|by|at)\.? ?|(?=\d\d?(?::\d\d| ?[ap]\.?m)))(?<!\d)(\d\d?)(?:[.,:](\d\d))?(?![\d/]| (?:ore|giorni|hours|days))( ?p\.?m)?|(mezzogiorno|noon|midday)/;

/** The days that a text names. One without a year is the next such day from `near`. */
export function datesIn(text: string, near: Day): Said<Day>[] {
  const dayOf = (day = '', month: number, year?: string): Day | undefined => {
    const inYear = (one: number): Day => `${makeMonth(one, month)}-${day.padStart(2, '0')}`;
    const own = inYear(Number(year ?? yearOf(near)));
    return daySchema.safeParse(!year && own < addDays(near, -LONGEST_DAYS) ? inYear(yearOf(near) + 1) : own)
      .data;
  };
  const full = daysIn(text);
  const rest = without(text, full);
  const monthOf = (name: string): number => (found(WORDS.anyMonth, name, choiceOf)[0]?.value ?? 0) + 1;
  return [
    ...full,
    ...found(WRITTEN, rest, (parts) =>
      dayOf(parts[1] ?? parts[5], monthOf(parts[2] ?? parts[4] ?? ''), parts[3] ?? parts[6]),
    ),
    ...found(SHORT, rest, ([, day, month]) => dayOf(day, Number(month))),
  ]
    .flatMap(({ value, from, to }) => (value ? { value, from, to } : []))
    .sort((a, b) => a.from - b.from);
}

function afterWorkingDays(day: Day, count: number): Day {
  const next = addDays(day, 1);
  return count === 0 ? day : afterWorkingDays(next, weekdayOf(next) % 6 === 0 ? count : count - 1);
}

function relativeDay(text: string, sent: Day): Day | undefined {
  const [, count, unit = '', working] =
    /\b(\d\d?) ?(giorn[oi]|gg|(?:working |business )?days?|ore|h|hours)\b\.?( lav)?/.exec(text) ?? [];
  const weekday = found(WORDS.weekday, text, choiceOf)[0]?.value;
  if (text.includes('dopodomani')) return addDays(sent, 2);
  if (WORDS.tomorrow.test(text)) return addDays(sent, 1);
  if (weekday !== undefined) return addDays(sent, (weekday - weekdayOf(sent) + 7) % 7);
  if (count && /^[oh]/.test(unit)) return addDays(sent, Math.floor(Number(count) / 24));
  if (count)
    return working || /working|business/.test(unit)
      ? afterWorkingDays(sent, Number(count))
      : addDays(sent, Number(count));
  return WORDS.today.test(text) ? sent : undefined;
}

/** Until when a line says that the quote holds. */
export function lapseIn(line: string, sent: Day): Lapse | undefined {
  const start = line.search(new RegExp(`${WORDS.validity.source}|\\b(?:entro|fino) (?:al)?le (?:ore )?\\d`));
  if (start < 0) return undefined;
  const [text = ''] = line
    .slice(start)
    .split(
      new RegExp(
        `${WORDS.payment.source}|decorrenza|(?:inizio|avvio) (?:della )?fornitura|per (?:la )?fornitur`,
      ),
    );
  const all = datesIn(text, sent);
  const dates = all.filter(
    ({ value, from }) =>
      daysBetween(sent, value) <= LONGEST_DAYS && !/\b(?:dal|dall'|from) ?$/.test(text.slice(0, from)),
  );
  const rest = without(text, all);
  const [, hour, minute = '00', afternoon, noon] = TIME.exec(rest) ?? [];
  const hours = noon ? 12 : Number(hour) + (afternoon && Number(hour) < 12 ? 12 : 0);
  const signUntilTime = timeSchema.safeParse(`${String(hours).padStart(2, '0')}:${minute}`).data;
  const isDeadline = signUntilTime ?? /valid|val[eg]|scad|entro|fino|sino|until|by\b|expir/.test(text);
  const signUntil = dates[0]?.value ?? relativeDay(rest.replace(TIME, ''), sent) ?? (signUntilTime && sent);
  return signUntil && isDeadline ? { signUntil, signUntilTime, isRelative: !dates[0] } : undefined;
}
