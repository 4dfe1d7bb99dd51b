import type { Market } from '../market/market';
import { roundEuro, sumBy } from '../numbers';
import { sellerOf } from '../offer/eligibility';
import { isBundled, type Offer } from '../offer/schema';
import type { PreparedOffer } from '../pricing/plan';
import { commodityIdOf, type OfCommodity } from '../units';
import { compare, RANKING_ROWS, type Comparison } from './compare';
import type { RankedOffer } from './ranked';
import type { ComparisonInput } from './input';
import { savingOverRanking } from './outcome';
import { worthSigning } from './waiting';

/** One way to serve a lot: at each supply point an offer or, with null, the present contract. */
export interface Award {
  /** Null where each supply point goes its own way. */
  readonly supplier: string | null;
  readonly offers: readonly (RankedOffer | null)[];
  /** Over the months ranked, at each supply point. Null where there is neither an offer nor a contract. */
  readonly costs: readonly (number | null)[];
  readonly cost: number | null;
  /** The exit fees of the contracts that it leaves. */
  readonly switchingCost: number;
  /** After those fees, at each supply point whose present contract is known. */
  readonly savings: readonly (number | null)[];
  readonly saving: number | null;
}

/** One or more supply points, compared together. */
export interface Lot {
  /** Each supply point is compared alone, so an offer's limits are tested point by point. Rankings are cut to their first rows. */
  readonly sites: readonly Comparison[];
  readonly present: Award;
  /** Each supply point's own best course. */
  readonly best: Award;
  /** The cheapest of the sellers, or of their bundles, that have an offer open at every supply point that has any. */
  readonly single: Award | null;
}

export function sumOfKnown(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? roundEuro(sumBy(known, (value) => value)) : null;
}

export function awardOver(
  sites: readonly Comparison[],
  supplier: string | null,
  offers: Award['offers'],
): Award {
  const fees = sites.map(({ switchingCost }, at) => (offers[at] ? switchingCost : 0));
  const taken = sites.map(({ current }, at) => offers[at] ?? current);
  const costs = taken.map((priced) => priced?.rankedCost ?? null);
  const savings = sites.map((site, at) => {
    const saving = taken[at] ? savingOverRanking(site, taken[at]) : null;
    return saving === null ? null : roundEuro(saving - (fees[at] ?? 0));
  });
  return {
    supplier,
    offers,
    costs,
    cost: sumOfKnown(costs),
    switchingCost: sumOfKnown(fees) ?? 0,
    savings,
    saving: sumOfKnown(savings),
  };
}

/** Offers that can be signed together share this: a seller's, or those of one of its bundles. */
const packageOf = (offer: Offer): string => JSON.stringify([sellerOf(offer), offer.bundle]);

/** With both commodities in the lot, an offer that is sold only in a bundle is within reach. */
function cheapestByPackage({ ranking }: Comparison, isDual: boolean): Map<string, RankedOffer> {
  const cheapest = new Map<string, RankedOffer>();
  for (const ranked of ranking) {
    if (ranked.stale || !ranked.reasons.every(({ key }) => isDual && key === 'offer.reason.bundle')) continue;
    const key = packageOf(ranked.offer);
    if (ranked.rankedCost < (cheapest.get(key)?.rankedCost ?? Infinity))
      cheapest.set(key, ranked.eligible ? ranked : ranked.admitted());
  }
  return cheapest;
}

export interface ComparedSite {
  readonly site: Comparison;
  readonly byPackage: ReadonlyMap<string, RankedOffer>;
}

export const hasBoth = (items: readonly OfCommodity[]): boolean => new Set(items.map(commodityIdOf)).size > 1;

/** In a lot of both commodities, a supply point's own best is one that it can sign alone. */
export function compareSite(
  input: ComparisonInput,
  offers: readonly PreparedOffer[],
  market: Market,
  isDual: boolean,
): ComparedSite {
  const site = compare(
    isDual ? { ...input, preferences: { ...input.preferences, withGas: false } } : input,
    offers,
    market,
  );
  return {
    site: { ...site, ranking: site.ranking.slice(0, RANKING_ROWS) },
    byPackage: cheapestByPackage(site, isDual),
  };
}

export function compareLot(
  inputs: readonly ComparisonInput[],
  offers: readonly PreparedOffer[],
  market: Market,
): Lot {
  const isDual = hasBoth(inputs.map(({ supply }) => supply));
  return lotOf(inputs.map((input) => compareSite(input, offers, market, isDual)));
}

export function lotOf(compared: readonly ComparedSite[]): Lot {
  const sites = compared.map(({ site }) => site);
  const served = compared.filter(({ byPackage }) => byPackage.size > 0);
  const isDual = hasBoth(sites.map(({ input }) => input.supply));
  const [single] = [...(served[0]?.byPackage ?? [])]
    .map(([key, { offer }]) => {
      const picks = served.flatMap(({ byPackage }) => byPackage.get(key) ?? []);
      const offers = picks.map((pick) => pick.offer);
      const isWhole =
        picks.length === served.length && (!isDual || hasBoth(offers) || !offers.some(isBundled));
      return {
        key,
        seller: sellerOf(offer),
        cost: isWhole ? sumBy(picks, (pick) => pick.rankedCost) : Infinity,
      };
    })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || a.seller.localeCompare(b.seller));
  return {
    sites,
    present: awardOver(sites, null, []),
    best: awardOver(
      sites,
      null,
      sites.map((site) => worthSigning(site, site.best)),
    ),
    single: single
      ? awardOver(
          sites,
          single.seller,
          compared.map(({ byPackage }) => byPackage.get(single.key) ?? null),
        )
      : null,
  };
}

/** What a single seller costs beyond each supply point's own best, exit fees counted. A bundle may make it negative. */
export function singleGap({ best, single }: Lot): number {
  return single
    ? roundEuro((single.cost ?? 0) + single.switchingCost - (best.cost ?? 0) - best.switchingCost)
    : 0;
}

/** What a bundle saves on the best separate choices: 0 where none beats them. */
export function bundleSaving(lot: Lot): number {
  return lot.single?.offers.some((ranked) => ranked && isBundled(ranked.offer))
    ? Math.max(0, -singleGap(lot))
    : 0;
}
