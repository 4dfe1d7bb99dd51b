import { z } from 'zod';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { offerSchema } from '@/domain/offer/validate';
import { call, rowId, was } from './call';
import type { Undo } from './clients';
import { fileToken } from './files';

/** The terms sheet that an offer was read from. The offsets of its evidence point into `text`. */
export interface SourceDocument {
  readonly name: string;
  readonly text?: string | null | undefined;
  readonly bytes: Uint8Array;
}

/** An entry whose offer carries its evidence. */
export interface OfferDetail extends CatalogueEntry {
  readonly document: { readonly name: string; readonly text: string | null } | null;
}

const byId = z.object({ id: rowId });
const flag = z.boolean().optional();

export const offerCalls = {
  'offers.list': call('sifted').returns<CatalogueEntry[]>(),
  /** The same as JSON text, which crosses into the window several times faster than its objects. */
  'offers.listAsJson': call('sifted').returns<string>(),
  /** The part of the list that comes and goes with the clients. */
  'offers.quotes': call('sifted').returns<CatalogueEntry[]>(),
  'offers.get': call({ id: 'offers' }, byId).returns<OfferDetail>(),
  /** Without an id it adds an own offer. Saving a bundled or portal offer stores a correction. */
  'offers.save': call(
    { id: 'offers' },
    z.object({
      id: rowId.optional(),
      offer: offerSchema,
      was,
      document: z.object({ token: fileToken, text: z.string().max(5_000_000).optional() }).optional(),
    }),
  ).returns<CatalogueEntry & Partial<Undo>>(),
  'offers.dropCorrection': call({ id: 'offers' }, byId).returns<CatalogueEntry>(),
  'offers.mark': call(
    { ids: 'offers' },
    z.object({ ids: z.array(rowId), favourite: flag, archived: flag, confirmed: flag }),
  ).returns<CatalogueEntry[]>(),
  /** The copy is an own offer, with the same document and the same client. */
  'offers.duplicate': call(
    { id: 'offers' },
    byId.extend({ name: z.string().trim().min(1).max(300) }),
  ).returns<CatalogueEntry>(),
  /** Makes an own offer a client's quote or, with null, the consultant's again. */
  'offers.give': call(
    { id: 'offers', clientId: 'clients' },
    byId.extend({ clientId: rowId.nullable() }),
  ).returns<CatalogueEntry>(),
  /** Only an own offer. It gives the token that `clients.undo` takes. */
  'offers.remove': call({ id: 'offers' }, byId).returns<string>(),
};
