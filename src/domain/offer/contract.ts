import { z } from 'zod';
import { addMonths, monthSchema, monthsBetween, type Month } from '../calendar/dates';
import { offerSchema } from './validate';

/** What a client pays today. */
export const presentContractSchema = z.strictObject({
  offer: offerSchema,
  /** Its first month of supply. Absent: it is priced as new. */
  since: monthSchema.optional(),
  /** The last month of its prices. Absent: the end of its term. */
  until: monthSchema.optional(),
  /** The terms that follow. Absent: the same go on. */
  renewal: offerSchema.optional(),
});
export type PresentContract = z.infer<typeof presentContractSchema>;

export function pricesEndIn({ offer, since, until }: PresentContract): Month | undefined {
  return until ?? (since && offer.termMonths ? addMonths(since, offer.termMonths - 1) : undefined);
}

export interface ExitFee {
  /** Null where the contract has one of an amount that is not known. */
  readonly amount: number | null;
  /** The first month in which leaving is free, where that is known. */
  readonly freeFrom: Month | null;
}

/** What leaving costs where the new supply starts in this month. Of unknown start, a contract counts as new. */
export function exitFeeOf(contract: PresentContract, leaving: Month): ExitFee | null {
  const { exitFee, termMonths } = contract.offer;
  if (!exitFee || exitFee.amount === 0) return null;
  const lastDue =
    contract.since && exitFee.months ? addMonths(contract.since, exitFee.months - 1) : pricesEndIn(contract);
  const monthsLeft = lastDue ? monthsBetween(leaving, lastDue) + 1 : (exitFee.months ?? termMonths);
  if (monthsLeft !== undefined && monthsLeft <= 0) return null;
  const times = exitFee.per === 'month-left' ? monthsLeft : 1;
  return {
    amount: exitFee.amount === undefined || times === undefined ? null : exitFee.amount * times,
    freeFrom: lastDue ? addMonths(lastDue, 1) : null,
  };
}
