import { z } from 'zod';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { offerSchema } from '@/domain/offer/validate';
import type { QuoteReading } from '@/domain/quote/option';
import { call, rowId } from './call';
import { fileToken } from './files';

export interface ReadQuote extends QuoteReading {
  readonly name: string;
  /** Of the file, or of the pasted text as one. */
  readonly token: string;
}

export const quoteCalls = {
  /** Stores nothing. */
  'quotes.read': call(
    'open',
    z.union([
      z.object({ token: fileToken }),
      z.object({ name: z.string().max(200), text: z.string().max(5_000_000) }),
    ]),
  ).returns<ReadQuote>(),
  /** Gives those that it added: one that the client, or that tender, already has is left out. Outside a tender, the versions that they replace follow, archived. */
  'quotes.add': call(
    { clientId: 'clients', tenderId: 'tenders' },
    z.object({
      clientId: rowId,
      tenderId: rowId.optional(),
      offers: z.array(offerSchema).min(1).max(2000),
      document: z.object({ token: fileToken, text: z.string().max(5_000_000).optional() }).optional(),
    }),
  ).returns<CatalogueEntry[]>(),
};
