import { addMonths, monthRange } from '@/domain/calendar/dates';
import { termsFor } from '@/domain/commodity';
import { PSV } from '@/domain/gas/index-family';
import { gasBillingPeriod } from '@/domain/gas/months';
import { gasProfileOf } from '@/domain/consumption/gas-profile';
import { GAS_SERIES } from '@/domain/market/gas-series';
import { Market } from '@/domain/market/market';
import { offerPlan } from '@/domain/pricing/plan';
import { Pricer } from '@/domain/pricing/pricer';
import { GAS_HOME, NO_PREFERENCES } from '@/domain/supply';
import { market } from './pricing';

export function totalsOf(offer, supply, uses, values, options) {
  const billing = gasBillingPeriod(supply, uses, values, options);
  return new Pricer(billing, NO_PREFERENCES).totals(offerPlan(offer, termsFor(supply)));
}

/** As the regulator and the portal price a year: one month's values throughout, and brackets that fill once. */
export function heldYear(offer, supply, Smc, month, curve) {
  const known = GAS_SERIES.filter((id) => market.has(id));
  const values = Object.fromEntries(known.map((id) => [id, market.nearest(id, month).value]));
  const held = new Market([
    { from: '2026-01', to: '2026-12', values, source: 'Test', confidence: 'entered' },
  ]);
  // The portal begins with the month after the search, and takes the twelfth as the present one.
  const delivery = (position) => addMonths(month, (position + 1) % 12);
  const shareOf = gasProfileOf(supply);
  const uses = monthRange('2026-01', '2026-12').map((one, at) => ({
    month: one,
    Smc: Smc * shareOf(delivery(at)),
  }));
  const index = curve && { at: (_, position) => PSV.at(market.curve(curve), 'forward', delivery(position)) };
  return totalsOf(offer, supply, uses, held, { before: 0, index });
}

const CURVES = { 'portal-2026-10a': '2026-10-28', 'portal-2026-10b': '2026-10-29' };

export const regionOf = (row) => String(row.region_code).padStart(2, '0');

/** An offer's year for the customer of one of the portal's results. */
export function portalYear(offer, row) {
  const profile = row.profile === 'C2' ? { gasUse: 'cooking' } : { climateZone: row.profile.at(-1) };
  const supply = { ...GAS_HOME, ...profile, location: { region: regionOf(row) } };
  return heldYear(offer, supply, row.smc, '2026-10', CURVES[row.curve]);
}
