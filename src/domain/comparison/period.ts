import { addMonths, monthOf, monthOfYear, monthRange, type Month } from '../calendar/dates';
import { commodityOf, type Schedule } from '../commodity';
import type { Year } from '../consumption/year';
import type { Market } from '../market/market';
import type { IndexFamily } from '../market/rate';
import { actualIndex, scenarioIndex, type IndexPath } from '../market/scenario';
import type { BillingPeriod } from '../pricing/billing-period';
import type { Assumptions, ComparisonInput } from './input';
import { firstMonthOfSupply } from './start';

/** The months that a comparison prices, with the client's consumption and the index for each. */
export interface Period {
  readonly from: Month;
  readonly to: Month;
  readonly billing: BillingPeriod;
  readonly year: Year;
  readonly index: IndexPath;
}

function indexFor(family: IndexFamily, { basis, scenario, on }: Assumptions, market: Market): IndexPath {
  const typed = scenario?.kind === 'typed' || scenario?.kind === 'curve';
  return basis === 'replay' && !typed
    ? actualIndex(family, market)
    : scenarioIndex(family, market, on, scenario);
}

/** A replay runs from the first month that was read; a yearly figure alone gives the whole year. */
function replayed({ months }: Year): Schedule['months'] {
  const first = months.findIndex(({ reading }) => reading);
  return months.slice(Math.max(0, first)).map((source) => ({ month: source.month, source }));
}

function ahead({ months }: Year, start: Month): Schedule['months'] {
  return monthRange(start, addMonths(start, 11)).flatMap((month) =>
    months
      .filter((one) => monthOfYear(one.month) === monthOfYear(month))
      .map((source) => ({ month, source })),
  );
}

/** Refuses where the consumption is unknown. */
export function periodOf(input: ComparisonInput, market: Market): Period {
  const { supply, consumption, assumptions } = input;
  const commodity = commodityOf(supply);
  const signing = monthOf(assumptions.on);
  const lastOnRecord = market.months(commodity.index.keys[0]).findLast((month) => month < signing);
  const year = commodity.yearOf(consumption, supply, lastOnRecord ?? addMonths(signing, -1));
  const index = indexFor(commodity.index, assumptions, market);
  const start = firstMonthOfSupply(input);
  const months = assumptions.basis === 'replay' ? replayed(year) : ahead(year, start);
  const own = commodity.billingOf(input, { months, year, index }, market);
  const billing = assumptions.costOfMoney ? { ...own, costOfMoney: assumptions.costOfMoney / 100 } : own;
  return { from: months[0]?.month ?? start, to: months.at(-1)?.month ?? start, billing, year, index };
}
