import { z } from 'zod';
import { daySchema, monthSchema, timeSchema } from '../calendar/dates';
import { PRICE_BANDS, type PriceBand } from '../calendar/bands';
import { GAS_INDEXES, GAS_PASS_THROUGHS, type GasPassThrough } from '../market/gas-series';
import { PASS_THROUGHS, type PassThrough } from '../market/series';
import { keysOf } from '../records';
import { USE_CHOICES } from '../supply';
import { COMMODITY_IDS } from '../units';
import { CHARGE_KINDS } from './charge-kinds';
import { findingSchema } from './finding';

/** Far above any real price per kWh or Smc, and below one typed in €/MWh or most typed in cents. */
export const MAX_KWH_PRICE = 5;

export const CONDITIONS = ['directDebit', 'eBill', 'member'] as const;
export type Condition = (typeof CONDITIONS)[number];
/** What a line of the bill may depend on: those, or the client's wish for guarantees of origin. */
export const TERM_CONDITIONS = [...CONDITIONS, 'green'] as const;
export type TermCondition = (typeof TERM_CONDITIONS)[number];

export const BAND_SCHEMES = ['mono', 'F1-F23', 'F1-F2-F3', 'hourly'] as const;
export type BandScheme = (typeof BAND_SCHEMES)[number];

export const SCHEME_BANDS: Record<BandScheme, readonly PriceBand[]> = {
  mono: ['F0'],
  'F1-F23': ['F1', 'F23'],
  'F1-F2-F3': ['F1', 'F2', 'F3'],
  hourly: ['F1', 'F2', 'F3'],
};

export const CHARGE_UNITS = keysOf(CHARGE_KINDS);
export const ELECTRICITY_INDEXES = ['PUN', 'PE'] as const;
export type PassedOn = PassThrough | GasPassThrough;
export const PAYMENT_METHODS = ['directDebit', 'card', 'transfer', 'slip', 'pagoPA', 'other'] as const;

export const DEFAULT_BILLING_MONTHS = 2;
export const DEFAULT_PASS_THROUGH: readonly PassThrough[] = ['dispatching', 'capacity'];

const text = (max: number): z.ZodString => z.string().max(max);
const monthCount = z.int().min(1).max(1200);
const kwhPrice = z.number().min(-MAX_KWH_PRICE).max(MAX_KWH_PRICE);
const losses = z
  .enum(['added', 'included'])
  .describe('added: billed on kWh plus losses. included (default): on kWh alone.');

const windowFields = {
  fromMonth: monthCount.optional().describe('It begins with this month of supply; the first is 1.'),
  months: monthCount.optional().describe('It ends after this many months of supply, counted from the first.'),
  calendarMonths: z
    .array(z.int().min(1).max(12))
    .min(1)
    .optional()
    .describe('Only in these months of each year.'),
  since: monthSchema.optional().describe('The first calendar month in which it applies.'),
  until: monthSchema.optional().describe('The last calendar month in which it applies.'),
};

const bracketSchema = z
  .strictObject({
    from: z.number().min(0).optional(),
    to: z.number().positive().optional(),
    per: z
      .enum(['year', 'month'])
      .optional()
      .describe('Default: year. A yearly bracket takes the same share of each month.'),
  })
  .describe('Only the kWh above `from` and up to `to`.');
export type Bracket = z.infer<typeof bracketSchema>;

const priceFields = {
  index: z
    .enum([...ELECTRICITY_INDEXES, ...GAS_INDEXES])
    .optional()
    .describe(
      'Absent for a fixed price. PUN bears the losses; PE, the price of maggior tutela, includes them. The others are of gas.',
    ),
  bands: z.enum(BAND_SCHEMES).optional().describe('Default: mono.'),
  price: z
    .union([kwhPrice, z.partialRecord(z.enum(PRICE_BANDS), kwhPrice)])
    .describe(
      '€/kWh or €/Smc: the fixed price or the spread, as one number or by band. Beside bands, F0 is for a meter without them.',
    ),
  peakPrice: kwhPrice
    .optional()
    .describe(
      'The price or spread from 8:00 to 20:00, Monday to Friday. `price` is then one number, for all other hours.',
    ),
  losses: losses.optional(),
  coefficient: z.number().min(0).max(4).optional().describe('Multiplies the index. Default: 1.'),
  indexCap: kwhPrice.optional().describe('The most that the index counts for, in €/kWh before losses.'),
  indexFloor: kwhPrice.optional().describe('The least that the index counts for.'),
  f2Weight: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('For a seller whose F23 index weighs F2 by this, and F3 by the rest.'),
};

const trancheSchema = z.strictObject({
  share: z.number().positive().max(1),
  price: kwhPrice.min(0),
  since: windowFields.since,
  until: windowFields.until,
});
export type Tranche = z.infer<typeof trancheSchema>;

const energySchema = z.strictObject({
  ...priceFields,
  tranches: z
    .array(trancheSchema)
    .max(60)
    .optional()
    .describe(
      'Shares of each month’s energy at a fixed price in place of the index. They bear losses as the index does, and the spread stays.',
    ),
  periods: z
    .array(z.strictObject({ ...priceFields, ...windowFields }))
    .max(60)
    .optional()
    .describe('Whole prices that replace this one in some months. The first that fits a month is used.'),
});
export type Energy = z.infer<typeof energySchema>;
export type EnergyPrice = Omit<Energy, 'periods'>;

