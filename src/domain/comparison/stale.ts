import { addDays, type Day } from '../calendar/dates';
import { commodityOf, termsFor } from '../commodity';
import type { Market } from '../market/market';
import { sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import { offerPlan } from '../pricing/plan';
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

/** Whether an offer's energy costs less than the forward market's for this client, losses counted in both. */
function belowForward(input: ComparisonInput, market: Market): (offer: Offer) => boolean {
  const commodity = commodityOf(input.supply);
  const assumptions = { ...input.assumptions, basis: 'forward', scenario: { kind: 'market' } } as const;
  const { billing, index } = periodOf({ ...input, assumptions }, market);
  if (index.kind !== 'market') return () => false;
  const pricer = new Pricer(billing, input.preferences);
  const energyOf = (offer: Offer): number => {
    const plan = offerPlan(offer, termsFor(input.supply));
    return sumBy(plan.terms, (term) =>
      term.part === 'index' || term.part === 'price' ? pricer.amountOver(term, plan) : 0,
    );
  };
  const forward = energyOf(commodity.bareIndex);
  return (offer) => energyOf(offer) < forward;
}

/** Tells the fixed prices that the supplier may no longer honour: old, and below the forward market whatever the scenario. */
export function staleness(input: ComparisonInput, market: Market): (offer: Offer) => boolean {
  const freshFrom = addDays(input.assumptions.on, -FRESH_FOR_DAYS);
  let isBelow: ((offer: Offer) => boolean) | undefined;
  return (offer) =>
    (recordedOn(offer) ?? freshFrom) < freshFrom &&
    hasFixedPrice(offer) &&
    (isBelow ??= belowForward(input, market))(offer);
}
