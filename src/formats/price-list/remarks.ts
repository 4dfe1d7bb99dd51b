import { commonRange } from '@/domain/offer/range';
import type { Offer } from '@/domain/offer/schema';
import { isSame } from '@/domain/paths';
import { entriesOf } from '@/domain/records';
import { withoutDates } from './days';
import { itemsOf, type Draft } from './drafts';
import { factsIn, hasFacts, stated, termIn } from './facts';
import { AMOUNTS, bounded, BOUNDS, boundsIn, withoutUnits } from './figures';
import type { Spot } from './grid';
import { isOfSigning, sentencesOf, validityIn } from './notes';
import type { OfferReader } from './reader';
import { BARE_START, isOfCommission, plain, RESTRICTING, START } from './words';

export type Scope = Pick<
  Offer,
  | 'use'
  | 'residence'
  | 'voltage'
  | 'signFrom'
  | 'signUntil'
  | 'termMonths'
  | 'startMonths'
  | 'limits'
  | 'requires'
  | 'paymentDays'
  | 'paymentMethods'
>;

/** A sentence about an offer. The facts and dates of a `title` have been read already, and an `amount` has a column of its own. */
interface Remark {
  readonly words: string;
  readonly text: string;
  readonly is?: 'title' | 'amount' | undefined;
}

const METHODS = {
  directDebit: /\b(sdd|rid|sepa|domiciliazione|addebito( diretto)?|direct debit)\b/g,
  transfer: /\b(bonifico|rimessa diretta|bb|(bank )?transfer)\b/g,
  slip: /\b(bollettino|mav)\b/g,
  card: /\b(carta di credito|(credit )?card)\b/g,
  pagoPA: /\bpago ?pa\b/g,
} as const;
const E_BILL = /\b(bolletta|fattura) (web|digitale|online|via e?-?mail)|e-?bill\b/g;
const DAYS = /(?<![\d/.,-])\b(\d{1,3}) ?(?:gg|giorni|days)\b/g;
const CLIENTS =
  /\b(bt|mt|(bassa|media) tensione|non domestic\w+|domestic\w+|business|altri usi|p\.? ?iva|partit[ae] iva|condomini\w*|(non )?resident[ei])\b/g;
const ONLY = /\b(sol[oi]|soltanto|esclusivamente|riservat\w+|only)\b/;
/** The words that a plain condition is made of. With any other, such as "non" or "sconto", it may mean something else. */
const FILLER =
  /\b(sol[oi]|soltanto|esclusivamente|riservat\w+|obbligatori[oae]?|richiest[oaie]|necessari[oa]|offert[ae]|listino|valid[aeio]|disponibil[ei]|applicabil[ei]|sottoscrivibil[ei]|tutte|client[ei]|utenz[ae]|fornitur[ae]|punt[oi]|pod|pdr|us[oi]|consum[oi]|prelievi|volum[ei]|annu[oiae]|annual[ei]?|anno|potenz[ae]|impegnat[ae]|contrattual[ei]|compres[oia]|pagament[oi]|modalita|termin[ei]|condizioni|tramite|mezzo|entro|bancari[oa]|postale|conto|corrente|data|fattura|emissione|df|agenti|luce|gas|not[ae]|sono|per|con|tra|fra|dalla|alle|all|[adefilo]|ad|ai|al|by|da|di|ed|il|in|la|le|of|on|or|su|nb|only|for|and|with|within|from|between|payments?|terms|invoice|date|net|consumption|customers|sites|year|required)\b/g;
const TAXES =
  /perdite|losses|\b(?<!p\. ?|partita )(iva|vat)\b|impost[ae]|accis[ae]|tax|oneri|trasporto|dispacc|capacit/;
