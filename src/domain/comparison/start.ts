import { addMonths, monthOf, type Day, type Month } from '../calendar/dates';
import { msg, type Message } from '../message';
import { addNotice, type Notice } from '../offer/contract';
import { isElectricity } from '../supply';
import type { ComparisonInput } from './input';

export type Site = Pick<ComparisonInput, 'supply' | 'current'>;

/** A switch starts on the 1st, if it is filed by this day of the month before (ARERA 302/2016). */
const LAST_FILING_DAY = 10;

/** The last day on which to file a switch that starts in this month. */
export const filingDayFor = (start: Month): Day => `${addMonths(start, -1)}-${LAST_FILING_DAY}`;

/** The last such day that is not after this one. */
export function lastFilingDayBy(day: Day): Day {
  const own = filingDayFor(addMonths(monthOf(day), 1));
  return own <= day ? own : filingDayFor(monthOf(day));
}

/** At low voltage the new seller gives notice with the switch, and no longer one binds. */
export function isBoundByNotice({ supply, current }: Site): boolean {
  return isElectricity(supply) && supply.voltage === 'MV' && current !== null;
}

export function bindingNotice(site: Site): Notice | undefined {
  return isBoundByNotice(site) ? site.current?.notice : undefined;
}

/** The first month in which all these supply points can be switched, and why. */
export function earliestStart(on: Day, sites: readonly Site[] = []): { month: Month; reason: Message } {
  return startAfter(on, sites.map(bindingNotice));
}

export function startAfter(
  on: Day,
  notices: readonly (Notice | undefined)[],
): ReturnType<typeof earliestStart> {
  const isInTime = Number(on.slice(8)) <= LAST_FILING_DAY;
  let month = addMonths(monthOf(on), isInTime ? 1 : 2);
  let reason = msg('pricing.start.filing', { month, inTime: String(isInTime) });
  for (const notice of notices) {
    const day = notice ? addNotice(on, notice) : on;
    if (!notice || monthOf(day) < month) continue;
    month = addMonths(monthOf(day), 1);
    reason = msg('pricing.start.notice', { month, day, notice: msg('offer.notice', notice) });
  }
  return { month, reason };
}

export function firstMonthOfSupply(input: Site & Pick<ComparisonInput, 'assumptions'>): Month {
  return input.assumptions.start ?? earliestStart(input.assumptions.on, [input]).month;
}
