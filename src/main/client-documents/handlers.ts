import type { clientDocumentCalls } from '@/contract/client-documents';
import { MAX_DOCUMENT_MB } from '@/domain/clients/documents';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { translator } from '@/locales/translate';
import type { Handlers } from '../context';
import { replace } from '../store/replace';
import { dataSheetOf } from './data-sheet';

function checked(file: InputFile): InputFile {
  const { name, bytes } = file;
  if (bytes.length === 0) throw new Refusal(msg('clientDocuments.empty'), { file: name });
  if (bytes.length > MAX_DOCUMENT_MB * 2 ** 20)
    throw new Refusal(msg('clientDocuments.tooLarge', { max: MAX_DOCUMENT_MB }), { file: name });
  return file;
}

export const clientDocumentHandlers: Handlers<typeof clientDocumentCalls> = {
  'clientDocuments.list': ({ clientId }, { store }) => store.clientDocuments.ofClient(clientId),
  async 'clientDocuments.add'({ clientId, kind, tokens }, { vault, files, today }) {
    const read: InputFile[] = [];
    for (const token of tokens) read.push(checked(await files.read(token)));
    const { store } = vault;
    store.transaction(() => {
      const { id } = store.clients.get(clientId);
      for (const file of read) store.clientDocuments.add(id, file, { kind, addedOn: today() });
    });
  },
  'clientDocuments.open': async ({ id }, { store, files }) => files.openCopy(store.clientDocuments.file(id)),
  async 'clientDocuments.save'({ id }, { store, files }) {
    const { name, bytes } = store.clientDocuments.file(id);
    return files.save({ name, content: bytes });
  },
  'clientDocuments.delete': ({ id }, { store }) => ({ undo: store.bin.discard('client_documents', [id]) }),

  'dataSheet.details': ({ clientId }, { store }) => store.clientDocuments.signing(clientId),
  'dataSheet.update'({ clientId, signing, was }, { store }) {
    const { id } = store.clients.get(clientId);
    const now = store.clientDocuments.signing(id);
    // An undo needs a row to go back to.
    store.clientDocuments.setSigning(id, now);
    return replace(store, { table: 'signing_details', id, was, now }, () => {
      store.clientDocuments.setSigning(id, signing);
      return {};
    });
  },
  async 'dataSheet.export'({ clientId, supplyPointIds }, { store, files, printPdf, today }) {
    const sheet = dataSheetOf(store, clientId, supplyPointIds, today());
    const { language } = store.settings.get();
    const { dataSheetHtml } = await import('@/formats/data-sheet/page');
    return files.save({
      name: `${translator(language)('dataSheet.title')} ${sheet.client.name}.pdf`,
      content: () => printPdf(dataSheetHtml(sheet, language)),
    });
  },
};
