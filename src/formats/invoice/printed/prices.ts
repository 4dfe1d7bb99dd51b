import type { Bill, ContractItem } from '@/domain/bill/bill';
import type { PriceBand } from '@/domain/calendar/bands';
import { roundEuro, roundTo } from '@/domain/numbers';
import { wordsOf, type OfCommodity } from '@/domain/units';
import { sharedWidth } from '../../document/model';
import type { Unit } from '../../document/units';
import { found, spanOf, type Found } from '../findings';
import { REFERENCE_VALUES } from './gas-units';
import { printedAt, type Layout } from './layout';
import { distinct, upTo, valuesOf } from './lists';
import { figuresOn, type PricedLine } from './priced';
import { isWords, placeIn, type Place, type Token } from './tokens';
import { notionIn, says } from './words';

const ADDED = ['discount', 'losses', 'spread', 'charge', 'dispatching'] as const;
/** In the order in which they are tried: what is added to the price also names it. */
const PER_KWH = ['notAPrice', ...ADDED, 'index', 'regulated', 'price'] as const;
const PER_YEAR: Partial<Record<Unit, number>> = { '€/year': 1, '€/month': 12, '€/day': 365 };
const PERS = ['year', 'month', 'invoice', 'kWh'] as const;

/** A price that the bill prints, in the offer's terms or on a line. */
export interface Rate extends Omit<Token, 'band'> {
  readonly meaning: (typeof PER_KWH)[number] | 'fee' | 'saleQuota' | undefined;
  readonly unit: Unit;
  readonly band: PriceBand | undefined;
  readonly label: string;
  readonly line: PricedLine | undefined;
}

/** The words before a price: since the price before it in its sentence, or else in its row or over it. */
function labelAt(layout: Layout, token: Token, isGas: boolean): Place | undefined {
  const { sentence } = token;
  const own = layout.in(sentence).filter(({ from }) => from < token.from);
  if (!own.some(isWords)) {
    // A month's row of index and spread is named by its columns, and not by the formula beside it.
    const row = upTo(layout.inRow(token), ({ period }) => isGas && period);
    const title = row.find(isWords) ?? layout.above(token, 6).find(isWords);
    return title && placeIn(title.sentence);
  }
  const last = own.findLastIndex(({ kind, unit }) => kind === 'figure' && (!unit || unit.startsWith('€')));
  const isApart = own.slice(last + 1).some(isWords) && !/\+ ?$/.test(sentence.text.slice(0, token.from));
  return placeIn(sentence, isApart ? own[last]?.to : 0, token.from);
}

function meaningOf(label: string, unit: Unit, line: PricedLine | undefined, isGas: boolean): Rate['meaning'] {
  if (!isGas && unit === '€/kWh' && /\bgas\b/.test(label)) return 'notAPrice';
  const plain = isGas ? label.replace(/\bgas(?: naturale)?\b/g, 'energia') : label;
  const isOfSale = line?.heading === 'sale';
  if (unit === '€/kWh') {
    const named = notionIn(plain.replace(/^\W+/, ''), PER_KWH);
    // Under the seller's own heading, "quota energia" is its price.
    return named === 'regulated' && isOfSale && says(plain, 'price') ? 'price' : named;
  }
  if (says(plain, 'discount')) return 'discount';
  const isSellers = !line || isOfSale || !says(plain, 'quota') || says(plain, 'sellers');
  const isOthers = says(plain, 'regulated', 'dispBT', 'dispatching', 'ofWhich');
  if (says(plain, 'fee') && isSellers && !isOthers) return 'fee';
  return says(plain, 'ofSale') ? 'saleQuota' : undefined;
}

