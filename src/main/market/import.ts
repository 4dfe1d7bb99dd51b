import { marketWith } from '@/bundled/market';
import type { Day } from '@/domain/calendar/dates';
import { effectOf, type ImportEffect, type MarketReading } from '@/domain/market/change';
import type { HourlyPrices } from '@/domain/market/hourly-prices';
import type { Store } from '../store/store';

export interface MarketImport extends ImportEffect {
  /** The days whose prices are new or different. */
  readonly hourly: HourlyPrices;
}

export function importOf(store: Store, reading: MarketReading): MarketImport {
  const days = Object.keys(reading.hourly).sort();
  const known = days.length > 0 ? store.market.hourlyPrices(days[0], days.at(-1)) : {};
  const hourly = Object.entries(reading.hourly).filter(
    ([day, prices]) => known[day]?.join() !== prices.join(),
  );
  const effect = effectOf(marketWith(store.market.records()), reading.records);
  return { ...effect, hourly: Object.fromEntries(hourly), notes: [...reading.notes, ...effect.notes] };
}

/** Stores what is new in a reading, as one change that can be undone. `changeId` is null where nothing is. */
export function storeMarketReading(
  store: Store,
  reading: MarketReading,
  today: Day,
): MarketImport & { changeId: number | null } {
  const news = importOf(store, reading);
  const isEmpty = news.records.length === 0 && Object.keys(news.hourly).length === 0;
  return {
    ...news,
    changeId: isEmpty ? null : store.market.add({ kind: 'import', name: reading.name, madeOn: today }, news),
  };
}