/** What every list has, and is read elsewhere or bears on no price. */
const USUAL = /listino|price list|pricing|prezzi|valori|importi|prices/;
const REFERENCES =
  /\b(p\.? ?iva|c\.?f|tel|fax|rev|vers?|versione|ed|n|nr|settimana|week|pag|pagina|delibera|art)\b[.:°]* ?\+?\d[\w/.]*( \d+)*|\b(via|viale|piazza|corso) [a-z.' ]+,? \d+\w?(,? (- )?\d{5}\b)?|\S+@\S+|www\.\S+|riservat\w+ (agli|alla|ai|a) (agenti|agenzie|rete|uso interno|rivenditori)|\b(f|fascia )[0-3]+\b/g;
const A_FIGURE = /(?<![a-z\d])\d/;
const MARK = /^\(?(\*+|[¹²³⁴]|\d(?=\)))/;

/** What the words lay down, and those that are left. */
function conditionsIn(text: string, own: 'kWh' | 'Smc'): { found: Scope; rest: string } {
  const limits: NonNullable<Offer['limits']> = {};
  let rest = BOUNDS.reduce(
    (left, pattern) =>
      left.replace(pattern, (words) => {
        const { unit, range } = boundsIn(words) ?? {};
        if (unit !== own && (unit !== 'kW' || own === 'Smc')) return words;
        limits[unit] = commonRange(limits[unit], range);
        return ' ';
      }),
    bounded(text),
  );
  const take = (pattern: RegExp): string[] => {
    const taken = rest.match(pattern) ?? [];
    rest = rest.replace(pattern, ' ');
    return taken;
  };
  const methods = entriesOf(METHODS).flatMap(([method, pattern]) => (take(pattern).length > 0 ? method : []));
  const isOfPaying = methods.length > 0 || /pagament|payment/.test(text);
  const [days] = isOfPaying && rest.match(DAYS)?.length === 1 ? take(DAYS) : [];
  const { use, voltage, residence } = factsIn(ONLY.test(text) ? take(CLIENTS).join(' ') : '');
  const start = START.test(text) ? factsIn(text).start : undefined;
  if (start) rest = withoutDates(rest).replace(START, ' ');
  const found: Scope = stated({
    limits: Object.keys(limits).length > 0 ? limits : undefined,
    paymentMethods: methods.length > 0 ? methods : undefined,
    paymentDays: days ? parseInt(days) : undefined,
    requires: take(E_BILL).length > 0 ? ['eBill' as const] : undefined,
    use: use === 'any' ? undefined : use === 'condominium' && own === 'kWh' ? 'business' : use,
    voltage: voltage === 'any' || own === 'Smc' ? undefined : voltage,
    residence: own === 'Smc' ? undefined : residence,
    startMonths: start?.months,
  });
  return { found, rest };
}

/** A remark without what the offer has taken from it already. */
function unspent({ text, is }: Remark, scope: Scope, supplier = ''): string {
  const { until = scope.signUntil } = validityIn(text);
  const { start } = factsIn(text);
  const isDated = start
    ? isSame(start.months, scope.startMonths)
    : isOfSigning(text)
      ? until === scope.signUntil
      : is === 'title' && !validityIn(text).until && !START.test(text);
  let rest = text.replace(plain(supplier) || /$^/, ' ').replace(REFERENCES, ' ');
  if (isDated)
    rest = withoutDates(rest)
      .replace(/\b20\d\d\b(?! ?([km]wh|s?mc))/g, ' ')
      .replace(START, ' ')
      .replace(BARE_START, ' ');
  if (is === 'title' || termIn(text) === scope.termMonths)
    rest = rest.replace(/\b(\d\d ?([/-]|[eo]) ?)*\d\d? ?(mesi|months?|ann[oi]|years?)\b/g, ' ');
  // "Per consumi oltre 50 MWh, prezzo su richiesta" stands or falls as a whole.
  const clauses = /^(per|se|con|oltre|sopra|sotto|in caso|for|if)\b/.test(text)
    ? [rest]
    : rest.split(/, | - (?!\d)/);
  return clauses
    .map((clause) => {
      const isTax = TAXES.test(clause);
      const bare = withoutUnits(clause.replace(is === 'amount' ? AMOUNTS : /$^/, ' ')).replace(
        isTax ? /\b(esclus[aeio]|exclud\w+)\b|[\d.,]+ ?%/g : /$^/,
        ' ',
      );
      const isUsual = isTax || USUAL.test(clause) || bare !== clause;
      return isUsual &&
        !A_FIGURE.test(bare) &&
        !RESTRICTING.test(bare) &&
        !Object.values(METHODS).some((one) => bare.search(one) >= 0)
        ? ''
        : bare;
    })
    .join(' ');
}

/** A footnote that has a mark or an offer's name is for those offers alone. */
function listRemarks(draft: Draft, { setting, commodity }: OfferReader): Remark[] {
  const { table, fields, remarks, titles, namesIn } = setting;
  const name = itemsOf(draft, 'name')[0]?.spot.text ?? '';
  const isMine = ({ value }: Spot): boolean => {
    const mark = MARK.exec(String(value))?.[1];
    const has = (spot: Spot | undefined): boolean =>
      /(\*+|[¹²³⁴]|(?<=\()\d(?=\)))\)?$/.exec(String(spot?.value))?.[1] === mark;
    return (
      !mark || draft.items.some(({ spot }) => has(spot)) || !table.entries.some(({ line }) => line.some(has))
    );
  };
  return [...draft.sections, ...remarks.filter(isMine)].flatMap((note) =>
    sentencesOf([note]).flatMap(({ value, text, row }): Remark | [] => {
      const isTitle = titles.includes(note) || draft.sections.includes(note);
      const amount = fields.find(
        (field) => typeof field.at !== 'number' && field.at.row === row && text.includes(field.at.text),
      );
      const { commodity: about, volume } = factsIn(text);
      const sold = volume?.unit
        ? volume.unit === 'Smc'
          ? 'gas'
          : (about ?? (text.includes('kwh') ? 'electricity' : undefined))
        : about;
      if ((sold ?? commodity) !== commodity || (amount && ['unknown', 'ignore'].includes(amount.role)))
        return [];
      const meant = isTitle ? [] : namesIn(text);
      if (meant.length > 0 && !meant.includes(name)) return [];
      return {
        words: String(value),
        text: meant.reduce((rest, one) => rest.replace(one, ' '), text.replace(/^\(?\d\) ?/, '')).trim(),
        is: amount ? 'amount' : isTitle ? 'title' : undefined,
      };
    }),
  );
}

