import { backTest } from '../advice/back-test';
import { monthOf, type Day, type Month } from '../calendar/dates';
import { contractInForce } from '../clients/client';
import { commodityOf, termsFor } from '../commodity';
import type { Market } from '../market/market';
import { actualIndex, scenarioIndex, type IndexPath } from '../market/scenario';
import { msg, type Message } from '../message';
import { roundEuro } from '../numbers';
import { endInForce } from '../offer/contract';
import { usedIn, type BillingPeriod } from '../pricing/billing-period';
import { offerPlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import { withIndex } from '../pricing/variations';
import { wordsOf } from '../units';
import { billingOver, carriedUnder, costsUnder, plansOver, type SiteCase } from './site';

export const LEVELS = ['low', 'cost', 'high'] as const;
export type Level = (typeof LEVELS)[number];

export interface BudgetMonth extends Readonly<Record<Level, number>> {
  readonly used: number;
}

export interface SiteBudget {
  /** Null in a month that has no contract with prices. */
  readonly months: readonly (BudgetMonth | null)[];
  /** Which index is assumed, and how far the range moves it. Null where it moves nothing. */
  readonly index: Message | null;
  readonly carried: readonly Message[];
  /** Some month's use was never read. */
  readonly isEstimated: boolean;
  /** Some month comes after its contract's prices, which are taken to go on. */
  readonly outlastsPrices: boolean;
}

function outlastsPrices({ contracts }: SiteCase, month: Month): boolean {
  const contract = contractInForce(contracts, month)?.contract;
  if (!contract) return false;
  // A renewal for another term says that the contract goes on, not at what price.
  const end = endInForce({ ...contract, offer: { ...contract.offer, renewal: undefined } }, `${month}-01`);
  return end !== undefined && monthOf(end) < month;
}

/** The range moves the index as far, down and up, as it has strayed in any year on record. */
export function budgetOf(site: SiteCase, months: readonly Month[], today: Day, market: Market): SiteBudget {
  const { supply, preferences } = site.supplyPoint;
  const commodity = commodityOf(supply);
  const family = commodity.index;
  const [past, forward] = [actualIndex(family, market), scenarioIndex(family, market, today)];
  const isKnown = (month: Month): boolean =>
    month < monthOf(today) && !!market.onRecord(family.keys[0], month);
  const index: IndexPath = { ...forward, at: (month, at) => (isKnown(month) ? past : forward).at(month, at) };
  const billing = billingOver(site, site.consumption, months, index, market);
  const plans = plansOver(site, months);
  if (!billing || !plans.some(Boolean))
    return {
      months: months.map(() => null),
      index: null,
      carried: [],
      isEstimated: false,
      outlastsPrices: false,
    };

  const pricer = new Pricer(billing, preferences);
  const { runs } = backTest(pricer, [], market);
  const swings = [1, ...runs.map(({ swing }) => swing)];
  const [down, up] = [Math.min(...swings), Math.max(...swings)];
  const moved = (swing: number): BillingPeriod => ({
    ...billing,
    months: withIndex(billing, ({ value }) => value * swing).months.map((month, at) =>
      isKnown(month.month) ? (billing.months[at] ?? month) : month,
    ),
  });
  const pricers = [1, down, up].map((swing) => new Pricer(moved(swing), preferences));
  const [costs = [], ...ends] = pricers.map((one) => costsUnder(one, plans));
  // Prices that have ended will be renewed at the market's, so from then on the index moves the range too.
  const bare = offerPlan(commodity.bareIndex, termsFor(supply));
  const renewed = months.map((month) => (outlastsPrices(site, month) ? bare : undefined));
  const [atIndex = [], ...atEnds] = pricers.map((one) => costsUnder(one, renewed));
  const priced = billing.months.map((month, at): BudgetMonth | null => {
    const cost = costs[at] ?? null;
    if (cost === null) return null;
    const all = [
      ...ends.map((end) => end[at] ?? cost),
      ...atEnds.map((end) => roundEuro(cost + (end[at] ?? 0) - (atIndex[at] ?? 0))),
    ];
    return { used: usedIn(month), cost, low: Math.min(cost, ...all), high: Math.max(cost, ...all) };
  });
  const described = { ...wordsOf(supply), scenario: forward.description };
  const hasRange = priced.some((month) => month && month.low < month.high);
  return {
    months: priced,
    index: runs[0]
      ? hasRange
        ? msg('report.budget.index', { ...described, down: 1 - down, up: up - 1, month: runs[0].from })
        : null
      : msg('report.budget.noRange', described),
    carried: carriedUnder(billing, plans),
    isEstimated: billing.months.some(({ origin }) => origin === 'estimated'),
    outlastsPrices: renewed.some(Boolean),
  };
}
