import { msg } from '@/domain/message';
import { decodeOfferCode } from '@/domain/offer/code';
import { Refusal } from '@/domain/refusal';
import type { Figure } from './text/figures';
import { everywhere, type Sheet } from './text/sheet';
import { GAS } from './text/vocabulary';

const BILL_SIGNS = [
  /(?:totale|importo) (?:\w+ )?da pagare|totale (?:della )?(?:bolletta|fattura)|quanto (?:devo|devi) pagare/,
  /(?:fattura|bolletta|documento) (?:\w+ ){0,2}(?:n[.°r]|numero) ?\S*\d|numero (?:della )?(?:fattura|bolletta)/,
  /periodo (?:di )?(?:fatturazione|fatturato|riferimento|competenza|oggetto)[^\n]{0,30}\d{4}/,
  /\bit ?\d{3} ?e ?\d{8}/,
  /consum[oi] (?:totale )?(?:fatturat|rilevat|del periodo)\w*[^\n.]{0,20}\d|lettura (?:precedente|attuale|rilevata)/,
  /data (?:di )?emissione|emessa il|(?:scadenza|pagare entro(?: il)?)[:\t ]+\d\d?\/|scontrino dell'energia/,
];
const OFFER_WORDS =
  /offert[ae]|condizioni (?:tecnico|economiche|particolari)|\bcte\b|scheda sintetica|listino|proposta/;
const TERMS_WORDS = /prezz[oi]|corrispettiv|spread|\bpun\b/;
const POWER_WORDS = /[km]wh|energia elettrica|\bluce\b|\bpun\b|\bpod\b/;

/** Refuses a bill, a gas sheet, and whatever else is no offer of electricity. */
export function refuseOtherKinds(
  { text }: Sheet,
  figures: readonly Figure[],
  code: string | undefined,
): void {
  const count = (words: RegExp): number => text.match(everywhere(words))?.length ?? 0;
  const signs = BILL_SIGNS.filter((sign) => sign.test(text));
  if (signs.length >= 3 || (signs.length === 2 && signs[0] === BILL_SIGNS[0]))
    throw new Refusal(msg('sheets.refused.bill'));
  const pricesPower =
    figures.some((figure) => figure.per === 'kWh' && !/psv|ttf|gas|smc/.test(figure.sentence.text)) ||
    /\bpun\b/.test(text);
  const isGas =
    decodeOfferCode(code ?? '')?.commodity === 'gas' ||
    /\bsmc\b|\bpsv\b/.test(text) ||
    count(GAS) > count(POWER_WORDS) + 1;
  if (isGas && !pricesPower && OFFER_WORDS.test(text)) throw new Refusal(msg('sheets.refused.gas'));
  const hasTerms =
    figures.some((figure) => figure.per === 'kWh' && figure.subject) &&
    figures.some((figure) => figure.subject === 'fee');
  if (
    !POWER_WORDS.test(text) ||
    !(hasTerms || (OFFER_WORDS.test(text) && (pricesPower || TERMS_WORDS.test(text))))
  )
    throw new Refusal(msg('sheets.refused.other'));
}
