import { z } from 'zod';
import { daySchema, monthSchema } from '../calendar/dates';
import { assumptionsSchema } from '../comparison/input';
import { messageSchema } from '../message-schema';
import { noticeSchema } from '../offer/contract';
import { billingPeriodSchema, pricePlanSchema, totalsSchema } from '../pricing/schema';
import { recordOf } from '../records';
import { preferencesSchema } from '../supply';
import { frozenTenderSchema } from './bids';

export const PROPOSAL_STATES = ['draft', 'sent', 'accepted', 'declined'] as const;
export type ProposalState = (typeof PROPOSAL_STATES)[number];

export const LOSS_CAUSES = ['price', 'competitor', 'stayed', 'silence', 'late', 'other'] as const;
/** Why a proposal was declined. */
export const lossSchema = z.strictObject({ cause: z.enum(LOSS_CAUSES), note: z.string().trim().max(300) });
export type Loss = z.infer<typeof lossSchema>;

export const MAX_NOTE_LENGTH = 1200;
export const MAX_POINTS = 200;

/** What the consultant may add to the summary, the comparison and the acceptance. */
export const SECTIONS = ['terms', 'months', 'risk', 'workings', 'ranking', 'advice', 'notes'] as const;
export type Section = (typeof SECTIONS)[number];

export const ADVICE_TOPICS = ['why', 'conditions', 'exit', 'consumption', 'power', 'whatIf', 'bill'] as const;
export type AdviceTopic = (typeof ADVICE_TOPICS)[number];

export const BID_KINDS = ['best', 'single'] as const;
export type BidKind = (typeof BID_KINDS)[number];

const amount = z.number();
const text = z.string().max(300);
const messages = z.array(messageSchema).readonly();
/** In a supply point's `offers`. Null: stay with the present contract, or nothing is open. */
const position = z.int().min(0).nullable();

const standingSchema = z.object({
  /** Why the client cannot sign it. Only a proposal kept by release 0.1.0 holds such an offer. */
  reasons: messages,
  /** Its price is to be confirmed with the supplier. */
  stale: z.boolean(),
});
export type Standing = z.infer<typeof standingSchema>;

/** A contract or an offer, with what it came to on the day. */
const frozenOfferSchema = standingSchema.extend({
  plan: pricePlanSchema,
  totals: totalsSchema,
  secondYear: totalsSchema,
  /** Only over 36 months. */
  thirdYear: totalsSchema.optional(),
});
export type FrozenOffer = z.infer<typeof frozenOfferSchema>;

const rankingRowSchema = standingSchema.extend({
  name: text,
  supplier: text,
  kind: z.enum(['fixed', 'indexed', 'mixed']),
  signUntil: daySchema.nullable(),
  rankedCost: amount,
});

/** The back-test. Its results are of the present contract, then of each offer. */
const historySchema = z.object({
  /** Release 0.1.0 priced past `levels` of the index. */
  method: z.enum(['swings', 'levels']),
  from: monthSchema,
  to: monthSchema,
  count: z.int(),
  results: z.array(z.object({ best: amount, median: amount, worst: amount, wins: z.int() })).readonly(),
});

/** The recommended offer under one of the named scenarios. */
const scenarioSchema = z.object({
  description: messageSchema,
  meanIndex: amount,
  cost: amount,
  saving: amount.nullable(),
  /** What would be cheaper then, if anything. */
  otherWinner: messageSchema.nullable(),
});

/** Which supply point. One in a quick quote has no id. */
const placeSchema = z.object({ id: z.int().positive().nullable(), pod: text, label: text, address: text });
export type Place = z.infer<typeof placeSchema>;
export const NO_PLACE: Place = { id: null, pod: '', label: '', address: '' };

export function placeOf({ id, pod, label, address }: Place): Place {
  return { id, pod, label, address };
}

/** One supply point's comparison. It needs no catalogue and no market data to be priced again. */
const pointSchema = z
  .object({
    place: placeSchema,
    assumptions: assumptionsSchema,
    preferences: preferencesSchema,
    /** Of whole months. */
    billing: billingPeriodSchema,
    /** The index's scenario, in words that read after "with". */
    index: messageSchema,
    current: frozenOfferSchema.nullable(),
    /** The last month of the present contract's prices. */
    currentUntil: monthSchema.nullable(),
    /** The present contract's notice, where it holds a switch back. */
    notice: noticeSchema.optional(),
    /** The exit fee that a switch costs. */
    switchingCost: amount,
    offers: z.array(frozenOfferSchema),
    recommended: position,
    ranking: z.array(rankingRowSchema),
    /** How many offers were priced. */
    offerCount: z.int().min(0),
    /** Which suppliers were compared. Absent in a proposal of release 0.1.0, which compared all. */
    coverage: messages.optional(),
    warnings: messages,
    advice: z.array(z.object({ topic: z.enum(ADVICE_TOPICS), text: messageSchema })),
    history: historySchema.nullable(),
    scenarios: z.array(scenarioSchema),
  })
  .refine(({ offers, recommended }) => recommended === null || offers[recommended]?.reasons.length === 0);
export type ProposalPoint = Readonly<z.infer<typeof pointSchema>>;

/** Two ways to serve several supply points, each with a position for every point. */
const portfolioSchema = z.object({
  best: z.array(position),
  single: z.object({ supplier: text, picks: z.array(position) }).nullable(),
  recommended: z.enum(BID_KINDS),
  waits: messageSchema.optional(),
});
export type Portfolio = z.infer<typeof portfolioSchema>;

/** What is compared and what is advised. */
const contentSchema = z
  .object({
    points: z.tuple([pointSchema], pointSchema).refine((points) => points.length <= MAX_POINTS),
    portfolio: portfolioSchema.nullable(),
    /** Where the portfolio is a tender's award. */
    tender: frozenTenderSchema.optional(),
    note: z.string().max(MAX_NOTE_LENGTH),
    sections: z.array(z.enum(SECTIONS)).readonly(),
  })
  .refine(({ points, portfolio }) => portfolio !== null || points.length === 1);
export type ProposalContent = Readonly<z.infer<typeof contentSchema>>;
export const proposalContentSchema = contentSchema as z.ZodType<ProposalContent, ProposalContent>;

/** What a comparison gives a proposal, before the consultant's finishing touches. */
export type Frozen = Pick<ProposalContent, 'points' | 'portfolio' | 'tender'>;

const strings = <Name extends string>(...names: Name[]): Record<Name, z.ZodString> =>
  recordOf(names, () => z.string());

export const addressingSchema = z.object({
  /** Null for one that is not kept. */
  number: z.string().nullable(),
  date: daySchema,
  client: z.object(strings('name', 'address', 'taxCode', 'vatNumber')).nullable(),
  consultant: z.object({
    ...strings('consultantName', 'company', 'phone', 'email', 'website', 'address', 'colour'),
    /** A PNG or JPEG as a data URL. */
    logo: z.string().nullable(),
  }),
});

/** All that the workbook and the PDF are made from. Plain data: stored, it gives the same figures for ever. */
export const proposalSchema = contentSchema.and(addressingSchema);
export type Proposal = Readonly<z.infer<typeof proposalSchema>>;
