import type { SourceDocument } from '@/contract/offers';
import { changedFields } from '@/domain/catalogue/correction';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Offer } from '@/domain/offer/schema';
import type { Store } from '../store/store';

export function addQuotes(
  store: Store,
  { clientId, tenderId }: { clientId: number; tenderId?: number | undefined },
  offers: readonly Offer[],
  document?: SourceDocument | null,
): CatalogueEntry[] {
  const known = store.offers
    .ofClient(store.clients.get(clientId).id)
    .filter((entry) => entry.tenderId === (tenderId ?? null));
  const isKnown = (offer: Offer): boolean =>
    known.some((entry) => changedFields(entry.offer, offer).every((field) => field === 'priceConfirmedOn'));
  return offers
    .filter((offer) => !isKnown(offer))
    .map((offer) => store.offers.add(offer, document, { clientId, tenderId }));
}
