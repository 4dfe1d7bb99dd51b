import { z } from 'zod';
import { daySchema, type Day } from '../calendar/dates';
import { MAX_MONTHLY_KWH } from '../consumption/history';
import type { DocumentText, Passage } from '../document';
import { PRICE_BANDS } from '../calendar/bands';
import { GAS_INDEXES } from '../market/gas-series';
import type { Message } from '../message';
import { MAX_KWH_PRICE } from '../offer/schema';
import { gasSupplySchema, USES } from '../supply';
import { COMMODITY_IDS } from '../units';

const words = z.string().trim().min(1).max(200);
const energy = z
  .number()
  .min(0)
  .max(12 * MAX_MONTHLY_KWH);
const power = z.number().positive().max(100_000);
const kwhPrice = z.number().min(-MAX_KWH_PRICE).max(MAX_KWH_PRICE);
const euro = z.number().min(-1e8).max(1e8);

const bandFields = {
  F1: energy.optional(),
  F2: energy.optional(),
  F3: energy.optional(),
  /** Only where F2 and F3 are not given apart. */
  F23: energy.optional(),
};

/** What was drawn from one day to another, both included. */
export const usageSchema = z.strictObject({
  from: daySchema,
  to: daySchema,
  kWh: energy,
  ...bandFields,
  peakKw: z.number().min(0).max(100_000).optional(),
  estimated: z.boolean().optional(),
});
export type Usage = z.infer<typeof usageSchema>;
export type BandUsage = Pick<Usage, keyof typeof bandFields>;
export const USAGE_BANDS = ['F1', 'F2', 'F3', 'F23'] as const;

export const VAT_RATES = [4, 5, 10, 22];

/**
 * In euro, with their signs: a discount and the social bonus are negative. Where a bill prints two or three
 * headings only as their sum, the joint item stands in their place; `saleAndNetwork` takes in the system charges.
 * Gas's regional surcharge is inside the excise, unless it is given apart.
 */
export const BILLED_ITEMS = [
  'sale',
  'discounts',
  'network',
  'system',
  'networkAndSystem',
  'saleAndNetwork',
  'reactive',
  'excise',
  'regional',
  'vat',
  'exciseAndVat',
  'socialBonus',
  'other',
  'total',
  'tvLicence',
  'due',
] as const;
export type BilledItem = (typeof BILLED_ITEMS)[number];

/** `total` leaves out the TV licence; `due` is what is asked for. */
export const billedAmountsSchema = z.partialRecord(z.enum(BILLED_ITEMS), euro);
export type BilledAmounts = z.infer<typeof billedAmountsSchema>;

/** `protected` is maggior tutela, or gas's vulnerability service, and `gradual` tutele graduali. `average` is never read: the consultant chooses it. */
export const PRICE_KINDS = ['fixed', 'indexed', 'protected', 'gradual', 'average'] as const;
export type PriceKind = (typeof PRICE_KINDS)[number];

export const HOUSEHOLDS = ['small', 'medium', 'large'] as const;

const contractItemSchema = z.strictObject({
  label: words,
  amount: z.number().min(0).max(1e6),
  per: z.enum(['year', 'month', 'invoice', 'kWh', 'Smc']),
});
export type ContractItem = z.infer<typeof contractItemSchema>;

const earlierPeriodSchema = z.strictObject({
  from: daySchema,
  to: daySchema,
  /** All that the period is now billed for, and not the change. */
  kWh: energy.optional(),
  /** Given in place of `kWh`, where only the difference is billed or taken back. */
  change: z.number().optional(),
  /** What is billed again less what is reversed, before VAT. */
  amount: euro.optional(),
});

export type EarlierPeriod = z.infer<typeof earlierPeriodSchema>;

