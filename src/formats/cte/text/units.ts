import { anyOf, pattern } from './sheet';

/** What an amount is charged by. `none`: euro, and nothing more is said. */
export type Per = 'kWh' | 'year' | 'month' | 'invoice' | 'kW-year' | 'percent' | 'gas' | 'none';

export interface Unit {
  readonly per: Per;
  /** Brings the written number to euro per `per`. */
  readonly scale: number;
  /** The unit as written cannot be meant, as with €/Wh. */
  readonly slip?: boolean;
}

const CENTS =
  /c€|€ ?cent(?:esimi)?\b\.?|€c\b|c(?:ent(?:esimi|s)?|t)?\.? ?(?:di |d')?(?:€|euro?\b)|cent(?:esimi|s)?\b\.?|euro ?cent(?:esimi)?\b/;
export const CURRENCY = anyOf(CENTS, /€(?:uro)?|euro?\b/);

const BY =
  / ?\/ ?| (?:(?:e )?per (?:ogni |ciascuna? |singol[oa] )?|al |all'|a |ad |ogni |(?:su|in|da) (?:ogni|ciascuna?) |su base |l')| /;
const MEASURE =
  /[km]?wh|(?:kilo|chilo|mega)wattora|kw(?: di potenza(?: impegnata| contrattuale| disponibile)?| impegnat[oi])?|smc|sm3|mc|pdr|pod|pdp|punto(?: di (?:prelievo|fornitura|riconsegna|consegna))?|cliente|utenza|fornitura|contatore|sito|anno|annu[oiae]|annual[ei]|mese|mensil(?:[ei]|ita)|(?<=ogni )[236] mesi|bimestre|trimestre|giorno|gg|die|fattura|bolletta|invio|spedizione/;
const ASIDE =
  /(?: ?\((?:iva|oltre|al netto|imposte|[a-z]+\/00)[^()]{0,30}\)|,? (?:\+ ?|oltre )iva|,? iva (?:e imposte )?esclus[ae],?)?/;

/** A currency and all that it is divided by: "€/POD/anno", "euro al mese", "centesimi per kWh". */
export const UNIT = pattern(CURRENCY, '(?:', ASIDE, BY, MEASURE, '\\b){0,4}');
/** The same after a number whose currency came first: "€ 0,12/kWh". */
export const MEASURES = pattern('(?:', ASIDE, BY, MEASURE, '\\b){0,4}');

const TIMES_A_YEAR: readonly (readonly [RegExp, number])[] = [
  [/\bann(?:o|u[oiae]|ual)/, 1],
  [/\bmese\b|\bmensil/, 12],
  [/bimestre|\b2 mesi/, 6],
  [/trimestre|\b3 mesi/, 4],
  [/\b6 mesi/, 2],
  [/giorn|\bgg\b|\bdie\b/, 365],
];

const INVOICE = /fattura|bolletta|invio|spedizione/;
/** The measure may come first: "ogni kWh costa 0,14 euro", "per ogni mese paghi 9 €". */
const MEASURE_FIRST =
  /\b(?:ogni|ciascun|(?:prezzo|costo) (?:al|del|per)) (?:singolo )?([km]wh|(?:kilo|chilo|mega)wattora|(?<=ogni )mese)\b[^.;,:€]{0,50}$/;

const timesAYear = (text: string): number | undefined =>
  TIMES_A_YEAR.find(([words]) => words.test(text))?.[1];

/** `before` may supply the period, as in "un corrispettivo mensile di 1,79 €/kW". */
export function parseUnit(written: string, before = ''): Unit {
  const scale = CENTS.test(written) ? 0.01 : 1;
  if (/smc|sm3|\bmc\b|pdr/.test(written)) return { per: 'gas', scale };
  if (/mwh|megawattora/.test(written)) return { per: 'kWh', scale: scale / 1000 };
  if (/kwh|wattora/.test(written)) return { per: 'kWh', scale };
  if (/\bwh\b/.test(written)) return { per: 'kWh', scale, slip: true };
  const measure = MEASURE_FIRST.exec(before.trimEnd())?.[1];
  if (measure && parseUnit(written).per === 'none') return parseUnit(`${written}/${measure}`);
  const adjective =
    /\b(?:corrispettivo|quota|costo|canone|contributo|importo|sconto|bonus|onere|componente|fee|spesa|rat[ae])\b[^.;]{0,45}?\b(annu[oa]|annuale|mensil[ei]|giornalier[oa]|anno\b)(?<!primo anno|secondo anno)/.exec(
      before,
    )?.[1];
  const times = timesAYear(written) ?? (INVOICE.test(written) ? undefined : timesAYear(adjective ?? ''));
  if (/\bkw\b/.test(written)) return { per: 'kW-year', scale: scale * (times ?? 1) };
  if (times) return times === 12 ? { per: 'month', scale } : { per: 'year', scale: scale * times };
  return { per: INVOICE.test(written) ? 'invoice' : 'none', scale };
}
