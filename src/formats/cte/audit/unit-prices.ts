import type { PriceBand } from '@/domain/calendar/bands';
import { addMonths, makeMonth, monthOfYear, yearOf, type Month } from '@/domain/calendar/dates';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { Offer } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import { ownLosses } from '../terms/losses';
import type { Figure } from '../text/figures';
import { monthsNamed } from '../text/numbers';
import { unitPrice } from './engine';

/** A price per kWh, or a value of the index, that the sheet prints for some month. */
interface Printed {
  readonly figure: Figure;
  readonly band: PriceBand;
  readonly month: Month;
}

export interface Disagreement extends Printed {
  readonly of: 'index' | 'price';
  readonly expected: number;
}

export interface PriceCheck {
  /** How many printed prices the terms reproduce. */
  readonly confirmed: number;
  readonly disagreements: readonly Disagreement[];
}

/** The index on record has five decimals, and the losses enlarge their rounding. */
const ROUNDING = 0.000016;
/** Enough for a year of values in every band. */
const MOST_PRINTED = 60;

/** The month that each printed figure is for: named beside it, or else the last that was named before. */
function printedFigures({ sheet, figures }: Reading, signing: Month): Printed[] {
  let lastMonth: Month | undefined;
  return figures.flatMap((figure) => {
    const { sentence, subject, per, value, column, after } = figure;
    if (
      per !== 'kWh' ||
      (subject !== 'index' && subject !== 'price' && !(figure.illustrates && !subject)) ||
      figure.fromMonth ||
      value <= 0
    )
      return [];
    if (
      /\bmedi[ao] (?:\w+ ){0,2}(?:ultimi|annu)|ipotizz|ipotetic|fosse|previsio|trimestre/.test(sentence.text)
    )
      return [];
    const upToIt = sheet.text.slice(sentence.start, figure.start);
    const [named] = [
      monthsNamed(/^ ?(?:\([^)]*\)|(?:a|in|nel mese di) \w+ \d{4})/.exec(after)?.[0] ?? ''),
      monthsNamed(column),
      monthsNamed(upToIt).reverse(),
      monthsNamed(sheet.text.slice(figure.end, sentence.end + 24).replace(/\. [a-z].*|\n.*/s, '')),
      sentence.line.cells.length > 1 && !/stesso mese/.test(upToIt)
        ? monthsNamed(`${sentence.line.header[0]?.text} ${sentence.line.intro}`)
        : [],
    ].flat();
    const isPeak = /massim|minim|picco/.test(sentence.text + column);
    if (named) {
      const latest = makeMonth(named.year ?? yearOf(signing), named.monthOfYear);
      lastMonth = named.year || named.monthOfYear <= monthOfYear(signing) ? latest : addMonths(latest, -12);
    } else if (isPeak || !/stesso mese|tale mese|monorari/.test(sentence.text)) return [];
    return lastMonth
      ? (figure.bands.length ? figure.bands : (['F0'] as const))
          .slice(0, 1)
          .map((band) => ({ figure, band, month: lastMonth ?? signing }))
      : [];
  });
}

/** Works out again each index and price per kWh that the sheet prints, from the index on record. */
export function checkUnitPrices(reading: Reading, offer: Offer, market: Market, signing: Month): PriceCheck {
  const printed = printedFigures(reading, signing).slice(0, MOST_PRINTED);
  const energyOnly = { ...offer, charges: [] };
  const disagreements: Disagreement[] = [];
  let confirmed = 0;
  for (const entry of printed) {
    const { figure, band, month } = entry;
    const isNear = (value: number): boolean => Math.abs(value - figure.value) <= figure.precision + ROUNDING;
    const ownIndex = printed.find(
      (other) =>
        other !== entry &&
        other.month === month &&
        other.band === band &&
        other.figure.subject === 'index' &&
        other.figure.value < figure.value,
    )?.figure.value;
    const recorded = market.onRecord(`pun.${band}`, month)?.value;
    const index = recorded ?? ownIndex;
    if (index === undefined) continue;
    const priceAt = (terms: Offer, value: number): number => unitPrice(terms, market, month, band, value);
    const prices = [index, ownIndex ?? index].flatMap((value) => [
      priceAt(energyOnly, value),
      priceAt(offer, value),
    ]);
    const withLosses = priceAt({ name: offer.name, energy: { index: 'PUN', price: 0 } }, index);
    const [price = 0] = prices;
    if (offer.energy.index && prices.some(isNear)) confirmed++;
    else if (isNear(index) || isNear(withLosses)) continue;
    // A price that is said to be net of losses is the same price without them.
    else if (ownLosses(figure, reading.figures)?.losses === 'added' && isNear((price * index) / withLosses))
      continue;
    else if (
      !figure.bands.length &&
      (['F1', 'F2', 'F3'] as const).some((other) =>
        isNear(market.onRecord(`pun.${other}`, month)?.value ?? 0),
      )
    )
      continue;
    else {
      const nearerIndex = Math.abs(figure.value - index) < Math.abs(figure.value - price);
      const isIndex =
        figure.subject === 'index'
          ? nearerIndex || (price - index < 0.06 && !/prezzo (?!unico)/.test(figure.sentence.text))
          : !offer.energy.index ||
            (nearerIndex && !/prezzo|componente|corrispettivo/.test(figure.sentence.text));
      if (
        isIndex
          ? recorded !== undefined &&
            figure.subject !== undefined &&
            (offer.energy.index ?? figure.subject === 'index')
          : offer.energy.index
      )
        disagreements.push({
          ...entry,
          of: isIndex ? 'index' : 'price',
          expected: roundTo(isIndex ? index : price, 6),
        });
    }
  }
  return { confirmed, disagreements };
}

/** One finding for each month that is misprinted. */
export function reportUnitPrices({ notes }: Reading, { disagreements }: PriceCheck): void {
  for (const group of Map.groupBy(disagreements, ({ of, month }) => of + month).values()) {
    const [first] = group;
    if (!first) continue;
    const values = {
      month: first.month,
      printed: group.map(({ band, figure }) => msg('offer.price.band', { band, price: figure.value })),
      expected: group.map(({ band, expected }) => msg('offer.price.band', { band, price: expected })),
    };
    const passage = {
      start: first.figure.passage.start,
      end: Math.min(group.at(-1)?.figure.end ?? 0, first.figure.end + 400),
    };
    if (first.of === 'index')
      notes.add('printed-index', 'warning', msg('sheets.printed.index', values), passage);
    else notes.add('printed-figure', 'warning', msg('sheets.printed.price', values), passage);
  }
}