/** What a bill says about one supply point. Whatever it does not say is absent. For gas, `pod` is the PDR and kWh are Smc. */
export const billSchema = z.strictObject({
  commodity: z.enum(COMMODITY_IDS).optional(),
  creditNote: z.boolean().optional(),
  number: words.optional(),
  issuedOn: daySchema.optional(),
  supplier: words.optional(),

  holder: words.optional(),
  /** The holder's own, where it is given apart from the supply's. */
  holderAddress: words.optional(),
  taxCode: words.optional(),
  vatNumber: words.optional(),

  pod: words.optional(),
  address: words.optional(),
  kW: power.optional(),
  availableKw: power.optional(),
  use: z.enum(USES).optional(),
  publicLighting: z.boolean().optional(),
  resident: z.boolean().optional(),
  voltage: z.enum(['LV', 'MV']).optional(),
  /** Absent where a gas bill has two rates. */
  vatPercent: z.number().min(0).max(100).optional(),

  ...gasSupplySchema
    .pick({ condominium: true, gasUse: true, meterClass: true, C: true, pcs: true, excise: true })
    .partial().shape,
  ...gasSupplySchema.shape.location.unwrap().shape,
  /** The gas meter's cubic metres at the start and the end of the period. */
  readingBefore: energy.optional(),
  readingAfter: energy.optional(),
  /** The Smc of the first day's calendar year before it, from which the brackets go on filling. */
  smcBefore: energy.optional(),

  from: daySchema.optional(),
  to: daySchema.optional(),
  kWh: energy.optional(),
  ...bandFields,
  estimated: z.boolean().optional(),
  peakKw: z.number().min(0).max(100_000).optional(),
  /** The power on which the charges per kW were worked, where that is printed. */
  billedKw: power.optional(),
  /** kvarh drawn in F1 and F2, and injected in F3. */
  reactiveDrawn: energy.optional(),
  reactiveInjected: energy.optional(),
  /** The size of a household that is entitled to the social bonus: 1–2, 3–4, or 5 and more. */
  household: z.enum(HOUSEHOLDS).optional(),
  /** Earlier bills are put right in this one: under a heading `apart`, or `mixed` with this period’s amounts. */
  recalculated: z.enum(['apart', 'mixed']).optional(),
  /** The numbers of the invoices that a credit note or a recalculation corrects. */
  corrects: z.array(words).max(240).optional(),
  /** What it gives back, before VAT and negative, of the invoices with these numbers, or of a mistake in any. */
  refunds: z
    .array(z.strictObject({ numbers: z.array(words).max(240), amount: euro }))
    .max(240)
    .optional(),
  /** The earlier periods that are put right in this bill. */
  earlier: z.array(earlierPeriodSchema).max(240).optional(),
  yearlyKwh: energy.optional(),
  history: z.array(usageSchema).max(240),

  offerName: words.optional(),
  offerCode: words.optional(),
  priceKind: z.enum(PRICE_KINDS).optional(),
  /** €/kWh: the fixed price, or the spread. */
  price: z.partialRecord(z.enum(PRICE_BANDS), kwhPrice).optional(),
  losses: z.enum(['added', 'included']).optional(),
  /** Whether an index is taken by band or over all hours. */
  byBand: z.boolean().optional(),
  yearlyFee: z.number().min(0).max(1e6).optional(),
  charges: z.array(contractItemSchema).max(20).optional(),
  discounts: z.array(contractItemSchema).max(20).optional(),
  passesOnDispBT: z.boolean().optional(),
  /** Gas's. Absent: the PSV. */
  index: z.enum(GAS_INDEXES).optional(),
  passesOnCcr: z.boolean().optional(),
  /** The gas price is not scaled by the local calorific value. */
  fixedPcs: z.boolean().optional(),
  since: daySchema.optional(),
  until: daySchema.optional(),
  /** The seller’s part of this bill per kWh, dispatching and losses included. It is not the contract’s price. */
  averagePrice: kwhPrice.optional(),

  amounts: billedAmountsSchema,
  /** The total was read without the headings that make it up, which may hold a bonus or other items. */
  headingsUnread: z.boolean().optional(),
});
export type Bill = z.infer<typeof billSchema>;

export interface BillDoubt {
  /** A field of the bill, or a path such as `amounts.total`. */
  readonly field: string;
  readonly message: Message;
}

/** What the bill’s own arithmetic gives for a field. */
export interface Working {
  readonly field: string;
  readonly value: number | string;
  readonly proof: Message;
}

/** A doubt that stands until its field is changed. `read` is the field’s value then, as JSON. */
export interface Question extends BillDoubt {
  readonly read: string;
}

/** The bill’s own figures, against which the fields are tested. Plain data. */
export interface PrintedFigures {
  readonly workings: readonly Working[];
  readonly questions: readonly Question[];
}

export const NOTHING_PRINTED: PrintedFigures = { workings: [], questions: [] };

export interface BillReading {
  readonly bill: Bill;
  /** The period, the kWh and the total are borne out by the bill’s own arithmetic. */
  readonly verified: boolean;
  readonly printed: PrintedFigures;
  /** By field, with offsets in the document’s text. */
  readonly evidence: Readonly<Record<string, Passage>>;
  readonly doubts: readonly BillDoubt[];
}

/** A file’s text, and a reading for each supply point or invoice in it. */
export interface BillDocument {
  readonly name: string;
  readonly document: DocumentText;
  readonly readings: readonly BillReading[];
}

export function bandsTotal({ F1 = 0, F2 = 0, F3 = 0, F23 = 0 }: BandUsage): number {
  return F1 + F2 + F3 + F23;
}

/** Sellers round each band on its own, so the parts may miss the whole by a little. */
export function sameKwh(a: number, b: number, parts = 3): boolean {
  return Math.abs(a - b) <= parts / 2 + 0.01;
}

export interface KeptBill {
  readonly id: number;
  readonly supplyPointId: number;
  /** Its file’s. Empty for one that was typed. */
  readonly name: string;
  readonly madeOn: Day;
  readonly bill: Bill;
}
