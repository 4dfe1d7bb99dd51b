import { termsFor } from '../commodity';
import type { Market } from '../market/market';
import type { Message } from '../message';
import type { Offer } from '../offer/schema';
import type { PreparedOffer, TermMaker } from '../pricing/plan';
import { PriceTable } from '../pricing/price-table';
import { cached } from '../records';
import { commodityIdOf, type OfCommodity } from '../units';
import type { ComparisonInput } from './input';

/** Where an offer stands with a client, whatever it costs. */
export interface Standing {
  readonly reasons: readonly Message[];
  readonly stale: boolean;
}

export const offersOf = (supply: OfCommodity, offers: readonly PreparedOffer[]): PreparedOffer[] =>
  offers.filter(({ offer }) => commodityIdOf(offer) === commodityIdOf(supply));

/** A list's offers for one kind of supply, with what one ranking of them can leave to the next. */
class Shelf {
  readonly table: PriceTable;
  private last: { readonly key: string; readonly market: Market; readonly standings: Standing[] } | undefined;

  constructor(
    readonly offers: readonly PreparedOffer[],
    termsOf: TermMaker,
  ) {
    this.table = new PriceTable(offers, termsOf);
  }

  /** They are worked out again only where more than the index or the months ranked has changed. */
  standings(input: ComparisonInput, market: Market, standingOf: (offer: Offer) => Standing): Standing[] {
    const assumptions = { ...input.assumptions, scenario: undefined, rankOver: undefined };
    const key = JSON.stringify({ ...input, assumptions });
    if (this.last?.key !== key || this.last.market !== market)
      this.last = { key, market, standings: this.offers.map(({ offer }) => standingOf(offer)) };
    return this.last.standings;
  }
}

const shelves = new WeakMap<readonly PreparedOffer[], Map<TermMaker, Shelf>>();

/**
 * None the first time that a list is ranked, since a shelf takes longer to make than one ranking.
 * It lasts as long as the list, which is frozen so that the two cannot part.
 */
export function shelfOf(offers: readonly PreparedOffer[], { supply }: ComparisonInput): Shelf | undefined {
  const known = shelves.get(offers);
  if (!known) return void shelves.set(Object.freeze(offers), new Map());
  const termsOf = termsFor(supply);
  return cached(known, termsOf, () => new Shelf(offersOf(supply, offers), termsOf));
}
