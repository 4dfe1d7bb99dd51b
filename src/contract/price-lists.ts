import { z } from 'zod';
import { daySchema, type Day } from '@/domain/calendar/dates';
import { listAnswersSchema, type ListAnswers, type PriceList } from '@/domain/catalogue/price-list';
import { call } from './call';
import { fileToken } from './files';
import type { ImportReport } from './offer-import';

export interface ListPreview {
  readonly list: PriceList;
  /** Those given, over those remembered for the supplier. */
  readonly answers: ListAnswers;
  /** How the supplier's earlier lists were found, if there are any. */
  readonly knownBy: 'name' | 'headings' | null;
  readonly day: Day;
  /** The names of the supplier's offers that the list no longer has. */
  readonly gone: readonly string[];
  readonly withdraws: boolean;
  /** The day of a later list that this one would write over. */
  readonly newerDay: Day | null;
}

const request = z.object({
  token: fileToken,
  answers: listAnswersSchema.default({}),
  /** In place of the list's own date. */
  day: daySchema.optional(),
  /** Whether offers that it no longer has are withdrawn. Absent: yes, unless it only adds to a list of the same day. */
  withdraws: z.boolean().optional(),
});
export type ListRequest = z.output<typeof request>;

/** A list holds commissions, so it is neither shown nor imported at the desk. */
export const priceListCalls = {
  'priceLists.recognise': call('open', z.object({ token: fileToken })).returns<boolean>(),
  'priceLists.preview': call('closed', request).returns<ListPreview>(),
  /** `offers.undoImport` undoes it. */
  'priceLists.import': call(
    'closed',
    request.extend({ replacesNewer: z.boolean().optional() }),
  ).returns<ImportReport>(),
};
