import { fold } from './page';

export type DocumentKind = 'bill' | 'gas-bill' | 'terms-sheet' | 'other';

const SOME_DATE =
  '(?:\\d\\d?[/.-]\\d\\d?[/.-]\\d\\d|(?:gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic)[a-z.]* 20\\d\\d)';

/** Each needs a figure beside its words, since a terms sheet also speaks of bills and billing periods. */
const SIGNS_OF_A_BILL = [
  /(?:(?:totale|importo) (?:da pagare|(?:della )?(?:bolletta|fattura)|dovuto|documento)|quanto (?:dev[oi] pagare|pago|paghi))\D{0,120}\d+[.,]\d\d(?!\d)/,
  /(?:bolletta|fattura|nota di credito)[a-z ]{0,30}(?:n[°.ºr]|numero)\W{0,6}[a-z/-]{0,6}\d/,
  new RegExp(`periodo[^\\n]{0,60}?\\s{0,80}${SOME_DATE}`),
  /scontrino dell'energia|box dell'offerta|bolletta sintetica|sintesi degli importi/,
  /consum[oi] (?:totale )?(?:fatturat|rilevat|del periodo)[^\n]{0,80}\s{0,80}\d[\d.,]* ?(?:kwh|s?mc)/,
  /\bit ?\d{3} ?e ?\d{4}|pdr\W{0,40}\d{14}/,
];
const SHEET_TITLE =
  /condizioni (?:tecnico.{0,3})?economiche|scheda (?:sintetica|di confrontabilita)|codice offerta/;

/** A list of bills in a CSV has their words too, but the same number of cells on nearly every line. */
export function isRegularTable(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => /\w/.test(line));
  return [';', '\t', ',', '|'].some((separator) => {
    const counts = Map.groupBy(lines, (line) => line.split(separator).length);
    return [...counts].some(
      ([cells, same]) => cells > 1 && same.length >= (cells > 2 ? 0.6 : 0.95) * lines.length,
    );
  });
}

export function documentKind(text: string): DocumentKind {
  const folded = fold(text);
  const signs = SIGNS_OF_A_BILL.filter((sign) => sign.test(folded)).length;
  const hasPod = /it ?\d{3} ?e ?\d{4}/.test(folded);
  const saysBill = /bollett|fattur|da pagare|scontrino|nota di credito/.test(folded);
  const needed = hasPod ? 1 : SHEET_TITLE.test(folded) ? 3 : 2;
  if (signs < needed || !saysBill) return SHEET_TITLE.test(folded) ? 'terms-sheet' : 'other';
  const count = (pattern: RegExp): number => folded.match(pattern)?.length ?? 0;
  if (hasPod) return 'bill';
  if (count(/smc|\bpdr\b/g) > count(/kwh/g)) return 'gas-bill';
  return count(/kwh/g) > 0 ? 'bill' : 'other';
}
