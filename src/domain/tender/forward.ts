import { addMonths } from '../calendar/dates';
import { commodityOf, termsFor } from '../commodity';
import type { Comparison } from '../comparison/compare';
import { yearsRanked } from '../comparison/input';
import { periodOf, type Period } from '../comparison/period';
import type { Market } from '../market/market';
import { offerPlan, type PricePlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';

/** One year of supply at the forward market's prices. */
export interface ForwardYear {
  readonly beforeTax: (plan: PricePlan) => number;
  /** The same for the bare index, with the regulated charges at cost. */
  readonly wholesale: number;
}

/** Whatever the comparison's scenario. A later year that the curve does not reach repeats the first. None with no curve. */
export function forwardYears({ input, period, pricer }: Comparison, market: Market): ForwardYear[] {
  const { supply, preferences, assumptions } = input;
  const from = (start: string): Period =>
    periodOf({ ...input, assumptions: { ...assumptions, start, scenario: undefined } }, market);
  const first = period.index.kind === 'market' || assumptions.basis === 'replay' ? period : from(period.from);
  if (first.index.kind !== 'market') return [];
  const repeating = first === period ? pricer : new Pricer(first.billing, preferences);
  const bare = offerPlan(commodityOf(supply).bareIndex, termsFor(supply));
  return Array.from({ length: yearsRanked(assumptions) }, (_, year) => {
    const start = addMonths(first.from, 12 * year);
    // A curve that reaches the year's middle says more of it than the first year does.
    const isReached = year > 0 && !first.index.at(addMonths(start, 6), 6)[first.billing.index]?.carried;
    const own = isReached ? new Pricer(from(start).billing, preferences) : repeating;
    const beforeTax = (plan: PricePlan): number =>
      own.totals({ ...plan, age: 12 * year, yearsOn: isReached ? 0 : year }).beforeTax;
    return { beforeTax, wholesale: beforeTax(bare) };
  });
}
