import type { Month } from './calendar/dates';
import type { ComparisonInput } from './comparison/input';
import type { Consumption } from './consumption/history';
import type { Year, YearMonth } from './consumption/year';
import { ELECTRICITY } from './electricity';
import { GAS } from './gas';
import type { Market } from './market/market';
import type { IndexFamily } from './market/rate';
import type { IndexPath } from './market/scenario';
import type { Message } from './message';
import type { Offer } from './offer/schema';
import type { BillingPeriod } from './pricing/billing-period';
import type { PricePlan, TermMaker } from './pricing/plan';
import type { Figure } from './rules/rule';
import type { Supply } from './supply';
import { commodityIdOf, type CommodityId, type OfCommodity } from './units';

/** The months to price, each with the month of the client's year that gives its consumption. */
export interface Schedule {
  readonly months: readonly { readonly month: Month; readonly source: YearMonth }[];
  readonly year: Year;
  readonly index: IndexPath;
}

/** What comparing, advising and proposing need to know of electricity, of gas, or of anything else that is supplied. */
export interface Commodity<Own extends Supply = Supply> {
  readonly index: IndexFamily;
  /** Each of the index's rates, with its name in the workbook. */
  readonly indexColumns: readonly { readonly key: string; readonly name: string }[];
  /** What the meter counts in a month, their sum, and a year's. */
  readonly quantities: { readonly parts: readonly Figure[]; readonly total: Figure; readonly yearly: Figure };
  /** An offer of the index and nothing else. */
  readonly bareIndex: Offer;
  termsFor(supply: Own): TermMaker;
  /** Refuses where the consumption is unknown. `fallbackEnd` is the last month of a yearly figure. */
  yearOf(consumption: Consumption, supply: Own, fallbackEnd: Month): Year;
  billingOf(input: ComparisonInput<Own>, schedule: Schedule, market: Market): BillingPeriod;
  /** What is assumed, of its own, in pricing these plans. */
  warnings(input: ComparisonInput<Own>, billing: BillingPeriod, plans: readonly PricePlan[]): Message[];
}

const COMMODITIES: Record<CommodityId, Commodity> = { electricity: ELECTRICITY, gas: GAS };

export const commodityOf = (of: OfCommodity): Commodity => COMMODITIES[commodityIdOf(of)];

export const termsFor = (supply: Supply): TermMaker => commodityOf(supply).termsFor(supply);

/** The client's latest twelve months, with whatever is missing estimated and marked. */
export const latestYear = (consumption: Consumption, supply: Supply, fallbackEnd: Month): Year =>
  commodityOf(supply).yearOf(consumption, supply, fallbackEnd);
