import { loadSellerNames } from '@/bundled/snapshot';
import type { queueCalls } from '@/contract/queue';
import { msg } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import type { Edit } from '@/domain/review/reading';
import { readLayouts, writeLayouts } from '@/formats/layouts/file';
import { fingerprint, nameWords } from '@/formats/layouts/words';
import { translator } from '@/locales/translate';
import { pdfToDraw } from '../bills/original';
import { seedCatalogue } from '../catalogue/load';
import type { Handlers } from '../context';
import { acceptAll, discard, noChange, undo } from './accept';
import { fileAll } from './file-all';
import { addFiles, readNext } from './intake';
import { listQueue, reviewer, shownRow } from './review';
import { splitIntoRows } from './sheets';
import { teach } from './teaching';

export const queueHandlers: Handlers<typeof queueCalls> = {
  'queue.add': async ({ tokens, supplyPointId }, context) => {
    const point = supplyPointId === undefined ? undefined : context.store.supplyPoints.get(supplyPointId);
    return addFiles(tokens, point?.id ?? null, context);
  },
  'queue.read': async (_, context) => {
    // A sheet is set against the catalogue, which may not have been opened yet.
    await seedCatalogue(context.store);
    return readNext(context);
  },
  'queue.list': (_, { store, today }) => listQueue(store, today()),

  'queue.get': async ({ id }, { store, today }) => {
    const row = shownRow(store, id, today());
    const { name, fileId, edit } = row;
    const reading = row.taught ?? row.reading;
    if (!reading) throw new Refusal(msg('review.gone'));
    const { context } = reviewer(store, today())(row);
    const [document, { bytes }] = [store.queue.document(fileId), store.queue.file(fileId)];
    const survey = store.queue.page(fileId) ?? (await import('./read-task')).surveyText(document.text);
    const spots = survey.spots.map(({ start, end, value, unit }) => ({ start, end, value, unit }));
    return { name, document, pdf: pdfToDraw(document, bytes), spots, reading, edit, context };
  },

  'queue.save': ({ id, edit }, { store, today }) => {
    const row = { ...shownRow(store, id, today()), edit: edit as Edit };
    if ('energy' in edit.form !== (row.reading?.kind === 'sheet'))
      throw new Refusal(msg('platform.invalidInput', { field: 'edit.form' }));
    store.queue.update(row);
    return reviewer(store, today())(row).context;
  },

  'queue.accept': async ({ ids }, context) => acceptAll([...new Set(ids)], context),
  'queue.intake': async ({ tokens }, context) => {
    const lastBefore = context.store.queue.lastFileId();
    return fileAll(await addFiles(tokens, null, context), lastBefore, context);
  },
  'queue.previewSheet': async ({ id, mapping }, { store, jobs, today }) => {
    const file = store.queue.file(shownRow(store, id, today()).fileId);
    return jobs.run('queue.previewSheet', { file, mapping, remembered: store.bills.mappings() });
  },
  'queue.intakeSheet': async ({ id, mapping }, context) => {
    const { store, today } = context;
    const lastBefore = store.queue.lastFileId();
    return fileAll(
      (await splitIntoRows(shownRow(store, id, today()), mapping, context)) ?? [],
      lastBefore,
      context,
    );
  },
  'queue.discard': ({ ids }, { store, today }) => {
    for (const id of ids) shownRow(store, id, today());
    return store.bin.together(() => discard(store, ids, noChange()));
  },
  'queue.files': ({ ids }, { store, files, today }) => {
    const fileIds = new Set(ids.map((id) => shownRow(store, id, today()).fileId));
    return files.grant([...fileIds].map((fileId) => store.queue.file(fileId)));
  },
  'queue.undo': (change, { store }) => undo(store, change),

  'queue.openOriginal': async ({ id, of }, { store, files, today }) => {
    if (of === 'offer') store.desk.guard({ id: 'offers' }, { id });
    const file =
      of === 'offer' ? store.offers.document(id) : store.queue.file(shownRow(store, id, today()).fileId);
    if (!file) throw new Refusal(msg('review.gone'));
    await files.openCopy(file);
  },

  'layouts.list': async (_, { store }) => {
    const sellers = Object.values(await loadSellerNames());
    return store.layouts.list().map(({ layout: { kind, rules, supplier }, ...kept }) => ({
      ...kept,
      kind,
      supplier:
        kept.supplier ??
        sellers.find((name) => fingerprint(nameWords(name).join(' ')) === supplier.print) ??
        null,
      fields: rules.flatMap(({ field, places }) => (places ? field : [])),
    }));
  },
  'layouts.forget': ({ ids }, { store }) => {
    const removed = [store.bin.discard('layouts', ids)];
    teach(store);
    return { ...noChange(), removed };
  },
  'layouts.export': async ({ ids }, { store, files, today }) => {
    const layouts = store.layouts.list().flatMap(({ id, layout }) => (ids.includes(id) ? layout : []));
    const name = translator(store.settings.get().language)('layouts.fileName', { day: today() });
    return files.save({ name: `${name}.json`, content: () => writeLayouts(layouts) });
  },
  'layouts.import': async ({ tokens }, { store, files, today }) => {
    const read = await Promise.all(tokens.map(async (token) => readLayouts(await files.read(token))));
    return store.transaction(() => {
      const change = noChange();
      for (const layout of read.flat())
        if (!store.layouts.list().some((kept) => isSame(kept.layout, layout)))
          change.layouts.push(store.layouts.add({ supplier: null, addedOn: today(), layout }));
      teach(store);
      return change;
    });
  },
};
