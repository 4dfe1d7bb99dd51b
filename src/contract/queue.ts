import { z } from 'zod';
import { billSchema } from '@/domain/bill/bill';
import { sheetMappingSchema, type SheetPreview } from '@/domain/bill/sheet';
import type { Day } from '@/domain/calendar/dates';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { DocumentText } from '@/domain/document';
import type { Message } from '@/domain/message';
import { offerFieldsSchema } from '@/domain/offer/schema';
import type { BillFiling } from '@/domain/review/assess-bill';
import type { Spot } from '@/domain/review/pick';
import type { Assessment, Edit, Form, Reading } from '@/domain/review/reading';
import { receiptSchema } from './bills';
import { call, rowId } from './call';
import { fileToken, type FileGrant, type SavedFile } from './files';

/** A bill or a sheet in the queue. Its questions are those that are still open. */
export interface WaitingDocument extends Assessment {
  readonly id: number;
  readonly fileId: number;
  readonly name: string;
  /** With the corrections so far, and without its passages. */
  readonly form: Form;
  /** A learned layout was used. */
  readonly taught: boolean;
  /** Its file has the other commodity too. */
  readonly isDual: boolean;
}

export interface QueueListing {
  /** Doubts first. */
  readonly waiting: readonly WaitingDocument[];
  readonly refused: readonly { id: number; fileId: number; name: string; reason: Message }[];
  /** The rows of the files that are still to be read. */
  readonly unread: readonly number[];
}

/** The catalogue's offers with a sheet's code: the Portale Offerte's, and the consultant's own. */
export interface Namesakes {
  readonly listed?: CatalogueEntry;
  readonly own?: CatalogueEntry;
}

export interface DocumentDetail {
  readonly name: string;
  readonly document: DocumentText;
  /** A PDF, to be drawn. */
  readonly pdf: Uint8Array | null;
  readonly spots: readonly Spot[];
  readonly reading: Reading;
  readonly edit: Edit | null;
  readonly context: EditContext;
}

/** What the store knows of a document as it now stands. */
export type EditContext = Namesakes & BillFiling;

const { evidence, findings } = offerFieldsSchema.shape;
const items = z.array(z.looseObject({})).optional();
/** A sheet's form may be half typed, so only its outline is checked until it is accepted. */
const draftSchema = z.looseObject({
  energy: z.looseObject({}),
  code: z.string().optional(),
  charges: items,
  discounts: items,
  evidence,
  findings,
});
const editSchema = z.strictObject({
  form: z.union([draftSchema, billSchema.extend({ evidence })]),
  answered: z.array(z.string()),
  asNew: z.boolean().optional(),
  replace: z.boolean().optional(),
  fromCatalogue: z.boolean().optional(),
});

/** What an action added and took away, so that it can be undone. */
const changeSchema = z.strictObject({
  bills: z.array(receiptSchema),
  offers: z.array(rowId),
  layouts: z.array(rowId),
  /** The bin's tokens. */
  removed: z.array(z.string()),
  /** The files that came into the queue with it. */
  files: z.array(rowId).optional(),
});
export type Change = z.infer<typeof changeSchema>;

export interface Acceptance {
  readonly change: Change;
  /** How many stay, as they have a question. */
  readonly held: number;
  /** How many others in the queue a new layout has read again. */
  readonly reread: number;
}

/** What became of files that were to be filed with no review. `change` has the bills that were. */
export interface Intake {
  readonly change: Change;
  /** How many bills were on record already. */
  readonly known: number;
  readonly waiting: number;
  readonly refused: number;
  /** Those of the bills that were filed or known. */
  readonly clientIds: readonly number[];
  /** Among those waiting: the billing spreadsheets whose columns have never been confirmed. */
  readonly sheets: readonly { readonly id: number; readonly name: string }[];
}

export interface LearnedLayout {
  readonly id: number;
  readonly kind: Reading['kind'];
  readonly supplier: string | null;
  readonly addedOn: Day;
  /** The fields that it takes from the page. */
  readonly fields: readonly string[];
}

const byId = z.object({ id: rowId });
const byIds = z.object({ ids: z.array(rowId).min(1) });
const sheetChoice = byId.extend({ mapping: sheetMappingSchema });
const tokens = z.array(fileToken).min(1);

export const queueCalls = {
  /** Stores files to be read, and gives their ids. */
  'queue.add': call(
    { supplyPointId: 'supply_points' },
    z.object({ tokens, supplyPointId: rowId.optional() }),
  ).returns<number[]>(),
  /** Reads the next few files, and says how many are left. */
  'queue.read': call('sifted').returns<number>(),
  'queue.list': call('sifted').returns<QueueListing>(),
  'queue.get': call('sifted', byId).returns<DocumentDetail>(),
  'queue.save': call('sifted', byId.extend({ edit: editSchema })).returns<EditContext>(),
  /** Takes those that have no open question: sheets to the catalogue, and bills to their clients in order of date. A dual bill's other half goes with it. */
  'queue.accept': call('sifted', byIds).returns<Acceptance>(),
  /** Stores, reads and files bills in one go. Those with a question stay in the queue. */
  'queue.intake': call('sifted', z.object({ tokens })).returns<Intake>(),
  'queue.previewSheet': call('sifted', sheetChoice).returns<SheetPreview>(),
  /** As `queue.intake`, for the rows of a billing spreadsheet that waits in the queue. Its columns are remembered. */
  'queue.intakeSheet': call('sifted', sheetChoice).returns<Intake>(),
  'queue.discard': call('sifted', byIds).returns<Change>(),
  /** The files of these rows, for another reader. */
  'queue.files': call('sifted', byIds).returns<FileGrant[]>(),
  'queue.undo': call('sifted', changeSchema).returns(),
  /** Shows the file of a queued document, or of an offer, in the system's own viewer. */
  'queue.openOriginal': call('sifted', byId.extend({ of: z.enum(['queued', 'offer']) })).returns(),

  'layouts.list': call('open').returns<LearnedLayout[]>(),
  'layouts.forget': call('open', byIds).returns<Change>(),
  'layouts.export': call('open', byIds).returns<SavedFile | null>(),
  'layouts.import': call('open', z.object({ tokens })).returns<Change>(),
};
