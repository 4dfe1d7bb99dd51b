import type { SourceDocument } from '@/contract/offers';
import { changedFields } from '@/domain/catalogue/correction';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Offer } from '@/domain/offer/schema';
import { isFrom } from '@/domain/offer/suppliers';
import { isSame } from '@/domain/paths';
import type { Store } from '../store/store';

const isVersionOf = (offer: Offer, other: Offer): boolean =>
  isFrom(other, { name: offer.supplier ?? '', vat: offer.supplierVat }) &&
  offer.name === other.name &&
  offer.commodity === other.commodity &&
  isSame(offer.pods?.toSorted(), other.pods?.toSorted());

export function addQuotes(
  store: Store,
  { clientId, tenderId }: { clientId: number; tenderId?: number | undefined },
  offers: readonly Offer[],
  document?: SourceDocument | null,
): CatalogueEntry[] {
  const known = store.offers
    .ofClient(store.clients.get(clientId).id)
    .filter((entry) => entry.tenderId === (tenderId ?? null) && (tenderId !== undefined || !entry.archived));
  const isKnown = (offer: Offer): boolean =>
    known.some((entry) => changedFields(entry.offer, offer).every((field) => field === 'priceConfirmedOn'));
  const added = offers
    .filter((offer) => !isKnown(offer))
    .map((offer) => store.offers.add(offer, document, { clientId, tenderId }));
  // A tender keeps its rounds.
  if (tenderId !== undefined) return added;
  // An older mail may be dropped after a newer one.
  const isOlder = (a: Offer, b: Offer): boolean => (a.source?.date ?? '9') < (b.source?.date ?? '');
  const replaced = new Set(
    added.flatMap((entry) =>
      known
        .filter(({ offer }) => isVersionOf(entry.offer, offer))
        .map((other) => (isOlder(entry.offer, other.offer) ? entry.id : other.id)),
    ),
  );
  return [
    ...added.filter(({ id }) => !replaced.has(id)),
    ...[...replaced].map((id) => store.offers.mark(id, { archived: true })),
  ];
}
