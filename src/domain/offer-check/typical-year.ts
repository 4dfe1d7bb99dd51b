import { regions } from '@resources/gas/regions.json';
import bandShares from '@resources/profiles/band-shares.json';
import { makeMonth, monthRange, yearOf, type Month } from '../calendar/dates';
import { standardTermsFor } from '../comparison/standard-pricing';
import { standardUseOf } from '../offer/standard-customer';
import { BANDS } from '../calendar/bands';
import { billingPeriod } from '../electricity/months';
import { gasBillingPeriod } from '../gas/months';
import { gasProfileOf } from '../consumption/gas-profile';
import type { Market } from '../market/market';
import type { BillingPeriod } from '../pricing/billing-period';
import { offerPlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import type { Totals } from '../pricing/totals';
import { recordOf } from '../records';
import { GAS_HOME, STANDARD_HOME, type Preferences, type Use } from '../supply';
import type { PrintedTotal } from '../offer/printed';
import type { Offer } from '../offer/schema';

type Home = Omit<PrintedTotal, 'total'>;

export const ACCEPTING: Preferences = { directDebit: true, eBill: true, memberOf: [] };

function electricityYear(
  { kWh, kW = 3, resident = true }: Home,
  use: Use,
  market: Market,
  month: Month,
): BillingPeriod {
  const drawn = { month, kWh: recordOf(BANDS, (band) => (kWh / 12) * bandShares[use][band]) };
  const billing = billingPeriod({ ...STANDARD_HOME, use, kW, resident }, [drawn], market);
  return { ...billing, months: Array.from({ length: 12 }, () => billing.months).flat() };
}

/** A calendar year, so that the brackets fill once. */
function gasYear(
  { kWh: Smc, area = 'nord-orientale' }: Home,
  use: Use,
  market: Market,
  month: Month,
): BillingPeriod {
  const region = Object.entries(regions).find(([, one]) => one.area === area)?.[0];
  const supply = { ...GAS_HOME, use, location: { region } };
  const billing = gasBillingPeriod(supply, [{ month, Smc }], market, { before: 0, yearly: Smc });
  const shareOf = gasProfileOf(supply);
  const months = monthRange(makeMonth(yearOf(month), 1), makeMonth(yearOf(month), 12)).flatMap((each) =>
    billing.months.map((one) => ({ ...one, month: each, used: { Smc: Smc * shareOf(each) } })),
  );
  return { ...billing, months };
}

/** Prices a year as a sheet does: twelve months at the values of one, by the regulator's shares of the bands or of the months. */
export function typicalYears(
  offer: Offer,
  market: Market,
  client = ACCEPTING,
): (home: Home, month: Month) => Totals {
  const plan = offerPlan(offer, standardTermsFor(offer));
  const yearFor = offer.commodity === 'gas' ? gasYear : electricityYear;
  const use = standardUseOf(offer);
  return (home, month) => new Pricer(yearFor(home, use, market, month), client).totals(plan);
}