function lineRemarks(draft: Draft, reader: OfferReader): Remark[] {
  return itemsOf(draft, 'note', 'kind', 'paymentDays').flatMap(({ field, spot }): Remark[] => {
    const words = `${field.heading}: ${spot.value}`;
    if (field.role === 'note')
      return sentencesOf([spot]).map(({ value, text }) => ({ words: String(value), text }));
    if (field.role === 'paymentDays')
      return [{ words, text: `pagamento ${spot.text.replace(/^\d+$/, '$& gg')}` }];
    if (hasFacts(spot.text) || !field.differs) return [{ words, text: spot.text, is: 'title' }];
    reader.unread(words);
    return [];
  });
}

/** The scope, narrowed by each note that is a plain condition. One that may be a condition, and is not plain, is reported. */
export function withRemarks(given: Scope, draft: Draft, reader: OfferReader): Scope {
  let scope = given;
  for (const remark of [...lineRemarks(draft, reader), ...listRemarks(draft, reader)]) {
    if (isOfCommission(remark.text)) continue;
    const { found, rest } = conditionsIn(
      unspent(remark, scope, reader.reading.supplier),
      reader.commodity === 'gas' ? 'Smc' : 'kWh',
    );
    const limits = { ...scope.limits };
    for (const [unit, range] of entriesOf(found.limits ?? {}))
      limits[unit] = commonRange(limits[unit], range);
    const next = { ...found, ...stated(scope), ...(found.limits && { limits }) };
    const isPlain = !/[a-z\d%€]/.test(rest.replace(FILLER, ''));
    const isAtOdds = (
      ['use', 'voltage', 'residence', 'startMonths', 'paymentDays', 'paymentMethods'] as const
    ).some((name) => found[name] && !isSame(found[name], next[name]));
    const isNews = !isSame(next, stated(scope));
    const isFound = Object.keys(found).length > 0;
    if (isFound && isPlain && !isAtOdds) scope = next;
    else if (
      isNews ||
      isAtOdds ||
      A_FIGURE.test(rest) ||
      (isFound && remark.is !== 'title') ||
      RESTRICTING.test(isFound ? rest.replace(FILLER, '') : rest)
    )
      reader.unread(remark.words);
  }
  return scope;
}
