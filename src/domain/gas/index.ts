import { addMonths, makeMonth, monthOfYear, monthRange, yearOf, type Month } from '../calendar/dates';
import type { Commodity } from '../commodity';
import type { Consumption } from '../consumption/history';
import type { Year } from '../consumption/year';
import { sumBy } from '../numbers';
import { usedIn } from '../pricing/billing-period';
import type { GasSupply } from '../supply';
import { GAS_INDEX_FIGURES, SMC, YEARLY_SMC } from './figures';
import { PSV } from './index-family';
import { gasBillingPeriod } from './months';
import { gasTermsFor } from './offer-terms';
import { gasYear } from '../consumption/gas-profile';
import { GAS_INDEXES } from '../market/gas-series';
import { gasWarnings } from './warnings';

/** The Smc of a month's calendar year before it: as read, or else as in the same months of the latest year. */
export function smcBefore(first: Month, { months }: Consumption, year: Year): number {
  return sumBy(monthRange(makeMonth(yearOf(first), 1), addMonths(first, -1)), (month) => {
    const read = months.find((one) => one.month === month && one.coverage === undefined);
    const alike = year.months.find((one) => monthOfYear(one.month) === monthOfYear(month));
    return read?.kWh ?? (alike ? usedIn(alike) : 0);
  });
}

export const GAS: Commodity<GasSupply> = {
  index: PSV,
  indexColumns: GAS_INDEXES.map((name) => ({ key: GAS_INDEX_FIGURES[name].key ?? '', name })),
  quantities: { parts: [SMC], total: SMC, yearly: YEARLY_SMC },
  bareIndex: { name: 'PSV', commodity: 'gas', energy: { index: 'PSV', price: 0 } },
  termsFor: gasTermsFor,
  yearOf: gasYear,
  billingOf({ supply, consumption, assumptions }, { months, year, index }, market) {
    const uses = months.map(({ month, source }) => ({
      month,
      Smc: usedIn(source),
      origin: source.origin,
      takenFrom: source.month,
    }));
    const before = assumptions.usedBefore ?? smcBefore(uses[0]?.month ?? '', consumption, year);
    return gasBillingPeriod(supply, uses, market, { index, before, yearly: year.total });
  },
  warnings: gasWarnings,
};
