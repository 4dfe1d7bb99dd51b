import type { tenderCalls } from '@/contract/tenders';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Tender } from '@/domain/tender/tender';
import type { Handlers } from '../context';
import { replace } from '../store/replace';
import type { Store } from '../store/store';

/** A supply point that has been deleted since stays named, as its deletion may be undone. */
function checked(store: Store, clientId: number, tender: Tender, known: readonly number[] = []): Tender {
  const own = new Set([...known, ...store.supplyPoints.ofClient(clientId).map(({ id }) => id)]);
  if (!tender.supplyPointIds.every((id) => own.has(id))) throw new Refusal(msg('proposals.otherClient'));
  return tender;
}

export const tenderHandlers: Handlers<typeof tenderCalls> = {
  'tenders.list': ({ clientId }, { store }) => store.tenders.ofClient(clientId),
  'tenders.get': ({ id }, { store }) => store.tenders.get(id),
  'tenders.create': ({ clientId, tender }, { store, today }) =>
    store.tenders.add(clientId, checked(store, clientId, tender), today()),
  'tenders.update': ({ id, tender, was }, { store }) => {
    const { clientId, tender: now } = store.tenders.get(id);
    return replace(store, { table: 'tenders', id, was, now }, () =>
      store.tenders.update(id, checked(store, clientId, tender, now.supplyPointIds)),
    );
  },
  'tenders.delete': ({ id }, { store }) => ({ undo: store.bin.discard('tenders', [id]) }),
};
