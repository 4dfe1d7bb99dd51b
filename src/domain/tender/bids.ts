import { podKey } from '../identifiers';
import { sellerOf } from '../offer/eligibility';
import type { Offer } from '../offer/schema';
import { supplierKey } from '../offer/suppliers';
import type { PreparedOffer } from '../pricing/plan';
import { cached } from '../records';
import { commodityIdOf, type CommodityId } from '../units';

/** One of a bid's offers, and the round of bargaining in which it came. */
export interface Quote {
  readonly prepared: PreparedOffer;
  readonly round: number;
}

export const sellerKeyOf = (offer: Offer): string => supplierKey(sellerOf(offer));

/** Each once, however its name was spelt. */
export const sellersOf = (some: readonly { offer: Offer }[]): string[] => [
  ...new Map(some.map(({ offer }) => [sellerKeyOf(offer), sellerOf(offer)])).values(),
];

/** Offers that share this are one bid: its prices for different sites, or in different rounds. */
export const bidKeyOf = (offer: Offer): string =>
  JSON.stringify([commodityIdOf(offer), sellerKeyOf(offer), offer.name.toLowerCase(), offer.code]);

/** A price list's classes go by one name, and stand side by side. */
export const audienceOf = ({ use, voltage, residence, limits, zones }: Offer): string =>
  JSON.stringify([use, voltage, residence, limits, zones]);

const isBySite = ({ pods }: Offer): boolean => Boolean(pods?.length);

/** One supplier's option, through all its rounds. */
export class Bid {
  readonly quotes: Quote[] = [];
  rounds = 1;
  private readonly general: Quote[] = [];
  private readonly byPod = new Map<string, Quote[]>();
  private readonly declined = new Map<string, number[]>();

  constructor(
    readonly key: string,
    readonly commodity: CommodityId,
  ) {}

  /** A price for a site that already has one opens a round, unless it came with the general price as its exception. */
  add(prepared: PreparedOffer): void {
    const { offer } = prepared;
    const lists = offer.pods?.length
      ? offer.pods.map((pod) => cached(this.byPod, podKey(pod), () => []))
      : [this.general];
    const declined = offer.declinedPods ?? [];
    const isApart = ({ prepared: { offer: other } }: Quote): boolean =>
      JSON.stringify(other.source) !== JSON.stringify(offer.source);
    const replaced = [
      ...lists.flat(),
      ...declined.flatMap((pod) => this.quotesAt(pod, this.rounds)),
      ...(isBySite(offer) ? this.general : this.quotes).filter(isApart),
    ].filter((quote) => audienceOf(quote.prepared.offer) === audienceOf(offer));
    const round = Math.max(this.rounds, ...replaced.map((quote) => quote.round + 1));
    const quote = { prepared, round };
    this.rounds = round;
    for (const list of [this.quotes, ...lists]) list.push(quote);
    for (const pod of declined) cached(this.declined, podKey(pod), () => []).push(round);
  }

  /** The offers that stand for a site after a round: one, or one for each class of customer. */
  standingAt(pod: string | undefined, round = this.rounds): PreparedOffer[] {
    const quotes = this.quotesAt(pod ?? '', round).sort((a, b) => a.round - b.round);
    return [...new Map(quotes.map(({ prepared }) => [audienceOf(prepared.offer), prepared])).values()];
  }

  /** Those up to a round, less any that the supplier had withdrawn by then. */
  private quotesAt(pod: string, round: number): Quote[] {
    const key = podKey(pod);
    const since = this.declined.get(key)?.findLast((one) => one <= round) ?? 1;
    return [...this.general, ...(this.byPod.get(key) ?? [])].filter(
      (quote) => quote.round >= since && quote.round <= round,
    );
  }
}

/** `offers` are in the order in which they came. */
export function bidsOf(offers: readonly PreparedOffer[]): Bid[] {
  const bids = new Map<string, Bid>();
  for (const prepared of offers) {
    const key = bidKeyOf(prepared.offer);
    cached(bids, key, () => new Bid(key, commodityIdOf(prepared.offer))).add(prepared);
  }
  return [...bids.values()];
}
