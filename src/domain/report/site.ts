import type { Promised } from '../advice/bill-check/saving';
import { monthOfYear, monthsBetween, type Month } from '../calendar/dates';
import { contractInForce, type SupplyCase } from '../clients/client';
import { commodityOf, termsFor } from '../commodity';
import { ratesByFamily } from '../comparison/warnings';
import type { Consumption } from '../consumption/history';
import type { InjectedMonth } from '../consumption/injected';
import type { Year } from '../consumption/year';
import type { Market } from '../market/market';
import type { IndexPath } from '../market/scenario';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import { usedIn, type BillingPeriod } from '../pricing/billing-period';
import { contractPlan, type PricePlan } from '../pricing/plan';
import type { Pricer } from '../pricing/pricer';
import { statementOf } from '../pricing/statement';
import { cached } from '../records';
import { orRefusal, Refusal } from '../refusal';
import { lacksTariff, type Supply } from '../supply';
import type { Saving } from '../worklist/savings';

/** What the kept bills come to in one month, shared by days and net of credit notes. */
export interface BilledMonth {
  /** What the client bears of it. */
  readonly cost: number;
  /** The part of the month that the bills cover. */
  readonly share: number;
  readonly used: number;
  /** The part of `cost` that the audit found not to be due, and that has been neither credited nor refunded. */
  readonly excess: number;
  /** The audit could set all of it against the contract. */
  readonly checked: boolean;
}

/** All that the report knows of one supply point. */
export interface SiteCase extends Pick<SupplyCase, 'supplyPoint' | 'consumption' | 'contracts'> {
  readonly injected: readonly InjectedMonth[];
  readonly billed: ReadonlyMap<Month, BilledMonth>;
  /** By the id of the contract that each led to. */
  readonly promises: ReadonlyMap<number, Promised>;
  /** What the audit advises, in words for the client. */
  readonly advice: readonly Message[];
  /** As the work list has it. */
  readonly better: Saving | null;
}

/**
 * The rest of a yearly figure, which may be old, would all fall on the few months that are missing. So where most months
 * are read, and they hold most of the year's use, as a summer of gas does not, the others are estimated from them.
 */
function yearFrom(basis: Consumption, supply: Supply, last: Month): Year {
  const commodity = commodityOf(supply);
  const own = orRefusal(() => commodity.yearOf({ ...basis, yearlyKwh: undefined }, supply, last));
  if (!(own instanceof Refusal)) {
    const open = own.months.filter(({ origin }) => origin !== 'closed');
    const read = open.filter(({ reading }) => reading);
    if (read.length > open.length / 2 && sumBy(read, usedIn) > own.total / 2) return own;
  }
  return commodity.yearOf(basis, supply, last);
}

/** Each month draws what the same month of the latest year in `basis` drew. Undefined where the supply cannot be priced. */
export function billingOver(
  { supplyPoint: { supply, preferences }, consumption }: SiteCase,
  basis: Consumption,
  months: readonly Month[],
  index: IndexPath,
  market: Market,
): BillingPeriod | undefined {
  if (lacksTariff(supply)) return undefined;
  const commodity = commodityOf(supply);
  const assumptions = { on: `${months[0]}-01`, basis: 'replay' } as const;
  const input = { supply, preferences, consumption, current: null, assumptions };
  const billing = orRefusal(() => {
    const year = yearFrom(basis, supply, months.at(-1) ?? '');
    const schedule = months.flatMap((month) =>
      year.months
        .filter((one) => monthOfYear(one.month) === monthOfYear(month))
        .map((source) => ({ month, source })),
    );
    return commodity.billingOf(input, { months: schedule, year, index }, market);
  });
  return billing instanceof Refusal ? undefined : billing;
}

/** The plan of the contract in force in each of these months. One that starts later has a negative age. */
export function plansOver(site: SiteCase, months: readonly Month[]): (PricePlan | undefined)[] {
  const [first = ''] = months;
  const plans = new Map<number, PricePlan>();
  return months.map((month) => {
    const record = contractInForce(site.contracts, month);
    if (!record) return undefined;
    return cached(plans, record.id, () => {
      const plan = contractPlan(record.contract, termsFor(site.supplyPoint.supply), month);
      return { ...plan, age: plan.age - monthsBetween(first, month) };
    });
  });
}

export const monthlyCosts = (pricer: Pricer, plan: PricePlan): number[] =>
  statementOf(pricer, plan).months.map(({ totals }) => totals.cost);

/** Each month's cost under its own plan. Null where it has none, or a rate that the plan needs is not on record. */
export function costsUnder(pricer: Pricer, plans: readonly (PricePlan | undefined)[]): (number | null)[] {
  const costs = new Map<PricePlan, number[] | Refusal>();
  return plans.map((plan, at) => {
    const all = plan && cached(costs, plan, () => orRefusal(() => monthlyCosts(pricer, plan)));
    return Array.isArray(all) ? (all[at] ?? null) : null;
  });
}

/** The names of the rates that are not on record in some month that has a plan. */
export function carriedUnder(billing: BillingPeriod, plans: readonly (PricePlan | undefined)[]): Message[] {
  const months = billing.months.filter((_, at) => plans[at]);
  return [
    ...ratesByFamily(
      billing,
      [...new Set(plans)].filter((plan) => !!plan),
    ),
  ]
    .filter(([, keys]) => months.some(({ rates }) => keys.some((key) => rates[key]?.carried)))
    .map(([family]) => msg(`pricing.family.${family}`));
}
