import type { consumptionCalls } from '@/contract/consumption';
import { commodityIn } from '@/domain/consumption/answers';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { commodityIdOf, wordsOf } from '@/domain/units';
import type { Handlers } from '../context';

export const consumptionHandlers: Handlers<typeof consumptionCalls> = {
  'consumption.get': ({ supplyPointId }, { store }) => ({
    sources: store.consumption.sources(supplyPointId),
    imports: store.consumption.imports(supplyPointId),
  }),

  async 'consumption.read'({ files: tokens, pasted, pod, answers, supply }, context) {
    const files = await context.files.readAll(tokens);
    if (pasted) files.unshift({ name: pasted.name, bytes: new TextEncoder().encode(pasted.text) });
    const layouts = context.store.consumption.layouts();
    return context.jobs.run('consumption.read', {
      files,
      pod,
      answers: supply && { commodity: commodityIdOf(supply) },
      gasSupply: supply?.commodity === 'gas' ? supply : undefined,
      answersByFile: answers,
      layouts,
      injectedAlone: true,
      today: context.today(),
    });
  },

  'consumption.paste': async (input, { jobs }) => jobs.run('consumption.paste', input),

  'consumption.add'({ supplyPointId, sources, layouts = {}, ...about }, { store, today }) {
    const { id, supply } = store.supplyPoints.get(supplyPointId);
    const foreign = sources.find(({ unit }) => commodityIn(unit) !== commodityIdOf(supply));
    if (foreign) throw new Refusal(msg('consumption.otherCommodity', wordsOf(supply)));
    for (const [signature, answers] of Object.entries(layouts))
      store.consumption.rememberLayout(signature, answers);
    return store.consumption.add(id, { ...about, madeOn: today() }, sources);
  },

  'consumption.remove'({ supplyPointId, id }, { store }) {
    const isOwn = store.consumption.imports(supplyPointId).some((one) => one.id === id);
    const undo = store.bin.discard('consumption_imports', isOwn ? [id] : []);
    if (isOwn) store.consumption.refresh(supplyPointId);
    return { undo };
  },

  'consumption.restore'({ supplyPointId, undo }, { store }) {
    store.bin.restore(undo);
    store.consumption.refresh(store.supplyPoints.get(supplyPointId).id);
  },
};