export const rangeSchema = z.strictObject({
  min: z.number().min(0).optional(),
  max: z.number().min(0).optional(),
  below: z.number().positive().optional().describe('Like max, but this value is itself too high.'),
});
export type Range = z.infer<typeof rangeSchema>;

const itemFields = {
  label: text(300).optional(),
  losses: losses.optional(),
  band: z.enum(PRICE_BANDS).optional().describe('Only the kWh of this band.'),
  bracket: bracketSchema.optional(),
  yearlyKwh: rangeSchema
    .optional()
    .describe('Only for a supply whose yearly kWh are in this range: a step of a fee, paid whole.'),
  yearlySmc: rangeSchema.optional().describe('The same, for gas.'),
  upToKw: z.number().positive().optional().describe('Only the first so many kW.'),
  requires: z.array(z.enum(CONDITIONS)).optional().describe('All of these must hold.'),
  outsideVat: z.boolean().optional().describe('It is left out of the VAT base.'),
  ...windowFields,
};

const chargeSchema = z.strictObject({
  amount: z.number().min(-1e6).max(1e6),
  per: z.enum(CHARGE_UNITS),
  ...itemFields,
});
export type Charge = z.infer<typeof chargeSchema>;

const discountSchema = z.strictObject({
  amount: z.number().min(0).max(1e6).describe('What is taken off, as a positive number.'),
  per: z.enum([...CHARGE_UNITS, 'percent']),
  of: z
    .enum(['energy', 'index', 'price', 'fees'])
    .optional()
    .describe(
      'What a percentage is of: energy (default: the index and the price), the index, the fixed price or spread, or the fixed fees.',
    ),
  netOfLosses: z.boolean().optional().describe('A percentage leaves the losses out: they are paid in full.'),
  group: text(100)
    .optional()
    .describe('Discounts of one group are alternatives: each month, the best that applies is given.'),
  ...itemFields,
});
export type Discount = z.infer<typeof discountSchema>;

/** Prose in one language, or in both. */
const proseSchema = z.union([text(4000), z.strictObject({ it: text(4000), en: text(4000) })]);
export type Prose = z.infer<typeof proseSchema>;

const codes = (digits: number): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string().regex(new RegExp(`^\\d{${digits}}$`))).optional();

