import { z } from 'zod';
import { daySchema, type Day } from '@/domain/calendar/dates';
import type { SkippedOffer } from '@/domain/catalogue/listing';
import type { Step } from '@/domain/catalogue/merge';
import type { Message } from '@/domain/message';
import { call, rowId } from './call';
import { fileToken, type FileGrant, type SavedFile } from './files';

export interface OfferChange {
  readonly id: number;
  readonly kind: Exclude<Step['kind'], 'unchanged'>;
  /** Only for a changed offer. */
  readonly what?: readonly Message[];
}

export interface ImportedFile {
  readonly name: string;
  /** Only a file of the portal has one. */
  readonly day?: Day;
  readonly offers: number;
  readonly unchanged: number;
  /** Offers left alone, as the catalogue knows them from a later day. */
  readonly older: number;
  /** The ids of open offers that the file leaves out, but is too small to close. */
  readonly absent: readonly number[];
}

export interface ImportReport {
  readonly files: readonly ImportedFile[];
  readonly changes: readonly OfferChange[];
  readonly skipped: readonly SkippedOffer[];
  /** What else came in, such as tariffs, or did not. */
  readonly notes: readonly Message[];
  /** Files for the review queue. */
  readonly sheets: readonly FileGrant[];
  /** Price lists, each to be previewed before it is imported. */
  readonly lists: readonly FileGrant[];
  /** For `offers.undoImport`. Empty where nothing was stored. */
  readonly undo: readonly string[];
}

export const offerImportCalls = {
  /** All the files go in, or none. */
  'offers.import': call('open', z.object({ tokens: z.array(fileToken).min(1) })).returns<ImportReport>(),
  /** The only call that uses the network. */
  'offers.download': call('open').returns<ImportReport>(),
  /** The latest imports, in the order in which they were made. */
  'offers.undoImport': call('open', z.object({ undo: z.array(z.string()).min(1) })).returns(),
  /** Closes portal offers from this day or, with none, opens them again. */
  'offers.close': call(
    { ids: 'offers' },
    z.object({ ids: z.array(rowId), day: daySchema.nullable() }),
  ).returns(),
  /** Null when the user cancels. */
  'offers.export': call(
    { ids: 'offers' },
    z.object({ ids: z.array(rowId).min(1) }),
  ).returns<SavedFile | null>(),
};
