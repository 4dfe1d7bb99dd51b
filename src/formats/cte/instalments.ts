import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import type { DiscountDraft } from '@/domain/offer/draft';
import { matches } from '../document/vocabulary';
import type { Sourced } from './charges';
import type { Reading } from './notes';
import { countOf, endIn, monthsOf, startIn } from './scope';
import { groupsOf, WORDS } from '../document/sheet-words';

export type Read = Sourced<DiscountDraft & { amount: number }>;

/** Instalments are rounded to the cent. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 0.13;

/** What a discount in euro comes to over its months. */
export function wholeOf(
  { amount, per, fromMonth = 1, months }: Read,
  billingMonths: number,
): number | undefined {
  const every = { once: 0, month: 1, year: 12, invoice: billingMonths }[per as string];
  return every === 0 ? amount : every && months ? (amount * (months - fromMonth + 1)) / every : undefined;
}

/** A bonus with no period of its own is a total: credited at once, or in the instalments that its words give. */
export function instalmentsOf(
  discount: Read,
  words: string,
  billingMonths: number,
  { notes, sheet, term }: Reading,
): Read[] {
  const { amount, source } = discount;
  const [written, kind = '', apart = ''] = groupsOf(WORDS.instalments.exec(words));
  const credited = [
    ...new Set(
      matches(WORDS.creditedIn, words.replace(WORDS.window, '')).map((match) => countOf(groupsOf(match)[0])),
    ),
  ];
  const count =
    countOf(written) || (WORDS.spreadOut.test(words) || credited.length === 0 ? endIn(words) : undefined);
  const share = (parts: number): number => roundTo(amount / parts, 6);
  const start = startIn(words.replace(WORDS.startsAfter, ''), term) ?? 1;
  if (
    credited.length > (written ? countOf(written) - 1 : 0) &&
    !WORDS.spreadOut.test(credited.length > 1 ? '' : words)
  )
    return credited.map((month) => ({
      ...discount,
      amount: share(credited.length),
      fromMonth: month > 1 ? month : undefined,
      months: undefined,
    }));
  if (count && count > 1) {
    const byInvoice = /bollette|fatture/.test(kind) && billingMonths > 1;
    const over = endIn(words.replace(WORDS.instalments, ''));
    const months =
      /rate|quote|tranche|parti|accrediti|soluzioni/.test(kind) && over && over > count
        ? over
        : monthsOf([String(count), apart]) * (byInvoice ? billingMonths : 1);
    return [
      {
        ...discount,
        per: byInvoice ? 'invoice' : 'month',
        amount: share(byInvoice ? count : months),
        fromMonth: start > 1 ? start : undefined,
        months: start - 1 + months,
      },
    ];
  }
  const [bill] = groupsOf(WORDS.nthBill.exec(words));
  const fromMonth =
    bill && countOf(bill) > 1 ? countOf(bill) * billingMonths : (discount.fromMonth ?? startIn(words, term));
  if (!WORDS.spreadOut.test(words)) return [{ ...discount, fromMonth, months: undefined }];
  const text = msg('sheets.unsupported.instalments', { quote: sheet.quote(source.passage) });
  const months = notes.choose(
    `over ${amount}`,
    term > 12 ? [term, 12] : [term],
    'unsupported',
    text,
    source.passage,
  );
  return [{ ...discount, per: 'month', amount: share(months), months }];
}

/** Where some discounts are a total and its parts: the parts, and the sums that this bears out. */
export function asParts(
  stated: readonly Read[],
  words: string,
  billingMonths: number,
  reading: Reading,
): { parts: Read[]; addedUp: number[] } | undefined {
  // What is promised "up to" is the last thing to take for a total.
  const isMost = ({ source }: Read): number => Number(WORDS.upTo.test(source.before));
  const totals = stated
    .filter(({ per }) => per === 'once' || per === 'year')
    .sort((a, b) => isMost(a) - isMost(b));
  for (const total of totals) {
    const smaller = stated.filter(
      (one) =>
        one.amount < total.amount &&
        one.requires?.join() === total.requires?.join() &&
        one.per !== 'kWh' &&
        one.per !== 'percent',
    );
    // "90 €, cioè 30 € l'anno, in quote di 2,50 € al mese" says one thing three times.
    const monthly = smaller.find(
      ({ per, amount }) =>
        per === 'month' && smaller.some((other) => other.per === 'year' && isNear(other.amount, amount * 12)),
    );
    const rest = monthly ? [monthly] : smaller;
    const [part] = rest;
    if (!part) continue;
    const times = Math.round(total.amount / part.amount);
    const sum = sumBy(rest, (one) => wholeOf({ ...one, months: one.months ?? 12 }, billingMonths) ?? 0);
    if (!isNear(rest.length > 1 ? sum : times * part.amount, total.amount)) continue;
    const months =
      total.per === 'year'
        ? (part.months ?? total.months)
        : (part.fromMonth ?? 1) - 1 + times * (part.per === 'invoice' ? billingMonths : 1);
    const parts =
      rest.length > 1
        ? rest.flatMap((one) =>
            one.per === 'once' ? instalmentsOf(one, one.source.clause, billingMonths, reading) : one,
          )
        : part.per === 'once'
          ? instalmentsOf(
              total,
              WORDS.instalments.test(words) ? words : `${words} in ${times} rate`,
              billingMonths,
              reading,
            )
          : [{ ...part, months }];
    const others = stated.filter((one) => one !== total && !smaller.includes(one) && !isMost(one));
    return { parts: [...others, ...parts], addedUp: [total, ...rest].map(({ amount }) => amount) };
  }
  return undefined;
}
