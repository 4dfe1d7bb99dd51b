import { z } from 'zod';
import { daySchema, monthSchema } from '../calendar/dates';
import { assumptionsSchema, HORIZONS } from '../comparison/input';
import { scenarioSchema } from '../market/scenario';
import { MAX_POINTS } from '../proposal/proposal';
import { COMMODITY_IDS } from '../units';

/** What suppliers are asked for, and how their bids are weighed. The bids are the client's quotes. */
export const tenderSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  supplyPointIds: z.array(z.int().positive()).min(1).max(MAX_POINTS),
  start: monthSchema,
  months: z.literal(HORIZONS),
  replyBy: daySchema.optional(),
  /** The request leaves out whatever names the client. */
  anonymous: z.boolean().optional(),
  /** Guarantees of origin are wanted. */
  green: z.boolean().optional(),
  costOfMoney: assumptionsSchema.shape.costOfMoney,
  scenarios: z.partialRecord(z.enum(COMMODITY_IDS), scenarioSchema).optional(),
  /** Its awards. */
  proposalIds: z.array(z.int().positive()).optional(),
  /** The keys of the bids that the consultant prefers to the cheapest. */
  preferred: z.partialRecord(z.enum(COMMODITY_IDS), z.string().max(1000)).optional(),
});
export type Tender = z.infer<typeof tenderSchema>;
