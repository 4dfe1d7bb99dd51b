import type { Bill } from './bill';

/** An invoice's number, however it is spaced, padded or punctuated. */
export const numberKey = (number: string): string =>
  (number.toUpperCase().match(/\p{L}+|\d+/gu) ?? []).map((part) => part.replace(/^0+(?=\d)/, '')).join('-');

/** A debit note, or an invoice that only puts earlier periods right: it bills no period of its own. */
export const isAdjustment = ({ creditNote, earlier, from, kWh }: Bill): boolean =>
  !creditNote && earlier !== undefined && from === undefined && kWh === undefined;

/** It settles what other bills charged. */
export const isNote = (bill: Bill): boolean => bill.creditNote === true || isAdjustment(bill);

export const sameTotal = (a: Pick<Bill, 'amounts'>, b: Pick<Bill, 'amounts'>): boolean =>
  Math.abs(Math.abs(a.amounts.total ?? 0) - Math.abs(b.amounts.total ?? 0)) < 0.005;

/** Whether two bills of one supply point are one document. Two numbers for one period are two, and bill it twice. */
export function isSameInvoice(a: Bill, b: Bill): boolean {
  if (!a.creditNote !== !b.creditNote) return false;
  const samePeriod = a.from === b.from && a.to === b.to;
  const sameDay = !a.issuedOn || !b.issuedOn || a.issuedOn === b.issuedOn;
  if (!a.number || !b.number) return samePeriod && sameDay && sameTotal(a, b);
  // Numbers start again each year, and one copy of a note may give its period where another does not.
  return numberKey(a.number) === numberKey(b.number) && (a.from && b.from ? samePeriod : sameDay);
}
