import { z } from 'zod';
import { daySchema, monthSchema, timeSchema, type Month } from '../calendar/dates';
import { consumptionSchema } from '../consumption/history';
import { scenarioSchema } from '../market/scenario';
import { roundTo } from '../numbers';
import { presentContractSchema } from '../offer/contract';
import type { Applicant } from '../offer/eligibility';
import { suppliersSchema } from '../offer/suppliers';
import { preferencesSchema, supplySchema, type Supply } from '../supply';

export const BASES = ['forward', 'replay'] as const;
export const HORIZONS = [12, 24, 36] as const;

export const assumptionsSchema = z.strictObject({
  /** The day of signing, which decides what is open. */
  on: daySchema,
  /** Its hour, for the quotes that lapse on it. */
  time: timeSchema.optional(),
  basis: z.enum(BASES),
  /** Forward: the first month of supply. Absent: the earliest that is possible. */
  start: monthSchema.optional(),
  /** Absent: the default scenario. A replay takes only a typed index, and otherwise each month's own. */
  scenario: scenarioSchema.optional(),
  /** Gas: the Smc of the first month's calendar year before it. Absent: from the history or the profile. */
  usedBefore: z.number().min(0).max(1e9).optional(),
  /** Each later year repeats the first, as the next twelve months of the supply. Absent: 12. */
  rankOver: z.literal(HORIZONS).optional(),
  /** Per cent a year. Absent: payment terms and deposits are shown, and not priced. */
  costOfMoney: z.number().min(0).max(50).optional(),
});
export type Assumptions = z.infer<typeof assumptionsSchema>;

export const yearsRanked = ({ rankOver = 12 }: Pick<Assumptions, 'rankOver'>): number => rankOver / 12;

/** Everything that a comparison depends on besides the offers and the market data. */
export const comparisonInputSchema = z.strictObject({
  supply: supplySchema,
  /** For the quotes that are for some supply points only. */
  pod: z.string().max(40).optional(),
  consumption: consumptionSchema,
  preferences: preferencesSchema,
  current: presentContractSchema.nullable(),
  assumptions: assumptionsSchema,
  /** Only these suppliers' offers are ranked, with the client's own quotes. Absent: every supplier's. */
  represented: suppliersSchema.optional(),
  /** Nobody is there to confirm an offer that nothing bears out, so it is ranked like any other. */
  ranksUnverified: z.boolean().optional(),
});
export type ComparisonInput<Own extends Supply = Supply> = Omit<
  z.infer<typeof comparisonInputSchema>,
  'supply'
> & { supply: Own };

export function applicantOf(
  { supply, pod, preferences, assumptions: { on, time, basis }, ranksUnverified }: ComparisonInput,
  yearly: number,
  from: Month,
): Applicant {
  const start = basis === 'forward' ? from : undefined;
  return { supply, pod, preferences, yearlyKwh: roundTo(yearly, 3), on, time, start, ranksUnverified };
}
