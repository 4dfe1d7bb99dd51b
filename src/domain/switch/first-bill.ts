import type { Bill } from '../bill/bill';
import type { Day } from '../calendar/dates';
import { isExpected, type ContractRecord } from '../clients/client';
import { firstDayOf } from '../offer/contract';
import type { Offer } from '../offer/schema';
import { mayBeOneSeller } from '../offer/suppliers';
import type { Switch } from './switch';

export interface BillHeading {
  readonly id: number;
  readonly from: Day;
  readonly supplier: string | null;
  readonly offerCode: string | null;
}

/** Until the switch is sent, a bill must show that it is the new supplier's; after that, only not be another's. */
function isUnder(
  offer: Pick<Offer, 'code' | 'supplier'>,
  { supplier, offerCode }: Partial<Pick<BillHeading, 'supplier' | 'offerCode'>>,
  isSent: boolean,
): boolean {
  if (offer.code && offerCode) return offer.code === offerCode;
  return (isSent || Boolean(offer.supplier && supplier)) && mayBeOneSeller(offer.supplier, supplier);
}

/** Of a supply point's bills, oldest first. The old seller's bill for those days shows that the switch did not happen. */
export function firstBillOf(
  { offer, progress, replacedOn }: Pick<Switch, 'offer' | 'progress' | 'replacedOn'>,
  bills: readonly BillHeading[],
): BillHeading | undefined {
  if (progress.rejection) return undefined;
  const isSent = progress.confirmed || progress.sentOn !== null;
  return bills.find(
    (bill) =>
      bill.from >= progress.startsOn &&
      !(replacedOn && bill.from >= replacedOn) &&
      isUnder(offer, bill, isSent),
  );
}

/** The contracts that hold once this bill is kept, as it may confirm one that was only expected. */
export function heldWith(history: readonly ContractRecord[], bill: Bill): ContractRecord[] {
  return history.flatMap((record) => {
    if (!isExpected(record)) return record;
    const { id, supplyPointId, contract } = record;
    const isAfter = !bill.creditNote && (bill.from ?? '') >= (firstDayOf(contract) ?? '');
    return isAfter && isUnder(contract.offer, bill, false) ? { id, supplyPointId, contract } : [];
  });
}
