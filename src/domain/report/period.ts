import { addMonths, monthOf, monthRange, type Day, type Month } from '../calendar/dates';

/** The last month that a report written on this day can cover, and does unless told. */
export const lastWholeMonth = (today: Day): Month => addMonths(monthOf(today), -1);

export const monthsUpTo = (last: Month): Month[] => monthRange(addMonths(last, -11), last);

/** The twelve months after a report's last, unless those too are over. */
export function budgetMonths(last: Month, today: Day): Month[] {
  return monthsUpTo(addMonths(addMonths(last, 12) < monthOf(today) ? lastWholeMonth(today) : last, 12));
}
