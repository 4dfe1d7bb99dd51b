import type { PassThrough } from '../market/series';
import type { KeyUnder } from '../message';
import { MONTHS, regulated, tariff } from '../pricing/figures';
import type { Figure } from '../rules/rule';
import type { TaxedHeading, Term } from '../pricing/term';
import { mapValues } from '../records';
import type { ElectricitySupply } from '../supply';
import { FIRST_BRACKET, FLAT_MONTHS, SECOND_BRACKET, taxedAtHome } from './excise';
import { ALL_KWH, kWhIn, powerMonths } from './figures';
import { REACTIVE_TERMS } from './reactive';

const KWH_WITH_LOSSES = kWhIn({ band: 'F0', losses: 'with' });
const KW = powerMonths();

const atTariff = (heading: TaxedHeading, id: KeyUnder<'pricing.rate'>, quantity: Figure): Term =>
  regulated(heading, tariff(id), quantity);

const PASSED_ON: Record<PassThrough, Figure> = {
  dispatching: KWH_WITH_LOSSES,
  capacity: KWH_WITH_LOSSES,
  dispBT: MONTHS,
  rst: ALL_KWH,
  pd: ALL_KWH,
  ppe: ALL_KWH,
  pcv: MONTHS,
  gamma: MONTHS,
  csed: ALL_KWH,
  cpstgd: ALL_KWH,
};
export const PASS_THROUGH_TERMS = mapValues(PASSED_ON, (quantity, id) => [atTariff('sale', id, quantity)]);

const NETWORK = [
  atTariff('network', 'networkFixed', MONTHS),
  atTariff('network', 'networkPower', KW),
  atTariff('network', 'networkEnergy', ALL_KWH),
];
const SYSTEM_FIXED = atTariff('system', 'systemFixed', MONTHS);
const SYSTEM_ENERGY = atTariff('system', 'systemEnergy', ALL_KWH);

const BUSINESS = [
  ...NETWORK,
  ...REACTIVE_TERMS,
  SYSTEM_FIXED,
  atTariff('system', 'systemPower', KW),
  SYSTEM_ENERGY,
  atTariff('excise', 'excise.business', FIRST_BRACKET),
  atTariff('excise', 'excise.businessUpper', SECOND_BRACKET),
  atTariff('excise', 'excise.businessFlat', FLAT_MONTHS),
];

/** Network, system charges and excise. */
export function regulatedTerms(supply: ElectricitySupply): readonly Term[] {
  if (supply.use === 'business') return BUSINESS;
  const excise = atTariff('excise', 'excise.domestic', taxedAtHome(supply));
  return [...NETWORK, ...(supply.resident ? [] : [SYSTEM_FIXED]), SYSTEM_ENERGY, excise];
}