/** The fields of an offer. `offerSchema` adds the rules that join them. */
export const offerFieldsSchema = z.strictObject({
  $schema: text(500).optional(),
  name: z.string().trim().min(1).max(300),
  commodity: z.enum(COMMODITY_IDS).optional().describe('Default: electricity.'),
  supplier: text(200).optional(),
  supplierVat: text(20).optional().describe('The seller’s partita IVA.'),
  code: text(64).optional(),
  use: z.enum(USE_CHOICES).optional().describe('Absent: any. Only gas has offers for condominiums.'),
  residence: z.enum(['resident', 'non-resident']).optional().describe('Absent: either.'),
  voltage: z.enum(['LV', 'MV']).optional().describe('Absent: either.'),
  vulnerableOnly: z.boolean().optional(),
  signFrom: daySchema.optional(),
  signUntil: daySchema.optional(),
  signUntilTime: timeSchema.optional().describe('The hour in Italy at which it lapses on that day.'),
  pods: z.array(text(40)).max(1000).optional().describe('The PODs or PDRs that a quote is for. Absent: any.'),
  declinedPods: z
    .array(text(40))
    .max(1000)
    .optional()
    .describe('In a tender, the sites at which this round withdraws the prices of earlier ones.'),
  startMonths: z
    .array(monthSchema)
    .min(1)
    .max(60)
    .optional()
    .describe('The first months of supply for which its price holds. Absent: any.'),
  termMonths: monthCount.optional().describe('How long the prices hold.'),
  billingMonths: z.int().min(1).max(12).optional().describe('Months between invoices. Default: 2.'),
  energy: energySchema,
  charges: z.array(chargeSchema).max(200).optional(),
  passThrough: z
    .array(z.enum([...PASS_THROUGHS, ...GAS_PASS_THROUGHS]))
    .optional()
    .describe('Default: dispatching and capacity, or none for gas or if it is all-inclusive.'),
  capacityPrice: kwhPrice
    .min(0)
    .optional()
    .describe('€/kWh before losses: the seller’s own capacity charge, in place of the regulated one.'),
  fixedPcs: z.boolean().optional().describe('Its gas price is not scaled by the local calorific value.'),
  allInclusive: z
    .boolean()
    .optional()
    .describe(
      'Its prices cover losses, dispatching, capacity, network and system charges: only taxes come on top.',
    ),
  discounts: z.array(discountSchema).max(200).optional(),
  limits: z
    .strictObject({ kWh: rangeSchema.optional(), kW: rangeSchema.optional(), Smc: rangeSchema.optional() })
    .optional()
    .describe('On the yearly kWh or Smc, and the contracted power.'),
  requires: z
    .array(z.enum(CONDITIONS))
    .optional()
    .describe('The offer is closed to a client who does not meet all of these.'),
  paymentMethods: z
    .array(z.enum(PAYMENT_METHODS))
    .optional()
    .describe('Shown as a condition. Direct debit alone rules out a client who declines it.'),
  zones: z
    .strictObject({ regions: codes(2), provinces: codes(3), municipalities: codes(6) })
    .optional()
    .describe('ISTAT codes; any one of them will do. Absent: all Italy.'),
  bundleOnly: z.boolean().optional().describe('Sold only together with the other commodity.'),
  bundle: text(300)
    .optional()
    .describe('A seller’s electricity and gas offers of the same bundle are signed together, and only so.'),
  closedToNewClients: z
    .boolean()
    .optional()
    .describe('It can be a present contract, but nobody can sign it.'),
  green: z.boolean().optional(),
  greenPrice: kwhPrice
    .min(0)
    .optional()
    .describe(
      'Guarantees of origin, in €/kWh or €/Smc. With `green` they are always billed; otherwise only to a client who wants them.',
    ),
  tolerance: z
    .strictObject({
      share: z
        .number()
        .min(0)
        .max(1)
        .describe('How far the year’s volume may be above or below the agreed one.'),
      penalty: kwhPrice.min(0).optional().describe('For each kWh or Smc outside that.'),
      volume: z
        .number()
        .positive()
        .optional()
        .describe('The agreed kWh or Smc a year. Absent: the client’s own, so that no penalty is priced.'),
    })
    .optional(),
  paymentDays: z
    .int()
    .min(0)
    .max(365)
    .optional()
    .describe('From an invoice to its payment. Priced only with a cost of money.'),
  deposit: z
    .strictObject({
      amount: z.number().min(0).max(1e8).optional(),
      months: z.number().min(0).max(12).optional().describe('So many months of bills.'),
    })
    .optional()
    .describe('A deposit or a bank guarantee. Priced only with a cost of money.'),
  exitFee: z
    .strictObject({
      amount: z
        .number()
        .min(0)
        .max(1e6)
        .optional()
        .describe('Absent: there is one, of an amount that is not known.'),
      per: z.enum(['once', 'month-left']).optional(),
      months: monthCount.optional().describe('Due on leaving within this many months. Default: the term.'),
    })
    .optional(),
  renewal: z
    .strictObject({
      kind: z
        .enum(['renews', 'extends', 'changes'])
        .describe('renews: for another term. extends: until notice. changes: other prices follow.'),
      noticeDays: z.int().min(0).max(1000).optional(),
      text: proseSchema.optional(),
    })
    .optional(),
  conditions: z.array(proseSchema).max(100).optional().describe('Terms that are shown and not priced.'),
  url: text(1000).optional(),
  unconfirmed: z
    .boolean()
    .optional()
    .describe(
      'Its findings cast doubt on its price or on who may sign: it is not recommended until this is cleared.',
    ),
  verified: z
    .boolean()
    .optional()
    .describe(
      'For an offer read from a document: whether its printed figures, the catalogue or a learned layout bear its prices out.',
    ),
  priceConfirmedOn: daySchema
    .optional()
    .describe(
      'The day on which its price was last entered or confirmed. A price’s age counts from this or `source.date`, the later.',
    ),
  source: z
    .strictObject({
      kind: z.enum(['sheet', 'portal', 'snapshot', 'bill', 'regulator', 'typed', 'list', 'quote']),
      name: text(300).optional(),
      date: daySchema.optional(),
    })
    .optional(),
  evidence: z
    .record(
      text(100),
      z.strictObject({
        text: text(2000),
        start: z.int().min(0).optional(),
        end: z.int().min(0).optional(),
        page: z.int().min(1).optional(),
      }),
    )
    .optional()
    .describe('The passage that each field came from, by its path, with its offsets in the source’s text.'),
  findings: z.array(findingSchema).max(200).optional(),
});

export type Offer = z.infer<typeof offerFieldsSchema>;

/** The regulated sale charges that come on top of the seller's prices. */
export function passedOn(
  offer: Pick<Offer, 'passThrough' | 'allInclusive' | 'commodity' | 'capacityPrice'>,
): readonly PassedOn[] {
  const named =
    offer.passThrough ?? (offer.allInclusive || offer.commodity === 'gas' ? [] : DEFAULT_PASS_THROUGH);
  return offer.capacityPrice === undefined ? named : named.filter((id) => id !== 'capacity');
}

/** The yearly consumptions that an offer is for, in its own unit. */
export const yearlyLimitOf = ({ limits }: Pick<Offer, 'limits'>): Range | undefined =>
  limits?.kWh ?? limits?.Smc;

/** The yearly consumptions at which a charge or a discount applies. */
export const stepOf = (item: Pick<Charge, 'yearlyKwh' | 'yearlySmc'>): Range | undefined =>
  item.yearlyKwh ?? item.yearlySmc;

export const isBundled = ({ bundleOnly, bundle }: Offer): boolean => Boolean(bundleOnly || bundle);
