import { addDays, type Day } from '../calendar/dates';
import type { Offer } from '../offer/schema';

/** reference and regulated come with the app; portal is the open data, bundled or imported; own is the consultant's. */
export type Origin = 'reference' | 'regulated' | 'portal' | 'own';

export interface CatalogueEntry {
  readonly id: number;
  readonly origin: Origin;
  /** Set on a quote, which is that client's alone. */
  readonly clientId: number | null;
  readonly clientName?: string | undefined;
  /** Set on a quote that is a bid. */
  readonly tenderId: number | null;
  /** As it is priced: with the consultant's corrections and confirmation, and its signing window cut at `closedOn`. */
  readonly offer: Offer;
  readonly favourite: boolean;
  readonly archived: boolean;
  /** The day of the first portal file that no longer listed it. */
  readonly closedOn: Day | null;
  /** It was flagged, and the consultant has vouched for it. */
  readonly confirmed: boolean;
  readonly corrected: boolean;
  /** The source has since changed a field that the consultant corrected. */
  readonly correctionOutdated: boolean;
}

export type Owner = Partial<Pick<CatalogueEntry, 'clientId' | 'tenderId'>>;

/** An offer that has left the market cannot be signed from that day on, whatever its own dates say. */
export function closedFrom(offer: Offer, day: Day): Offer {
  const signUntil = addDays(day, -1);
  if (offer.signUntil && offer.signUntil <= signUntil) return offer;
  return offer.signFrom && offer.signFrom > signUntil
    ? { ...offer, closedToNewClients: true }
    : { ...offer, signUntil };
}

export function withoutFlag({ unconfirmed: _unconfirmed, verified: _verified, ...offer }: Offer): Offer {
  return offer;
}
