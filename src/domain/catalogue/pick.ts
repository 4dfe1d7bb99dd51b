import { sameWords, searcher } from '../search';
import type { Offer } from '../offer/schema';
import { chosenUse, type Use } from '../supply';
import { commodityIdOf, type CommodityId } from '../units';
import type { CatalogueEntry } from './entry';
import { whoseIs } from './owner';

/** A search of the offers to pick one from: the very name or code first, and one's own before the market's. */
export function offerSearch(
  entries: readonly CatalogueEntry[],
  { commodity, use }: { commodity?: CommodityId; use?: Use },
): (query: string) => Offer[] {
  const isMarket = (entry: CatalogueEntry): number => Number(whoseIs(entry) === 'market');
  const offers = entries
    .filter(
      ({ origin, offer }) =>
        origin !== 'regulated' &&
        (!commodity || commodityIdOf(offer) === commodity) &&
        (!use || chosenUse(offer.use ?? use).use === use),
    )
    .sort((a, b) => isMarket(a) - isMarket(b))
    .map(({ offer }) => offer);
  const search = searcher(offers, ({ supplier = '', name, code = '' }) => [supplier, name, code]);
  return (query) => {
    if (query.trim() === '') return offers;
    const { exact = [], loose = [] } = Object.groupBy(search(query), ({ name, code = '' }) =>
      sameWords(name, query) || sameWords(code, query) ? 'exact' : 'loose',
    );
    return [...exact, ...loose];
  };
}
