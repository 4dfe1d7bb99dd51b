import type { Message } from '../message';
import { clamp, toCents } from '../numbers';
import type { Offer } from '../offer/schema';
import type { PreparedOffer, PricePlan } from '../pricing/plan';
import type { Totals } from '../pricing/totals';

export interface PricedOffer {
  readonly offer: Offer;
  readonly plan: PricePlan;
  readonly totals: Totals;
  /** Only in a ranking over 24 months or more. */
  readonly secondYear: Totals | undefined;
  /** What the client bears over the months that the ranking goes by. */
  readonly rankedCost: number;
}

/** Of thousands, few are looked at, so an offer's plan and totals are worked out when they are first read. */
export class RankedOffer implements PricedOffer {
  readonly id: string;
  readonly offer: Offer;
  readonly eligible: boolean;
  private known: PricedOffer | undefined;

  constructor(
    private readonly price: (prepared: PreparedOffer) => PricedOffer,
    readonly prepared: PreparedOffer,
    readonly rankedCost: number,
    readonly reasons: readonly Message[],
    /** An old fixed price below the forward market. It keeps its rank, but is not recommended until it is confirmed. */
    readonly stale: boolean,
  ) {
    this.id = prepared.id;
    this.offer = prepared.offer;
    this.eligible = reasons.length === 0;
  }

  get plan(): PricePlan {
    return this.priced().plan;
  }

  get totals(): Totals {
    return this.priced().totals;
  }

  get secondYear(): Totals | undefined {
    return this.priced().secondYear;
  }

  /** The same, with nothing against it. */
  admitted(): RankedOffer {
    return new RankedOffer(this.price, this.prepared, this.rankedCost, [], this.stale);
  }

  private priced(): PricedOffer {
    return (this.known ??= this.price(this.prepared));
  }
}

function byText(a = '', b = ''): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Ties go by name, so that the order in which offers are given changes nothing. */
function byRank(a: RankedOffer, b: RankedOffer): number {
  if (a.eligible !== b.eligible) return a.eligible ? -1 : 1;
  return (
    a.rankedCost - b.rankedCost ||
    byText(a.offer.supplier, b.offer.supplier) ||
    byText(a.offer.name, b.offer.name) ||
    byText(a.offer.code, b.offer.code) ||
    byText(a.id, b.id)
  );
}

export const better = (best: RankedOffer | undefined, ranked: RankedOffer): RankedOffer | undefined =>
  best && byRank(best, ranked) <= 0 ? best : ranked;

/** Far above any bill, and low enough for a place and a position to fit in one number exactly. */
const MOST_CENTS = 2 ** 30;

/** Plain numbers sort several times faster than objects. Offers in the same place are then put in order. */
export function sortedByRank(offers: readonly RankedOffer[]): RankedOffer[] {
  const count = offers.length;
  const keys = new Float64Array(count);
  offers.forEach(({ rankedCost, eligible }, at) => {
    const place = clamp(toCents(rankedCost) || 0, 0, MOST_CENTS) + (eligible ? 0 : 2 * MOST_CENTS);
    keys[at] = place * count + at;
  });
  keys.sort();
  const sorted: RankedOffer[] = [];
  for (let next = 0; next < count;) {
    const first = next;
    const base = Math.floor((keys[first] ?? 0) / count) * count;
    while (next < count && (keys[next] ?? 0) < base + count)
      sorted.push(offers[(keys[next++] ?? 0) - base] as RankedOffer);
    if (next - first > 1) for (const tied of sorted.splice(first).sort(byRank)) sorted.push(tied);
  }
  return sorted;
}
