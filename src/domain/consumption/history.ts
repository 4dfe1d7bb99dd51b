import { z } from 'zod';
import { monthSchema } from '../calendar/dates';

/** More than the largest medium-voltage supply draws: anything above is a slip. */
export const MAX_MONTHLY_KWH = 20_000_000;

const kWh = z.number().min(0).max(MAX_MONTHLY_KWH);

export const REACTIVE_FIELDS = ['reactiveDrawn', 'reactiveInjected'] as const;
export type ReactiveField = (typeof REACTIVE_FIELDS)[number];

/** Each is absent where it is not known. */
export const reactiveSchema = z.strictObject({
  /** All the kvarh drawn in F1 and F2, and not only those that are charged. */
  reactiveDrawn: z.number().min(0).optional(),
  /** The kvarh injected in F3. */
  reactiveInjected: z.number().min(0).optional(),
});
export type Reactive = z.infer<typeof reactiveSchema>;

/** Those that are known, each times a factor. */
export function reactiveOf(known: Partial<Record<ReactiveField, number | null>> = {}, factor = 1): Reactive {
  return Object.fromEntries(
    REACTIVE_FIELDS.flatMap((field) =>
      typeof known[field] === 'number' ? [[field, known[field] * factor]] : [],
    ),
  );
}

/** What is known of one month. A band or a peak that is not known is null. */
export const monthReadingSchema = z.strictObject({
  month: monthSchema,
  /** What was read: a gap is not in it. Here and in every reading, a gas supply point's are Smc, with no bands. */
  kWh,
  F1: kWh.nullable(),
  F2: kWh.nullable(),
  F3: kWh.nullable(),
  peakKw: z.number().min(0).nullable(),
  /** The peak is the mean of an hour, so the meter's quarter-hour peak is higher. */
  peakIsHourly: z.boolean().optional(),
  /** The share of the month that `kWh` covers. Absent: all of it. */
  coverage: z.number().positive().max(1).optional(),
  /** The distributor's estimate, or a share of a longer period, rather than a reading. */
  estimated: z.boolean().optional(),
  /** The hourly PUN weighted by the client's own curve, in €/kWh, where both are on record. */
  hourlyIndex: z.number().optional(),
  /** Of the F2 and F3 kWh, the share in the wholesale market's peak hours, where a curve gives it. */
  peakShare: z.number().min(0).max(1).optional(),
  ...reactiveSchema.shape,
});
export type MonthReading = z.infer<typeof monthReadingSchema>;

const share = z.number().min(0).max(1);

/** What the consultant knows beside the readings. */
export const consumptionHintsSchema = z.strictObject({
  /** In the supply's own unit. It scales the months that are missing. */
  yearlyKwh: z
    .number()
    .min(0)
    .max(12 * MAX_MONTHLY_KWH)
    .optional(),
  /** For months without bands. Absent: the client's own shares, or else the regulator's. */
  bandShares: z.strictObject({ F1: share, F2: share, F3: share }).optional(),
  /** Months of the year, 1 to 12, that are not estimated because the premises are shut. */
  closedMonths: z.array(z.int().min(1).max(12)).max(11).optional(),
});

export const consumptionSchema = consumptionHintsSchema.extend({
  months: z.array(monthReadingSchema).max(1200),
});
export type Consumption = z.infer<typeof consumptionSchema>;
