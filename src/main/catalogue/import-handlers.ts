import type { offerImportCalls } from '@/contract/offer-import';
import { exportable } from '@/domain/catalogue/owner';
import type { InputFile } from '@/formats/input-file';
import { writeOfferFile } from '@/formats/offer-file/write';
import { translator } from '@/locales/translate';
import type { Context, Handlers } from '../context';
import { downloadOffers } from './download';
import { importSources } from './import';
import type { ReadSource } from './read-task';

const PORTAL_ADDRESS = 'https://www.ilportaleofferte.it/portaleOfferte/resources/opendata/csv/';

function read(files: readonly InputFile[], { store, jobs, today }: Context): Promise<ReadSource[]> {
  return jobs.run('offers.read', { files, ownRecords: store.market.records(), today: today() });
}

export const offerImportHandlers: Handlers<typeof offerImportCalls> = {
  'offers.import': async ({ tokens }, context) => {
    return importSources(await read(await context.files.readAll(tokens), context), context);
  },

  'offers.download': async (_, context) => {
    const { online, report, signal, today } = context;
    const address = process.env.LUCERNA_PORTAL_URL || PORTAL_ADDRESS;
    const { sources, notes } = await online((get) =>
      downloadOffers({ address, get, read: (file) => read([file], context), report, signal, today: today() }),
    );
    const imported = await importSources(sources, context);
    return { ...imported, notes: [...notes, ...imported.notes] };
  },

  'offers.undoImport': ({ undo }, { store }) => store.importLog.undo(undo),

  'offers.close': ({ ids, day }, { store }) => store.listings.close(ids, day),

  'offers.export': async ({ ids }, { store, files, today }) => {
    const { language } = store.settings.get();
    const offers = exportable(ids.map((id) => store.offers.get(id))).map(({ offer }) => offer);
    const name =
      offers.length === 1 ? offers[0]?.name : translator(language)('catalogue.export.name', { day: today() });
    return files.save({ name: `${name}.json`, content: () => writeOfferFile(offers, language) });
  },
};
