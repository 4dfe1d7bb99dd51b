import { addDays, type Day } from '../calendar/dates';
import { romeDayStart, type Instant } from '../calendar/rome-time';

/**
 * The PUN in €/kWh for each market interval of a day, from local midnight: 23, 24 or 25 hours, or four times
 * as many quarter-hours. A day is whole or absent.
 */
export type HourlyPrices = Readonly<Record<Day, readonly number[]>>;

/** The mean price from `start` to `end`, both within `day`. Undefined where the day is not on record. */
export function meanPrice(prices: HourlyPrices, day: Day, start: Instant, end: Instant): number | undefined {
  const ofDay = prices[day];
  if (!ofDay) return undefined;
  const midnight = romeDayStart(day);
  const step = (romeDayStart(addDays(day, 1)) - midnight) / ofDay.length;
  const covered = ofDay.slice(Math.floor((start - midnight) / step), Math.ceil((end - midnight) / step));
  return covered.length > 0 ? covered.reduce((total, price) => total + price, 0) / covered.length : undefined;
}
