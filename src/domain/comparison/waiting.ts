import { addMonths, monthsBetween, type Month } from '../calendar/dates';
import { roundEuro, sumBy } from '../numbers';
import { pricesEndIn } from '../offer/contract';
import { secondYearOf, type PricePlan } from '../pricing/plan';
import { statementOf } from '../pricing/statement';
import { paysToSwitch, type Comparison } from './compare';
import type { PricedOffer } from './ranked';
import { leavingAtStart } from './leaving';

/** A later start that costs less: when the exit fee lapses, or when cheaper present prices end. */
export type Wait = { readonly month: Month; readonly amount: number; readonly cause: 'fee' | 'prices' };

/** From the start until this month. Every later year is priced as the second. */
function costBefore(month: Month, { pricer, period }: Comparison, plan: PricePlan): number {
  const [first, later] = [plan, secondYearOf(plan)].map((year) => statementOf(pricer, year).months);
  const positions = Array.from({ length: monthsBetween(period.from, month) }, (_, at) => at);
  return sumBy(positions, (at) => (at < 12 ? first : later)?.[at % 12]?.totals.cost ?? 0);
}

export function waitFor(comparison: Comparison, { plan, rankedCost }: PricedOffer): Wait | null {
  const { current, input, switchingCost } = comparison;
  const end = input.current?.renewal && pricesEndIn(input.current);
  const month = switchingCost > 0 ? leavingAtStart(input).fee?.freeFrom : end && addMonths(end, 1);
  if (!month || !current || rankedCost >= current.rankedCost || input.assumptions.basis !== 'forward')
    return null;
  // Waiting only puts a welcome discount off, and does not bring on a dearer second year.
  const undiscounted = { ...plan, terms: plan.terms.filter(({ heading }) => heading !== 'discounts') };
  const lost = Math.min(
    ...[undiscounted, secondYearOf(plan)].map((one) => costBefore(month, comparison, one)),
  );
  const amount = roundEuro(switchingCost + lost - costBefore(month, comparison, current.plan));
  return amount > 0 ? { month, amount, cause: switchingCost > 0 ? 'fee' : 'prices' } : null;
}

/** The offer, if the advice is to sign it now. */
export function worthSigning<Priced extends PricedOffer>(
  comparison: Comparison,
  offer?: Priced | null,
): Priced | null {
  return offer && paysToSwitch(comparison, offer) && !waitFor(comparison, offer) ? offer : null;
}
