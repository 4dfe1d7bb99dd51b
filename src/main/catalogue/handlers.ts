import type { offerCalls } from '@/contract/offers';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Handlers } from '../context';
import { replace } from '../store/replace';
import { loadCatalogue, shownQuotes } from './load';

export const offerHandlers: Handlers<typeof offerCalls> = {
  'offers.list': async (_, { store }) => loadCatalogue(store),
  'offers.listAsJson': async (_, { store }) => JSON.stringify(await loadCatalogue(store)),
  'offers.quotes': (_, { store }) => shownQuotes(store),
  'offers.get': ({ id }, { store }) => store.offers.get(id),
  'offers.save': async ({ id, offer, was, document }, { store, files }) => {
    const kept = document && { ...(await files.read(document.token)), text: document.text };
    return store.transaction(() =>
      id
        ? replace(store, { table: 'offers', id, was, now: store.offers.get(id).offer }, () =>
            store.offers.update(id, offer, kept),
          )
        : store.offers.add(offer, kept),
    );
  },
  'offers.dropCorrection': ({ id }, { store }) => store.offers.dropCorrection(id),
  'offers.mark': ({ ids, ...marks }, { store }) => ids.map((id) => store.offers.mark(id, marks)),
  'offers.duplicate': ({ id, name }, { store }) => {
    const { offer, clientId, tenderId } = store.offers.get(id);
    return store.offers.add({ ...offer, name }, store.offers.document(id), { clientId, tenderId });
  },
  'offers.give': ({ id, clientId }, { store }) => {
    const { origin, tenderId } = store.offers.entry(id);
    if (origin !== 'own' || tenderId !== null) throw new Refusal(msg('owner.cannotGive'));
    return store.offers.give(id, clientId && store.clients.get(clientId).id);
  },
  'offers.remove': ({ id }, { store }) => {
    // A later file, or the next start, would bring any other back.
    if (store.offers.entry(id).origin !== 'own') throw new Refusal(msg('catalogue.notOwn'));
    return store.bin.discard('offers', [id]);
  },
};
