import { marketWith } from '@/bundled/market';
import type { CheckedBill } from '@/contract/bills';
import { checkOnRecord, contractOn, type RecordedCheck } from '@/domain/advice/bill-check/on-record';
import type { Bill, KeptBill } from '@/domain/bill/bill';
import { heldContracts, type ContractRecord, type SupplyPoint } from '@/domain/clients/client';
import type { Market } from '@/domain/market/market';
import { memoized } from '@/domain/records';
import { orRefusal, Refusal } from '@/domain/refusal';
import type { Supply } from '@/domain/supply';
import { sound } from '../store/codec';
import type { Store } from '../store/store';
import { promiseBehind } from './promised';

/** Gives a function that checks a bill against what is on record for this supply point. */
export function checkerOf(
  store: Store,
  { id, supply: own, preferences, hints: { yearlyKwh } }: SupplyPoint,
  market: Market,
  months = store.consumption.months(id),
): (bill: Bill, supply?: Supply) => RecordedCheck {
  const records = heldContracts(store.contracts.history(id));
  const history = records.map(({ contract }) => contract);
  const promiseOf = memoized((record: ContractRecord) => [promiseBehind(store, record)]);
  return (bill, supply = own) => {
    const inForce = contractOn(history, bill.to);
    const at = inForce ? history.indexOf(inForce) : -1;
    const [promised] = records[at] ? promiseOf(records[at]) : [];
    const base = { bill, supply, preferences, months, yearlyKwh, previous: history[at - 1], promised };
    return checkOnRecord(base, history, market);
  };
}

export function checkedBills(store: Store, bills: readonly KeptBill[]): CheckedBill[] {
  if (bills.length === 0) return [];
  const market = marketWith(store.market.records());
  const checkerAt = memoized((id: number) => checkerOf(store, store.supplyPoints.get(id), market));
  return sound(bills, (kept) => {
    const client = store.clients.get(store.supplyPoints.get(kept.supplyPointId).clientId);
    const found = orRefusal(() => checkerAt(kept.supplyPointId)(kept.bill));
    const result = found instanceof Refusal ? { unchecked: found.reason } : { check: found.check };
    return { ...kept, clientId: client.id, clientName: client.name, result };
  });
}
