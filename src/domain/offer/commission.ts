import { z } from 'zod';
import { msg, type Message } from '../message';
import { roundEuro, roundTo } from '../numbers';
import type { Offer } from './schema';
import { mwhIn, wordsOf, type OfCommodity } from '../units';

export const USUAL_COMMISSION_MONTHS = 12;
export const MAX_COMMISSION_MONTHS = 120;
export const MAX_PER_MWH = 1000;

export const commissionTermsSchema = z.strictObject({
  /** Euro, once for each supply point. */
  perContract: z.number().min(0).max(1e6),
  /** Euro for each month of supply. */
  perMonth: z.number().min(0).max(1e6).optional(),
  /** Euro for each MWh. It is typed and shown by the kWh or the Smc. */
  perMwh: z.number().min(0).max(MAX_PER_MWH),
  /** For how long those two run. Absent: a year. */
  months: z.int().min(1).max(MAX_COMMISSION_MONTHS).optional(),
});
export type CommissionTerms = z.infer<typeof commissionTermsSchema>;

export const NO_COMMISSION: CommissionTerms = { perContract: 0, perMwh: 0 };

/** What the consultant earns on an offer. It is kept apart from the offer, so that no ranking or proposal can read it. */
export const commissionSchema = commissionTermsSchema.extend({
  offer: z.strictObject({
    name: z.string().min(1).max(300),
    supplier: z.string().max(200).optional(),
    code: z.string().max(64).optional(),
    commodity: z.literal('gas').optional(),
  }),
});
export type Commission = z.infer<typeof commissionSchema>;
export type OfferIdentity = Commission['offer'];

export type Identified = Pick<Offer, keyof OfferIdentity>;

export function identityOf({ name, supplier, code, commodity }: Identified): OfferIdentity {
  return {
    name,
    ...(supplier && { supplier }),
    ...(code && { code }),
    ...(commodity === 'gas' && { commodity }),
  };
}

/** The same for an offer in the catalogue and for its copy in a proposal. */
export function commissionKey({ name, supplier = '', code, commodity }: Identified): string {
  return JSON.stringify(code ? [code] : commodity === 'gas' ? [supplier, name, commodity] : [supplier, name]);
}

export const isUnpaid = ({ perContract, perMonth, perMwh }: CommissionTerms): boolean =>
  !perContract && !perMonth && !perMwh;

/** Euro for each kWh or Smc. */
export const perUnitOf = ({ perMwh }: CommissionTerms, of: OfCommodity): number =>
  roundTo(perMwh * mwhIn(of), 8);

/** Over all its months. */
export function earnedOn(terms: CommissionTerms, yearlyMwh: number): number {
  const { perContract, perMonth = 0, perMwh, months = USUAL_COMMISSION_MONTHS } = terms;
  return roundEuro(perContract + months * (perMonth + (perMwh * yearlyMwh) / 12));
}

/** "50.00 € once, 0.004 €/kWh, for 12 months". */
export function describeCommission(terms: CommissionTerms, of: OfCommodity): Message {
  const { perContract, perMonth = 0, perMwh, months = USUAL_COMMISSION_MONTHS } = terms;
  if (isUnpaid(terms)) return msg('commission.nothing');
  const parts = [
    perContract > 0 && msg('commission.once', { amount: perContract }),
    perMonth > 0 && msg('commission.monthly', { amount: perMonth }),
    perMwh > 0 && msg('commission.byUnit', { price: perUnitOf(terms, of), ...wordsOf(of) }),
    perMonth + perMwh > 0 && msg('commission.lasting', { months }),
  ];
  return msg('offer.item.list', { parts: parts.filter((part) => part !== false) });
}
