import { z } from 'zod';
import { describeFinding } from '@/domain/offer/describe';
import type { Finding } from '@/domain/offer/finding';
import { offerFieldsSchema, type Offer } from '@/domain/offer/schema';
import type { Language } from '@/locales/catalogue';
import { translate } from '@/locales/translate';

export type WordedOffer = Offer & { findings: (Finding & { message: string })[] };

/** The offer as a file holds it: each finding has its `message` in words. */
export function withWordedFindings(offer: Offer, language: Language): WordedOffer {
  const findings = (offer.findings ?? []).map((finding) => ({
    ...finding,
    message: translate(language, describeFinding(finding), finding.message),
  }));
  return { ...offer, findings };
}

export function writeOfferFile(offers: readonly Offer[], language: Language): string {
  const worded = offers.map((offer) => withWordedFindings(offer, language));
  return `${JSON.stringify(worded.length === 1 ? worded[0] : worded, null, 2)}\n`;
}

export function offerFileJsonSchema(): object {
  const offer = offerFieldsSchema.meta({ id: 'offer' });
  return z.toJSONSchema(z.union([offer, z.array(offer)]).meta({ title: 'Lucerna offer file' }));
}
