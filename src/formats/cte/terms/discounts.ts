import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import type { DiscountDraft } from '@/domain/offer/draft';
import type { Condition } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { pattern } from '../text/sheet';
import { instalmentsIn } from '../text/timing';
import { DIRECT_DEBIT, DISCOUNT, E_BILL, WITH_GAS } from '../text/vocabulary';
import { labelOf } from './labels';
import { ownLosses } from './losses';
import { conditionsIn, isSameAmount, scopeOf, yearly } from './scope';
import { type Setting, isPartOf, percentBase, amountsOf } from './discount-amounts';

export interface DiscountsReading {
  readonly discounts: DiscountDraft[];
  /** Discounts on conditions that Lucerna does not ask about. Leaving them out can only overstate the cost. */
  readonly unpriced: Figure[];
}

const OTHER_CONDITION =
  /\bamic[oi]\b|present(?:a|ato|i) un|codice (?:promo|invito|sconto)|buon[oi] (?:acquisto|regalo|spesa|carburante|amazon)|voucher|gift|\bpunti\b(?! di)|under ?\d|over ?\d|fotovoltaic|fibra|dipendent[ei]\b|autolettur/;
/** Words that set a condition, other than that of taking the offer and keeping to it. */
const CONDITIONAL =
  /\b(?:se|qualora|purche|a condizione che|(?:per|a) chi|riservat[oa] a\w*|possessori|titolari|clienti (?:che|con)) (?![^.;,]{0,45}(?:sottoscri|aderi|offerta|contratto|fornitura|nuov[oi] client|\bresti|\briman|in regola|\bpod\b|punt[oi] di prelievo|dovut|previst))/;
/** A discount for some hours or seasons only: on the whole year's kWh it would be far too large. */
const PART_TIME =
  /fine settimana|week.?end|\b(?:sabato|domenica|domeniche|festivi|di notte|serali|notturn[ei]|estiv[io]|invernal[ei]|estate|inverno)\b|dalle (?:ore )?\d{1,2}(?:[:.]\d\d)? alle|\bore al giorno|(?:nei mesi di|da) (?:gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre)\b/;
const AT_MOST = /fino a[dl]?(?: un massimo d[ie]l?)? $/;
const EITHER = pattern(
  '(?:',
  DIRECT_DEBIT,
  '[^.;]{0,30} (?:o|oppure|e/o) [^.;]{0,30}',
  E_BILL,
  '|',
  E_BILL,
  '[^.;]{0,20} (?:o|oppure|e/o) [^.;]{0,30}',
  DIRECT_DEBIT,
  ')',
);

/** A paragraph that goes on about the discount above it: "Lo sconto vale per 12 mesi". */
function sequelOf({ sheet, figures }: Reading, { sentence: { line } }: Figure): string {
  const next = sheet.sentences.find(({ start }) => start > line.end);
  const goesOn = next && /^(?:lo|il|tale|questo) (?:sconto|bonus) (?!sociale)/.test(next.text);
  return goesOn && !figures.some(({ sentence }) => sentence === next) ? next.text : '';
}

