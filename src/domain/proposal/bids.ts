import { z } from 'zod';
import { daySchema, timeSchema } from '../calendar/dates';
import { messageSchema } from '../message-schema';
import { recordOf } from '../records';
import { COMMODITY_IDS } from '../units';

/** A bid's cost, split alike whatever its price includes. */
export const FOOTING = ['energy', 'passedOn', 'fees', 'rest'] as const;

const amounts = z.array(z.number()).readonly();
const messages = z.array(messageSchema).readonly();

/** A bid as it was weighed on the day. Its amounts are for the tender's whole period. */
const frozenBidSchema = z.object({
  name: z.string(),
  supplier: z.string(),
  commodity: z.enum(COMMODITY_IDS),
  isWinner: z.boolean(),
  price: messageSchema,
  terms: messages,
  caveats: messages,
  signUntil: daySchema.optional(),
  signUntilTime: timeSchema.optional(),
  /** At each supply point. */
  costs: z.array(z.number().nullable()),
  /** Its position among each supply point's offers, where the proposal holds its bills. */
  picks: z.array(z.int().min(0).nullable()).optional(),
  mwh: z.number(),
  footing: z.object(recordOf(FOOTING, () => z.number())),
  margin: z.number().nullable(),
  moved: amounts,
  rounds: amounts,
});
export type FrozenBid = z.infer<typeof frozenBidSchema>;

export const frozenTenderSchema = z.object({
  /** The one winner is the consultant's choice, and not the cheapest. */
  isPreferred: z.boolean(),
  gained: z.number(),
  /** Of the index, as shares: each bid's `moved` goes with them. */
  moves: amounts,
  bids: z.array(frozenBidSchema),
});
export type FrozenTender = z.infer<typeof frozenTenderSchema>;
