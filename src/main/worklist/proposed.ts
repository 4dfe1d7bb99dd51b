import type { Day } from '@/domain/calendar/dates';
import type { ProposedOffer } from '../store/proposals';
import type { Store } from '../store/store';

/** The offers that await an answer and can still be signed. A later proposal for a supply point replaces the earlier. */
export function openProposals(store: Store, today: Day): ProposedOffer[] {
  const latest = new Map(
    store.proposals.offers().map((proposed) => [proposed.supplyPointId ?? -proposed.proposalId, proposed]),
  );
  return [...latest.values()].filter(
    ({ stage, offer }) => stage === 'open' && (offer.signUntil ?? today) >= today,
  );
}
