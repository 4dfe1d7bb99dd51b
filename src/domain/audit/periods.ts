import type { Bill } from '../bill/bill';
import { daysIn, type Period } from '../bill/usage';
import { addDays } from '../calendar/dates';

export const periodOf = ({ from, to }: Partial<Period>): Period | undefined =>
  from && to && from <= to ? { from, to } : undefined;

/** Some sellers open a bill on the day that closed the last, so one day at the edge is not shared. */
export function overlapOf(a: Partial<Period>, b: Partial<Period>): Period | undefined {
  if (!a.from || !a.to || !b.from || !b.to) return undefined;
  const shared = periodOf({ from: a.from > b.from ? a.from : b.from, to: a.to < b.to ? a.to : b.to });
  const isEdge = shared && daysIn(shared) === 1 && a.from < a.to && b.from < b.to;
  return isEdge ? undefined : shared;
}

export function daysShared(a: Partial<Period>, b: Partial<Period>): number {
  const shared = overlapOf(a, b);
  return shared ? daysIn(shared) : 0;
}

/** The same days, with those that touch or overlap joined. */
export function joinedPeriods(periods: readonly Period[]): Period[] {
  const joined: Period[] = [];
  for (const { from, to } of periods.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const last = joined.at(-1);
    if (!last || from > addDays(last.to, 1)) joined.push({ from, to });
    else if (to > last.to) joined[joined.length - 1] = { from: last.from, to };
  }
  return joined;
}

export function gapsBetween(periods: readonly Period[]): Period[] {
  return joinedPeriods(periods).flatMap(({ to }, at, all) => {
    const next = all[at + 1];
    return next ? { from: addDays(to, 1), to: addDays(next.from, -1) } : [];
  });
}

/** The day by which documents are put in the order of their issue. */
export const issueDayOf = ({ issuedOn, to }: Bill): string => issuedOn ?? to ?? '9999';
