import { makeMonth, type Day } from '@/domain/calendar/dates';
import type { ListRole } from '@/domain/catalogue/price-list';
import type { CommodityId } from '@/domain/units';
import { daysIn, monthsIn, periodsIn } from '../document/dates';
import { hasShortPeriod, inItalian } from './days';
import { factsIn } from './facts';
import { spotOf, type Spot } from './grid';
import { COMMISSION, only, PRICE, roleNamed, SPREAD, START } from './words';

/** A note's sentences, each with the note's place. */
export const sentencesOf = (notes: readonly Spot[]): Spot[] =>
  notes.flatMap(({ value, row, column }) =>
    String(value)
      .split(/[;\n|•]|(?<=\p{L}{3}|[\d)])\.\s+(?=\p{Lu})/u)
      .map((part) => spotOf(part.trim(), row, column)),
  );

function isAbout(text: string, role: ListRole, commodity: CommodityId): boolean {
  const facts = factsIn(text);
  if ((facts.commodity ?? commodity) !== commodity) return false;
  if (COMMISSION.test(text) || role === 'commission') return COMMISSION.test(text) && role === 'commission';
  const named = roleNamed(text);
  if (role !== 'price' && role !== 'spread')
    return named === role || (role !== 'discount' && /\b(valori|importi|values|amounts)\b/.test(text));
  if (SPREAD.test(text)) return role === 'spread' || (PRICE.test(text) && facts.pricing !== 'indexed');
  if (facts.pricing) return (facts.pricing === 'indexed') === (role === 'spread');
  return (
    PRICE.test(text) ||
    !named ||
    !['fee', 'charge', 'discount', 'green', 'capacity', 'ignore', 'unknown'].includes(named)
  );
}

/** What the nearest notes that speak of such figures say. Where they disagree, it is left open. */
export function saidOf<Value>(
  layers: readonly (readonly string[])[],
  role: ListRole,
  commodity: CommodityId,
  read: (text: string) => Value[],
): Value | undefined {
  const found = layers.map((texts) => texts.filter((text) => isAbout(text, role, commodity)).flatMap(read));
  return only(found.find(({ length }) => length > 0) ?? []);
}

export interface Validity {
  readonly from?: Day;
  readonly until?: Day;
}

/** The days between which the words say that one may sign. */
export function validityIn(written: string): Validity {
  const text = inItalian(written);
  const [period] = periodsIn(text);
  if (period) return { from: period.value.from, until: period.value.to };
  const after = (words: RegExp): Day | undefined =>
    daysIn(text).find(({ from }) => words.test(text.slice(0, from)))?.value;
  return {
    from: after(/\b(dal|dall'|da|from|decorrenza)\W*$/),
    until: after(
      /(?<!(aggiornat[oi]|dati|prezzi) )\b(al|all'|entro( il)?|scade(nza| il)?|through|expires?( on)?)\W*$/,
    ),
  };
}

/** The months of supply are no time for signing, and nor are those of an index's last value. */
export const isOfSigning = (text: string): boolean =>
  (/valid|sottoscri|listino|scade|vigore|adesion|expir|^dal /.test(text) ||
    (hasShortPeriod(text) && !/\b(pun|psv)\b|fornitur|consegn|decorrenz|consum/.test(text))) &&
  !START.test(text) &&
  !/fornitur[ae] (dal|fino|con)|periodo (di )?fornitura|attivazion|bloccat|supply|deliver/.test(text);

/** The day or the month by which a title dates its list. */
export function dayNamed(written: string): Day | undefined {
  const text = inItalian(written);
  const [, year, month] = /(?<!\d)(20\d\d)[- ]?(0[1-9]|1[0-2])(?!\d)/.exec(text) ?? [];
  const [named] = monthsIn(text.replace(/\b(0[1-9]|1[0-2]) (20\d\d)/, '$1/$2'));
  const day = validityIn(written).until ? undefined : daysIn(text)[0]?.value;
  if (named) return `${named.value}-01`;
  return day ?? (year && month && daysIn(text).length === 0 ? `${makeMonth(+year, +month)}-01` : undefined);
}

const COMPANY = /^(.{2,60}?\b(?:s\.? ?p\.? ?a|s\.? ?r\.? ?l|s\.?c\.?a\.?r\.?l|ltd|gmbh)\b\.?)/i;
const TRADE_NAME =
  /^((?:\p{Lu}[\p{L}\d&'.]* ){1,2}(?:energia|energie|energy|power|(?:luce (?:e|&) gas)|(?:gas (?:e|&) luce)))(?! elettrica)\b/iu;
const LIST_WORDS =
  /^((listino|prezzi|offerte|price list|prices|luce|gas|business|domestico|agenti|mensile|di|e)\b[\s:]*)+/i;

/** The supplier, where a title labels it or has a company's name. */
export function supplierIn(notes: readonly Spot[]): string | undefined {
  const parts = notes
    .flatMap(({ value }) => String(value).split(/\s[-–—|·]\s|[\n,]/))
    .map((part) => part.trim());
  const bare = parts.map((part) => part.replace(LIST_WORDS, ''));
  return [
    ...parts.map((part) => /^(?:fornitore|supplier|venditore)\b[\s:]+(.{2,100})$/i.exec(part)?.[1]),
    ...bare.map((part) => COMPANY.exec(part)?.[1]),
    ...bare
      .map((part) => TRADE_NAME.exec(part)?.[1])
      .filter((name) => /^\p{Lu}/u.test(name ?? '') && !/^(prezz|quota|costo|valori)/i.test(name ?? '')),
  ].find(Boolean);
}
