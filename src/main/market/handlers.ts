import type { marketCalls } from '@/contract/market';
import type { Handlers } from '../context';

export const marketHandlers: Handlers<typeof marketCalls> = {
  'market.get': (_, { store }) => ({
    changes: store.market.changes(),
    hourlyDays: store.market.hourlyDays(),
  }),
  'market.hourlyPrices': ({ from, to }, { store }) => store.market.hourlyPrices(from, to),
  'market.setUndone': ({ id, undone }, { store }) => store.market.setUndone(id, undone),
};
