import { z } from 'zod';
import type { Day } from '@/domain/calendar/dates';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Message } from '@/domain/message';
import { tenderSchema, type Tender } from '@/domain/tender/tender';
import { LANGUAGES } from '@/locales/catalogue';
import { call, rowId, was } from './call';
import type { Undo } from './clients';
import { fileToken, type SavedFile } from './files';

export interface KeptTender {
  readonly id: number;
  readonly clientId: number;
  readonly madeOn: Day;
  readonly tender: Tender;
}

export interface Replies {
  /** How many files were reply sheets, and how many bids they added to or changed. */
  readonly replies: number;
  readonly bids: number;
  readonly added: readonly CatalogueEntry[];
  readonly refusals: readonly Message[];
  /** The tokens of the files that may be quotes. */
  readonly documents: readonly string[];
}

const byId = z.strictObject({ id: rowId });
const ofClient = z.strictObject({ clientId: rowId });

export const tenderCalls = {
  /** Newest first. */
  'tenders.list': call({ clientId: 'clients' }, ofClient).returns<KeptTender[]>(),
  'tenders.get': call({ id: 'tenders' }, byId).returns<KeptTender>(),
  'tenders.create': call(
    { clientId: 'clients' },
    ofClient.extend({ tender: tenderSchema }),
  ).returns<KeptTender>(),
  'tenders.update': call({ id: 'tenders' }, byId.extend({ tender: tenderSchema, was })).returns<
    KeptTender & Undo
  >(),
  /** Saves the workbook for suppliers. Null when the user cancels. */
  'tenders.request': call(
    { id: 'tenders' },
    byId.extend({ anonymous: z.boolean(), language: z.enum(LANGUAGES) }),
  ).returns<SavedFile | null>(),
  /** A file that is refused does not stop the others. */
  'tenders.addReplies': call(
    { id: 'tenders' },
    byId.extend({ tokens: z.array(fileToken).min(1) }),
  ).returns<Replies>(),
  /** With its bids. */
  'tenders.delete': call({ id: 'tenders' }, byId).returns<Undo>(),
};
