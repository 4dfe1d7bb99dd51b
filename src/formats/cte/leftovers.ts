import { overlaps } from '@/domain/document';
import { msg } from '@/domain/message';
import { offerCodeFindings } from '@/domain/offer/code';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Amount } from './amounts';
import { FAULTY_FORMULA } from './losses';
import type { Reading } from './notes';
import { followsFromTerms } from './restating';
import type { Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

const HARMLESS = ['regulated', 'aside', 'exit', 'total', 'index', 'losses'];

/** Whether an amount that went into no field may still change what the client pays. */
function matters(
  { per, topic, role, value, before, sentence, labels, written }: Amount,
  sheet: Sheet,
): boolean {
  if (role !== 'term' || value === 0) return false;
  if (per === 'percent')
    return (
      WORDS.rise.test(before) &&
      [WORDS.price, WORDS.fee, WORDS.part].some((notion) => notion.test(before)) &&
      !WORDS.aside.test(sentence.text) &&
      !/perdite|disper[sd]/.test(sentence.text)
    );
  if (HARMLESS.includes(topic ?? '')) return topic === 'regulated' && WORDS.markUp.test(before);
  if (
    per === 'once' &&
    (WORDS.conditional.test(sentence.text) ||
      WORDS.optional.test(sentence.text) ||
      sheet.trade.withOther.test(sentence.text))
  )
    return false;
  const isBare = !written && per !== 'kWh';
  return (
    !isBare &&
    ![WORDS.aside, WORDS.total, WORDS.typical].some((notion) =>
      notion.test(`${labels} ${sentence.text} ${sentence.section}`),
    )
  );
}

/** Asks about whatever reads like a term and is in no field: a reading must never be cheaper, or dearer, in silence. */
export function queryLeftovers({ sheet, amounts, notes }: Reading, draft: OfferDraft): void {
  const known = new Set([...notes.used].map(({ value }) => value));
  for (const amount of amounts.filter(
    (one) =>
      !notes.used.has(one) &&
      matters(one, sheet) &&
      !followsFromTerms(one, [...notes.used]) &&
      (one.topic === 'regulated' || !known.has(one.value)),
  ))
    notes.query(
      amount.topic === 'bound' || amount.per === 'percent'
        ? 'sheets.unsupported.term'
        : 'sheets.unsupported.amount',
      amount,
    );
  // A number that follows a price, and that no unit explains, may be another band's.
  const starts = new Set(amounts.map(({ start }) => start));
  const stray = sheet.figures.find(
    ({ start, step, unit }, at) =>
      step < 0.05 &&
      !unit &&
      !starts.has(start) &&
      [...notes.used].some(
        (one) => one.per === 'kWh' && one.start === sheet.figures[at - 1]?.start && start - one.end < 6,
      ),
  );
  if (stray)
    notes.doubt(
      'unsupported',
      msg('sheets.unsupported.amount', { quote: sheet.quote(stray.sentence) }),
      stray,
    );
  const garbled = sheet
    .findAll(/(?<!\bf\d?)\d ?€|€ ?\d/, WORDS.aside)
    .find(
      (one) => one.line.text.includes(one.text) && !sheet.figures.some((figure) => overlaps(figure, one)),
    );
  if (garbled) notes.doubt('illegible', msg('sheets.illegible', { quote: sheet.quote(garbled) }), garbled);
  const term = sheet
    .findAll(WORDS.unpricedTerm)
    .find(
      ({ line }) =>
        sheet.isOwn(line) &&
        ![...notes.used].some(({ sentence }) => sentence === line) &&
        !draft.discounts?.some(({ amount }) => amount === 100),
    );
  if (term)
    notes.doubt('unsupported', msg('sheets.unsupported.term', { quote: sheet.quote(term.line) }), term.line);
  // An offer's prices are before VAT, which would be charged twice.
  const taxed =
    [...notes.used].find(
      ({ topic, role, after }) => role === 'term' && topic !== 'discount' && WORDS.withVat.test(after),
    )?.sentence ?? sheet.find(WORDS.vatIncluded, WORDS.total)?.line;
  if (taxed) notes.doubt('unsupported', msg('sheets.unsupported.vat', { quote: sheet.quote(taxed) }), taxed);
}

/** The sheet's own faults that show without any arithmetic. */
export function reportWording({ sheet, amounts, notes }: Reading, { code, energy }: OfferDraft): void {
  const known = energy.price === undefined ? undefined : energy;
  notes.findings.push(
    ...(code && (/^\d{6}/.test(code) || code.length > 24) ? offerCodeFindings(code, known, sheet) : []),
  );
  const faulty = sheet.find(FAULTY_FORMULA);
  if (faulty) notes.add('formula', 'error', msg('sheets.formula.adds'), faulty);
  const broken = sheet.find(WORDS.brokenFigure);
  if (broken)
    notes.add('formula', 'warning', msg('sheets.formula.notANumber', { quote: sheet.quote(broken) }), broken);
  for (const slip of amounts.filter(({ written }) => /\/ ?wh/.test(written)))
    notes.add('unit', 'warning', msg('sheets.unit.slip', { quote: sheet.quote(slip) }), slip.passage);
}
