import { z } from 'zod';
import { addDays, daySchema, type Day } from '../calendar/dates';
import { messageSchema } from '../message-schema';
import { roundEuro } from '../numbers';

/** Days from the seller's receipt of a written complaint (TIQV; ARERA 209/2016 for conciliation). */
export const COMPLAINT_DAYS = { answer: 30, correction: 60, doubleBilling: 15, conciliation: 40 } as const;
/** Euro for a late answer or correction, at low voltage, from 2026: up to twice the time, up to three times, beyond. */
export const LATE_COMPENSATION = [30, 60, 90] as const;

const euro = z.number().min(0).max(1e9);

/** What the consultant records as a claim goes on. */
export const claimProgressSchema = z.strictObject({
  sentOn: daySchema.nullable(),
  answeredOn: daySchema.nullable(),
  /** With VAT, so far. */
  refunded: euro,
  refundedOn: daySchema.nullable(),
  /** Nothing more is expected, whatever has been refunded. */
  closed: z.boolean(),
  note: z.string().max(2000),
});
export type ClaimProgress = z.infer<typeof claimProgressSchema>;

/** A complaint to one seller, as it stood when its letter was written. */
export const claimSchema = claimProgressSchema.extend({
  supplier: z.string().max(200),
  /** With VAT. */
  amount: euro,
  causes: z.array(messageSchema).readonly(),
  /** The keys of the findings' items, so that no bill is claimed twice for one cause. */
  items: z.array(z.string()).readonly(),
  /** It is for that alone, which has a shorter deadline. */
  isDoubleBilling: z.boolean(),
});
export type Claim = z.infer<typeof claimSchema>;

export interface KeptClaim extends Claim {
  readonly id: number;
  readonly clientId: number;
  readonly madeOn: Day;
}

export const NOT_SENT: ClaimProgress = {
  sentOn: null,
  answeredOn: null,
  refunded: 0,
  refundedOn: null,
  closed: false,
  note: '',
};

export interface ClaimStanding {
  /** `unanswered` and `unpaid` are past their deadline. */
  readonly state: 'written' | 'sent' | 'unanswered' | 'answered' | 'unpaid' | 'refunded' | 'closed';
  readonly outstanding: number;
  /** Null until it is sent. */
  readonly due: { readonly answer: Day; readonly correction: Day; readonly conciliation: Day } | null;
}

export function standingOf(claim: Claim, today: Day): ClaimStanding {
  const { sentOn, answeredOn, amount, refunded, closed, isDoubleBilling } = claim;
  const due = sentOn
    ? {
        answer: addDays(sentOn, COMPLAINT_DAYS.answer),
        correction: addDays(sentOn, COMPLAINT_DAYS[isDoubleBilling ? 'doubleBilling' : 'correction']),
        conciliation: addDays(sentOn, COMPLAINT_DAYS.conciliation),
      }
    : null;
  const outstanding = Math.max(0, roundEuro(amount - refunded));
  if (refunded > 0 && outstanding === 0) return { state: 'refunded', outstanding, due };
  if (closed) return { state: 'closed', outstanding: 0, due };
  if (!due) return { state: 'written', outstanding, due };
  if (!answeredOn && refunded === 0)
    return { state: today > due.answer ? 'unanswered' : 'sent', outstanding, due };
  return { state: today > due.correction ? 'unpaid' : 'answered', outstanding, due };
}
