import { z } from 'zod';
import { daysBetween, daySchema, monthSchema } from '../calendar/dates';
import { hoursInDay } from '../calendar/rome-time';
import { UNITS_OF } from './answers';
import { MAX_MONTHLY_KWH, reactiveSchema } from './history';
import type { Source } from './readings';

/** Two years and a little: no bill covers more. */
export const LONGEST_PERIOD_DAYS = 800;

const day = daySchema.refine((text) => monthSchema.safeParse(text.slice(0, 7)).success, { abort: true });
const kWh = z.number().min(0);
const flag = z.boolean().optional();

const periodSchema = z
  .strictObject({
    from: day,
    to: day,
    kWh,
    F1: kWh.nullable(),
    F2: kWh.nullable(),
    F3: kWh.nullable(),
    peakKw: kWh.nullable(),
    ...reactiveSchema.shape,
    estimated: flag,
  })
  .refine(({ from, to, kWh: drawn, F1, F2, F3 }) => {
    const days = daysBetween(from, to) + 1;
    const inBands = (F1 ?? 0) + (F2 ?? 0) + (F3 ?? 0);
    return (
      days >= 1 && days <= LONGEST_PERIOD_DAYS && Math.max(drawn, inBands) <= (MAX_MONTHLY_KWH * days) / 28
    );
  });

const curveDaySchema = z
  .strictObject({
    day,
    kWh: z.array(kWh.max(MAX_MONTHLY_KWH).nullable()),
    cover: z.array(z.number().min(0).max(1)).max(100).optional(),
    coarse: flag,
    ...reactiveSchema.shape,
    estimated: flag,
  })
  .refine((curveDay) => curveDay.kWh.length === hoursInDay(curveDay.day) * 4);

const readingsSchema = z.strictObject({
  periods: z.array(periodSchema).max(50_000),
  curve: z.array(curveDaySchema).max(50_000),
  phase: z.string().max(10).optional(),
});

export const sourceSchema: z.ZodType<Source, Source> = z.strictObject({
  name: z.string().max(2000),
  ...readingsSchema.shape,
  unit: z.enum(UNITS_OF.gas).optional(),
  injected: readingsSchema.optional(),
});
