import { z } from 'zod';
import { addMonths, monthSchema, type Month } from '../calendar/dates';
import { offerSchema } from './validate';

/** What a client pays today. */
export const presentContractSchema = z.strictObject({
  offer: offerSchema,
  /** Its first month of supply. Absent: it is priced as new. */
  since: monthSchema.optional(),
  /** The last month of its prices. Absent: the end of its term. */
  until: monthSchema.optional(),
  /** The terms that follow. Absent: the same go on. */
  renewal: offerSchema.optional(),
});
export type PresentContract = z.infer<typeof presentContractSchema>;

export function pricesEndIn({ offer, since, until }: PresentContract): Month | undefined {
  return until ?? (since && offer.termMonths ? addMonths(since, offer.termMonths - 1) : undefined);
}
