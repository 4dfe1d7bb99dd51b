import type { exampleCalls } from '@/contract/examples';
import { discardClients } from '../clients/discard';
import type { Handlers } from '../context';
import type { Store } from '../store/store';
import { PRACTICE_POD } from './first-start';

const hasPractice = (store: Store): boolean =>
  store.clients
    .exampleIds()
    .some((id) =>
      store.supplyPoints.ofClient(id).some(({ pod }) => pod?.startsWith(PRACTICE_POD.slice(0, -2))),
    );

export const exampleHandlers: Handlers<typeof exampleCalls> = {
  'examples.present': (_, { store }) => store.clients.exampleIds().length > 0,
  'examples.hasPractice': (_, { store }) => hasPractice(store),
  'examples.load': async (_, { store, today }) => {
    const { addPractice } = await import('./practice');
    store.transaction(() => hasPractice(store) || addPractice(store, today()));
  },
  'examples.names': (_, { store }) => store.clients.among(store.clients.exampleIds()).map(({ name }) => name),
  'examples.remove': (_, { store }) => ({ undo: discardClients(store, store.clients.exampleIds()) }),
};
