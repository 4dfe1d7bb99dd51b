import { addDays, type Day } from '../calendar/dates';
import { commodityOf, termsFor } from '../commodity';
import type { Market } from '../market/market';
import { sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import { offerPlan, type PricePlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import type { ComparisonInput } from './input';
import { periodOf } from './period';

const FRESH_FOR_DAYS = 30;

/** The last day on which the price was known to hold, if any is on record. */
export function recordedOn({ source, priceConfirmedOn }: Offer): Day | undefined {
  return (priceConfirmedOn ?? '') > (source?.date ?? '') ? priceConfirmedOn : source?.date;
}

const hasFixedPrice = ({ energy }: Offer): boolean =>
  !energy.index || Boolean(energy.tranches?.length) || (energy.periods?.some(({ index }) => !index) ?? false);

/** Whether a plan's energy costs less than the forward market's for this client, losses counted in both. */
function belowForward(input: ComparisonInput, market: Market): (plan: PricePlan) => boolean {
  const commodity = commodityOf(input.supply);
  const assumptions = { ...input.assumptions, basis: 'forward', scenario: { kind: 'market' } } as const;
  const { billing, index } = periodOf({ ...input, assumptions }, market);
  if (index.kind !== 'market') return () => false;
  const pricer = new Pricer(billing, input.preferences);
  const energyOf = (plan: PricePlan): number =>
    sumBy(plan.terms, (term) =>
      term.part === 'index' || term.part === 'price' ? pricer.amountOver(term, plan) : 0,
    );
  const forward = energyOf(offerPlan(commodity.bareIndex, termsFor(input.supply)));
  return (plan) => energyOf(plan) < forward;
}

/** Tells the fixed prices that the supplier may no longer honour: old, and below the forward market whatever the scenario. */
export function staleness(input: ComparisonInput, market: Market): (plan: PricePlan) => boolean {
  const freshFrom = addDays(input.assumptions.on, -FRESH_FOR_DAYS);
  let isBelow: ((plan: PricePlan) => boolean) | undefined;
  return (plan) =>
    (recordedOn(plan.offer) ?? freshFrom) < freshFrom &&
    hasFixedPrice(plan.offer) &&
    (isBelow ??= belowForward(input, market))(plan);
}