export function ratesOf(layout: Layout, lines: readonly PricedLine[], isGas: boolean): Rate[] {
  const byPrice = new Map(lines.map((line) => [line.price, line]));
  const billed = figuresOn(lines);
  return layout.tokens.flatMap((token): Rate[] => {
    const line = byPrice.get(token);
    const isBare =
      token.kind === 'figure' && !token.unit && Math.abs(token.value) < 1 && (token.step ?? 1) <= 0.01;
    const isPlain = token.hasUnit || token.step !== 1 || token.block.kind === 'prose';
    const isRate = token.unit?.startsWith('€') && isPlain && !billed.has(token);
    // A gas formula divides by the reference calorific value.
    const isPcs = isGas && isBare && REFERENCE_VALUES.includes(token.value);
    if (!line && ((!isBare && !isRate) || isPcs)) return [];
    const place = line ? undefined : labelAt(layout, token, isGas);
    const plain = line?.label ?? place?.text ?? '';
    const period = /(annu[oa]|annuale|mensile)[a-z ]{0,30}\W*$/.exec(plain)?.[1];
    const byLabel = period && (period === 'mensile' ? '€/month' : '€/year');
    const isPerKwh = isBare || (line && line.quantity.value > 1 && Math.abs(token.value) < 1);
    const unit = line?.unit || (isPerKwh ? '€/kWh' : token.unit === '€' ? byLabel : token.unit);
    const isSellers = !line?.heading || line.heading === 'sale' || says(plain, 'discount');
    if (!unit || !isSellers || line?.isCorrection) return [];
    const meaning = meaningOf(plain, unit, line, isGas);
    const over = layout.above(token, 3).filter((one) => sharedWidth(one, token) > 0);
    const { band } = line ?? [...layout.inRow(token).slice(0, 4), ...over].find((one) => one.band) ?? {};
    const printed = line?.printed ?? (place ? printedAt(place).value : '');
    const label = printed.replace(/[\s:(=-]+$|^[\s,;*-]+/g, '').slice(0, 120);
    return isBare && meaning === 'discount' ? [] : [{ ...token, meaning, unit, band, label, line }];
  });
}

/** The offer's own terms where it states them, and otherwise the lines billed. */
export function ratesFor(rates: readonly Rate[], meaning: Rate['meaning']): Rate[] {
  const all = rates.filter((rate) => rate.meaning === meaning);
  return all.some(({ line }) => !line) ? all.filter(({ line }) => !line) : all;
}

/** One figure a band. Where a band has two that differ, the price moves with the months and is no contract price. */
export function priceOf(rates: readonly Rate[]): Found<Bill['price']> | 'varies' | undefined {
  const banded = rates.filter(({ band }) => band && band !== 'F0');
  const used = banded.length > 1 ? banded : rates.filter(({ band }) => !band || band === 'F0');
  const bandOf = ({ band = 'F0' }: Rate): PriceBand => band;
  const firsts = distinct(used, bandOf);
  const price = Object.fromEntries(firsts.map((rate) => [bandOf(rate), roundTo(rate.value, 6)]));
  const differs = ({ value }: Rate, other = NaN): boolean => Math.abs(roundTo(value, 6) - other) > 2e-5;
  if (used.some((rate) => rate.line && differs(rate, price[bandOf(rate)]))) return 'varies';
  const [value] = Object.values(price);
  if (value === undefined || valuesOf(firsts).some(Number.isNaN)) return undefined;
  const isOne = firsts.length > 1 && !firsts.some((rate) => differs(rate, value));
  return found(isOne ? { F0: value } : price, spanOf(firsts));
}

export function yearlyOf(rates: readonly Rate[]): Found<number> | undefined {
  const rate = rates.find(({ unit }) => unit in PER_YEAR);
  return rate && found(roundEuro(rate.value * (PER_YEAR[rate.unit] ?? 0)), rate);
}

export function itemsOf(rates: readonly Rate[], of: OfCommodity): Found<ContractItem[]> | undefined {
  const items = rates.flatMap(({ label, value, unit }): ContractItem[] => {
    const per = PERS.find((one) => unit === `€/${one}`);
    return per && label && value !== 0
      ? [{ label, amount: Math.abs(value), per: per === 'kWh' ? wordsOf(of).unit : per }]
      : [];
  });
  const once = distinct(items, ({ amount, per }) => `${amount} ${per}`).slice(0, 20);
  return rates[0] && once[0] && found(once, rates[0]);
}
