import type { clientCalls } from '@/contract/clients';
import { dailyCurves } from '@/domain/advice/hourly-load';
import { sameWords } from '@/domain/search';
import type { Handlers } from '../context';
import { replace } from '../store/replace';
import { refuseEarlyStart } from '../switches/record';
import { addSupplyPoint, supplyCase } from './cases';
import { discardClients } from './discard';
import { clientSummaries, suppliesWithPod } from './summaries';

export const clientHandlers: Handlers<typeof clientCalls> = {
  'clients.ids': (_, { store }) => store.desk.filter(store.clients.idsByName(), (id) => id),
  'clients.list': (input, { store, today }) =>
    store.desk.filter(clientSummaries(store, today(), input?.ids), ({ id }) => id),
  'clients.get': ({ id }, { store, today }) => {
    const cases = store.supplyPoints.ofClient(id).map((point) => supplyCase(store, point.id, today()));
    return { client: store.desk.withoutNotes(store.clients.get(id)), cases };
  },
  'clients.create': ({ client, supplyPoint, contract }, { store }) => {
    const clientId = store.clients.create(client).id;
    store.desk.seatNew(clientId);
    return {
      clientId,
      supplyPointId: supplyPoint ? addSupplyPoint(store, clientId, supplyPoint, contract).id : null,
    };
  },
  'clients.update': ({ id, changes, was }, { store }) => {
    const now = store.desk.withoutNotes(store.clients.get(id));
    // At the desk the form was given no notes.
    const shown = store.desk.state().on ? { ...changes, notes: undefined } : changes;
    return replace(store, { table: 'clients', id, was, now }, () =>
      store.desk.withoutNotes(store.clients.update(id, shown)),
    );
  },
  'clients.delete': ({ id }, { store }) => ({ undo: discardClients(store, [id]) }),
  'clients.undo': ({ undo }, { store }) => store.bin.restore(undo),

  'supplies.list': ({ pod }, { store, today }) => {
    const supplies =
      pod === undefined
        ? clientSummaries(store, today()).flatMap((client) => client.supplies)
        : suppliesWithPod(store, pod, today());
    return store.desk.filter(supplies, ({ clientId }) => clientId);
  },
  'supplies.case': ({ id }, { store, today }) => supplyCase(store, id, today()),
  'supplies.curves': ({ id }, { store }) => dailyCurves(store.consumption.history(id).curve),
  'supplies.create': ({ clientId, supplyPoint, contract }, { store }) =>
    addSupplyPoint(store, clientId, supplyPoint, contract),
  'supplies.update': ({ id, changes, was }, { store }) =>
    replace(store, { table: 'supply_points', id, was, now: store.supplyPoints.get(id) }, () =>
      store.supplyPoints.update(id, changes),
    ),
  'supplies.delete': ({ id }, { store }) => ({ undo: store.bin.discard('supply_points', [id]) }),

  'contracts.start': ({ supplyPointId, contract }, { store }) =>
    store.contracts.start(store.supplyPoints.get(supplyPointId).id, contract),
  'contracts.update': ({ id, contract, was }, { store }) =>
    replace(store, { table: 'contracts', id, was, now: store.contracts.get(id).contract }, () => {
      refuseEarlyStart(store, id, contract);
      return store.contracts.update(id, contract);
    }),
  'contracts.delete': ({ id }, { store }) => ({ undo: store.bin.discard('contracts', [id]) }),

  'desk.get': (_, { store }) => store.desk.state(),
  'desk.seat': ({ query }, { store }) => {
    const [only, other] = new Set(
      store.clients.keys().flatMap(({ id, text }) => (sameWords(text, query) ? id : [])),
    );
    if (!only || other) return null;
    if (store.desk.state().on) store.desk.open(only);
    return only;
  },
  'desk.set': ({ on, clientId, withQuote }, { store }) => {
    if (on) store.desk.open(clientId);
    else store.desk.close();
    for (const { id, key } of withQuote ? store.drafts.keys() : [])
      if (key.startsWith('quote:')) store.desk.admit('drafts', id);
    return store.desk.state();
  },
};
