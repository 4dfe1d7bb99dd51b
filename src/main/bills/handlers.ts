import type { billCalls, BillOwner } from '@/contract/bills';
import type { CallInput } from '@/contract';
import { monthOf, type Day } from '@/domain/calendar/dates';
import { contractInForce } from '@/domain/clients/client';
import { normaliseCode, normaliseVatNumber } from '@/domain/identifiers';
import type { Handlers } from '../context';
import type { Store } from '../store/store';
import { acceptBill, refuseFaults, takeBackBill } from './accept';
import { checkedBills } from './checks';

const RECENT = 30;

function ownerOf(
  store: Store,
  { pod, taxCode, vatNumber, to, supplyPointId }: CallInput<'bills.owner'>,
  today: Day,
): BillOwner | null {
  const candidates = [
    ...store.supplyPoints.withPod(pod ?? '').toReversed(),
    ...(supplyPointId ? [store.supplyPoints.get(supplyPointId)] : []),
  ];
  const shown = store.desk.filter(candidates, ({ clientId }) => clientId);
  // A bill for another POD is not the supply point’s from which it was opened.
  const point =
    shown.find(
      (one) => one.id === supplyPointId && (!one.pod || !pod || shown.indexOf(one) < shown.length - 1),
    ) ?? shown.find((one) => one.id !== supplyPointId);
  const [code, vat] = [normaliseCode(taxCode ?? ''), normaliseVatNumber(vatNumber ?? '')];
  const client = point
    ? store.clients.get(point.clientId)
    : (store.desk
        .filter(store.clients.all(), ({ id }) => id)
        .find((one) => (code && one.taxCode === code) || (vat && one.vatNumber === vat)) ??
      (shown[0] && store.clients.get(shown[0].clientId)));
  if (!client) return null;
  const contract = point && contractInForce(store.contracts.history(point.id), monthOf(to ?? today));
  return {
    clientId: client.id,
    clientName: client.name,
    supplyPointId: point?.id ?? null,
    contractName: contract?.contract.offer.name ?? null,
  };
}

export const billHandlers: Handlers<typeof billCalls> = {
  'bills.read': async ({ tokens }, { files, jobs }) =>
    jobs.run(
      'bills.read',
      await Promise.all(tokens.map(async (token) => ({ ...(await files.read(token)), token }))),
    ),
  'bills.openOriginal': async ({ token }, { files }) => files.openCopy(await files.read(token)),
  'bills.owner': (about, { store, today }) => ownerOf(store, about, today()),
  'bills.accept': (acceptance, { store, today }) => acceptBill(store, acceptance, today()),
  'bills.takeBack': (receipt, { store }) => takeBackBill(store, receipt),
  'bills.list': ({ supplyPointId }, { store }) => {
    const bills =
      supplyPointId === undefined ? store.bills.recent(RECENT) : store.bills.ofSupplyPoint(supplyPointId);
    return store.desk.filter(checkedBills(store, bills), ({ clientId }) => clientId);
  },
  'bills.save': ({ id, supplyPointId, bill }, { store, today }) => {
    refuseFaults(bill);
    if (id === undefined)
      return store.bills.add({
        supplyPointId: store.supplyPoints.get(supplyPointId).id,
        name: '',
        madeOn: today(),
        bill,
      });
    store.bills.update(store.bills.get(id).id, bill);
    return id;
  },
  'bills.delete': ({ id }, { store }) => ({ undo: store.bin.discard('bills', [id]) }),
};
