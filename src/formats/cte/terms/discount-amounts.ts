import { roundTo } from '@/domain/numbers';
import type { DiscountDraft } from '@/domain/offer/draft';
import type { Figure } from '../text/figures';
import { endIn, instalmentsIn, monthIn } from '../text/timing';
import { FEE, INDEX, SPREAD } from '../text/vocabulary';
import { conditionsIn, isSameAmount } from './scope';

export interface Setting {
  readonly bundleOnly: boolean;
  readonly indexed: boolean;
  readonly billingMonths: number;
}

const CEILING =
  /(?:massimo|totale|complessiv[oi]|complessivamente|equivalent[ei]|corrispondent[ei]|ossia|cioe|ovvero)(?: \w+){0,2} $/;

/** Whether `whole` is only the sum of the instalments `part`, as in "60 € in rate da 5 € al mese". */
export function isPartOf(part: Figure, whole: Figure): boolean {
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

export function percentBase(text: string, indexed: boolean): DiscountDraft['of'] {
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
  if (!whole && count && byInvoice && /^,? (?:ciascuna|l'una|cadauna)/.test(figure.after))
    return { amount: value, per: 'invoice', months };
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

export function amountsOf(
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
