import type { Period } from '@/domain/bill/usage';
import type { PriceBand } from '@/domain/calendar/bands';
import { unitOf, type Unit } from '../../document/units';
import { printedAt, type Layout } from './layout';
import { areLevel, isFigure, isMoney, isWords, type Token } from './tokens';
import { notionIn, says } from './words';

const HEADINGS = [
  ...(['networkAndSystem', 'sale', 'network', 'system', 'exciseAndVat', 'excise', 'regional'] as const),
  ...(['reactiveCharge', 'socialBonus', 'recalculations', 'other'] as const),
];

/** A line on which quantity × price = amount. */
export interface PricedLine {
  readonly quantity: Token;
  /** Where the line is kW × months × price. */
  readonly months?: Token;
  readonly price: Token;
  readonly amount: Token;
  readonly unit: Unit;
  readonly label: string;
  /** The same as it is printed. */
  readonly printed: string;
  readonly heading: (typeof HEADINGS)[number] | undefined;
  readonly band: PriceBand | undefined;
  readonly period: Period | undefined;
  /** It takes back, or bills again, what an earlier bill charged. */
  readonly isCorrection: boolean;
}

type Factors = Pick<PricedLine, 'quantity' | 'months' | 'price'>;

const isPrice = ({ unit = '', hasUnit, step = 1 }: Token): boolean =>
  hasUnit ? unit.startsWith('€/') || (unit === '€' && step < 0.001) : step < 0.001;

function factorsOf(amount: Token, figures: readonly Token[]): Factors | undefined {
  for (const price of figures.filter(isPrice)) {
    const counts = figures.filter((one) => one !== price && !(one.hasUnit && /€|%/.test(one.unit ?? '')));
    const inKw = counts.filter(({ unit }) => unit === 'kW');
    const spells = counts.filter(({ unit }) => unit !== 'kW');
    const ways: Factors[] = [
      ...inKw.flatMap((quantity) => spells.map((months) => ({ quantity, months, price }))),
      ...counts.map((quantity) => ({ quantity, price })),
    ];
    const way = ways.find(({ quantity, months }) => {
      const count = Math.abs(quantity.value * (months?.value ?? 1));
      // A mean price is rounded, or cut, to its last printed digit.
      const ofWholeKwh = quantity.hasUnit && quantity.unit === 'kWh' ? Math.abs(price.value) / 2 : 0;
      const margin = 0.011 + count * (price.step ?? 0) + ofWholeKwh;
      return count > 0 && Math.abs(Math.abs(amount.value) - count * Math.abs(price.value)) <= margin;
    });
    if (way) return way;
  }
  return undefined;
}

function unitIn({ price, quantity }: Factors, row: readonly Token[]): Unit {
  // A count of days may stand right before the column of units.
  const written = row.findLast((token) => token !== price && /^(?:\d+ )?(?:€|euro?) ?\//.test(token.text));
  if (price.hasUnit && price.unit !== '€') return price.unit ?? '';
  if (written && unitOf(written.text)[0].startsWith('€/')) return unitOf(written.text)[0];
  const byQuantity: Partial<Record<Unit, Unit>> = { kWh: '€/kWh', kW: '€/kW', months: '€/month' };
  return byQuantity[quantity.unit ?? ''] ?? price.unit ?? '';
}

/** They are found by their arithmetic, so the order of the columns does not matter. */
export function pricedLines(layout: Layout): PricedLine[] {
  const lines: PricedLine[] = [];
  let row: Token[] = [];
  let named: Token[] = [];
  let heading: PricedLine['heading'];
  let period: Period | undefined;
  let isUnderCorrection = false;
  for (const token of layout.tokens) {
    const figures = row.filter(isFigure).slice(-5);
    const factors = isMoney(token) && token.value !== 0 ? factorsOf(token, figures.reverse()) : undefined;
    if (factors) {
      const words = row.filter(({ kind, text }) => kind === 'words' && !/^(?:€|euro?) ?\//.test(text));
      const last = words.at(-1);
      const own = words.filter((one) => last && (one.sentence === last.sentence || areLevel(one, last)));
      if (own.length > 0) named = own;
      const label = named.map(({ text }) => text).join(' ');
      const isNegative = factors.quantity.value < 0 || (token.value < 0 && factors.price.value > 0);
      const isDiscount = says(label, 'discount', 'socialBonus');
      const isCorrection =
        isUnderCorrection || (isNegative && !isDiscount) || says(label, 'reversal', 'recalculation');
      const printed = named.map((one) => printedAt(one).value).join(' ');
      const [unit, band] = [unitIn(factors, row), row.slice(-12).findLast((one) => one.band)?.band];
      lines.push({ ...factors, amount: token, unit, label, printed, heading, band, period, isCorrection });
      row = [];
      continue;
    }
    // A run of months is a chart's, and dates no line.
    if (token.period)
      period = row.slice(-2).filter((one) => one.period).length === 2 ? undefined : token.period;
    // A new table ends the recalculation that came before it.
    if (isUnderCorrection && row.some(isMoney) && says(token.text, 'linesHead'))
      [heading, period, isUnderCorrection] = [undefined, undefined, false];
    const title =
      isWords(token) && token.from === 0 && token.text.length < 90 && notionIn(token.text, HEADINGS);
    if (title) [heading, isUnderCorrection] = [title, title === 'recalculations'];
    row = isMoney(token) && token.hasUnit ? [] : [...row.slice(-24), token];
  }
  return lines;
}

/** A line for the kWh that the meter counted, and not for those with their losses or less an allowance. */
export const isMetered = ({ unit, label, heading, isCorrection }: PricedLine): boolean =>
  unit === '€/kWh' &&
  !isCorrection &&
  heading !== 'excise' &&
  heading !== 'regional' &&
  !says(label, 'unmetered');

export const figuresOn = (lines: readonly PricedLine[]): Set<Token> =>
  new Set(lines.flatMap(({ quantity, price, amount }) => [quantity, price, amount]));

/** The price in these units that stands right before an amount. */
export const priceBefore = (layout: Layout, amount: Token, unit: RegExp, reach = 2): Token | undefined =>
  layout.before(amount, reach).find((one) => one.hasUnit && unit.test(one.unit ?? ''));