/** The words that bear on a discount, nearest first. */
function scopesOf(reading: Reading, figure: Figure): string[] {
  const { sheet, figures } = reading;
  const { sentence, before, after } = figure;
  const { line } = sentence;
  const others = figures.filter(
    (other) =>
      other.sentence.line === line &&
      other.subject === 'discount' &&
      other !== figure &&
      !isPartOf(other, figure) &&
      !isPartOf(figure, other),
  );
  const mates = others.filter((other) => other.sentence === sentence);
  const [first = figure] = mates.filter((other) => other.start < figure.start);
  // What a sentence says before its first discount holds for all of them.
  const opening = first.before.slice(
    0,
    Math.max(0, first.before.search(/\b(?:uno? )(?:\w+ )?(?:sconto|bonus)/)),
  );
  if (mates.length)
    return [
      figure.clause + (mates.every((other) => other.start < figure.start) ? after : ''),
      opening,
      /^[^:]{0,50}:/.exec(line.text)?.[0] ?? '',
    ];
  const nextOther = figures.find(
    (other) =>
      other.sentence.line === line &&
      other.sentence.start > sentence.start &&
      other.per !== 'percent' &&
      !isPartOf(other, figure) &&
      !isPartOf(figure, other),
  );
  const following = sheet.text.slice(
    sentence.end,
    Math.min(nextOther?.sentence.start ?? line.end, sentence.end + 450),
  );
  const related = following
    .split(/(?<=\.) /)
    .filter(
      (text) =>
        DISCOUNT.test(text) ||
        /^(?:è|viene|sara|vale|spetta|basta|occorre|per (?:ottener|aver|beneficiar|usufruir|ricever))/.test(
          text,
        ),
    )
    .join(' ');
  const lead = others.length
    ? ''
    : `${/^[^:]{0,50}:/.exec(line.text)?.[0] ?? ''} ${line.intro.length < 160 && DISCOUNT.test(line.intro) ? line.intro : ''}`;
  return [`${before} ${sentence.text}`, `${related} ${nextOther ? '' : sequelOf(reading, figure)}`, lead];
}

/** Discounts for one condition and for both together are alternatives, and so are any that the sheet calls so. */
function grouped(discounts: readonly DiscountDraft[], exclusive: boolean): DiscountDraft[] {
  const forPayment = discounts.filter(({ requires }) => requires?.length && !requires.includes('member'));
  const tiered =
    forPayment.some(({ requires }) => requires?.length === 2) &&
    forPayment.some(({ requires }) => requires?.length === 1);
  return discounts.map((discount) =>
    (tiered || (exclusive && forPayment.length > 1)) && forPayment.includes(discount)
      ? { ...discount, group: 'payment' }
      : discount,
  );
}

/** A sum whose parts follow it, as in "100 €: 50 € al primo mese e 50 € al dodicesimo". */
function isItemised(whole: Figure, all: readonly Figure[]): boolean {
  const parts = all.filter(({ sentence, start }) => sentence === whole.sentence && start > whole.start);
  return (
    parts.length > 1 &&
    [whole, ...parts].every(({ per }) => per === 'none') &&
    parts.every(({ before }) => !DISCOUNT.test(before)) &&
    Math.abs(sumBy(parts, ({ value }) => value) - whole.value) < 0.01
  );
}

