import { saleUnderOwnTerms } from '../advice/bill-check/own-terms';
import { bearOutBill, KEY_FIELDS } from '../bill/bear-out';
import type { Bill } from '../bill/bill';
import { isNote, sameTotal } from '../bill/identity';
import { billFaults, energyOfBill, supplyOfBill } from '../bill/records';
import { monthsOfPeriods, periodsOfBill } from '../bill/usage';
import type { Day } from '../calendar/dates';
import { overdrawn } from '../consumption/ceiling';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { isSame, valueAt } from '../paths';
import type { Assessment, BillForm, Edit, Question, ReadBill } from './reading';

/** Whom a bill belongs to, where its POD or its holder is on record. */
export interface BillOwner {
  readonly clientId: number;
  readonly clientName: string;
  /** The bill is made out to some `other` holder or to none that was read, or the client is only its `namesake`. */
  readonly doubt: 'other' | 'unnamed' | 'namesake' | null;
  readonly supplyPointId: number | null;
  readonly kW: number | null;
  /** The contract on record for the bill’s period. */
  readonly contractName: string | null;
  /** The bill's power is not the supply point's, and an earlier one has been accepted with it. */
  readonly isPowerSeen?: boolean;
  /** The total of the same invoice, where it is on record. */
  readonly twinTotal?: number;
}

export interface BillFiling {
  readonly owner?: BillOwner | null;
  /** It is on record under a client whom desk mode hides. */
  readonly ownerHidden?: boolean;
  readonly today?: Day;
}

export const givesContract = (bill: Bill): boolean =>
  Boolean(energyOfBill(bill)) || bill.priceKind === 'protected' || bill.priceKind === 'gradual';

/** The fields without which the client or the supply point cannot be made. */
export function requiredFields(bill: Bill, owner: BillOwner | null): string[] {
  const { use, commodity } = bill;
  if (isNote(bill) && !bill.pod && !owner?.supplyPointId) return ['pod'];
  const own = commodity === 'gas' ? ['region'] : ['kW', ...(use === 'business' ? [] : ['resident'])];
  return [...(owner ? [] : ['holder']), ...(owner?.supplyPointId ? [] : ['use', ...own])];
}

function tooMuch(bill: Bill, owner: BillOwner | null): Record<string, Message> {
  const supply = supplyOfBill({
    ...bill,
    kW: bill.billedKw ?? bill.kW ?? owner?.kW ?? undefined,
    resident: true,
  });
  if (!supply || Object.keys(billFaults(bill)).length > 0) return {};
  const kWh = overdrawn(supply, { months: monthsOfPeriods(periodsOfBill(bill), supply) });
  const yearlyKwh = overdrawn(supply, { yearlyKwh: bill.yearlyKwh });
  return kWh ? { kWh } : { ...(yearlyKwh && { yearlyKwh }) };
}

function filingDoubts(
  { holder = '', pod, kW, from, amounts }: Bill,
  owner: BillOwner | null,
  { today, isRow }: { today?: Day; isRow?: boolean },
): Record<string, Message> {
  const { twinTotal: total, isPowerSeen, doubt } = owner ?? {};
  return {
    ...(from && today && from > today && { from: msg('review.ask.future', { from, today }) }),
    ...(owner &&
      doubt &&
      !(isRow && doubt === 'unnamed') && {
        holder: msg(`review.ask.${doubt}`, { holder, name: owner.clientName }),
      }),
    ...(total !== undefined &&
      !sameTotal({ amounts }, { amounts: { total } }) && { number: msg('intake.ask.twin', { total }) }),
    ...(!pod && !owner?.supplyPointId && { pod: msg('review.ask.noPod') }),
    ...(kW &&
      owner?.kW &&
      kW !== owner.kW &&
      !isPowerSeen && { kW: msg('review.ask.otherPower', { kW, kept: owner.kW }) }),
  };
}

