import { SERVICES } from '@/bundled/offers';
import type { Bill } from '@/domain/bill/bill';
import { contractOfBill } from '@/domain/bill/records';
import { monthOf, type Day, type Month } from '@/domain/calendar/dates';
import { sameWords } from '@/domain/search';
import type { PresentContract } from '@/domain/offer/contract';
import { isSame } from '@/domain/paths';

// The history of contracts that a supply point's bills show. Every list here is oldest first.

export interface FiledBill {
  readonly name: string;
  readonly bill: Bill;
  /** The bill’s terms take the place of the contract on record. */
  readonly replaceContract?: boolean;
}

const isFromBills = ({ offer }: PresentContract): boolean =>
  ['bill', 'regulator'].includes(offer.source?.kind ?? '');

/** The month from which a bill shows a later contract than the one that an earlier bill gave: another offer, or a renewal. */
export function successionOf(contract: PresentContract, bill: Bill): Month | undefined {
  const { offer, since = '' } = contract;
  const read = contractOfBill(bill, SERVICES, offer.name);
  if (!read || !isFromBills(contract)) return undefined;
  if (since && read.since && read.since > since) return read.since;
  const isOther =
    offer.code && read.offer.code ? offer.code !== read.offer.code : !sameWords(offer.name, read.offer.name);
  return isOther && bill.from && monthOf(bill.from) > since
    ? ((since ? undefined : read.since) ?? monthOf(bill.from))
    : undefined;
}

/** The bill’s terms become the contract, unless one is on record for its period: that is what the bill is checked against. */
function withBill(
  history: readonly PresentContract[],
  filed: FiledBill,
  today: Day,
  isLatest = true,
): readonly PresentContract[] {
  const { bill, name, replaceContract } = filed;
  const inForce = history.findLast(({ since = '' }) => since <= monthOf(bill.to ?? today));
  const read = contractOfBill(bill, SERVICES, name);
  // An earlier bill's terms must not take over the months of the later ones.
  const succession = isLatest ? inForce && successionOf(inForce, bill) : undefined;
  if (!read || bill.creditNote || (inForce && !succession && !replaceContract)) return history;
  // Terms of unknown start would otherwise sort before the contract that they replace.
  const since = succession ?? inForce?.since;
  const sinceDay = inForce?.since === since ? inForce?.sinceDay : undefined;
  const contract = since && (read.since ?? '') < since ? { ...read, since, sinceDay } : read;
  return [...history.filter((other) => other.since !== contract.since), contract].sort((a, b) =>
    (a.since ?? '').localeCompare(b.since ?? ''),
  );
}

const endOf = ({ bill }: FiledBill): Day => bill.to ?? '';

/** The contracts that these bills show, beside those that are known. */
export function historyOf(
  bills: readonly FiledBill[],
  today: Day,
  known: readonly PresentContract[] = [],
): readonly PresentContract[] {
  return bills
    .toSorted((a, b) => endOf(a).localeCompare(endOf(b)))
    .reduce((made, one) => withBill(made, one, today), known);
}

/** Where the bills alone have made the history, one that comes late is taken in its turn, so that the order of entry changes nothing. */
export function historyAfter(
  history: readonly PresentContract[],
  kept: readonly FiledBill[],
  filed: FiledBill,
  today: Day,
): readonly PresentContract[] {
  const signed = history.filter((one) => !isFromBills(one));
  const replay = (bills: readonly FiledBill[]): readonly PresentContract[] => historyOf(bills, today, signed);
  const isLatest = kept.every((other) => endOf(other) <= endOf(filed));
  return !isLatest && isSame(replay(kept), history)
    ? replay([...kept, filed])
    : withBill(history, filed, today, isLatest);
}
