import type { BandScheme, Offer } from '@/domain/offer/schema';
import { entriesOf } from '@/domain/records';
import { startIn, type Start } from './days';
import { boundsIn, withoutUnits, type Bounds } from './figures';
import { A_MONTH, BARE_START, only, START } from './words';

/** What some words say of an offer, be they a title, a heading or a cell. `any` is "BT/MT", which limits nothing. */
export interface Facts {
  readonly commodity?: Offer['commodity'];
  readonly pricing?: 'fixed' | 'indexed';
  readonly index?: string;
  readonly scheme?: BandScheme;
  readonly use?: Offer['use'] | 'any';
  readonly residence?: Offer['residence'];
  readonly voltage?: Offer['voltage'] | 'any';
  readonly term?: number;
  readonly start?: Start;
  readonly volume?: Bounds;
  readonly power?: Bounds;
}

function named<Value extends string>(text: string, words: Partial<Record<Value, RegExp>>): Value[] {
  return entriesOf<Value, RegExp>(words).flatMap(([value, pattern]) => (pattern.test(text) ? [value] : []));
}

const oneOrAny = <Value>(values: readonly Value[]): Value | 'any' | undefined =>
  values.length > 1 ? 'any' : values[0];

export function termIn(text: string): number | undefined {
  const terms = [
    ...text.matchAll(
      /(?<![\d.,])(\d\d?(?: ?(?:[/-]|o|e|or) ?\d\d)*)[ -]?(mesi|months?|m\b|ann[oi]\b|years?)/g,
    ),
  ];
  return only(
    terms.flatMap(([, counts = '', unit = '']) =>
      counts.split(/\D+/).map((count) => Number(count) * (unit.startsWith('m') ? 1 : 12)),
    ),
  );
}

const NOT_DOMESTIC = /non[ -]?domestic\w*/g;

export function factsIn(text: string): Facts {
  // The supplier's own VAT number says nothing of its clients.
  const words = withoutUnits(text).replace(/\biva\W*(it)?\d{11}/g, ' ');
  const bounds = boundsIn(text.replace(A_MONTH, ' ').replace(/\d+ ?(mesi|months)/g, ' '));
  const isBound = bounds && (bounds.unit ?? Math.max(...Object.values(bounds.range)) >= 2100);
  const facts: Facts = {
    commodity: only(
      named(words, {
        electricity: /\b(luce|elettric\w+|electric\w*|ee|e\.e|power|pun)\b/,
        gas: /\b(gas|metano|psv|ttf|psbil|cmem)\b/,
      }),
    ),
    pricing: only(
      named(
        words.replace(
          /(quot[ae]|cost[oi]|corrispettiv[oi]|spread) (fiss|variabil|bloccat)\w+|fixed (fee|charge|spread)/g,
          '',
        ),
        {
          fixed: /\b(fiss[oaie]|fix(ed)?|bloccat[oaie])\b/,
          indexed: /\b(indicizzat\w+|variabil[ei]|index(ed)?|variable|floating|pun|psv|ttf|psbil|cmem)\b/,
        },
      ),
    ),
    index: only(words.match(/\b(pun|psv|ttf|psbil|cmem|brent|pfor)\b/g) ?? []),
    scheme: only(
      named(words, {
        mono: /monorari/,
        hourly: /pun orario|hourly/,
        'F1-F23': /biorari/,
        'F1-F2-F3': /triorari|multiorari|(per|a|tre|3) fasce/,
      }),
    ),
    use: oneOrAny(
      named(words.replace(NOT_DOMESTIC, 'business'), {
        domestic:
          /\b(domestic[oaih]?e?|residenzial[ei]|residential|casa|famigli[ae]|privati|households?|consumer)\b/,
        business:
          /\b((micro)?business|altri usi|usi diversi|impres[ae]|aziend[ae]|pmi|sme|p\.? ?iva|partit[ae] iva|corporate)\b/,
        condominium: /\bcondomin/,
      }),
    ),
    residence: only(named(words, { resident: /(?<!non.)\bresident[ei]\b/, 'non-resident': /non.resident/ })),
    voltage: oneOrAny(
      named(words, {
        LV: /\b(bt|lv|bassa( e media)? tensione|low voltage)\b/,
        MV: /\b(mt|mv|media tensione|medium voltage)\b/,
      }),
    ),
    term: termIn(words),
    start: START.test(text) || BARE_START.test(text) ? startIn(text) : undefined,
    ...(isBound && { [bounds.unit === 'kW' ? 'power' : 'volume']: bounds }),
  };
  return stated(facts);
}

/** An exception, a surcharge or a month's volume has a title's words, and does not mean the same by them. */
export const isHedged = (text: string): boolean =>
  /scont|bonus|maggioraz|su richiesta|^esclus|esclus[ie] (i|gli|le|client|utenz)|tranne|eccetto|except|\bno[nt] (valid|disponib|applicab|availab)|(?<!\/ ?)\b([km]wh|smc) ?(\/|al |per |a )? ?(mese|mensil|month)/.test(
    text,
  );

/** Without the fields that are undefined, so that it can be spread over another. */
export const stated = <Shape extends object>(fields: Shape): Shape =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Shape;

export const hasFacts = (text: string): boolean => Object.keys(factsIn(text)).length > 0;

/** Each fact from the first that states it. */
export const nearest = (...layers: readonly Facts[]): Facts =>
  layers.reduceRight((all, layer) => ({ ...all, ...stated(layer) }), {});

export type Stance = 'included' | 'added';

const ADDED =
  /\bnon (\w+ )?(inclu|compre)\w+|\bnot includ\w+|esclu[sd]\w*|exclu\w+|\bexcl?\b|\bnett[oiae]\b|\bnet\b|\boltre\b|\bpiu\b|\bplus\b|\bsenza\b|\+ ?(?=perdite|losses)|aggiun\w+|maggior(at|ar)\w+|\badded\b|on top|passant\w+|pass.?through|passed|a parte|anche (su|a)lle|da applicare/g;
const INCLUDED = /inclu[sd]\w*|\bincl\b|compres[oaie]\b|comprensiv|comprend|\blord[oiae]\b|\bgross\b/;
/** A price on the kWh "gross of losses" is one to which they are added, and the other way round. */
const OF_THE_VOLUME =
  /\b(ai|sui|al|sul|all'|sull'|alla) ?(consum[oi]|preliev[oi]|volumi|kwh|energia)( \w+){0,2},? (al lordo|comprensiv|inclusiv|al netto)/;

/** Whether the words have a cost within the price or on top of it. Without a `subject`, they are all about it. */
export function stanceIn(
  text: string,
  subject = /^/,
  parts = [/[,(]/, / (?:e|ed|ma|and|but) /],
): Stance | undefined {
  const at = text.search(subject);
  if (at < 0) return undefined;
  // Taxes that come first have their own say.
  const own =
    text.slice(0, at).replace(/(iva|imposte|accise|tasse|vat) (es|in|ex)clu\w+/g, '') + text.slice(at);
  const rest = own.replace(ADDED, ' ');
  const [isAdded, isIncluded] = [rest !== own, INCLUDED.test(rest)];
  if (isAdded !== isIncluded) return isAdded !== OF_THE_VOLUME.test(own) ? 'added' : 'included';
  const [by, ...finer] = parts;
  return isAdded && by ? only(own.split(by).map((part) => stanceIn(part, subject, finer))) : undefined;
}

export const LOSSES = /perdite|losses/;
