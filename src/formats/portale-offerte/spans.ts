import { addMonths } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import type { Bracket, Charge } from '@/domain/offer/schema';
import { readMonth } from '../table/dates';
import { orNone, skip, unreadable } from './draft';
import type { Element } from './xml-records';

export type Period = Pick<Charge, 'fromMonth' | 'months' | 'calendarMonths' | 'since' | 'until'>;

/** Sellers write 99999999 and the like for "no ceiling". */
export const NO_CEILING_KWH = 9_999_999;

/** A longer period is a seller's way to say that there is no end. */
export const LONGEST_MONTHS = 240;

/** The PeriodoValidita of a price or a discount. */
export function periodOf(parent: Element): Period | undefined {
  const period = parent.child('PERIODOVALIDITA');
  const months = Math.min(period.optionalNumber('DURATA') ?? 0, LONGEST_MONTHS);
  const last = period.text('VALIDO_FINO');
  const until = last ? readMonth(last) : undefined;
  if (last && !until) throw unreadable('VALIDO_FINO', last);
  const calendarMonths = orNone(period.texts('MESE_VALIDITA').map(Number));
  return months > 0 || until || calendarMonths
    ? { months: months > 0 ? months : undefined, until, calendarMonths }
    : undefined;
}

/** Each period is filed from the start of supply, so that a longer one holds only once the shorter has ended. */
export function inSuccession(periods: readonly Period[]): Map<Period, Period> {
  const kinds = new Set(periods.map(({ months, until }) => `${Boolean(months)} ${Boolean(until)}`));
  const calendar = periods.flatMap((period) => period.calendarMonths ?? []);
  if (kinds.size > 1 || new Set(calendar).size < calendar.length) throw skip(msg('portal.skip.periods'));
  const sorted = periods.toSorted(
    (a, b) => (a.months ?? 0) - (b.months ?? 0) || (a.until ?? '').localeCompare(b.until ?? ''),
  );
  return new Map(
    sorted.map((period, at) => {
      const { months, until } = calendar.length > 0 ? {} : (sorted[at - 1] ?? {});
      return [period, { ...period, fromMonth: months && months + 1, since: until && addMonths(until, 1) }];
    }),
  );
}

/** The kWh between two fields. Brackets are filed as 0–100, 101–200, where the second begins at 100. */
export function bracketOf(element: Element, fromField: string, toField: string): Bracket | undefined {
  const first = element.optionalNumber(fromField) ?? 0;
  const last = element.optionalNumber(toField) ?? 0;
  const from = first % 10 === 1 ? first - 1 : first;
  const to = last > 0 && last < NO_CEILING_KWH ? last : undefined;
  return from > 0 || to ? { from: from || undefined, to } : undefined;
}
