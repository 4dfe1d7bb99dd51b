import type { Month } from '../calendar/dates';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import { wordsOf } from '../units';
import { NUMBERS } from '../rules/arithmetic';
import { rateOf, valueIn, type BillingMonth } from './billing-period';
import { financingOf } from './financing';
import type { PricePlan } from './plan';
import { addToSums, type Pricer } from './pricer';
import { figuresIn, type Unit } from '../rules/rule';
import { amountOf, lineLabel, type Heading, type Term } from './term';
import { noSums, subtractTotals, totalsOf, type Totals } from './totals';

/** Quantity × price = amount, which is not rounded. */
export interface Line {
  readonly month: Month;
  readonly heading: Heading;
  readonly label: Message;
  readonly quantity: number;
  readonly unit: Unit;
  readonly price: number;
  readonly amount: number;
  readonly source: Message;
  /** Its price is not on record for the month. */
  readonly carried: boolean;
  /** Its quantity was not read. */
  readonly estimated: boolean;
  /** Absent on VAT. */
  readonly term?: Term;
}

/** A term over the whole period. Its price is the mean, weighted by quantity. */
export interface Row extends Omit<Line, 'month' | 'source'> {
  readonly term: Term;
  readonly lines: readonly Line[];
}

export interface MonthStatement {
  readonly month: Month;
  /** The difference of the rounded running totals, so that the months add up to the period. */
  readonly totals: Totals;
  readonly lines: readonly Line[];
}

/** A plan's workings, by month and by term. */
export interface Statement {
  readonly totals: Totals;
  readonly months: readonly MonthStatement[];
  readonly rows: readonly Row[];
}

export function sourceOfOffer({ source, name }: Offer): Message {
  const origin = msg('pricing.source.offer', { kind: source?.kind ?? 'typed', name });
  return source?.date ? msg('pricing.source.offerDated', { origin, day: source.date }) : origin;
}

function isEstimated({ quantity }: Term, { used, origin, bandsEstimated = false }: BillingMonth): boolean {
  const parts = figuresIn([quantity]).filter(({ is }) => is === 'used').length;
  const isPart = parts < Object.keys(used).length;
  return parts > 0 && (origin === 'estimated' || origin === 'completed' || (isPart && bandsEstimated));
}

function lineOf(
  term: Term,
  month: BillingMonth,
  pricer: Pricer,
  position: number,
  offerSource: Message,
): Line {
  const { rate, quantity } = term;
  const value = rate ? valueIn(rate, pricer.billing, month) : 1;
  const onRecord = rate && rateOf(month, rate.key);
  const isWorkedOut = onRecord && onRecord.value !== value && onRecord.value !== 0;
  return {
    month: month.month,
    heading: term.heading,
    label: lineLabel(term, wordsOf(pricer.billing.supply).unit),
    quantity: valueIn(quantity, pricer.billing, month),
    unit: quantity.unit,
    price: amountOf(NUMBERS, term, value, term.price),
    amount: pricer.amountIn(term, position) || 0,
    source: isWorkedOut
      ? msg('pricing.source.workedOut', { figure: rate.label, source: onRecord.source })
      : (onRecord?.source ?? offerSource),
    carried: Boolean(onRecord?.carried || month.rates[quantity.key ?? '']?.carried),
    estimated: isEstimated(term, month),
    term,
  };
}

function vatLine(month: Month, lines: readonly Line[], price: number, isReduced = false): Line {
  const quantity = sumBy(lines, ({ term, amount }) =>
    term?.outsideVat || term?.reducedVat !== isReduced ? 0 : amount,
  );
  return {
    month,
    heading: 'vat',
    label: msg('pricing.line.vat', { rate: price }),
    quantity,
    unit: 'EUR',
    price,
    amount: quantity * price,
    source: msg('pricing.source.vat'),
    carried: false,
    estimated: false,
  };
}

function rowOf(term: Term, allLines: readonly Line[]): Row[] {
  const lines = allLines.filter((line) => line.term === term);
  const [first] = lines;
  if (!first) return [];
  const { heading, label, unit } = first;
  const quantity = sumBy(lines, (line) => line.quantity);
  const amount = sumBy(lines, (line) => line.amount);
  const price = quantity > 0 ? amount / quantity : first.price;
  const carried = lines.some((line) => line.carried);
  const estimated = lines.some((line) => line.estimated);
  return [{ heading, label, unit, quantity, price, amount, carried, estimated, term, lines }];
}

/** The upper brackets of a tax concern few supplies, and those of the calendar year few months: they would be rows of zeros. */
function isIdleBracket({ heading, quantity, term }: Line, at: number, lines: readonly Line[]): boolean {
  if (quantity !== 0) return false;
  const fills = figuresIn([term?.quantity]).some(({ is }) => is === 'before');
  return fills || (heading === 'excise' && lines[at - 1]?.heading === heading);
}

export function statementOf(pricer: Pricer, plan: PricePlan): Statement {
  const { vat } = pricer.billing;
  const terms = pricer.termsOf(plan);
  const offerSource = sourceOfOffer(plan.offer);
  const sums = noSums();
  let totals = totalsOf(NUMBERS, sums, vat);

  const months = pricer.billing.months.map((month, position): MonthStatement => {
    const billed = pricer.billedIn(terms, plan, position);
    for (const term of billed) addToSums(sums, term, pricer.amountIn(term, position));
    const before = totals;
    totals = totalsOf(NUMBERS, sums, vat, financingOf(pricer.billing, plan.offer, position + 1));
    const lines = billed
      .map((term) => lineOf(term, month, pricer, position, offerSource))
      .filter((line, at, all) => !isIdleBracket(line, at, all));
    return {
      month: month.month,
      totals: subtractTotals(totals, before),
      lines: [
        ...lines,
        ...(lines.some(({ term }) => term?.reducedVat)
          ? [vatLine(month.month, lines, vat.reducedRate ?? vat.rate, true)]
          : []),
        vatLine(month.month, lines, vat.rate),
      ],
    };
  });

  const lines = months.flatMap((month) => month.lines);
  return { totals, months, rows: terms.flatMap((term) => rowOf(term, lines)) };
}
