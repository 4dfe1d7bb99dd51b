import { overlaps, type Span } from '@/domain/document';
import { msg } from '@/domain/message';
import type { Reading } from '../notes';
import { PRICE_SIZED } from '../terms/charges';
import type { EnergyReading } from '../terms/energy';
import { isRestated } from '../terms/price-table';
import { conditionsIn, isSameAmount } from '../terms/scope';
import type { Figure } from '../text/figures';
import { LEAST_PRICE, subjectIn, type Subject } from '../text/subjects';
import { DISCOUNT } from '../text/vocabulary';

/** What the readers of the charges and discounts made of the figures. */
export interface Accounts {
  readonly due: readonly Figure[];
  readonly unpriced: readonly Figure[];
  /** The passages by which a charge falls away. */
  readonly waived: readonly Span[];
}

/** A yearly sum this large, with no words of its own, is a row of the table of estimates. */
const YEARLY_TOTAL_SIZED = 350;
const SELLERS: readonly (Subject | undefined)[] = ['fee', 'charge', 'green', 'imbalance', 'activation'];
const REGULATED: readonly (Subject | undefined)[] = ['regulated', 'network', 'dispatching'];

const BY_AUTHORITY = /arera|autorita|terna|distributore|delibera|\bti[vst]\b|\btide\b|per legge/;
const BY_SELLER =
  /(?:del|dal|al) (?:fornitore|venditore)|\bnostr[oaie]\b|commercial[ei]|maggiorat[oaie] di ?$|maggiorazione|ricarico/;
const ADDS = /inoltre|ulterior|aggiuntiv|in piu|si aggiung|si somma/;
const ON_EVENT =
  /in caso|qualora|\bse\b|eventual|(?<!è )richiest|ritard|mancat|cauzion|deposito|fideiuss|indennizz|sollecit|\bmora\b|morosit|garanzi|\bamic[oi]\b|\bbuon[oi]\b/;
const OWED =
  /pagh|paga\b|addebit|dovut|\bcosta\b|applicat|si applica|a carico|una tantum|\bvers[ai]|alla firma|ricev|riconosc|rimbors|credit/;
const ONLY_FOR_SOME =
  /\b(?:qualora|in caso di|nel caso|(?:solo|soltanto) (?:se|per (?!i prim|il prim)|a[il]?\b)|se (?:il|la|i|non|si|lo|scegl|paghi|consum)|(?:per|a) chi|non residenti|seconde case)/;
const RAISED_BY =
  /(?:prezzo|corrispettivo|spread|quota|canone)[^.;]{0,70}(?:maggiorat|aument|increment|rivalut|ridott|diminu|cresc|scend)\w+(?: \w+){0,3} (?:del|dell'|di un) ?$|(?:maggiorazione|sovrapprezzo|supplemento|aumento|rincaro)(?: \w+){0,2} (?:del|dell'|pari al) ?$/;
const CHANGED_IN_WORDS =
  /(?:quota fissa|canone|commercializzazione|spread|prezzo)[^.;]{0,60}(?:dimezzat|raddoppi|si azzera)|(?:mes[ei]|mensilita|bollett[ae])[^.;€]{0,40} (?:gratis|in omaggio|in regalo)|meta prezzo|non (?:si )?pag\w+[^.;]{0,50} prim[oi] (?:\d+ )?mes|(?:consumo|prelievo) minimo (?:\w+ )?(?:fatturat|addebitat|garantit)|take or pay/;

const recurs = ({ per }: Figure): boolean => per !== 'none' && per !== 'percent';

/** Beside an index such a figure is one of its past values; beside a fixed price, it may be that price with the losses. */
function isPriceShown(figure: Figure, { used, energy }: EnergyReading): boolean {
  const unnamed = figure.bands.length > 0 || !figure.subject || !/[a-z]{4}/.test(figure.before);
  return (Boolean(energy.index) && unnamed) || [...used].some((price) => isRestated(price, figure));
}

