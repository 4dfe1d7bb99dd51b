import type { Day } from '../calendar/dates';
import { termsFor } from '../commodity';
import { periodOf } from './period';
import type { Market } from '../market/market';
import type { Scenario } from '../market/scenario';
import {
  STANDARD_CUSTOMERS,
  standardKindOf,
  type Addressed,
  type StandardKind,
} from '../offer/standard-customer';
import type { PricePlan, TermMaker } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import type { Totals } from '../pricing/totals';
import { memoized } from '../records';
import { NO_PREFERENCES } from '../supply';

/** The terms of an offer for its standard customer. */
export const standardTermsFor = (offer: Addressed): TermMaker =>
  termsFor(STANDARD_CUSTOMERS[standardKindOf(offer)].supply);

/** Prices a year from the month after `on` for the standard home or business, which accepts no conditions. */
export class StandardPricing {
  readonly pricer = memoized((kind: StandardKind): Pricer => {
    const { supply, yearlyKwh } = STANDARD_CUSTOMERS[kind];
    const { billing } = periodOf(
      {
        supply,
        consumption: { months: [], yearlyKwh },
        preferences: NO_PREFERENCES,
        current: null,
        assumptions: { on: this.on, basis: 'forward', scenario: this.scenario },
      },
      this.market,
    );
    return new Pricer(billing, NO_PREFERENCES);
  });

  constructor(
    private readonly market: Market,
    private readonly on: Day,
    private readonly scenario?: Scenario,
  ) {}

  totals(plan: PricePlan): Totals {
    return this.pricer(standardKindOf(plan.offer)).totals(plan);
  }
}
