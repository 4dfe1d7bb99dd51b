import type { Offer } from '@/domain/offer/schema';
import type { Store } from '../store/store';

export interface ProposedOffer {
  readonly proposalId: number;
  readonly supplyPointId: number | null;
  readonly stage: 'open' | 'accepted';
  readonly offer: Offer;
  readonly yearlyKwh: number;
}

export function proposedOffers(_store: Store): ProposedOffer[] {
  return [];
}
