import { bandAt, bandHours, BANDS, BANDS_WITHIN, type ByBand, type PriceBand } from '../calendar/bands';
import { daysOf, type Month } from '../calendar/dates';
import { HOUR_MS, hoursInDay, romeDayStart } from '../calendar/rome-time';
import { roundTo, sumBy } from '../numbers';
import { recordOf } from '../records';
import { meanPrice, type HourlyPrices } from './hourly-prices';

/** F0 and F23 are the means over their hours. */
export function withWiderBands(month: Month, index: ByBand): Record<PriceBand, number> {
  const hours = bandHours(month);
  const mean = (band: PriceBand): number =>
    roundTo(
      sumBy(BANDS_WITHIN[band], (one) => index[one] * hours[one]) /
        sumBy(BANDS_WITHIN[band], (one) => hours[one]),
      6,
    );
  return { F0: mean('F0'), ...recordOf(BANDS, mean), F23: mean('F23') };
}

/** The month’s index by band, or nothing unless every one of its days has prices. */
export function indexOfMonth(prices: HourlyPrices, month: Month): Record<PriceBand, number> | undefined {
  const sums = { F1: 0, F2: 0, F3: 0 };
  for (const day of daysOf(month)) {
    for (let hour = 0; hour < hoursInDay(day); hour++) {
      const start = romeDayStart(day) + hour * HOUR_MS;
      const price = meanPrice(prices, day, start, start + HOUR_MS);
      if (price === undefined) return undefined;
      sums[bandAt(start)] += price;
    }
  }
  const hours = bandHours(month);
  return withWiderBands(
    month,
    recordOf(BANDS, (band) => sums[band] / hours[band]),
  );
}
