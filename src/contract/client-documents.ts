import { z } from 'zod';
import { DOCUMENT_KINDS, type ClientDocument } from '@/domain/clients/documents';
import { signingSchema, type Signing } from '@/domain/clients/signing';
import { call, rowId, was } from './call';
import type { Undo } from './clients';
import { fileToken, type SavedFile } from './files';

const ofClient = z.object({ clientId: rowId });
const byId = z.object({ id: rowId });

export const clientDocumentCalls = {
  'clientDocuments.list': call({ clientId: 'clients' }, ofClient).returns<ClientDocument[]>(),
  /** All or none. */
  'clientDocuments.add': call(
    { clientId: 'clients' },
    ofClient.extend({ kind: z.enum(DOCUMENT_KINDS), tokens: z.array(fileToken).max(50) }),
  ).returns(),
  'clientDocuments.open': call({ id: 'client_documents' }, byId).returns(),
  'clientDocuments.save': call({ id: 'client_documents' }, byId).returns<SavedFile | null>(),
  'clientDocuments.delete': call({ id: 'client_documents' }, byId).returns<Undo>(),

  'dataSheet.details': call({ clientId: 'clients' }, ofClient).returns<Signing>(),
  'dataSheet.update': call(
    { clientId: 'clients' },
    ofClient.extend({ signing: signingSchema, was }),
  ).returns<Undo>(),
  /** A PDF with a page for each of these supply points, or else for each of the client's. */
  'dataSheet.export': call(
    { clientId: 'clients' },
    ofClient.extend({ supplyPointIds: z.array(rowId).optional() }),
  ).returns<SavedFile | null>(),
};
