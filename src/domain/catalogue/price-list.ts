import { z } from 'zod';
import type { Day } from '../calendar/dates';
import type { Message } from '../message';
import type { Offer } from '../offer/schema';
import { COMMODITY_IDS } from '../units';
import type { Commission } from '../offer/commission';
import type { SkippedOffer } from './listing';

/** What a column of a supplier's price list may hold. `kind` is any words for commodity, type of price, use or voltage. */
export const LIST_ROLES = [
  'name',
  'code',
  'supplier',
  'kind',
  'price',
  'spread',
  'band',
  'unit',
  'losses',
  'fee',
  'charge',
  'discount',
  'dispatching',
  'capacity',
  'green',
  'term',
  'start',
  'class',
  'classFrom',
  'classTo',
  'power',
  'signFrom',
  'signUntil',
  'paymentDays',
  'commission',
  'note',
  'ignore',
  'unknown',
] as const;
export type ListRole = (typeof LIST_ROLES)[number];

export const LIST_BANDS = ['F0', 'F1', 'F2', 'F3', 'F23', 'peak', 'offPeak'] as const;
export type ListBand = (typeof LIST_BANDS)[number];

export const ELECTRICITY_UNITS = ['€/MWh', 'c€/kWh', '€/kWh'] as const;
export const GAS_UNITS = ['€/Smc', 'c€/Smc', '€/MWh'] as const;
const BY_VOLUME = [...ELECTRICITY_UNITS, '€/Smc', 'c€/Smc'] as const;
const BY_TIME = ['month', 'year', 'quarter', 'twoMonths', 'day'] as const;
export const LIST_UNITS = [...BY_VOLUME, ...BY_TIME, 'kWMonth', 'kWYear', 'once', 'percent'] as const;
export type ListUnit = (typeof LIST_UNITS)[number];

/** The units that a role's figures may be in. A role that is absent holds no money. */
export const ROLE_UNITS: Readonly<Partial<Record<ListRole, readonly ListUnit[]>>> = {
  price: BY_VOLUME,
  spread: BY_VOLUME,
  fee: BY_TIME,
  charge: LIST_UNITS.filter((unit) => unit !== 'percent'),
  discount: LIST_UNITS,
  dispatching: BY_VOLUME,
  capacity: BY_VOLUME,
  green: [...BY_VOLUME, 'month', 'year'],
  commission: [...BY_VOLUME, 'once', 'month', 'year'],
};

/** What a list may leave open, each with its possible answers. */
export const LIST_QUESTIONS = {
  commodity: COMMODITY_IDS,
  decimal: [',', '.'],
  unit: ELECTRICITY_UNITS,
  gasUnit: GAS_UNITS,
  fee: ['month', 'year'],
  losses: ['added', 'included'],
} as const;
export type ListTopic = keyof typeof LIST_QUESTIONS;

const columnChoiceSchema = z
  .strictObject({ role: z.enum(LIST_ROLES), band: z.enum(LIST_BANDS), unit: z.enum(LIST_UNITS) })
  .partial();
export type ColumnChoice = z.infer<typeof columnChoiceSchema>;

/** An answer fills what the list leaves open, and never overrules it. A column's choice does. */
export const listAnswersSchema = z
  .strictObject({
    supplier: z.string().max(200),
    commodity: z.enum(LIST_QUESTIONS.commodity),
    decimal: z.enum(LIST_QUESTIONS.decimal),
    unit: z.enum(LIST_QUESTIONS.unit),
    gasUnit: z.enum(LIST_QUESTIONS.gasUnit),
    fee: z.enum(LIST_QUESTIONS.fee),
    losses: z.enum(LIST_QUESTIONS.losses),
    /** The keys of the notes that were not understood, and that the consultant has read. */
    seen: z.array(z.string().max(400)).max(5000),
    /** By the column's key. */
    columns: z.record(z.string().max(400), columnChoiceSchema),
  })
  .partial();
export type ListAnswers = z.infer<typeof listAnswersSchema>;

/** What is remembered of a supplier's lists. */
export const listMemorySchema = z.strictObject({
  answers: listAnswersSchema,
  /** The name that its lists give it, which may not be the consultant's. */
  stated: z.string().optional(),
  /** The keys of the columns of each of its layouts. */
  layouts: z.array(z.array(z.string())),
});
export type ListMemory = z.infer<typeof listMemorySchema>;

/** A column, a row where the offers run across, or a note that holds an amount. */
export interface ListColumn extends ColumnChoice {
  /** Its heading's words without any month, so that it holds wherever the column stands next time. */
  readonly key: string;
  readonly heading: string;
  readonly place: Message;
  /** A figure with decimals is apart from the text after it, to be shown in the app's language. */
  readonly samples: readonly { readonly number?: number; readonly text: string }[];
  readonly role: ListRole;
}

export interface ListQuestion {
  /** `column` is the unit of one column that is neither a price nor a fee. */
  readonly topic: ListTopic | 'column';
  readonly columns: readonly ListColumn[];
  readonly isOpen: boolean;
}

export interface ListedOffer {
  readonly offer: Offer;
  readonly commission?: Omit<Commission, 'offer'>;
}

export interface PriceList {
  readonly name: string;
  /** All that stands above its tables. */
  readonly title: string;
  /** As the list itself names it. */
  readonly supplier?: string;
  /** The first day of its validity, or of its month. */
  readonly day?: Day;
  readonly columns: readonly ListColumn[];
  /** The answered ones too. An offer that waits for any but the losses is left out. */
  readonly questions: readonly ListQuestion[];
  readonly offers: readonly ListedOffer[];
  /** The keys of the notes that were not understood, seen or not. */
  readonly unread: readonly string[];
  readonly skipped: readonly SkippedOffer[];
  readonly warnings: readonly Message[];
}
