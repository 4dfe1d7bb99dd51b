import type { BillReceipt } from '@/contract/bills';
import type { Bill, KeptBill, Usage } from '@/domain/bill/bill';
import {
  billFaults,
  refuseOtherCommodity,
  supplyOfBill,
  unpricedContractOfBill,
} from '@/domain/bill/records';
import { isNote, isSameInvoice } from '@/domain/bill/identity';
import { periodsOfBill, recalculatedKwh } from '@/domain/bill/usage';
import type { Day } from '@/domain/calendar/dates';
import { newClientSchema, type SupplyPoint } from '@/domain/clients/client';
import { normaliseCode } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import type { PresentContract } from '@/domain/offer/contract';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import { wordsOf } from '@/domain/units';
import { heldWith } from '@/domain/switch/first-bill';
import type { Store } from '../store/store';
import { historyAfter, type FiledBill } from './contracts';

interface BillAcceptance extends FiledBill {
  /** Absent: a new one is made. */
  readonly clientId?: number;
  readonly supplyPointId?: number;
}

/** Puts these rows in the bin, and gives its token where there are any. */
function discardAny(store: Store, table: string, rows: readonly { id: number }[]): string[] {
  const ids = rows.map(({ id }) => id);
  return ids.length > 0 ? [store.bin.discard(table, ids)] : [];
}

export function refuseFaults(bill: Bill): void {
  const [fault] = Object.values(billFaults(bill));
  if (fault) throw new Refusal(fault);
}

function createSupplyPoint(store: Store, { bill, clientId }: BillAcceptance): SupplyPoint {
  const supply = supplyOfBill(bill);
  const client = newClientSchema.safeParse({
    name: bill.holder,
    taxCode: bill.taxCode,
    vatNumber: bill.vatNumber,
    address: bill.holderAddress ?? bill.address,
  }).data;
  const owner =
    clientId === undefined ? supply && client && store.clients.create(client) : store.clients.get(clientId);
  if (!supply || !owner) throw new Refusal(msg('bills.refusal.incomplete', wordsOf(bill)));
  if (clientId === undefined) store.desk.seatNew(owner.id);
  return store.supplyPoints.create(owner.id, { supply });
}

/** A note takes what it does not say from the supply point that it is filed under. */
function noteFor({ pod, supply }: SupplyPoint, { commodity: _commodity, ...bill }: Bill): Bill {
  return { ...(pod && { pod }), ...bill, ...(supply.commodity === 'gas' && { commodity: 'gas' }) };
}

/** A bill that is issued again for the same days is the seller's last word on what was drawn in them. */
function discardSuperseded(
  store: Store,
  supplyPointId: number,
  kept: readonly KeptBill[],
  bill: Bill,
): string[] {
  const { from, to, kWh, issuedOn = '' } = bill;
  const older = kept.filter(
    ({ bill: old }) =>
      !isNote(old) &&
      old.from === from &&
      old.to === to &&
      old.kWh !== kWh &&
      (old.issuedOn ?? '') < issuedOn,
  );
  if (isNote(bill) || kWh === undefined || older.length === 0) return [];
  const imports = store.consumption
    .imports(supplyPointId)
    .filter((one) => one.kind === 'bill' && one.to === to && older.some(({ name }) => name === one.name));
  const tokens = discardAny(store, 'consumption_imports', imports);
  store.consumption.refresh(supplyPointId);
  return tokens;
}

/** The earlier periods of which a bill gives only the change. As readings, they take the place of their estimates. */
function changedMonths({ earlier = [] }: Bill, kept: readonly KeptBill[]): Usage[] {
  return earlier.flatMap((period) => {
    const [kWh] = period.change ? kept.flatMap(({ bill }) => recalculatedKwh(period, bill) ?? []) : [];
    return kWh === undefined ? [] : { from: period.from, to: period.to, kWh };
  });
}

