import { billedLines, billedTotal } from '../advice/bill-check/expected';
import { SUM_MARGIN } from '../bill/bear-out';
import type { Bill } from '../bill/bill';
import { isAdjustment, isSameInvoice, numberKey } from '../bill/identity';
import { daysIn, recalculatedKwh } from '../bill/usage';
import { roundEuro, sumBy } from '../numbers';
import { cached } from '../records';
import type { AuditedBill, GivenBill } from './audit';
import { daysShared, issueDayOf, periodOf } from './periods';

/** A document, and what the others have done to it. */
export interface Netted<Entry> {
  readonly entry: Entry;
  role: AuditedBill['role'];
  adjusted: number;
  /** What it holds of other bills' corrections. */
  passedOn: number;
  /** The kWh or Smc that it stands at after a recalculation. */
  quantity?: number;
  /** A later bill recalculates it by an amount that is not known. */
  isOpen?: boolean;
  readonly correctedBy: string[];
}

type Weighed = GivenBill & { readonly excess: number };

/** Without the TV licence. A credit note's is negative, however it is printed. */
export function totalOf({ amounts, creditNote }: Bill): number {
  const total = billedTotal(amounts, billedLines(amounts)) ?? 0;
  return creditNote ? -Math.abs(total) : total;
}

/** The VAT on one euro before it. */
export function vatRateOf(bill: Bill, fallback = 0): number {
  const [vat, total] = [Math.abs(bill.amounts.vat ?? NaN), Math.abs(totalOf(bill))];
  if (bill.vatPercent !== undefined) return bill.vatPercent / 100;
  return total > vat ? vat / (total - vat) : fallback;
}

export const nameOfBill = ({ bill, file }: GivenBill): string => bill.number ?? file;

/** The same document given twice counts once, in the copy that is borne out. */
export function distinctBills<Entry extends GivenBill>(entries: readonly Entry[]): Entry[] {
  const distinct: Entry[] = [];
  const byNumber = new Map<string, Entry[]>();
  for (const entry of entries.toSorted((a, b) => Number(!b.doubt) - Number(!a.doubt))) {
    const key = numberKey(entry.bill.number ?? '');
    const namesakes = cached(byNumber, key, () => []);
    const rivals = key ? [...namesakes, ...(byNumber.get('') ?? [])] : distinct;
    if (rivals.some(({ bill }) => isSameInvoice(bill, entry.bill))) continue;
    distinct.push(entry);
    namesakes.push(entry);
  }
  return distinct;
}

/** Shares an amount among bills: a credit first by what each was overcharged, and the rest by their weights. */
function spread(
  amount: number,
  source: Netted<Weighed>,
  targets: readonly Netted<Weighed>[],
  weightOf: (target: Netted<Weighed>) => number,
): void {
  let left = roundEuro(amount);
  const give = (target: Netted<Weighed>, part: number): void => {
    if (part !== 0 && !target.correctedBy.includes(nameOfBill(source.entry)))
      target.correctedBy.push(nameOfBill(source.entry));
    target.adjusted = roundEuro(target.adjusted + part);
    source.passedOn = roundEuro(source.passedOn + part);
    left = roundEuro(left - part);
  };
  for (const target of left < 0 ? targets : [])
    give(target, Math.max(left, -Math.max(0, target.entry.excess + target.adjusted)));
  let weight = sumBy(targets, weightOf);
  for (const target of weight > 0 ? targets : []) {
    give(target, weight > 0 ? roundEuro((left * weightOf(target)) / weight) : 0);
    weight -= weightOf(target);
  }
}

/** Takes an amount off some bills, or adds it to them. With `isGuess`, only as far as it is their whole or their excess. */
function settle(
  total: number,
  source: Netted<Weighed>,
  targets: readonly Netted<Weighed>[],
  isGuess = false,
): void {
  const standing = ({ entry, adjusted }: Netted<Weighed>): number => totalOf(entry.bill) + adjusted;
  const isReversal = (some: typeof targets): boolean =>
    some.length > 0 && Math.abs(sumBy(some, standing) + total) < SUM_MARGIN * some.length;
  // Of two bills for one period, the later is the one that is taken back.
  const reversed = [...targets.toReversed().map((one) => [one]), targets].find(isReversal);
  for (const target of reversed ?? []) {
    spread(-standing(target), source, [target], () => 1);
    target.role = 'cancelled';
  }
  if (!reversed) spread(total, source, targets, (target) => (isGuess ? 0 : Math.abs(standing(target)) || 1));
}

