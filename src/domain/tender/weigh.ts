import { addMonths, monthOf } from '../calendar/dates';
import { latestYear, termsFor } from '../commodity';
import { isRecommendable } from '../comparison/compare';
import type { RankedOffer } from '../comparison/ranked';
import type { ComparisonInput } from '../comparison/input';
import { awardOver, sumOfKnown, type Award } from '../comparison/lot';
import { savingOverRanking } from '../comparison/outcome';
import type { Market } from '../market/market';
import { roundEuro, sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import { offerPlan, type PreparedOffer } from '../pricing/plan';
import type { FrozenBid } from '../proposal/bids';
import type { PortfolioComparison } from '../proposal/portfolio';
import type { Place } from '../proposal/proposal';
import { COMMODITY_IDS, commodityIdOf, type CommodityId } from '../units';
import { audienceOf, bidsOf, sellerKeyOf, sellersOf, type Bid, type Quote } from './bids';
import { sharedOut } from './share-out';
import { fitsSite, INDEX_MOVES, TenderSite } from './site';
import type { Tender } from './tender';

/** A bid over the lot. Its amounts are for the whole period, at the sites that it fits. */
export interface WeighedBid {
  readonly bid: Bid;
  /** As it was last quoted for most of its sites. */
  readonly offer: Offer;
  /** At each site of the lot. Null where it has no price. */
  readonly cells: readonly (RankedOffer | null)[];
  /** How many sites its amounts are for, and how many of them can sign it today: all, or none. */
  readonly fitting: number;
  readonly served: number;
  /** It serves every site of its commodity. */
  readonly isWhole: boolean;
  readonly cost: number;
  readonly total: number;
  /** On the present contracts, after their exit fees. Null unless all of them are known. */
  readonly saving: number | null;
  readonly mwh: number;
  readonly footing: FrozenBid['footing'];
  readonly margin: number | null;
  /** With `INDEX_MOVES`. */
  readonly moved: readonly number[];
  /** After each round, on today's assumptions. A site that it priced only later counts at that later price. */
  readonly rounds: readonly number[];
}

/** `best` is the split, and `single` the one winner: a bid for each commodity. */
export interface WeighedTender extends PortfolioComparison {
  /** Those that serve most sites first, each commodity's by rising cost. */
  readonly bids: readonly WeighedBid[];
  readonly winners: readonly WeighedBid[];
  /** The consultant has put another bid in place of the cheapest. */
  readonly isPreferred: boolean;
  /** What the split would have cost more at each bid's first prices. */
  readonly gained: number;
}

interface Placed {
  readonly site: TenderSite;
  readonly ranked: RankedOffer;
  /** After each round. */
  readonly rounds: readonly number[];
}

function roundsAt(bid: Bid, site: TenderSite, ranked: RankedOffer): number[] {
  const { pod, supply } = site.input;
  const audience = audienceOf(ranked.offer);
  const costs = [ranked.rankedCost];
  for (let round = bid.rounds - 1; round >= 1; round--) {
    const earlier = bid.standingAt(pod, round).find(({ offer }) => audienceOf(offer) === audience);
    // The volume and the deposit are those shared out today, so that only the prices differ.
    const { tolerance, deposit } = ranked.offer;
    const offer = earlier && earlier.id !== ranked.id && { ...earlier.offer, tolerance, deposit };
    costs.unshift(offer ? site.total(offerPlan(offer, termsFor(supply)), 'cost') : (costs[0] ?? 0));
  }
  return costs;
}

/** The cost at a first price that the supplier has since withdrawn. */
function withdrawnAt(bid: Bid, site: TenderSite): number[] {
  const { pod, supply } = site.input;
  if (bid.rounds === 1 || bid.commodity !== commodityIdOf(supply) || bid.standingAt(pod).length > 0)
    return [];
  return bid
    .standingAt(pod, 1)
    .map(({ offer }) =>
      site.total(offerPlan({ ...offer, tolerance: undefined, deposit: undefined }, termsFor(supply)), 'cost'),
    );
}

function weighed(
  bid: Bid,
  cells: WeighedBid['cells'],
  placed: readonly Placed[],
  siteCount: number,
): WeighedBid {
  const over = (amountAt: (one: Placed) => number): number => roundEuro(sumBy(placed, amountAt));
  const cost = over(({ ranked }) => ranked.rankedCost);
  const energy = over(({ site, ranked }) => site.sale(ranked.plan, 'index', 'price'));
  const passedOn = over(({ site, ranked }) => site.sale(ranked.plan, 'passThrough'));
  const seller = over(
    ({ site, ranked: { plan } }) => site.total(plan, 'sale') + site.total(plan, 'discounts'),
  );
  const moved = placed.map(({ site, ranked }) => site.costsAsIndexMoves(ranked.plan));
  const served = placed.filter(({ ranked }) => ranked.eligible).length;
  const [commonest] = [...Map.groupBy(placed, ({ ranked }) => ranked.id)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const quote = bid.quotes.findLast(({ prepared }) => !commonest || prepared.id === commonest[0]) as Quote;
  return {
    bid,
    offer: quote.prepared.offer,
    cells,
    fitting: placed.length,
    served,
    isWhole: served > 0 && served === siteCount,
    cost,
    total: over(({ site, ranked }) => site.total(ranked.plan, 'total')),
    saving:
      served > 0 && placed.every(({ site }) => site.comparison.current)
        ? over(
            ({ site: { comparison }, ranked }) =>
              (savingOverRanking(comparison, ranked) ?? 0) - comparison.switchingCost,
          )
        : null,
    mwh: sumBy(placed, ({ site }) => site.mwh),
    footing: {
      energy,
      passedOn,
      fees: roundEuro(seller - energy - passedOn),
      rest: roundEuro(cost - seller),
    },
    margin: sumOfKnown(placed.map(({ site, ranked }) => site.margin(ranked.plan))),
    moved: INDEX_MOVES.map((_, at) => roundEuro(sumBy(moved, (costs) => costs[at] ?? 0))),
    rounds: Array.from({ length: bid.rounds }, (_, at) => over(({ rounds }) => rounds[at] ?? 0)),
  };
}

/** The seller whose bids serve the whole lot for least, unless the consultant prefers another bid for a commodity. */
function winnersAmong(
  bids: readonly WeighedBid[],
  commodities: readonly CommodityId[],
  preferred: Tender['preferred'] = {},
): WeighedBid[] {
  const firm = bids.filter(({ isWhole, cells }) => isWhole && !cells.some((ranked) => ranked?.stale));
  const chosen = bids.filter(({ isWhole, bid }) => isWhole && preferred[bid.commodity] === bid.key);
  const oneEach = (some: readonly WeighedBid[]): WeighedBid[] =>
    commodities.flatMap(
      (commodity) => [...chosen, ...some].find(({ bid }) => bid.commodity === commodity) ?? [],
    );
  const sellers = [...Map.groupBy(firm, ({ offer }) => sellerKeyOf(offer))]
    .filter(([seller]) => chosen.every(({ offer }) => sellerKeyOf(offer) === seller))
    .map(([, own]) => oneEach(own));
  const costOf = (some: readonly WeighedBid[]): number => sumBy(some, ({ cost }) => cost);
  // Where no seller has both commodities, each has its own winner.
  return (
    [...sellers.sort((a, b) => costOf(a) - costOf(b)), oneEach(firm)].find(
      ({ length }) => length === commodities.length,
    ) ?? []
  );
}

export interface TenderOrder {
  readonly inputs: readonly ComparisonInput[];
  /** With `inputs`. */
  readonly places: readonly Place[];
  /** In the order in which they came. */
  readonly offers: readonly PreparedOffer[];
  readonly market: Market;
  readonly preferred?: Tender['preferred'];
}

export function weighTender({ inputs, places, offers, market, preferred }: TenderOrder): WeighedTender {
  const commodityAt = inputs.map(({ supply }) => commodityIdOf(supply));
  const commodities = COMMODITY_IDS.filter((commodity) => commodityAt.includes(commodity));
  const yearly = inputs.map(
    ({ consumption, supply, assumptions }) =>
      latestYear(consumption, supply, addMonths(monthOf(assumptions.on), -1)).total,
  );
  const quoted = bidsOf(offers).map((bid) => ({
    bid,
    bySite: sharedOut(
      inputs.map(({ pod }, at) => ({
        yearly: yearly[at] ?? 0,
        offers: commodityAt[at] === bid.commodity ? bid.standingAt(pod) : [],
      })),
    ),
  }));
  const sites = inputs.map(
    (input, at) =>
      new TenderSite(
        input,
        quoted.flatMap(({ bySite }) => bySite[at] ?? []),
        market,
      ),
  );

  const firstCosts = new Map<RankedOffer, number>();
  const bids = quoted
    .map(({ bid, bySite }) => {
      const cells = sites.map((site, at) => site.bestOf(bySite[at] ?? []));
      const fitting = sites.flatMap((site, at) => {
        const ranked = cells[at];
        return ranked && fitsSite(ranked) ? { site, ranked, rounds: roundsAt(bid, site, ranked) } : [];
      });
      const open = fitting.filter(({ ranked }) => ranked.eligible);
      for (const { ranked, rounds } of open) firstCosts.set(ranked, rounds[0] ?? 0);
      const siteCount = commodityAt.filter((commodity) => commodity === bid.commodity).length;
      return weighed(bid, cells, open.length > 0 ? open : fitting, siteCount);
    })
    .sort(
      (a, b) =>
        Number(b.isWhole) - Number(a.isWhole) ||
        a.bid.commodity.localeCompare(b.bid.commodity) ||
        b.served - a.served ||
        b.fitting - a.fitting ||
        a.cost - b.cost,
    );

  const comparisons = sites.map(({ comparison }) => comparison);
  const winners = winnersAmong(bids, commodities, preferred);
  const awardOf = (some: readonly WeighedBid[]): Award =>
    awardOver(
      comparisons,
      sellersOf(some).join(' + '),
      comparisons.map((_, at) => some.flatMap(({ cells }) => cells[at] ?? [])[0] ?? null),
    );
  return {
    sites: comparisons,
    places,
    offerCount: bids.length,
    bids,
    winners,
    isPreferred: winnersAmong(bids, commodities).some((cheapest) => !winners.includes(cheapest)),
    present: awardOver(comparisons, null, []),
    best: awardOver(
      comparisons,
      null,
      comparisons.map(({ best }) => best),
    ),
    single: winners.length > 0 ? awardOf(winners) : null,
    gained: roundEuro(
      sumBy(sites, (site) => {
        const { best, ranking } = site.comparison;
        const standing = ranking.filter(isRecommendable).map((ranked) => firstCosts.get(ranked) ?? Infinity);
        const withdrawn = bids.flatMap(({ bid }) => withdrawnAt(bid, site));
        return best ? Math.min(...standing, ...withdrawn) - best.rankedCost : 0;
      }),
    ),
  };
}
