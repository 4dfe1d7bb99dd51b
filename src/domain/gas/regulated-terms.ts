import type { KeyUnder } from '../message';
import { MONTHS, regulated, tariff } from '../pricing/figures';
import type { TaxedHeading, Term } from '../pricing/term';
import type { GasSupply } from '../supply';
import { smcIn } from './figures';
import { gasPlaceOf } from '../market/gas-place';
import { BRACKETS, type GasSeriesId } from '../market/gas-series';

/** Below this a year, the brackets from 200,000 Smc up are out of reach, and would be rows of zeros. */
const LARGE_SMC = 10_000;

export interface Tariff {
  readonly term: Term;
  readonly series: GasSeriesId;
}

/** Network, system charges and taxes, each with the series that prices it at this supply point. */
export function gasTariffs(supply: GasSupply, yearly: number): Tariff[] {
  const { area, region, isSouth, surcharge } = gasPlaceOf(supply);
  type Name = KeyUnder<'pricing.rate.gas'>;
  const flat = (heading: TaxedHeading, name: Name, series: string = name, quantity = MONTHS): Tariff => ({
    term: regulated(heading, tariff(`gas.${name}`), quantity),
    series: `gas.${series}`,
  });
  const bracketed = (
    heading: TaxedHeading,
    name: Name,
    all: readonly number[],
    series: string = name,
  ): Tariff[] =>
    all
      .filter((above) => above < BRACKETS.national[1] || yearly > LARGE_SMC)
      .map((above, at, limits) => ({
        term: regulated(heading, tariff(`gas.${name}`, above), smcIn({ above, upTo: limits[at + 1] })),
        series: `gas.${series}.${above}`,
      }));
  const taxes =
    supply.excise === 'non-domestic'
      ? { brackets: BRACKETS.nonDomestic, excise: 'nonDomestic', regional: `${region}.nonDomestic` }
      : { brackets: BRACKETS.domestic, excise: isSouth ? 'south' : 'domestic', regional: surcharge };
  return [
    flat('network', 'tau1', `${area}.tau1.${supply.meterClass}`),
    ...(['st', 'vr', 'ce'] as const).map((name) => flat('network', name, `${area}.${name}`)),
    ...bracketed('network', 'tau3', BRACKETS.tau3, `${area}.tau3`),
    flat('network', 'qt', 'qt', smcIn({ pcs: supply.pcs !== undefined })),
    ...bracketed('network', 'rs', BRACKETS.national),
    ...bracketed('network', 'ug1', BRACKETS.national),
    flat('system', 'ug2Fixed'),
    ...bracketed('system', 'ug2', BRACKETS.ug2),
    ...bracketed('system', 're', BRACKETS.national),
    flat('system', 'ug3', 'ug3', smcIn({})),
    ...(supply.use === 'domestic' ? [] : bracketed('system', 'gs', BRACKETS.national)),
    ...bracketed('excise', 'excise', taxes.brackets, `excise.${taxes.excise}`),
    ...bracketed('regional', 'regional', taxes.brackets, `regional.${taxes.regional}`),
  ];
}
