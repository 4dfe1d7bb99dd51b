import { addMonths, monthOf, monthRange, monthsBetween, type Day, type Month } from '../calendar/dates';
import type { MonthReading } from '../consumption/history';

/** A month that lacks an hour of its curve is a whole one. */
export const wholeIfNearly = (share: number): number => (share >= 0.98 ? 1 : share);

/** With more of its months gone by, a budget would no longer be next year's. */
const MOST_MONTHS_GONE = 6;

/** The last month that a report written on this day can cover. */
export const lastWholeMonth = (today: Day): Month => addMonths(monthOf(today), -1);

/** Where a report ends unless told. Bills come late, and a year should not look short for want of them. */
export function lastMonthRead(readings: readonly MonthReading[], today: Day): Month {
  const whole = readings.filter(
    ({ month, coverage = 1 }) => month < monthOf(today) && wholeIfNearly(coverage) === 1,
  );
  return (
    whole
      .map(({ month }) => month)
      .sort()
      .at(-1) ?? lastWholeMonth(today)
  );
}

export const monthsUpTo = (last: Month): Month[] => monthRange(addMonths(last, -11), last);

/** The twelve months after a report's last, or else those from this one. */
export function budgetMonths(last: Month, today: Day): Month[] {
  const latest = lastWholeMonth(today);
  return monthsUpTo(addMonths(monthsBetween(last, latest) > MOST_MONTHS_GONE ? latest : last, 12));
}
