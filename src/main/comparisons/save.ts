import { marketWith } from '@/bundled/market';

import type { SavedComparison, SavedSummary } from '@/contract/comparisons';
import type { Day } from '@/domain/calendar/dates';
import { offersFor } from '@/domain/catalogue/owner';
import { findBest } from '@/domain/comparison/compare';
import { outcomeOf } from '@/domain/comparison/outcome';
import { loadCatalogue } from '../catalogue/load';
import type { Store } from '../store/store';

/** Keeps a comparison with its own copy of the catalogue and the market data. */
export async function saveComparison(
  store: Store,
  request: Pick<SavedComparison, 'supplyPointId' | 'name' | 'input' | 'pinned'>,
  savedOn: Day,
): Promise<SavedSummary> {
  const catalogue = await loadCatalogue(store);
  const prepared = offersFor(catalogue, store.supplyPoints.get(request.supplyPointId).clientId);
  const offers = prepared.map(({ id, offer, isQuote }) => ({ id, offer, ...(isQuote && { isQuote }) }));
  const market = marketWith(store.market.records());
  const comparison = findBest(request.input, prepared, market);
  // Its start is kept, as a later release may have another default.
  const { assumptions } = request.input;
  const start = assumptions.basis === 'forward' ? comparison.period.from : assumptions.start;
  const input = { ...request.input, assumptions: { ...assumptions, start } };
  return store.transaction(() =>
    store.comparisons.add({
      ...request,
      input,
      savedOn,
      outcome: outcomeOf(comparison),
      offers,
      market: market.records,
    }),
  );
}
