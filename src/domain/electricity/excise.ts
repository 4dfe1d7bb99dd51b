import { msg, type KeyUnder } from '../message';
import { tariff } from '../pricing/figures';
import { max, min, minus, SHARE, step, times, type Figure, type Rule } from '../rules/rule';
import type { ElectricitySupply } from '../supply';
import { ALL_KWH } from './figures';

const LAW = 'D.Lgs. 504/1995';

/** The series above which a household's excise allowance is clawed back, or nothing where it has no allowance. */
export function clawbackSeriesOf(
  supply: ElectricitySupply,
): 'excise.clawback' | 'excise.clawbackSmall' | undefined {
  if (supply.use !== 'domestic' || !supply.resident || supply.kW > 3) return undefined;
  return supply.kW <= 1.5 ? 'excise.clawbackSmall' : 'excise.clawback';
}

/** A threshold is for a whole month. */
const threshold = (key: KeyUnder<'pricing.rate'>): Rule => times(tariff(key), SHARE);

function taxed(name: KeyUnder<'pricing.taxed'>, is: Rule, law?: string): Figure {
  const unit = name === 'businessFlat' ? 'month' : 'kWh';
  return { name: `Taxed_${name}`, label: msg(`pricing.taxed.${name}`), unit, is, law };
}

export function taxedAtHome(supply: ElectricitySupply): Figure {
  const clawback = clawbackSeriesOf(supply);
  if (!clawback) return ALL_KWH;
  const lost = taxed('lost', max(0, minus(ALL_KWH, threshold(clawback))));
  const exempt = taxed('exempt', max(0, minus(threshold('excise.allowance'), lost)));
  return taxed('domestic', max(0, minus(ALL_KWH, exempt)), LAW);
}

export const FIRST_BRACKET = taxed('business', min(ALL_KWH, threshold('excise.businessLimit')), LAW);

/** Past the second bracket, a flat amount takes its place. */
const UPPER_LIMIT = threshold('excise.businessUpperLimit');
export const SECOND_BRACKET = taxed(
  'businessUpper',
  step(ALL_KWH, UPPER_LIMIT, minus(ALL_KWH, FIRST_BRACKET), 0),
  LAW,
);
export const FLAT_MONTHS = taxed('businessFlat', step(ALL_KWH, UPPER_LIMIT, 0, SHARE), LAW);
