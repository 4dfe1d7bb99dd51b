import type { InjectionKey, Ref } from 'vue';
import { roundTo } from '@/domain/numbers';
import type { PriceScale } from '@/domain/quote/option';
import { MWH_PER_SMC } from '@/domain/units';

/** How many of each make one euro by the kWh, or by the Smc. */
const UNITS = {
  kWh: { '€/kWh': 1, 'c€/kWh': 100, '€/MWh': 1000 },
  Smc: { '€/Smc': 1, 'c€/Smc': 100, '€/MWh': 1 / MWH_PER_SMC },
} as const;
type Measure = keyof typeof UNITS;
type PriceUnit = keyof typeof UNITS.kWh | keyof typeof UNITS.Smc;

/** The size from which a figure is asked about, in €/kWh and in €/Smc. */
export type Usual = Readonly<Record<Measure, number>>;

/** In the dearest month, August 2022, the PUN was 0.54 and the PSV 2.50. */
const USUAL_PRICE: Usual = { kWh: 1, Smc: 3 };
/** For a spread, or any other amount by the unit that is not the whole price. */
export const USUAL_MARGIN: Usual = { kWh: 0.2, Smc: 0.6 };
/** Nobody is paid less than 0.1 €/MWh, so such a figure is in another unit. */
const LEAST_BY_MWH = 0.1;

/** Less than any whole price. It tells 0.128 or 12.8, typed from habit in a field switched to €/MWh, from 128. */
const LEAST_PRICE: Usual = { kWh: 0.03, Smc: 0.08 };

/** Every field in €/kWh or €/Smc under whoever provides this is typed and shown in that scale. Its value keeps its unit. */
export const PRICE_SCALE: InjectionKey<Readonly<Ref<PriceScale>>> = Symbol('price scale');

export const unitIn = (scale: PriceScale, measure: Measure): PriceUnit =>
  scale === 'MWh' ? '€/MWh' : `${scale === 'cents' ? 'c' : ''}€/${measure}`;

/** A field in €/MWh is electricity's. */
const measureOf = (own: PriceUnit): Measure => (own.endsWith('Smc') ? 'Smc' : 'kWh');
const unitsBeside = (own: PriceUnit): Partial<Record<PriceUnit, number>> => UNITS[measureOf(own)];
const inEuro = (value: number, unit: PriceUnit, own: PriceUnit): number =>
  value / (unitsBeside(own)[unit] ?? NaN);

export const isPriceUnit = (unit: string | undefined): unit is PriceUnit =>
  Object.values(UNITS).some((units) => Object.hasOwn(units, unit ?? ''));

export function converted(value: number, from: PriceUnit, own: PriceUnit): number {
  return roundTo(inEuro(value, from, own) / inEuro(1, own, own), 8);
}

/** The unit in which a field shows its value. */
export const shownUnit = (own: PriceUnit, scale: PriceScale | undefined): PriceUnit =>
  scale && own !== '€/MWh' ? unitIn(scale, measureOf(own)) : own;

/** A value as a figure in another unit. Gas by the MWh has no last decimal, so it is cut. */
export const inUnit = (value: number, own: PriceUnit, shown: PriceUnit): number =>
  shown === own ? value : roundTo(value / converted(1, shown, own), 5);

/** Parts "120 €/MWh" or "15 c€" into the figure and its unit. The other commodity's unit is not parted, and so not read. */
export function splitUnit(typed: string, own: PriceUnit): { figure: string; unit?: PriceUnit } {
  const [, figure = typed, words = ''] = /^(.*\d)\s*([^\d.,\s].*)$/.exec(typed.trim()) ?? [];
  const name = words.toLowerCase().replace(/\s/g, '').replace(/euro?/, '€');
  if (/^€?\/?mwh$/.test(name)) return { figure, unit: '€/MWh' };
  const measure = measureOf(own);
  const [money = '', per] = name.split(/\/(.*)/);
  if (per !== undefined && per !== measure.toLowerCase()) return { figure: typed };
  if (/^(c€?|€?cent(s|esimi)?)$/.test(money)) return { figure, unit: `c€/${measure}` };
  return money === '€' && per ? { figure, unit: `€/${measure}` } : { figure: typed };
}

/** The units in which a figure would be usual, where it is not so in the one that the field shows. Otherwise undefined. */
export function likelierUnits(
  value: number,
  own: PriceUnit,
  usual = USUAL_PRICE,
  shown = own,
): PriceUnit[] | undefined {
  const size = Math.abs(value);
  const measure = measureOf(own);
  const least = shown !== own && usual === USUAL_PRICE ? LEAST_PRICE[measure] : 0;
  const isUsual = (unit: PriceUnit): boolean => {
    const euro = inEuro(size, unit, own);
    return euro >= least && euro < usual[measure] && (unit !== '€/MWh' || size >= LEAST_BY_MWH);
  };
  if (value === 0 || isUsual(shown)) return undefined;
  return (Object.keys(unitsBeside(own)) as PriceUnit[]).filter(isUsual);
}
