import { PRICE_FIELDS } from '../catalogue/correction';
import type { Market } from '../market/market';
import { msg } from '../message';
import { bearOutSheet, CHECK_CODES } from '../offer-check/bear-out';
import { describeFinding } from '../offer/describe';
import { isWithin, openFindings, pruned, type OfferDraft } from '../offer/draft';
import { finding, type Finding } from '../offer/finding';
import type { Offer } from '../offer/schema';
import { offerFaults, type OfferFault } from '../offer/validate';
import { isSame } from '../paths';
import type { Assessment, Question, ReadSheet } from './reading';

export const MISSING = msg('offer.fault.missing');

export const isDoubt = ({ severity }: Finding): boolean => severity !== 'note';

/** The reader's own findings, which no check makes again. */
export const isReaders = ({ code }: Finding): boolean => !CHECK_CODES.includes(code);

function pricedTerms(draft: OfferDraft): unknown[] {
  const terms = pruned(draft);
  return PRICE_FIELDS.map((field) => terms[field]);
}

/** Whether the losses must be chosen, and do not go by the offer file's default. */
export const asksLosses = ({ commodity }: OfferDraft, initial: OfferDraft): boolean =>
  commodity !== 'gas' &&
  (initial.energy.price === undefined ||
    initial.commodity === 'gas' ||
    Boolean(initial.findings?.some(({ field, code }) => field === 'energy.losses' && code === 'missing')));

/** What keeps a draft from being an offer. The schema stops at the first kind of fault, so a band's blank price is named here. */
export function draftFaults(draft: OfferDraft, initial: OfferDraft): OfferFault[] {
  const faults = offerFaults(pruned(draft)).map((found) =>
    found.fault.key === 'offer.fault.bands' ? { ...found, fault: MISSING } : found,
  );
  const lacksLosses =
    asksLosses(draft, initial) && !draft.allInclusive && !draft.energy.losses && draft.energy.price !== 0;
  return lacksLosses ? [...faults, { field: 'energy.losses', fault: MISSING }] : faults;
}

/** The draft, as corrected so far, with the findings and the flags of a fresh check. */
export function checkedDraft(
  { form: initial, printed, taught }: ReadSheet,
  draft: OfferDraft,
  market: Market,
  listed?: Offer,
): OfferDraft {
  const check = bearOutSheet(draft, printed, market, listed);
  // A draft that has no printed figures beside it cannot have its old doubts tried again.
  const own = openFindings(draft, initial).filter(
    (found) => isReaders(found) || (!printed && isDoubt(found) && found.code.startsWith('printed')),
  );
  const isVouched =
    Boolean(taught?.vouches) &&
    !check.contradicted &&
    draftFaults(draft, initial).length === 0 &&
    ![...own, ...check.findings].some(isDoubt) &&
    isSame(pricedTerms(draft), pricedTerms(initial));
  const checks = isVouched
    ? [
        ...check.findings.filter(({ code }) => code !== 'unverified'),
        finding('verified', 'note', msg('layouts.vouches')),
      ]
    : check.findings;
  return {
    ...draft,
    findings: [...own, ...checks],
    verified: check.verified || isVouched,
    unconfirmed: check.contradicted || own.some(isDoubt) || undefined,
  };
}

/** What bears a `checkedDraft` out, and what must be asked before it is recommended. */
export function assessSheet(checked: OfferDraft, initial: OfferDraft): Assessment {
  const { findings = [], verified = false } = checked;
  const faults = draftFaults(checked, initial);
  const concerns = ({ field }: OfferFault, found: Finding): boolean =>
    found.field !== undefined && isReaders(found) && isWithin(field, found.field);
  const doubts = findings.filter((found) => isDoubt(found) || found.code === 'unverified');
  const asked = doubts.map((found): Question => {
    const text = describeFinding(found);
    const fault = faults.find((one) => concerns(one, found));
    const key = JSON.stringify([text, isReaders(found) ? null : pricedTerms(checked)]);
    // What differs from the catalogue is seen where the two stand side by side.
    const field = fault?.field ?? (found.code === 'catalogue' ? 'listed' : found.field);
    return { key, text, field, needed: fault && true };
  });
  const blanks = faults
    .filter((fault) => !doubts.some((found) => concerns(fault, found)))
    .map(({ field, fault }) => ({
      key: field,
      field,
      text: fault.key === MISSING.key ? msg('review.ask.needed') : fault,
      needed: true,
    }));
  return {
    verified,
    proofs: findings.filter(({ code }) => code === 'verified').map(describeFinding),
    questions: [...blanks, ...asked],
  };
}
