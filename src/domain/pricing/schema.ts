import { z } from 'zod';
import { monthSchema } from '../calendar/dates';
import type { KeyUnder } from '../message';
import { messageSchema } from '../message-schema';
import { offerFieldsSchema, rangeSchema, TERM_CONDITIONS } from '../offer/schema';
import { recordOf } from '../records';
import { supplySchema } from '../supply';
import { ORIGINS, type BillingPeriod } from './billing-period';
import type { PricePlan } from './plan';
import { INPUTS, OPERATORS, type Figure, type Rule, type Unit } from '../rules/rule';
import { makeTerm, PARTS, TAXED_HEADINGS, type Term } from './term';
import { TOTAL_FIELDS } from './totals';
import type { Window } from '../calendar/window';

// No schema here lists the series or the kinds of charge, so adding one leaves what is stored as it is.
const amount = z.number();
const name = z.string().regex(/^[\w.:+-]{1,200}$/);

export const totalsSchema = z.strictObject({
  ...recordOf(TOTAL_FIELDS, () => amount),
  regional: amount.default(0),
  financing: amount.default(0),
});

const windowSchema: z.ZodType<Window> = z.object({
  fromMonth: z.int().optional(),
  months: z.int().optional(),
  calendarMonths: z.array(z.int()).optional(),
  since: monthSchema.optional(),
  until: monthSchema.optional(),
  except: z.array(z.lazy(() => windowSchema)).optional(),
});

const ruleSchema: z.ZodType<Rule> = z.lazy(() => z.union([amount, operationSchema, figureSchema]));
const operationSchema = z.object({ op: z.enum(OPERATORS), of: z.array(ruleSchema) });
const figureSchema: z.ZodType<Figure> = z.object({
  name,
  label: messageSchema,
  unit: name as z.ZodType<Unit>,
  is: z.union([z.enum(INPUTS), ruleSchema]),
  key: name.optional(),
  remark: messageSchema.optional(),
  law: z.string().optional(),
});

const termSchema: z.ZodType<Term> = z
  .object({
    id: name,
    heading: z.enum(TAXED_HEADINGS),
    part: z.enum(PARTS),
    label: messageSchema,
    quantity: figureSchema,
    rate: figureSchema.optional(),
    price: amount,
    per: (name as z.ZodType<KeyUnder<'pricing.per'>>).optional(),
    divisor: amount.positive(),
    shareOf: z.object({ id: name, share: amount }).optional(),
    window: windowSchema.optional(),
    requires: z.array(z.enum(TERM_CONDITIONS)).optional(),
    step: rangeSchema.optional(),
    choice: z.object({ group: z.string(), option: z.int() }).optional(),
    outsideVat: z.boolean(),
    reducedVat: z.boolean().optional(),
  })
  .transform(makeTerm);

export const pricePlanSchema: z.ZodType<PricePlan> = z.object({
  offer: offerFieldsSchema,
  terms: z.array(termSchema),
  age: z.int(),
  yearsOn: z.int(),
  inclusive: windowSchema.optional(),
});

const rateSchema = z.object({
  value: amount,
  source: messageSchema,
  carried: z.boolean(),
  role: z.enum(['index', 'shape']).optional(),
});

/** Of whole months. */
export const billingPeriodSchema: z.ZodType<BillingPeriod> = z.object({
  supply: supplySchema,
  vat: z.object({ rate: amount, reducedRate: amount.optional(), recovered: amount }),
  yearly: amount,
  before: amount.optional(),
  regulated: z.array(termSchema),
  index: name,
  costOfMoney: amount.optional(),
  meanByUse: z.boolean().optional(),
  months: z
    .array(
      z.object({
        month: monthSchema,
        share: z.literal(1),
        used: z.record(name, amount),
        rates: z.record(name, rateSchema),
        origin: z.enum(ORIGINS).optional(),
        bandsEstimated: z.boolean().optional(),
        takenFrom: monthSchema.optional(),
      }),
    )
    .min(1)
    .max(12),
});
