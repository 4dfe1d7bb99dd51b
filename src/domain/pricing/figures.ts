import { unitOfSeries } from '../market/units';
import { msg, type KeyUnder, type Message } from '../message';
import { roundTo } from '../numbers';
import { describeBracket } from '../offer/range';
import type { Bracket, EnergyPrice } from '../offer/schema';
import { max, min, minus, over, SHARE, step, type Figure, type Rule } from '../rules/rule';
import { makeTerm, type TaxedHeading, type Term } from './term';

export const MONTHS: Figure = {
  name: 'Months',
  label: msg('pricing.figure.months'),
  unit: 'month',
  is: SHARE,
};

export const ONCE: Figure = { name: 'Once', label: msg('pricing.per.once'), unit: 'once', is: 1 };

/** A tariff, as the month has it on record. Each `bracket` has its own. */
export function tariff(id: KeyUnder<'pricing.rate'>, bracket?: number): Figure {
  const key = bracket === undefined ? id : `${id}.${bracket}`;
  return {
    name: key === 'losses' ? 'Losses' : `Rate_${key}`,
    label: msg(`pricing.rate.${id}`),
    unit: unitOfSeries(key),
    is: 'rate',
    key,
  };
}

/** A quantity at a tariff. */
export function regulated(heading: TaxedHeading, rate: Figure, quantity: Figure): Term {
  const part = heading === 'sale' ? 'passThrough' : 'regulated';
  const divisor = rate.unit === 'perYear' || rate.unit === 'perKwYear' ? 12 : 1;
  return makeTerm({ id: rate.key ?? rate.name, heading, part, label: rate.label, quantity, rate, divisor });
}

/** The share of a month's consumption that an offer's bracket takes. A yearly one takes the same share of each month. */
export function shareIn(
  bracket: Bracket,
  monthly: Figure,
  yearly: Figure,
): { share: Figure; name: string; words: Message } {
  const { from = 0, to, per = 'year' } = bracket;
  const measured = per === 'year' ? yearly : over(monthly, SHARE);
  const name = `${from}_to_${to ?? 'any'}_a_${per}`;
  const words = describeBracket(bracket, monthly.unit);
  const within = to === undefined ? measured : min(measured, to);
  const share: Figure = {
    name: `Share_${name}`,
    label: msg('pricing.figure.bracket', { bracket: words }),
    unit: 'ratio',
    is: step(measured, from, 0, over(from ? minus(within, from) : within, measured)),
  };
  return { share, name, words };
}

/** Some of a month's consumption: a tranche's share of it, or what falls outside a tolerance. */
export type Portion = number | { readonly volume: number; readonly share: number };

/** What a portion multiplies the consumption by. A year's excess or shortfall is spread over its months. */
export function portionOf(portion: Portion, yearly: Figure): { share: Rule; name: string; words: Message } {
  if (typeof portion === 'number')
    return { share: portion, name: `x${portion}`, words: msg('pricing.figure.portion', { share: portion }) };
  const [low, high] = [-1, 1].map((sign) => roundTo(portion.volume * (1 + sign * portion.share), 3)) as [
    number,
    number,
  ];
  const name = `outside_${low}_to_${high}`;
  const words = msg('pricing.figure.outside', { low, high, unit: yearly.unit });
  const outside = max(0, max(minus(yearly, high), minus(low, yearly)));
  const share: Figure = {
    name: `Share_${name}`,
    label: msg('pricing.figure.bracket', { bracket: words }),
    unit: 'ratio',
    is: over(outside, max(yearly, 1)),
  };
  return { share, name, words };
}

/** An index within an offer's floor and cap. */
export function bounded(
  free: Figure,
  { indexCap: cap, indexFloor: floor }: Pick<EnergyPrice, 'indexCap' | 'indexFloor'>,
  unit: string,
): Figure {
  if (cap === undefined && floor === undefined) return free;
  const floored = floor === undefined ? free : max(free, floor);
  const bounds = [
    ...(floor === undefined ? [] : [msg('offer.term.floor', { value: floor, unit })]),
    ...(cap === undefined ? [] : [msg('offer.term.cap', { value: cap, unit })]),
  ];
  return {
    ...free,
    name: `${free.name}_${floor ?? 'any'}_to_${cap ?? 'any'}`,
    label: msg('common.located', { at: free.label, cause: bounds }),
    is: cap === undefined ? floored : min(floored, cap),
  };
}
