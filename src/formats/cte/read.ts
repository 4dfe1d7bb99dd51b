import type { DocumentText } from '@/domain/document';
import type { Market } from '@/domain/market/market';
import { decodeOfferCode } from '@/domain/offer/code';
import { offerOf, pruned, type OfferDraft } from '@/domain/offer/draft';
import { audit } from './audit';
import { checkAmounts } from './audit/amounts';
import { checkWording } from './audit/wording';
import { refuseOtherKinds } from './kind';
import { Notes, type Reading } from './notes';
import { readAudience } from './terms/audience';
import { readCharges } from './terms/charges';
import { readRenewal, readSigning, readTerm } from './terms/dates';
import { readDiscounts } from './terms/discounts';
import { readEnergy } from './terms/energy';
import { readExtras } from './terms/extras';
import { readIdentity } from './terms/identity';
import { readPassThrough } from './terms/pass-through';
import { readPayment } from './terms/payment';
import { readFigures } from './text/figures';
import { Sheet } from './text/sheet';

const USUAL_TERM = 12;

/** Reads and audits the text of a terms sheet. `name` is that of its file. */
export function readSheetText(document: DocumentText, name: string, market: Market): OfferDraft {
  const sheet = new Sheet(document.text);
  const notes = new Notes(sheet, document);
  const identity = readIdentity(sheet, notes);
  const termMonths = readTerm(sheet, notes);
  const term = termMonths ?? USUAL_TERM;
  const reading: Reading = { sheet, notes, term, figures: readFigures(sheet, term) };
  refuseOtherKinds(sheet, reading.figures, identity.code);

  const energy = readEnergy(reading, decodeOfferCode(identity.code ?? ''));
  const payment = readPayment(reading);
  const { charges, waivers, due, unpriced } = readCharges(reading, energy);
  const discounts = readDiscounts(reading, {
    bundleOnly: payment.bundleOnly ?? false,
    indexed: Boolean(energy.energy.index),
    billingMonths: payment.billingMonths ?? 1,
  });
  const waived = waivers.map(({ passage, ...waiver }, at) => {
    notes.cite(`discounts.${discounts.discounts.length + at}`, passage);
    return waiver;
  });
  const draft: OfferDraft = {
    ...identity,
    ...readAudience(reading, identity.name ?? ''),
    ...readSigning(reading),
    termMonths,
    energy: energy.energy,
    charges,
    passThrough: readPassThrough(reading),
    // What the offer itself demands is no further condition of a discount.
    discounts: [...discounts.discounts, ...waived].map((discount) => ({
      ...discount,
      requires: discount.requires?.filter(
        (condition) => condition !== 'member' || !payment.requires?.includes(condition),
      ),
    })),
    ...payment,
    renewal: readRenewal(
      reading,
      Boolean(energy.energy.periods?.some(({ fromMonth = 1 }) => fromMonth > term)),
    ),
    ...readExtras(reading, [...discounts.unpriced, ...unpriced]),
    source: { kind: 'sheet', name: name.slice(-300) },
  };

  checkAmounts(reading, energy, {
    due,
    waived: waivers.map(({ passage }) => passage),
    unpriced: [...discounts.unpriced, ...unpriced],
  });
  checkWording(reading, draft, energy.formulas);
  const offer = offerOf(draft, 'draft');
  const losses = offer ? audit(reading, offer, energy, market) : draft.energy.losses;
  return pruned({
    ...draft,
    energy: { ...draft.energy, losses },
    unconfirmed: notes.doubtful || undefined,
    evidence: notes.evidence,
    findings: notes.findings,
  });
}
