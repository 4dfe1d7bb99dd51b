import type { tenderCalls } from '@/contract/tenders';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { bidKeyOf } from '@/domain/tender/bids';
import type { Tender } from '@/domain/tender/tender';
import { translator } from '@/locales/translate';
import type { Handlers } from '../context';
import { addQuotes } from '../quotes/add';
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
  'tenders.request': async (order, { store, files, jobs, today }) => {
    const { clientId, madeOn } = store.tenders.get(order.id);
    const name = order.anonymous ? madeOn : store.clients.get(clientId).name;
    return files.save({
      name: `${translator(order.language)('request.fileName', { name })}.xlsx`,
      content: () => jobs.run('tender.request', { ...order, file: store.file, today: today() }),
    });
  },
  'tenders.addReplies': async ({ id, tokens }, context) => {
    const files = await context.files.readAll(tokens);
    const { store } = context;
    const { clientId, tender } = store.tenders.get(id);
    const lot = store.supplyPoints
      .ofClient(clientId)
      .flatMap((point) => (tender.supplyPointIds.includes(point.id) ? point.pod : []));
    const read = await context.jobs.run('tender.replies', { files, today: context.today(), lot });
    const owner = { clientId, tenderId: id };
    const added = store.transaction(() => read.flatMap(({ offers = [] }) => addQuotes(store, owner, offers)));
    return {
      added,
      replies: read.filter(({ offers }) => offers).length,
      bids: new Set(added.map(({ offer }) => bidKeyOf(offer))).size,
      refusals: read.flatMap(({ refusal }) => refusal ?? []),
      documents: tokens.filter((_, at) => !read[at]?.offers && !read[at]?.refusal),
    };
  },
  'tenders.delete': ({ id }, { store }) => ({ undo: store.bin.discard('tenders', [id]) }),
};