export function readDiscounts(reading: Reading, setting: Setting): DiscountsReading {
  const { sheet, notes } = reading;
  const stated = reading.figures
    .filter(
      ({ subject, illustrates, value, per }) =>
        subject === 'discount' && !illustrates && value !== 0 && (per !== 'none' || Math.abs(value) >= 0.5),
    )
    .slice(0, 60);
  const all = stated.filter((figure) => !isItemised(figure, stated));
  const read: { figure: Figure; discount: DiscountDraft }[] = [];
  const unpriced: Figure[] = [];
  for (const figure of all.filter((whole) => !all.some((part) => isPartOf(part, whole)))) {
    const whole = all.find((other) => isPartOf(figure, other));
    const scopes = scopesOf(reading, figure);
    const text = scopes.join(' ');
    const isPartTime = figure.per !== 'none' && !figure.bands.length && PART_TIME.test(figure.clause);
    if (isPartTime || (AT_MOST.test(figure.before) && !whole && !instalmentsIn(text))) {
      const { sentence } = figure;
      unpriced.push(figure);
      notes.doubt('unsupported', msg('sheets.unsupported.term', { quote: sheet.quote(sentence) }), sentence);
      continue;
    }
    if (
      OTHER_CONDITION.test(scopes[0] + (scopes[2] ?? '')) ||
      (CONDITIONAL.test(scopes[0] ?? '') &&
        !conditionsIn(text).length &&
        !/entramb/.test(text) &&
        !WITH_GAS.test(text)) ||
      (WITH_GAS.test(text) && !setting.bundleOnly) ||
      (figure.per === 'percent' && Math.abs(figure.value) > 100) ||
      (figure.per === 'kWh' && Math.abs(figure.value) > 0.5)
    ) {
      unpriced.push(figure);
      notes.add(
        'unsupported',
        'note',
        msg('sheets.unsupported.discount', { quote: sheet.quote(figure.passage) }),
        figure.sentence,
      );
      continue;
    }
    const both = /entramb/.test(scopes[0] ?? '') && !WITH_GAS.test(text);
    const conditions: Condition[] = both
      ? ['directDebit', 'eBill']
      : (scopes.map(conditionsIn).find((found) => found.length) ?? []);
    const amounts = amountsOf(figure, scopes, whole, setting);
    if (
      whole &&
      figure.per === 'month' &&
      ![yearly(figure), figure.value * (amounts.months ?? 12)].some(
        (sum) => Math.abs(Math.abs(sum) - Math.abs(whole.value)) < 0.1,
      )
    )
      notes.doubt(
        'contradiction',
        msg('sheets.contradiction.instalments', { whole: sheet.quote(whole), part: sheet.quote(figure) }),
        figure.sentence,
      );
    const discount: DiscountDraft = {
      label: labelOf(sheet, whole && whole.start < figure.start ? whole : figure),
      ...amounts,
      of: figure.per === 'percent' ? percentBase(scopes[0] ?? '', setting.indexed) : undefined,
      losses:
        figure.per === 'kWh'
          ? /al netto delle perdite/.test(figure.clause)
            ? 'included'
            : (ownLosses(figure, reading.figures)?.losses ?? 'included')
          : undefined,
      ...scopeOf(figure),
      outsideVat: /fuori campo iva|non soggett\w+ ad? iva/.test(text) || undefined,
    };
    const apart =
      conditions.length === 2 &&
      !both &&
      (EITHER.test(scopes[0] ?? '') || /per ciascun[ao]? (?:de[il]|opzion|serviz)/.test(text));
    for (const requires of apart ? conditions.map((condition) => [condition]) : [conditions]) {
      const twin = read.find(
        (other) =>
          other.figure !== figure &&
          other.figure.sentence !== figure.sentence &&
          (isSameAmount(other.figure, figure) || (whole && isSameAmount(other.figure, whole))) &&
          (other.discount.requires?.join() === requires.join() ||
            (other.figure.sentence.line.heading !== figure.sentence.line.heading &&
              !(requires.length && other.discount.requires?.length))) &&
          (other.discount.band ?? '') === (discount.band ?? '') &&
          (!other.discount.fromMonth ||
            !discount.fromMonth ||
            other.discount.fromMonth === discount.fromMonth),
      );
      const made = {
        ...discount,
        requires,
        group: apart && EITHER.test(scopes[0] ?? '') ? 'payment' : undefined,
      };
      // A headline names a discount, and its clause then gives the terms: the fuller statement counts.
      const detail = (one: DiscountDraft): number =>
        (one.requires?.length ?? 0) +
        Number(Boolean(one.months)) +
        Number(Boolean(one.fromMonth)) +
        Number(Boolean(one.bracket));
      if (!twin) read.push({ figure, discount: made });
      else if (detail(made) > detail(twin.discount)) Object.assign(twin, { figure, discount: made });
    }
  }
  read.forEach(({ figure }, at) =>
    notes.citeFigure(`discounts.${at}`, {
      ...figure,
      passage: { ...figure.passage, end: figure.end + Math.min(figure.after.length, 160) },
    }),
  );
  const exclusive = Boolean(
    sheet.find(
      /non (?:sono |è )?cumulabil\w+(?! con altr[ei] (?:offert|promo|inizia))|alternativ[ie] (?:tra|fra)/,
    ),
  );
  return {
    discounts: grouped(
      read.map(({ discount }) => discount),
      exclusive,
    ),
    unpriced,
  };
}
