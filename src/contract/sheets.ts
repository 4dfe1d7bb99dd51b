import { z } from 'zod';
import type { Day } from '@/domain/calendar/dates';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Message } from '@/domain/message';
import type { OfferDraft, SheetDraft } from '@/domain/offer/draft';
import { offerSchema } from '@/domain/offer/validate';
import { call, rowId } from './call';
import { fileToken } from './files';

/** A file in the review queue: read into a draft, which has no evidence here, or refused. */
export interface QueuedSheet {
  readonly id: number;
  readonly name: string;
  readonly addedOn: Day;
  readonly draft: OfferDraft | null;
  readonly refusal: Message | null;
}

export interface SheetDetail extends SheetDraft {
  readonly name: string;
}

const byId = z.object({ id: rowId });

export const sheetCalls = {
  'sheets.list': call().returns<QueuedSheet[]>(),
  /** Reads files into the queue, and gives their ids. Those read before a Cancel stay. */
  'sheets.read': call(z.object({ tokens: z.array(fileToken).min(1) })).returns<number[]>(),
  'sheets.get': call(byId).returns<SheetDetail>(),
  /** Moves a sheet to the catalogue with its document: as a new offer, or over the one that it `replaces`. */
  'sheets.accept': call(
    byId.extend({ offer: offerSchema, replaces: rowId.optional() }),
  ).returns<CatalogueEntry>(),
  /** It gives the token that `clients.undo` takes. */
  'sheets.discard': call(z.object({ ids: z.array(rowId).min(1) })).returns<string>(),
  /** Shows the file of a queued sheet, or of an offer, in the system's own viewer. */
  'sheets.openOriginal': call(byId.extend({ of: z.enum(['sheet', 'offer']) })).returns(),
};
