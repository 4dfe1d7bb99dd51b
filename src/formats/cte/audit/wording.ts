import { msg } from '@/domain/message';
import { offerCodeFindings } from '@/domain/offer/code';
import { yearlyFee } from '@/domain/offer/describe';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Formula } from '../terms/formula';

/** Faults that show without any arithmetic. */
export function checkWording(
  { sheet, figures, notes }: Reading,
  draft: OfferDraft,
  formulas: readonly Formula[],
): void {
  const known = draft.energy.price !== undefined;
  for (const { code, severity, text, field } of draft.code
    ? offerCodeFindings(draft.code, known ? { index: draft.energy.index } : undefined)
    : [])
    if (text) notes.add(code, severity, text, field);
  const faulty = formulas.find((formula) => formula.faulty);
  if (faulty) notes.add('formula', 'error', msg('sheets.formula.adds'), faulty);
  const broken = sheet.find(
    /\bnan\b|#(?:n\/[ad]|rif|ref|div\/0|valore|value|nome)\b|\bundefined\b|\bnull ?€/,
  );
  if (broken)
    notes.add('formula', 'warning', msg('sheets.formula.notANumber', { quote: sheet.quote(broken) }), broken);
  for (const figure of figures.filter(({ slip }) => slip))
    notes.add('unit', 'warning', msg('sheets.unit.slip', { quote: sheet.quote(figure) }), figure.passage);
}

/** The bounds of what is usual, in €/kWh and €/year. */
const USUAL = { spread: [-0.01, 0.1], fixed: [0.05, 0.45], fee: 700 } as const;

/** `confirmed`: the sheet's own printed figures bear the price out. */
export function checkPlausible({ notes }: Reading, offer: Offer, confirmed: boolean): void {
  const { index, price } = offer.energy;
  const [low, high] = index ? USUAL.spread : USUAL.fixed;
  const odd = (typeof price === 'number' ? [price] : Object.values(price)).find(
    (value) => value < low || value > high,
  );
  if (odd !== undefined) {
    const text = msg('sheets.implausible.price', {
      price: odd,
      kind: index ? 'spread' : 'fixed',
      side: odd < low ? 'below' : 'above',
      confirmed: String(confirmed),
    });
    if (confirmed || (odd > high && !notes.scanned))
      notes.add('implausible', 'warning', text, 'energy.price');
    else notes.doubt('implausible', text, 'energy.price');
  }
  const fee = yearlyFee(offer);
  if (fee > USUAL.fee)
    notes.add('implausible', 'warning', msg('sheets.implausible.fee', { fee }), 'charges.0');
}