/** It was taken for a regulated charge for the company that it keeps, while its own words make it the seller's. */
function isSellersAmongRegulated({ before, clause, column, per, sentence }: Figure): boolean {
  if (/maggiorat[oaie] di ?$/.test(before)) return true;
  if (BY_AUTHORITY.test(sentence.text) || REGULATED.includes(subjectIn(column, per))) return false;
  return BY_SELLER.test(clause) || (ADDS.test(clause) && !REGULATED.includes(subjectIn(sentence.text, per)));
}

/** Whether an amount that is in no field reads like a price, a fee or a discount. */
function readsLikeTerm(figure: Figure, energy: EnergyReading): boolean {
  const { subject, per, value, before, clause, sentence } = figure;
  if (per === 'percent')
    return (
      subject === 'share' &&
      RAISED_BY.test(before) &&
      !energy.energy.coefficient &&
      !/perdit|\biva\b|interess|tasso/.test(sentence.text) &&
      ![10, 3.8].includes(value)
    );
  if (per === 'year' && value > YEARLY_TOTAL_SIZED) return false;
  if (subject === 'cap' || subject === 'floor') return !energy.energy.index;
  if (per === 'kWh' && value >= PRICE_SIZED)
    return !isPriceShown(figure, energy) && (!subject || SELLERS.includes(subject) || subject === 'spread');
  if (REGULATED.includes(subject)) return recurs(figure) && isSellersAmongRegulated(figure);
  if (subject === 'service') return recurs(figure) && per !== 'kW-year' && !ON_EVENT.test(sentence.text);
  if (subject === 'total') return per === 'kWh' && value < LEAST_PRICE;
  if (subject === 'price' || subject === 'index') return value < LEAST_PRICE;
  if (subject === 'spread' || subject === 'fee') return true;
  if (per === 'none' && value < 1 && figure.precision < 0.005) return true;
  if (subject && !SELLERS.includes(subject)) return false;
  return recurs(figure) || (value < YEARLY_TOTAL_SIZED && OWED.test(clause) && !ON_EVENT.test(sentence.text));
}

/** A charge that is priced for all, though its words set a condition that the offer does not hold. */
function isConditional({ subject, clause, fromMonth }: Figure): boolean {
  return subject !== 'surcharge' && !fromMonth && ONLY_FOR_SOME.test(clause) && !conditionsIn(clause).length;
}

/** The safety net: each amount is in a field or is a known look-alike, or else a person must look at it. */
export function checkAmounts(
  reading: Reading,
  energy: EnergyReading,
  { due, unpriced, waived }: Accounts,
): void {
  const { sheet, figures, notes } = reading;
  const listed = unpriced.filter(({ subject }) => subject !== 'service');
  const placed = [
    ...energy.used,
    ...due,
    ...listed,
    ...figures.filter(({ subject }) => subject === 'discount'),
  ];
  const isRepeat = (figure: Figure): boolean =>
    placed.some((other) => other.per !== 'percent' && isSameAmount(other, figure)) ||
    (figure.per !== 'percent' &&
      figures.some(
        (other) =>
          other.subject !== figure.subject && other.subject && recurs(other) && other.value === figure.value,
      ));
  for (const figure of figures) {
    if (figure.value === 0 || figure.illustrates || placed.includes(figure)) continue;
    if (!readsLikeTerm(figure, energy) || isRepeat(figure)) continue;
    const quote = sheet.quote(figure.passage);
    notes.doubt('unsupported', msg('sheets.unsupported.amount', { quote }), figure.passage);
  }
  for (const { sentence } of due.filter(isConditional))
    notes.doubt(
      'unsupported',
      msg('sheets.unsupported.conditional', { quote: sheet.quote(sentence) }),
      sentence,
    );
  // A discount or a rise that is told in words has no amount to be caught by.
  for (const { sentence } of sheet.findAll(
    CHANGED_IN_WORDS,
    /\bamic[oi]\b|cartace|copia|e-?mail|kwh(?! al mese)|primi [\d.]+ kwh/,
  ))
    if (
      !waived.some((passage) => overlaps(passage, sentence)) &&
      !placed.some((figure) => figure.sentence === sentence && DISCOUNT.test(figure.clause))
    )
      notes.doubt('unsupported', msg('sheets.unsupported.term', { quote: sheet.quote(sentence) }), sentence);
}
