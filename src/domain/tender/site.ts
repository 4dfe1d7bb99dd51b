import { compare, type Comparison } from '../comparison/compare';
import type { RankedOffer } from '../comparison/ranked';
import { yearsRanked, type ComparisonInput } from '../comparison/input';
import { sumOfKnown } from '../comparison/lot';
import type { Market } from '../market/market';
import type { MessageKey } from '../message';
import { usedOver } from '../pricing/billing-period';
import { type PreparedOffer, type PricePlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import type { Part } from '../pricing/term';
import type { TotalField } from '../pricing/totals';
import { withIndex } from '../pricing/variations';
import { mwhIn } from '../units';
import { forwardYears, type ForwardYear } from './forward';

/** How far the index is moved from the scenario's, to show each bid's exposure. */
export const INDEX_MOVES = [-0.3, -0.15, 0, 0.15, 0.3];

/** A bid that has only these against it is still worth a figure. */
const PASSING: readonly MessageKey[] = [
  'offer.reason.expired',
  'offer.reason.lapsed',
  'offer.reason.notGreen',
  'offer.reason.unconfirmed',
  'offer.reason.unverified',
];
export const fitsSite = ({ reasons }: RankedOffer): boolean =>
  reasons.every(({ key }) => PASSING.includes(key));

/** Over all the years that are ranked. */
export function totalOver(
  { input, pricer }: Pick<Comparison, 'input' | 'pricer'>,
  plan: PricePlan,
  field: TotalField,
): number {
  return pricer.over(yearsRanked(input.assumptions), plan, field);
}

/** One site of a tender. Every amount is for the whole period. */
export class TenderSite {
  readonly comparison: Comparison;
  readonly mwh: number;
  private readonly ranked: ReadonlyMap<string, RankedOffer>;
  private readonly moved: readonly Pricer[];
  private readonly forward: readonly ForwardYear[];

  constructor(
    readonly input: ComparisonInput,
    offers: readonly PreparedOffer[],
    market: Market,
  ) {
    const { supply, preferences, assumptions } = input;
    this.comparison = compare(input, offers, market);
    const { period, pricer, ranking } = this.comparison;
    this.mwh = yearsRanked(assumptions) * usedOver(period.billing) * mwhIn(supply);
    this.ranked = new Map(ranking.map((ranked) => [ranked.id, ranked]));
    this.moved = INDEX_MOVES.map((move) =>
      move
        ? new Pricer(
            withIndex(period.billing, ({ value }) => value * (1 + move)),
            preferences,
          )
        : pricer,
    );

    this.forward = forwardYears(this.comparison, market);
  }

  /** Of a bid's offers for different classes of customer, the one that this site would take. */
  bestOf(offers: readonly PreparedOffer[]): RankedOffer | null {
    const unfit = (ranked: RankedOffer): number => Number(!ranked.eligible) + Number(!fitsSite(ranked));
    const own = offers.flatMap(({ id }) => this.ranked.get(id) ?? []);
    return own.sort((a, b) => unfit(a) - unfit(b) || a.rankedCost - b.rankedCost)[0] ?? null;
  }

  total(plan: PricePlan, field: TotalField, pricer = this.comparison.pricer): number {
    return totalOver({ input: this.input, pricer }, plan, field);
  }

  /** What the seller bills for these parts, discounts apart. */
  sale(plan: PricePlan, ...parts: Part[]): number {
    return this.total({ ...plan, terms: plan.terms.filter(({ part }) => parts.includes(part)) }, 'sale');
  }

  costsAsIndexMoves(plan: PricePlan): number[] {
    return this.moved.map((pricer) => this.total(plan, 'cost', pricer));
  }

  /** What a plan bills above the forward curve on this load, with losses and regulated charges at cost. Null with no curve. */
  margin(plan: PricePlan): number | null {
    return sumOfKnown(this.forward.map(({ beforeTax, wholesale }) => beforeTax(plan) - wholesale));
  }
}
