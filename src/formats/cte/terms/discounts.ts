import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { DiscountDraft } from '@/domain/offer/draft';
import type { Condition } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { pattern } from '../text/sheet';
import { endIn, instalmentsIn, monthIn } from '../text/timing';
import { DIRECT_DEBIT, DISCOUNT, E_BILL, FEE, INDEX, SPREAD, WITH_GAS } from '../text/vocabulary';
import { labelOf } from './labels';
import { ownLosses } from './losses';
import { conditionsIn, isSameAmount, scopeOf, yearly } from './scope';

export interface DiscountsReading {
  readonly discounts: DiscountDraft[];
  /** Discounts on conditions that Lucerna does not ask about. Leaving them out can only overstate the cost. */
  readonly unpriced: Figure[];
}

interface Setting {
  readonly bundleOnly: boolean;
  readonly indexed: boolean;
  readonly billingMonths: number;
}

const OTHER_CONDITION =
  /\bamic[oi]\b|present(?:a|ato|i) un|codice (?:promo|invito|sconto)|buon[oi] (?:acquisto|regalo|spesa|carburante|amazon)|voucher|gift|\bpunti\b(?! di)|under ?\d|over ?\d|fotovoltaic|fibra|dipendent[ei]\b|autolettur/;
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
const CEILING =
  /(?:massimo|totale|complessiv[oi]|complessivamente|equivalent[ei]|corrispondent[ei]|ossia|cioe|ovvero)(?: \w+){0,2} $/;

/** The words that bear on a discount, nearest first. */
function scopesOf({ sheet, figures }: Reading, figure: Figure): string[] {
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
  return [`${before} ${sentence.text}`, related, lead];
}

/** Whether `whole` is only the sum of the instalments `part`, as in "60 € in rate da 5 € al mese". */
function isPartOf(part: Figure, whole: Figure): boolean {
  if (
    part.sentence.line !== whole.sentence.line ||
    whole.per === 'percent' ||
    whole.per === 'kWh' ||
    part === whole
  )
    return false;
  const [earlier, later] = part.start < whole.start ? [part, whole] : [whole, part];
  if (
    later.start - earlier.end > 260 ||
    (/\b(?:un|uno|ulteriore|altro) (?:\w+ )?(?:sconto|bonus)|^\W*(?:sconto|bonus)/.test(later.before) &&
      later.sentence !== earlier.sentence) ||
    /\b(?:ulteriore|altro)\b/.test(later.before)
  )
    return false;
  if (CEILING.test(whole.before) && !CEILING.test(part.before)) return true;
  const spreadOut = /suddivis|ripartit|\brat[ae]\b|\bquote\b|tranche|erogat|accreditat|riconosciut|\($/.test(
    later.before,
  );
  return (
    part.value < whole.value &&
    (whole.per === 'none' || whole.per === 'year') &&
    (spreadOut || isSameAmount(part, whole)) &&
    part.per !== 'kWh' &&
    conditionsIn(later.before).length === 0
  );
}

function percentBase(text: string, indexed: boolean): DiscountDraft['of'] {
  const target = text.slice(Math.max(0, text.search(/%/)));
  const [first] = (
    [
      ['fees', FEE],
      ['price', SPREAD],
      ['index', INDEX],
      ['energy', /prezzo|energia/],
    ] as const
  )
    .map(([base, words]) => ({
      base,
      at: words.test(target) ? target.search(words) : text.search(words) + 1000,
    }))
    .filter(({ at }) => at !== 999)
    .sort((a, b) => a.at - b.at);
  // "La sola componente energia" of an indexed offer is its index: the spread is named apart.
  if (first?.base === 'energy' && indexed && /\bsol[ao] (?:componente|prezzo)|come sopra definit/.test(text))
    return 'index';
  return first?.base ?? 'energy';
}

type Amounts = Pick<DiscountDraft, 'amount' | 'per' | 'fromMonth' | 'months'>;

/** A sum that is credited once, or in instalments over some months. */
function lumpSum(figure: Figure, text: string, whole: Figure | undefined, billingMonths: number): Amounts {
  const value = Math.abs(figure.value);
  const count = instalmentsIn(text);
  const byInvoice =
    /(?:ogni|ciascuna|per) (?:bolletta|fattura)|prime \S+ (?:bollette|fatture)|in \S+ (?:bollette|fatture)/.test(
      text,
    );
  const months = count
    ? count *
      (/bimestral/.test(text)
        ? 2
        : /trimestral/.test(text)
          ? 3
          : /semestral/.test(text)
            ? 6
            : byInvoice
              ? billingMonths
              : 1)
    : endIn(text);
  const total = whole ? Math.abs(whole.value) : value;
  if (!whole && /(?:ogni|ciascuna) (?:bolletta|fattura)/.test(text) && !/ripartit|suddivis/.test(text))
    return { amount: value, per: 'invoice', months: endIn(text) };
  if (!whole && /ogni (?:anno|12 mesi)|per (?:ciascun )?anno/.test(text))
    return { amount: value, per: 'year', months: endIn(text) };
  if (
    months &&
    months > 1 &&
    (count || /ripartit|suddivis|\brate\b|\bquote\b|mensil|distribuit|spalmat|rateizz/.test(text))
  )
    return months === 12
      ? { amount: total, per: 'year', months }
      : { amount: roundTo(total / months, 6), per: 'month', months };
  const month = monthIn(text) ?? figure.fromMonth;
  return { amount: total, per: 'once', fromMonth: month };
}

function amountsOf(
  figure: Figure,
  scopes: readonly string[],
  whole: Figure | undefined,
  { billingMonths }: Setting,
): Amounts {
  const { per, fromMonth } = figure;
  const text = scopes.join(' ');
  if (per === 'none' || per === 'gas') return lumpSum(figure, text, whole, billingMonths);
  const count = instalmentsIn(text);
  const implied =
    whole?.per === 'none' && per === 'month' && figure.value
      ? Math.round(Math.abs(whole.value / figure.value))
      : undefined;
  const stated = [figure.column, ...scopes].map(endIn).find(Boolean);
  const months =
    stated ??
    (count && per === 'invoice' ? count * billingMonths : per === 'month' ? (count ?? implied) : undefined);
  return {
    amount: Math.abs(figure.value),
    per,
    fromMonth,
    months: months && months >= (fromMonth ?? 1) ? months : undefined,
  };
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

export function readDiscounts(reading: Reading, setting: Setting): DiscountsReading {
  const { sheet, notes } = reading;
  const all = reading.figures
    .filter(
      ({ subject, illustrates, value, per }) =>
        subject === 'discount' && !illustrates && value !== 0 && (per !== 'none' || Math.abs(value) >= 0.5),
    )
    .slice(0, 60);
  const read: { figure: Figure; discount: DiscountDraft }[] = [];
  const unpriced: Figure[] = [];
  for (const figure of all.filter((whole) => !all.some((part) => isPartOf(part, whole)))) {
    const whole = all.find((other) => isPartOf(figure, other));
    const scopes = scopesOf(reading, figure);
    const text = scopes.join(' ');
    if (
      OTHER_CONDITION.test(scopes[0] + (scopes[2] ?? '')) ||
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
