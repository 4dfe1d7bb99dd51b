import { agedSince } from '../catalogue/browse';
import { isFromPortal } from '../catalogue/listing';
import { termsFor } from '../commodity';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundEuro } from '../numbers';
import { reasonsAgainst, type Applicant } from '../offer/eligibility';
import type { Offer } from '../offer/schema';
import { isFrom } from '../offer/suppliers';
import {
  contractPlan,
  offerPlan,
  secondYearOf,
  type PreparedOffer,
  type PricePlan,
  type TermMaker,
} from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import { costBasisOf, type CostBasis } from '../pricing/totals';
import { Refusal } from '../refusal';
import { commodityIdOf, wordsOf } from '../units';
import { applicantOf, yearsRanked, type ComparisonInput } from './input';
import { leavingAtStart } from './leaving';
import { periodOf, type Period } from './period';
import { better, RankedOffer, sortedByRank, type PricedOffer } from './ranked';
import { offersOf, shelfOf, type Standing } from './shelf';
import { staleness } from './stale';
import { comparisonWarnings } from './warnings';

/** `cheapest`: there is no present contract to beat. `none`: no offer is open to the client. */
export type Verdict = 'switch' | 'stay' | 'cheapest' | 'none';

export interface Comparison {
  readonly input: ComparisonInput;
  readonly period: Period;
  /** For the workings: `statementOf(pricer, plan)`. */
  readonly pricer: Pricer;
  readonly costBasis: CostBasis;
  readonly current: PricedOffer | null;
  /** Eligible offers first, each group by rising cost. */
  readonly ranking: readonly RankedOffer[];
  /** The cheapest offer that can be recommended, whether or not it beats the present contract. */
  readonly best: RankedOffer | null;
  /** The same among all the offers, where the ranking is limited to some suppliers. */
  readonly yardstick: RankedOffer | null;
  /** The Portale Offerte's offers were among those given. */
  readonly hasMarket: boolean;
  /** The exit fee that is due on leaving the present contract at that start. */
  readonly switchingCost: number;
  readonly verdict: Verdict;
  /** The assumptions behind the present contract and the first offers. */
  readonly warnings: readonly Message[];
}

export const MAX_SHOWN_OFFERS = 5;
/** How much of the ranking a lot or a proposal keeps. */
export const RANKING_ROWS = 20;

/** The present contract, then these offers. */
export function withPresent<Priced>(
  { current }: { current: Priced | null },
  offers: readonly Priced[],
): Priced[] {
  return current ? [current, ...offers] : [...offers];
}

export const isRecommendable = ({ eligible, stale }: RankedOffer): boolean => eligible && !stale;

/** One client's side of a comparison, against which any number of offers is then priced. */
class Ranker {
  readonly period: Period;
  readonly pricer: Pricer;
  readonly current: PricedOffer | null;
  private readonly applicant: Applicant;
  private readonly termsOf: TermMaker;
  readonly years: number;
  private readonly isStale: (offer: Offer) => boolean;

  constructor(
    private readonly input: ComparisonInput,
    private readonly market: Market,
  ) {
    const { supply, preferences, current } = input;
    this.period = periodOf(input, market);
    this.pricer = new Pricer(this.period.billing, preferences);
    this.applicant = applicantOf(input, this.period.billing.yearly, this.period.from);
    this.termsOf = termsFor(supply);
    this.years = yearsRanked(input.assumptions);
    this.isStale = staleness(input, market);
    const stray = [current?.offer, current?.renewal].find(
      (offer) => offer && commodityIdOf(offer) !== commodityIdOf(supply),
    );
    if (stray) throw new Refusal(msg('pricing.otherCommodity', { name: stray.name, ...wordsOf(supply) }));
    this.current = current && this.price(contractPlan(current, this.termsOf, this.period.from));
  }

  readonly covers = ({ offer, isQuote }: PreparedOffer): boolean =>
    isQuote || (this.input.represented?.some((supplier) => isFrom(offer, supplier)) ?? true);

  readonly standingOf = (offer: Offer): Standing => ({
    reasons: reasonsAgainst(offer, this.applicant),
    stale: this.isStale(offer),
  });

  rank(
    prepared: PreparedOffer,
    { reasons, stale } = this.standingOf(prepared.offer),
    cost = this.pricer.over(this.years, offerPlan(prepared.offer, this.termsOf)),
  ): RankedOffer {
    return new RankedOffer(this.priceOffer, prepared, cost, reasons, stale);
  }

