import { z } from 'zod';
import { roundEuro } from '../numbers';
import type { Offer } from '../offer/schema';

/** What the consultant earns on an offer. It is kept apart from the offer, so that no ranking or proposal can read it. */
export const commissionSchema = z.strictObject({
  offer: z.strictObject({
    name: z.string().min(1).max(300),
    supplier: z.string().max(200).optional(),
    code: z.string().max(64).optional(),
  }),
  /** Euro, once for each supply point. */
  perContract: z.number().min(0).max(1e6),
  /** Euro for each MWh of the first year. */
  perMwh: z.number().min(0).max(1000),
});
export type Commission = z.infer<typeof commissionSchema>;
export type OfferIdentity = Commission['offer'];

export function identityOf({ name, supplier, code }: Pick<Offer, keyof OfferIdentity>): OfferIdentity {
  return { name, ...(supplier && { supplier }), ...(code && { code }) };
}

/** The same for an offer in the catalogue and for its copy in a proposal. */
export function commissionKey({ name, supplier = '', code }: OfferIdentity): string {
  return JSON.stringify(code ? [code] : [supplier, name]);
}

export function earnedOn({ perContract, perMwh }: Commission, yearlyMwh: number): number {
  return roundEuro(perContract + perMwh * yearlyMwh);
}
