import { z } from 'zod';
import { billSchema, BILLED_ITEMS } from '@/domain/bill/bill';
import { PRICE_BANDS } from '@/domain/calendar/bands';
import { leavesOf } from '@/domain/paths';
import { offerFieldsSchema } from '@/domain/offer/schema';
import { isTradeWording } from './words';

// Every string of a layout comes from a closed list or is a fingerprint, and every number counts words or places.

const OFFER = leavesOf(z.toJSONSchema(offerFieldsSchema, { unrepresentable: 'any' }));
const CHOICES = OFFER.flatMap(([path, values]) => (path.endsWith('.enum') ? (values as string[]) : []));
const FIELD_NAMES = new Set<string>([
  ...OFFER.flatMap(([path]) => path.match(/(?<=properties\.)\w+/g) ?? []),
  ...Object.keys(billSchema.shape),
  ...BILLED_ITEMS,
  ...PRICE_BANDS,
]);

const print = z.string().regex(/^[\da-f]{5}$/);
const count = z.int().min(0).max(99);
const words = z.string().max(300).refine(isTradeWording);
const field = z
  .string()
  .max(60)
  .refine((path) => path.split('.').every((step) => FIELD_NAMES.has(step) || /^\d\d?$/.test(step)));

/** What stands around a value on the page. */
const anchorSchema = z.strictObject({
  unit: z.string().regex(/^(?:€|\/|kWh?|kvarh|S?mc|%|days?|months?|years?|invoice|period|text){0,5}$/),
  /** The words before it, in its row and in its sentence. */
  label: words,
  after: words,
  column: words,
  section: words,
  /** For a value with no label: the nearest worded line before it, and how many lines on it is. */
  above: words,
  down: count,
});
export type Anchor = z.infer<typeof anchorSchema>;

export const placeSchema = anchorSchema.extend({
  /** Which of the values with this anchor it is, and of how many. */
  nth: count,
  of: count,
  /** Its label and column are no other value's, so it is known in another section too. */
  alone: z.boolean(),
  /** A text begins after `skip` words of its line, and ends with the line, after `take` words or before `until`. */
  cut: z.strictObject({ skip: count, until: words, take: count.optional() }).optional(),
});
export type Place = z.infer<typeof placeSchema>;

export const choiceSchema = z.union([z.boolean(), z.enum(CHOICES), z.array(z.enum(CHOICES)).max(20)]);

/** Where a field comes from. One that has no source is asked for, but for the supplier, which is found by its name. */
const ruleSchema = z.strictObject({
  field,
  /** All of these must say the same. */
  places: z.array(placeSchema).min(1).max(4).optional(),
  /** The reader had it right, under this field. */
  read: field.optional(),
  choice: choiceSchema.optional(),
});
export type Rule = z.infer<typeof ruleSchema>;

export const layoutSchema = z.strictObject({
  kind: z.enum(['bill', 'sheet']),
  /** The supplier's name: its fingerprint, and how many words it has. */
  supplier: z.strictObject({ print, words: count.min(1) }),
  /** The fingerprints of the trade's words in each sentence. */
  shape: z.array(print).min(1).max(5000),
  rules: z.array(ruleSchema).min(1).max(500),
  /** What a sheet must share with the one that was confirmed. */
  terms: z
    .strictObject({
      /** Which terms the reader found, without their figures. */
      outline: print,
      /** The sentences that bear on the price. */
      priced: z.array(print).max(5000),
      /** The reader's doubts that were answered. */
      answered: z.array(print).max(200),
    })
    .optional(),
});
export type Layout = z.infer<typeof layoutSchema>;