  result(
    ranking: readonly RankedOffer[],
    bestOfAll: RankedOffer | undefined,
    offers: readonly PreparedOffer[],
  ): Comparison {
    const { input, period, pricer, current } = this;
    const best = ranking.find(isRecommendable) ?? null;
    const shown = withPresent(this, [...ranking.slice(0, MAX_SHOWN_OFFERS), ...(best ? [best] : [])]);
    const warnings = comparisonWarnings(input, period, this.market, [
      ...new Set(shown.map(({ plan }) => plan)),
    ]);
    const passedOver = ranking
      .slice(0, best ? ranking.indexOf(best) : undefined)
      .filter(({ eligible }) => eligible);
    if (passedOver[0]) {
      const count = passedOver.length;
      warnings.push(
        msg('pricing.warning.stale', { name: passedOver[0].offer.name, count, others: count - 1 }),
      );
    }
    const day = best && agedSince(best.offer, input.assumptions.on);
    if (day) warnings.push(msg('pricing.warning.snapshot', { day }));
    if (best && best.totals.sale + best.totals.discounts < 0)
      warnings.push(msg('pricing.warning.belowZero', { name: best.offer.name }));
    const switchingCost = (input.assumptions.basis === 'forward' && leavingAtStart(input).fee?.amount) || 0;
    const verdict = !best
      ? 'none'
      : !current
        ? 'cheapest'
        : paysToSwitch({ current, switchingCost }, best)
          ? 'switch'
          : 'stay';
    const costBasis = costBasisOf(period.billing);
    const coverage = {
      yardstick: (input.represented && bestOfAll) ?? null,
      hasMarket: offers.some(({ offer }) => isFromPortal(offer)),
    };
    return {
      input,
      period,
      pricer,
      costBasis,
      current,
      ranking,
      best,
      ...coverage,
      switchingCost,
      verdict,
      warnings,
    };
  }

  private readonly priceOffer = ({ offer }: PreparedOffer): PricedOffer =>
    this.price(offerPlan(offer, this.termsOf));

  private price(plan: PricePlan): PricedOffer {
    const totals = this.pricer.totals(plan);
    const secondYear = this.years > 1 ? this.pricer.totals(secondYearOf(plan)) : undefined;
    return { offer: plan.offer, plan, totals, secondYear, rankedCost: this.pricer.over(this.years, plan) };
  }
}

/** Whether an offer beats the present contract by more than it costs to leave. With none to beat, it does. */
export function paysToSwitch(
  { current, switchingCost }: Pick<Comparison, 'current' | 'switchingCost'>,
  { rankedCost }: PricedOffer,
): boolean {
  return !current || roundEuro(current.rankedCost - rankedCost - switchingCost) > 0;
}

/** Prices and ranks every offer of the supply's commodity. Refuses where the consumption is unknown. */
export function compare(
  input: ComparisonInput,
  offers: readonly PreparedOffer[],
  market: Market,
): Comparison {
  const ranker = new Ranker(input, market);
  const shelf = shelfOf(offers, input);
  const own = shelf?.offers ?? offersOf(input.supply, offers);
  const costs = shelf?.table.costs(ranker.pricer, ranker.years);
  const standings = shelf?.standings(input, market, ranker.standingOf);
  const all = own.map((prepared, at) => ranker.rank(prepared, standings?.[at], costs?.[at]));
  if (!input.represented) return ranker.result(sortedByRank(all), undefined, own);
  const covered = own.map(ranker.covers);
  const ranking = sortedByRank(all.filter((_, at) => covered[at]));
  return ranker.result(ranking, all.filter(isRecommendable).reduce(better, undefined), own);
}

/** As `compare`, with the winner alone in the ranking: for many supplies or many scenarios at once. */
export function findBest(
  input: ComparisonInput,
  offers: readonly PreparedOffer[],
  market: Market,
): Comparison {
  const ranker = new Ranker(input, market);
  const shelf = shelfOf(offers, input);
  const own = shelf?.offers ?? offersOf(input.supply, offers);
  const floors = shelf?.table.floors(ranker.pricer, ranker.years);
  let best: RankedOffer | undefined;
  let bestOfAll: RankedOffer | undefined;
  for (let at = 0; at < own.length; at++) {
    if (best && floors && (floors[at] ?? 0) > best.rankedCost) continue;
    const prepared = own[at] as PreparedOffer;
    const standing = ranker.standingOf(prepared.offer);
    if (standing.stale || standing.reasons.length > 0) continue;
    const ranked = ranker.rank(prepared, standing);
    bestOfAll = better(bestOfAll, ranked);
    if (better(best, ranked) === ranked && ranker.covers(prepared)) best = ranked;
  }
  return ranker.result(best ? [best] : [], bestOfAll, own);
}

/** The present contract's cost less this one's, in the first year. */
export function costSaving(
  { current }: Pick<Comparison, 'current'>,
  { totals }: Pick<PricedOffer, 'totals'>,
): number | null {
  return current && roundEuro(current.totals.cost - totals.cost);
}
