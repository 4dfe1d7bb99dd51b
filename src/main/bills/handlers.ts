import type { billCalls } from '@/contract/bills';
import { refuseOtherCommodity } from '@/domain/bill/records';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Handlers } from '../context';
import { replace } from '../store/replace';
import { refuseFaults } from './accept';
import { checkedBills } from './checks';
import { pdfToDraw } from './original';

const RECENT = 30;

export const billHandlers: Handlers<typeof billCalls> = {
  'bills.list': ({ supplyPointId }, { store }) => {
    const bills =
      supplyPointId === undefined ? store.bills.recent(RECENT) : store.bills.ofSupplyPoint(supplyPointId);
    return store.desk.filter(checkedBills(store, bills), ({ clientId }) => clientId);
  },
  'bills.save': ({ id, supplyPointId, bill, was }, { store, today }) => {
    refuseFaults(bill);
    if (bill.from && bill.from > today())
      throw new Refusal(msg('review.ask.future', { from: bill.from, today: today() }));
    refuseOtherCommodity(bill, store.supplyPoints.get(supplyPointId).supply);
    const kept = { supplyPointId, name: '', madeOn: today(), bill };
    if (id === undefined) return { id: store.bills.add(kept) };
    return replace(store, { table: 'bills', id, was, now: store.bills.get(id).bill }, () => {
      store.bills.update(id, bill);
      return { id };
    });
  },
  'bills.original': ({ id }, { store }) => {
    const [{ bill }, kept] = [store.bills.get(id), store.bills.original(id)];
    if (!kept) return { bill, page: null };
    const { bytes, ...page } = kept;
    return { bill, page: { ...page, pdf: pdfToDraw(page.document, bytes) } };
  },
  'bills.openOriginal': async ({ id }, { store, files }) => {
    const file = store.bills.original(id);
    if (!file) throw new Refusal(msg('review.gone'));
    await files.openCopy(file);
  },
  'bills.delete': ({ id }, { store }) => ({ undo: store.bin.discard('bills', [id]) }),
};
