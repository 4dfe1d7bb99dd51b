import type { EarlierPeriod } from '@/domain/bill/bill';
import { liesWithin, type Period } from '@/domain/bill/usage';
import type { Span } from '@/domain/document';
import { numberKey } from '@/domain/bill/identity';
import { matches } from '../document/vocabulary';
import { found, foundAll, spanOf, type Findings, type Found } from './findings';
import type { Layout } from './printed/layout';
import { distinct } from './printed/lists';
import { says, WORDS } from './printed/words';

// What a bill puts right of earlier ones, for printed bills and electronic invoices alike.

/** Those that lie within no other, once each and in order. */
export function widest(periods: readonly Period[]): Period[] {
  const all = distinct(periods, ({ from, to }) => from + to);
  return all
    .filter((period) => !all.some((other) => other !== period && liesWithin(period, other)))
    .sort((a, b) => a.from.localeCompare(b.from));
}

export const earlierPeriod = (
  { from, to }: Period,
  lines: readonly Span[],
  figures: Pick<EarlierPeriod, 'kWh' | 'change' | 'amount'> = {},
): Found<EarlierPeriod> => {
  const { kWh, change, amount } = figures;
  return found(
    {
      from,
      to,
      ...(kWh !== undefined && { kWh }),
      ...(change && { change }),
      ...(amount !== undefined && { amount }),
    },
    spanOf(lines),
  );
};

const NUMBER = /^[\s:.]*([a-z\d][\w/-]*)(?: del(?:l')? ?[\d/.-]{6,10})?(?:,| ed?)?(?: n[°.º])?/;

/** The invoices that a sentence about a correction names: "storno delle fatture n. 12 del 10/03/2026 e n. 15". */
export function namedInvoices(
  layout: Layout,
  verb: 'corrects' | 'replaces' | 'refund' = 'corrects',
): Found<string>[] {
  return layout.sentences.flatMap(({ text, printed, start, end }) =>
    matches(WORDS.namedInvoice, text).flatMap(({ 0: label, index }) => {
      if (!says(text.slice(Math.max(0, index - 80), index), verb)) return [];
      const numbers: Found<string>[] = [];
      for (let at = index + label.length, next; (next = NUMBER.exec(text.slice(at))); at += next[0].length) {
        const [whole, number = ''] = next;
        if (!/\d/.test(number) || /^\d\d?\/\d\d?\/\d+$/.test(number)) break;
        const from = at + whole.indexOf(number);
        numbers.push({ value: printed.slice(from, from + number.length), start, end });
      }
      return numbers;
    }),
  );
}

export function setCorrected(numbers: readonly Found<string>[], findings: Findings): void {
  const others = numbers.filter(({ value }) => numberKey(value) !== numberKey(findings.bill.number ?? ''));
  findings.set('corrects', foundAll(distinct(others, ({ value }) => numberKey(value)).slice(0, 240)));
}
