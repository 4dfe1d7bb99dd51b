import type { ProposalSummary } from '@/contract/proposals';
import type { Day } from '@/domain/calendar/dates';
import type { Offer } from '@/domain/offer/schema';
import { recommendedAt } from '@/domain/proposal/options';
import type { Store } from '../store/store';

/** An offer at one supply point of a kept proposal. */
export interface ProposedOffer {
  readonly proposalId: number;
  readonly supplyPointId: number;
  readonly offer: Offer;
  readonly yearlyKwh: number;
}

/** A proposal is large, so `matters` picks by their summaries the few that are worth reading. */
export function openProposals(
  store: Store,
  today: Day,
  matters: (summary: ProposalSummary) => boolean = () => true,
): ProposedOffer[] {
  const byClient = Map.groupBy(store.proposals.list(), ({ clientId }) => clientId);
  const isOpen = (summary: ProposalSummary): boolean =>
    (summary.state === 'draft' || summary.state === 'sent') &&
    (summary.closesOn ?? today) >= today &&
    matters(summary);
  return [...byClient.values()].flatMap((newestFirst) => {
    // A later proposal for a supply point takes the place of the earlier ones.
    const superseded = new Set<number | null>();
    return newestFirst.slice(0, newestFirst.findLastIndex(isOpen) + 1).flatMap((summary) =>
      store.proposals.get(summary.id).points.flatMap((point) => {
        const [supplyPointId, offer] = [point.place.id, recommendedAt(point)?.deal.offer];
        const stands = isOpen(summary) && !superseded.has(supplyPointId);
        if (summary.state !== 'declined') superseded.add(supplyPointId);
        return stands && offer && supplyPointId
          ? [{ proposalId: summary.id, supplyPointId, offer, yearlyKwh: point.frame.yearlyKwh }]
          : [];
      }),
    );
  });
}

/** By the contracts that accepting started, since the client may have taken another offer than the one advised. */
export function acceptedProposals(store: Store): ProposedOffer[] {
  const accepted = store.proposals.list().filter(({ state }) => state === 'accepted');
  return accepted.flatMap(({ id: proposalId }) => {
    const { points } = store.proposals.get(proposalId);
    return store.proposals.contractIds(proposalId).map((id) => {
      const { supplyPointId, contract } = store.contracts.get(id);
      const yearlyKwh = points.find(({ place }) => place.id === supplyPointId)?.frame.yearlyKwh ?? 0;
      return { proposalId, supplyPointId, offer: contract.offer, yearlyKwh };
    });
  });
}
