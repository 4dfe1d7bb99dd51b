import { z } from 'zod';
import { daySchema, type Day } from '@/domain/calendar/dates';
import type { MarketChange } from '@/domain/market/change';
import type { HourlyPrices } from '@/domain/market/hourly-prices';
import { call, rowId } from './call';

export interface OwnMarketData {
  readonly changes: readonly MarketChange[];
  readonly hourlyDays: readonly Day[];
}

export const marketCalls = {
  'market.get': call().returns<OwnMarketData>(),
  'market.hourlyPrices': call(z.object({ from: daySchema, to: daySchema })).returns<HourlyPrices>(),
  'market.setUndone': call(z.object({ id: rowId, undone: z.boolean() })).returns(),
};