const TERMS = [
  'priceKind',
  'index',
  'fixedPcs',
  'passesOnCcr',
  'price',
  'losses',
  'byBand',
  'yearlyFee',
  'charges',
  'discounts',
] as const;

/** Whether the records answer a doubt, which would otherwise come up on each of a supply point's bills. */
function isSettled(field: string, bill: Bill, owner: BillOwner | null, replace?: boolean): boolean {
  if (!owner?.supplyPointId) return false;
  if (field === 'kW') return !bill.kW || bill.kW === owner.kW || owner.isPowerSeen === true;
  if (field === 'taxCode' || field === 'vatNumber') return owner.doubt === null;
  // The bill is checked against the contract on record, and its own terms go unused.
  const isTerm = [...TERMS, 'since', 'until'].some((term) => field.split('.')[0] === term);
  return isTerm && owner.contractName !== null && !replace;
}

/** Terms that are no longer those that were read are set against the sale amount anew. Undefined where they cannot be. */
export function retriedTerms(
  read: Bill,
  bill: Bill,
  market: Market,
): { agrees: boolean; message: Message } | undefined {
  if (bill.priceKind === 'average' || TERMS.every((field) => isSame(read[field], bill[field])))
    return undefined;
  const [sale] = saleUnderOwnTerms(bill, market, 0);
  if (!sale) return undefined;
  const { agrees, billed, expected } = sale;
  return {
    agrees,
    message: agrees ? msg('bills.proof.terms', { billed }) : msg('bills.doubt.terms', { billed, expected }),
  };
}

/** Whether a bill, as corrected so far, is borne out, and what must be asked before it is filed. */
export function assessBill(
  { form: read, printed, isRow, taught }: ReadBill,
  { form, asNew, replace }: Edit<BillForm>,
  { owner: match = null, ownerHidden, today }: BillFiling,
  market: Market,
): Assessment {
  const owner = asNew ? null : match;
  const { verified, doubts, proofs } = bearOutBill(form, printed);
  const terms = retriedTerms(read, form, market);
  const needs = {
    ...Object.fromEntries(
      requiredFields(form, owner)
        .filter((field) => valueAt(form, field) === undefined)
        .map((field) => [field, msg(field === 'pod' ? 'intake.ask.note' : 'review.ask.needed')]),
    ),
    ...billFaults(form),
    ...(ownerHidden && { holder: msg('review.ask.hidden') }),
  };
  const asked = [
    ...Object.entries({ ...filingDoubts(form, owner, { today, isRow }), ...tooMuch(form, owner) }).map(
      ([field, message]) => ({ field, message }),
    ),
    ...doubts
      .filter(({ message }) => !terms || !message.key.startsWith('bills.doubt.terms'))
      .filter(({ field }) => taught !== undefined || !isSettled(field, form, owner, replace)),
    ...(terms && !terms.agrees ? [{ field: 'price', message: terms.message }] : []),
  ].filter(({ field }) => !(field in needs));
  // The first and the last day share a doubt.
  const alike = Map.groupBy(asked, ({ field, message }) =>
    JSON.stringify(field === 'from' || field === 'to' ? message.key : [field, message]),
  );
  const questions = [...alike].flatMap(([about, group]) =>
    group.slice(0, 1).map(({ field, message }): Question => {
      const values = group.map((one) => valueAt(form, one.field));
      return { key: about + JSON.stringify(values), field, text: message };
    }),
  );
  const priced = terms
    ? terms.agrees
      ? [terms.message]
      : []
    : [proofs['price.F0'] ?? proofs['price.F1'] ?? []].flat();
  const reasons = [...KEY_FIELDS.flatMap((field) => proofs[field] ?? []), ...priced];
  return {
    verified,
    proofs: [...new Map(reasons.map((proof) => [JSON.stringify(proof), proof])).values()],
    questions: [
      ...Object.entries(needs).map(([field, text]) => ({ key: field, field, text, needed: true })),
      ...questions,
    ],
  };
}