const isAmong = (numbers: readonly string[], { entry }: Netted<Weighed>): boolean =>
  numbers.some((number) => numberKey(number) === numberKey(entry.bill.number ?? ''));

function applyRefunds(source: Netted<Weighed>, before: readonly Netted<Weighed>[]): void {
  const { bill } = source.entry;
  for (const { numbers, amount } of bill.refunds ?? []) {
    const targets = before.filter((one) => one.role === 'bill' && (!numbers[0] || isAmong(numbers, one)));
    settle(roundEuro(amount * (1 + vatRateOf(bill))), source, targets, !numbers[0]);
  }
}

function applyEarlier(source: Netted<Weighed>, live: readonly Netted<Weighed>[], isWhole: boolean): void {
  const { bill } = source.entry;
  for (const period of bill.earlier ?? []) {
    const { amount } = period;
    const daysOf = ({ entry }: Netted<Weighed>): number => daysShared(entry.bill, period);
    const targets = live.filter((target) => daysOf(target) > 0);
    const [only, another] = targets;
    if (only && !another) only.quantity = recalculatedKwh(period, only.entry.bill) ?? only.quantity;
    if (isWhole) continue;
    if (amount === undefined) leaveOpen(source, targets);
    else {
      const share = Math.min(1, sumBy(targets, daysOf) / daysIn(period));
      spread(amount * share * (1 + vatRateOf(bill)), source, targets, daysOf);
    }
  }
}

function leaveOpen(source: Netted<Weighed>, targets: readonly Netted<Weighed>[]): void {
  for (const target of targets) {
    target.isOpen = true;
    target.correctedBy.push(nameOfBill(source.entry));
  }
}

/** Sets one supply point's credit notes and recalculations against the bills that they correct, in the order of issue. */
export function netBills<Entry extends Weighed>(entries: readonly Entry[]): Netted<Entry>[] {
  const netted = entries
    .toSorted(
      (a, b) =>
        issueDayOf(a.bill).localeCompare(issueDayOf(b.bill)) ||
        // On one day, the old bill is reversed before the new one is issued.
        Number(b.bill.creditNote ?? false) - Number(a.bill.creditNote ?? false),
    )
    .map((entry): Netted<Entry> => ({ entry, role: 'bill', adjusted: 0, passedOn: 0, correctedBy: [] }));
  for (const [at, source] of netted.entries()) {
    const { bill, doubt } = source.entry;
    const { creditNote, corrects = [], earlier = [], recalculated } = bill;
    if (bill.refunds && !doubt) applyRefunds(source, netted.slice(0, at));
    if (!creditNote && !recalculated && !bill.earlier && corrects.length === 0) continue;
    const isNamed = (one: Netted<Entry>): boolean => isAmong(corrects, one);
    const live = netted.filter(
      (one, place) => one.role === 'bill' && (place < at || (place > at && isNamed(one))),
    );
    const named = live.filter(isNamed);
    const covered = live.filter(({ entry }) =>
      [bill, ...earlier].some((one) => daysShared(entry.bill, one) > 0),
    );
    // A bill that replaces one already cancelled, or names one that is not here, corrects none of the others.
    const targets = named.length > 0 || (creditNote && corrects.length > 0) ? named : covered;
    const own = periodOf(bill);
    const billsNoNewDay = !own || sumBy(targets, ({ entry }) => daysShared(entry.bill, own)) >= daysIn(own);
    const isWhole = creditNote === true || isAdjustment(bill) || (billsNoNewDay && targets.length > 0);
    if (doubt && !creditNote) {
      if (isWhole) source.role = 'correction';
      leaveOpen(source, targets);
      continue;
    }
    applyEarlier(source, live, isWhole);
    if (isWhole) {
      source.role = 'correction';
      // A credit that names nothing may reverse any earlier bill, or refund any earlier fault.
      const isGuess = creditNote === true && corrects.length === 0 && !own;
      settle(totalOf(bill), source, isGuess ? live : targets, isGuess);
    } else
      leaveOpen(
        source,
        targets.filter(({ entry }) => !earlier.some((period) => daysShared(entry.bill, period) > 0)),
      );
  }
  return netted;
}
