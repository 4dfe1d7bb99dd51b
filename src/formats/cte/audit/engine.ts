import bandShares from '@resources/profiles/band-shares.json';
import { BANDS, bandHours, BANDS_WITHIN, type PriceBand } from '@/domain/calendar/bands';
import type { Month } from '@/domain/calendar/dates';
import type { Market } from '@/domain/market/market';
import { scenarioIndex } from '@/domain/market/scenario';
import type { Offer } from '@/domain/offer/schema';
import { newDeal } from '@/domain/pricing/deal';
import { buildFrame } from '@/domain/pricing/frame';
import { Pricer } from '@/domain/pricing/pricer';
import { recordOf } from '@/domain/records';
import { NO_PREFERENCES, STANDARD_HOME, type Preferences, type Supply } from '@/domain/supply';
import { sumBy } from '@/domain/numbers';

/** What the engine bills for one kWh in a band, at this value of the index: the energy and the seller's charges per kWh. */
export function unitPrice(
  offer: Offer,
  market: Market,
  month: Month,
  band: PriceBand,
  index: number,
): number {
  const hours = bandHours(month);
  const within = BANDS_WITHIN[band];
  const kWh = recordOf(BANDS, (one) =>
    within.includes(one) ? hours[one] / sumBy(within, (other) => hours[other]) : 0,
  );
  const supply: Supply = { ...STANDARD_HOME, meter: band === 'F0' ? 'mono' : 'bands' };
  const frame = buildFrame(supply, [{ month, kWh }], market, {
    index: scenarioIndex(market, month, { kind: 'typed', value: index }),
  });
  const pricer = new Pricer(frame, NO_PREFERENCES);
  const terms = pricer
    .termsIn(newDeal(offer, supply.meter), 0)
    .filter(({ part }) => ['index', 'price', 'kwhCharge'].includes(part));
  return sumBy(frame.months, (billed) => sumBy(terms, (term) => pricer.amountIn(term, billed)));
}

export interface TypicalClient {
  readonly kWh: number;
  readonly supply: Supply;
}

/** Prices a year as a sheet does: twelve months at the values of one, and the regulator's shares of the bands. */
export function typicalYear(
  { kWh, supply }: TypicalClient,
  market: Market,
  month: Month,
  preferences: Preferences,
): Pricer {
  const use = { month, kWh: recordOf(BANDS, (band) => (kWh / 12) * bandShares.domestic[band]) };
  const frame = buildFrame(supply, [use], market);
  return new Pricer({ ...frame, months: Array.from({ length: 12 }, () => frame.months).flat() }, preferences);
}
