import { chosenUse, GAS_HOME, STANDARD_HOME, type Supply, type Use } from '../supply';
import type { Offer } from './schema';

const LOMBARDY = { region: '03' };

export const STANDARD_CUSTOMERS = {
  domestic: { supply: STANDARD_HOME, yearlyKwh: 2700 },
  business: { supply: { ...STANDARD_HOME, use: 'business', kW: 6 }, yearlyKwh: 10_000 },
  'gas domestic': { supply: { ...GAS_HOME, location: LOMBARDY }, yearlyKwh: 1400 },
  'gas business': { supply: { ...GAS_HOME, use: 'business', location: LOMBARDY }, yearlyKwh: 5000 },
} as const satisfies Record<string, { supply: Supply; yearlyKwh: number }>;
export type StandardKind = keyof typeof STANDARD_CUSTOMERS;

export type Addressed = Pick<Offer, 'use' | 'commodity'>;

/** An offer that is open to either kind of customer is priced for a home. */
export function standardUseOf({ use = 'domestic' }: Addressed): Use {
  return chosenUse(use).use;
}

export function standardKindOf(offer: Addressed): StandardKind {
  return offer.commodity === 'gas' ? `gas ${standardUseOf(offer)}` : standardUseOf(offer);
}