export function acceptBill(store: Store, acceptance: BillAcceptance, today: Day): BillReceipt {
  const { name, clientId, supplyPointId } = acceptance;
  refuseFaults(acceptance.bill);
  const point =
    supplyPointId === undefined
      ? createSupplyPoint(store, acceptance)
      : store.supplyPoints.get(supplyPointId);
  const bill = isNote(acceptance.bill) ? noteFor(point, acceptance.bill) : acceptance.bill;
  refuseOtherCommodity(bill, point.supply);
  const kept = store.bills.ofSupplyPoint(point.id);
  const isLatest = kept.every((other) => (other.bill.to ?? '') <= (bill.to ?? ''));
  const twins = kept.filter((other) => isSameInvoice(bill, other.bill));
  const replaced = discardAny(store, 'bills', twins);

  replaced.push(...discardSuperseded(store, point.id, kept, bill));

  const all = store.contracts.history(point.id);
  const records = heldWith(all, bill);
  const history = records.map(({ contract }) => contract);
  const shown = historyAfter(history, kept, acceptance, today);
  // Two cannot start in one month, and an expected contract keeps its own until its switch is moved or rejected.
  const expected = all.filter(({ id }) => !records.some((held) => held.id === id));
  const isTaken = shown.some(({ since }) => expected.some(({ contract }) => contract.since === since));
  const next = isTaken ? history : shown;
  const isAmong = (list: readonly PresentContract[], one: PresentContract): boolean =>
    list.some((other) => isSame(one, other));
  replaced.push(
    ...discardAny(
      store,
      'contracts',
      records.filter(({ contract }) => !isAmong(next, contract)),
    ),
  );
  const contractIds = next
    .filter((one) => !isAmong(history, one))
    .map((one) => store.contracts.start(point.id, one).id);
  const { hints, unpricedContract, pod, address } = point;
  store.supplyPoints.update(point.id, {
    pod: pod || normaliseCode(bill.pod ?? ''),
    address: address || bill.address,
    hints:
      isLatest && bill.yearlyKwh !== undefined && !bill.creditNote
        ? { ...hints, yearlyKwh: bill.yearlyKwh }
        : hints,
    unpricedContract: unpricedContract ?? (next.length === 0 ? unpricedContractOfBill(bill) : null),
  });
  return {
    clientId: point.clientId,
    supplyPointId: point.id,
    billId: store.bills.add({ supplyPointId: point.id, name, madeOn: today, bill }),
    created: supplyPointId !== undefined ? 'nothing' : clientId === undefined ? 'client' : 'supplyPoint',
    // Readings on record stay, so that a bill for other kWh shows up in its check.
    importId: store.consumption.addPeriods(
      point.id,
      { kind: 'bill', name, madeOn: today, yields: true },
      periodsOfBill({ ...bill, history: [...changedMonths(bill, kept), ...bill.history] }),
    ),
    contractIds,
    replaced,
    before: supplyPointId === undefined ? null : { hints, unpricedContract, pod, address },
  };
}

/** Takes back the bills of one supply point, in the order in which they were filed. */
function takeBackFrom(store: Store, supplyPointId: number, receipts: readonly BillReceipt[]): void {
  const own = new Set(receipts.map(({ billId }) => billId));
  // A later bill may have given the new supply point more than these did.
  if (receipts[0]?.created !== 'nothing' && store.bills.idsOf(supplyPointId).every((id) => own.has(id)))
    return store.bin.erase('supply_points', [supplyPointId]);
  for (const { billId, importId, contractIds, replaced, before } of receipts.toReversed()) {
    store.bin.erase('bills', [billId]);
    store.bin.erase('consumption_imports', importId === null ? [] : [importId]);
    store.bin.erase('contracts', contractIds);
    for (const token of replaced) store.bin.restore(token);
    if (before) store.supplyPoints.update(supplyPointId, before);
  }
  store.consumption.refresh(supplyPointId);
}

export function takeBackBills(store: Store, receipts: readonly BillReceipt[]): void {
  for (const [id, own] of Map.groupBy(receipts, ({ supplyPointId }) => supplyPointId))
    takeBackFrom(store, id, own);
  for (const { created, clientId } of receipts)
    if (created === 'client' && store.supplyPoints.ofClient(clientId).length === 0)
      store.bin.erase('clients', [clientId]);
}
