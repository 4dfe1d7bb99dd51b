import { changedFields } from '@/domain/catalogue/correction';
import type { Offer } from '@/domain/offer/schema';
import type { ProposalContent } from '@/domain/proposal/proposal';
import type { Store } from '../store/store';

/** Whether it prices, or lists in its ranking, an offer that is on file only as another client's quote. */
export function holdsOthersQuote(
  store: Store,
  { points }: ProposalContent,
  clientId: number | null,
): boolean {
  const others = store.offers.quotes().filter((entry) => entry.clientId !== clientId);
  const suspects = points
    .flatMap(({ offers, ranking }): ((offer: Offer) => boolean)[] => [
      ...offers.map(
        ({ plan }) =>
          (offer: Offer) =>
            offer.name === plan.offer.name && changedFields(offer, plan.offer).length === 0,
      ),
      ...ranking.map(
        (row) =>
          ({ name, supplier = '' }: Offer) =>
            name === row.name && supplier === row.supplier,
      ),
    ])
    .filter((matches) => others.some(({ offer }) => matches(offer)));
  if (suspects.length === 0) return false;
  const allowed = [...(clientId === null ? [] : store.offers.ofClient(clientId)), ...store.offers.list()];
  return suspects.some((matches) => !allowed.some(({ offer }) => matches(offer)));
}
