import { podDoubt, taxCodeDoubt, vatNumberDoubt } from '../identifiers';
import { distinctMessages, msg, spokenOf, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { valueAt } from '../paths';
import { commodityIdOf } from '../units';
import {
  bandsTotal,
  BILLED_ITEMS,
  sameKwh,
  USAGE_BANDS,
  type Bill,
  type BillDoubt,
  type BillReading,
  type PrintedFigures,
} from './bill';
import { isAdjustment } from './identity';
import { billedUsage, daysIn, disjointPeriods, liesWithin } from './usage';

export interface BorneOut {
  readonly verified: boolean;
  readonly doubts: readonly BillDoubt[];
  /** By field, what bore it out. */
  readonly proofs: Readonly<Record<string, Message>>;
}

/** A bill is verified by these. */
export const KEY_FIELDS = ['from', 'to', 'kWh', 'amounts.total'];
const SUMMED_FIELDS = [...KEY_FIELDS, 'amounts.other'];
/** Each heading is rounded to the cent on its own. */
export const SUM_MARGIN = 0.035;
/** A spread is a few cents, and a whole price ten or more. */
const USUAL_PRICES = {
  electricity: { indexed: [-0.02, 0.08], fixed: [0.05, 0.6] },
  gas: { indexed: [-0.05, 0.35], fixed: [0.2, 2] },
} as const;

export const fieldAsJson = (bill: Bill, field: string): string =>
  JSON.stringify(valueAt(bill, field) ?? null);

const agree = (field: string, a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number'
    ? Math.abs(a - b) <= (/kwh$|^F/i.test(field) ? 0.5 : 1e-6)
    : a === b;

function headingsSum({ amounts }: Bill): number | undefined {
  const items = BILLED_ITEMS.slice(0, BILLED_ITEMS.indexOf('total')).filter((item) => item in amounts);
  return items.length > 1 && (amounts.sale ?? amounts.saleAndNetwork) !== undefined
    ? roundEuro(sumBy(items, (item) => amounts[item] ?? 0))
    : undefined;
}

/** The sums that the fields make among themselves, which follow every correction. */
function ownProofs(bill: Bill): Record<string, Message> {
  const { kWh, amounts } = bill;
  const proofs: Record<string, Message> = {};
  const billed = billedUsage(bill);
  const months = billed && disjointPeriods(bill.history.filter((row) => liesWithin(row, billed)));
  if (months && sumBy(months, daysIn) === daysIn(billed)) {
    const sum = sumBy(months, (month) => month.kWh);
    const proof = msg('bills.proof.history', { from: billed.from, to: billed.to, kWh: sum });
    if (sameKwh(sum, billed.kWh, months.length + 1)) proofs.from = proofs.to = proofs.kWh = proof;
  }
  const bands = USAGE_BANDS.filter((band) => bill[band] !== undefined);
  if (kWh !== undefined && bands.length > 1 && sameKwh(kWh, bandsTotal(bill)))
    for (const field of ['kWh', ...bands])
      proofs[field] = msg('bills.proof.bands', { bands: bands.join(' + '), kWh });
  // Headings with no VAT among them add up to the taxable amount just as well.
  const sum = (amounts.vat ?? amounts.exciseAndVat) === undefined ? undefined : headingsSum(bill);
  if (sum !== undefined && amounts.total !== undefined && Math.abs(sum - amounts.total) < SUM_MARGIN)
    proofs['amounts.total'] = msg('bills.proof.headings', { total: amounts.total });
  return proofs;
}

/** What cannot be, or seldom is, whatever the bill prints. */
function oddities(bill: Bill): Record<string, Message | false | null | undefined> {
  const { kW, availableKw = Infinity, kWh = 0, yearlyKwh = Infinity, priceKind } = bill;
  const prices = Object.values(bill.price ?? {});
  const usual =
    priceKind === 'indexed' || priceKind === 'fixed'
      ? USUAL_PRICES[commodityIdOf(bill)][priceKind]
      : undefined;
  const hasBands = bill.kWh !== undefined && bill.F1 !== undefined;
  return {
    pod: podDoubt(bill.pod ?? '', bill),
    taxCode: taxCodeDoubt(bill.taxCode ?? ''),
    vatNumber: vatNumberDoubt(bill.vatNumber ?? ''),
    F1: hasBands && !sameKwh(kWh, bandsTotal(bill), 6) && msg('bills.fault.sum', { sum: bandsTotal(bill) }),
    kW: kW !== undefined && availableKw < kW && msg('bills.doubt.power'),
    yearlyKwh: yearlyKwh < kWh && msg('bills.doubt.yearlyTooLow'),
    priceKind: prices.length > 0 && !priceKind && msg('bills.doubt.priceKind'),
    price:
      usual &&
      prices.some((price) => price < usual[0] || price > usual[1]) &&
      msg('bills.doubt.unusualPrice', { kind: priceKind ?? '' }),
  };
}

function unproved(field: string, bill: Bill, { workings }: PrintedFigures): Message {
  const about = { field: field.replace('amounts.', '') };
  const [parts, { total }] = [headingsSum(bill), bill.amounts];
  const other = workings.find((working) => working.field === field);
  if (valueAt(bill, field) === undefined) return msg('bills.doubt.missing', about);
  if (other) return msg('bills.doubt.contradicted', { proof: other.proof });
  return field === 'amounts.total' && parts !== undefined && total !== undefined
    ? msg('bills.doubt.amounts', { parts, total })
    : msg('bills.doubt.unproved', about);
}

/** Where a correction, or a learned layout, has undone a sum that the bill prints. */
function contradictions(bill: Bill, { workings }: PrintedFigures): BillDoubt[] {
  const doubts = (['yearlyKwh', 'kW'] as const).flatMap((field): BillDoubt | [] => {
    const { value, proof } = workings.find((working) => working.field === field) ?? {};
    const isOther = proof && bill[field] !== undefined && !agree(field, bill[field], value);
    return isOther ? { field, message: msg('bills.doubt.contradicted', { proof }) } : [];
  });
  const [parts, { total }] = [headingsSum(bill), bill.amounts];
  const addedUp = workings.some(
    ({ proof, value }) => proof.key === 'bills.proof.headings' && value === total,
  );
  if (addedUp && parts !== undefined && total !== undefined && Math.abs(parts - total) >= SUM_MARGIN)
    doubts.push({ field: 'amounts.total', message: msg('bills.doubt.amounts', { parts, total }) });
  return doubts;
}

/** Tests a bill’s fields, as read or as corrected, against one another and against the figures that it prints. */
export function bearOutBill(bill: Bill, printed: PrintedFigures): BorneOut {
  const proofs = ownProofs(bill);
  for (const { field, value, proof } of printed.workings)
    if (agree(field, valueAt(bill, field), value)) proofs[field] ??= proof;

  const doubts: BillDoubt[] = printed.questions
    .filter(({ field, read }) => fieldAsJson(bill, field) === read)
    .map(({ field, message }) => ({ field, message }));
  const isDoubted = (field: string): boolean => doubts.some((doubt) => doubt.field === field);
  for (const [field, message] of Object.entries(oddities(bill))) if (message) doubts.push({ field, message });
  for (const doubt of contradictions(bill, printed)) if (!isDoubted(doubt.field)) doubts.push(doubt);
  for (const field of bill.creditNote || isAdjustment(bill) ? ['amounts.total'] : KEY_FIELDS)
    if (!proofs[field] && !isDoubted(field)) doubts.push({ field, message: unproved(field, bill, printed) });
  return {
    verified: !doubts.some(
      ({ field, message }) => SUMMED_FIELDS.includes(field) || message.key === 'bills.doubt.contradicted',
    ),
    doubts: doubts.map(({ field, message }) => ({ field, message: spokenOf(bill, message) })),
    proofs: Object.fromEntries(
      Object.entries(proofs).flatMap(([field, proof]) =>
        isDoubted(field) ? [] : [[field, spokenOf(bill, proof)]],
      ),
    ),
  };
}

/** Several fields may share one doubt, which is said once. */
export const messagesOf = (doubts: readonly BillDoubt[]): Message[] =>
  distinctMessages(doubts.map(({ message }) => message));

/** The doubts that must be answered before a bill is held against its seller. A credit note is never checked. */
export function doubtsAgainstCheck({ bill, doubts }: Pick<BillReading, 'bill' | 'doubts'>): BillDoubt[] {
  const fields = [
    ...SUMMED_FIELDS,
    ...USAGE_BANDS.filter((band) => band in bill),
    ...(bill.billedKw ? [] : ['kW']),
    ...(['pcs', 'smcBefore'] as const).filter((field) => field in bill),
  ];
  return bill.creditNote ? [] : doubts.filter(({ field }) => fields.includes(field));
}
