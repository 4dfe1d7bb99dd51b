import { BANDS } from '../calendar/bands';
import { addMonths, monthRange } from '../calendar/dates';
import type { Market } from '../market/market';
import { roundTo, sumBy } from '../numbers';
import type { PrintedPrice } from '../offer/printed';
import type { Offer } from '../offer/schema';

export interface Misprint extends PrintedPrice {
  readonly expected: number;
}

/** The index on record has five decimals, and the losses enlarge their rounding. */
const ROUNDING = 0.000016;
/** Sellers' own means of the index differ from the published ones by less than this. */
const REVISED = 0.0005;

/** `agrees`: the terms give it. Undefined: it says nothing of them. */
function verdictOn(
  figure: PrintedPrice,
  { energy, charges = [], voltage }: Offer,
  printed: readonly PrintedPrice[],
  market: Market,
): 'agrees' | Misprint | undefined {
  const { month, band = 'F0', value, step, isPeak } = figure;
  const isNear = (other = NaN): boolean => Math.abs(other - value) <= step + ROUNDING;
  const recorded = market.onRecord(`pun.${band}`, month)?.value;
  const index =
    recorded ??
    printed.find(
      (other) =>
        other.of === 'index' && other.month === month && other.band === figure.band && other.value < value,
    )?.value;
  if (index === undefined || !energy.index) return undefined;

  const gross = 1 + market.nearest(`losses.${voltage ?? 'LV'}`, month).value;
  const withLosses = (amount: number, losses?: string): number => amount * (losses === 'added' ? gross : 1);
  const spreadOf = ({ price, losses }: typeof energy): number =>
    withLosses(typeof price === 'number' ? price : (price[band] ?? price.F23 ?? price.F1 ?? 0), losses);
  const priceAt = (pun: number, terms = energy): number =>
    pun * (terms.coefficient ?? 1) * gross + spreadOf(terms);
  const extras = sumBy(charges, (one) =>
    one.per === 'kWh' && !one.bracket ? withLosses(one.amount, one.losses) : 0,
  );
  // A peak's month is easily mistaken, by the sheet or by its reader.
  const months = isPeak ? monthRange(addMonths(month, -12), addMonths(month, 12)) : [month];
  const indexes = months.flatMap((other) =>
    (figure.band ? [band] : [band, ...BANDS]).flatMap(
      (one) => market.onRecord(`pun.${one}`, other)?.value ?? [],
    ),
  );
  const price = priceAt(index);
  const isIndex = (pun: number): boolean => isNear(pun) || isNear(pun * gross);
  if (isIndex(index)) return undefined;
  if ((isNear(price) || isNear(price + extras)) && !(step > ROUNDING && indexes.some(isIndex)))
    return 'agrees';

  // Some sheets work their example without losses, or with the spread of the second year. Each weighs F23 in its own way.
  const others = [
    price / gross,
    index + spreadOf(energy),
    ...(energy.periods ?? []).map((later) => priceAt(index, later)),
  ];
  const isPeakOfAnother = indexes.some((pun) =>
    [pun, pun * gross, priceAt(pun)].some((one) => Math.abs(one - value) <= step / 2 + ROUNDING),
  );
  if (others.some(isNear) || isPeakOfAnother || band === 'F23') return undefined;
  const [offIndex, offPrice] = [
    Math.min(Math.abs(value - index), Math.abs(value - index * gross)),
    Math.abs(value - price),
  ];
  if (figure.of === 'price' ? offIndex > offPrice / 4 : offIndex > 10 * offPrice + 0.05)
    return { ...figure, of: 'price', expected: roundTo(price, 6) };
  return recorded === undefined || offIndex < REVISED
    ? undefined
    : { ...figure, of: 'index', expected: recorded };
}

/** In €/Smc. Sellers' means of the gas market differ by up to this: of bids or of offers, by the day or by the volume. */
const GAS_MEANS = 0.015;
/** A price that is printed more coarsely than this would bear out too many spreads. */
const COARSEST = 0.001;

function gasVerdictOn(
  figure: PrintedPrice,
  { energy, charges = [] }: Offer,
  printed: readonly PrintedPrice[],
  market: Market,
): 'agrees' | Misprint | undefined {
  const { month, value, step, isPeak, of } = figure;
  if (!energy.index || typeof energy.price !== 'number') return undefined;
  const onRecord = (one: string): number[] =>
    (['gas.cmem', 'gas.psv', 'gas.psbil'] as const).flatMap((id) => market.onRecord(id, one)?.value ?? []);
  const recorded = onRecord(month);
  const own = printed.filter((other) => other.of === 'index' && other.month === month && other.value < value);
  const indexes = [...recorded, ...own.map((other) => other.value)];
  const { price: spread, coefficient = 1 } = energy;
  const extras = sumBy(charges, (one) => (one.per === 'Smc' && !one.bracket ? one.amount : 0));
  const pricesAt = (index: number): number[] =>
    [0, extras].map((more) => index * coefficient + spread + more);
  const isWithin = (values: readonly number[], slack: number): boolean =>
    values.some((other) => Math.abs(other - value) <= slack);

  if (indexes[0] === undefined || isWithin(recorded, step)) return undefined;
  if (of === 'price' && step <= COARSEST && isWithin(indexes.flatMap(pricesAt), step + ROUNDING))
    return 'agrees';
  // A peak's month is easily mistaken, by the sheet or by its reader.
  const others = isPeak ? monthRange(addMonths(month, -12), addMonths(month, 12)).flatMap(onRecord) : [];
  const explained = (values: readonly number[]): number[] => [...values, ...values.flatMap(pricesAt)];
  if (isWithin(explained(indexes), GAS_MEANS + step) || isWithin(explained(others), step)) return undefined;
  if (of === 'price') return { ...figure, expected: roundTo(indexes[0] * coefficient + spread, 6) };
  return recorded[0] === undefined ? undefined : { ...figure, expected: recorded[0] };
}

/** Works each printed price out again, from the index on record or else from the one that the sheet prints. */
export function workPrices(
  offer: Offer,
  printed: readonly PrintedPrice[],
  market: Market,
): { agreeing: number; misprints: Misprint[] } {
  const judge = offer.commodity === 'gas' ? gasVerdictOn : verdictOn;
  const verdicts = printed.map((figure) => judge(figure, offer, printed, market));
  return {
    agreeing: verdicts.filter((verdict) => verdict === 'agrees').length,
    misprints: verdicts.filter((verdict) => typeof verdict === 'object'),
  };
}
