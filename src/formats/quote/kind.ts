import { WORDS as SHEETS } from '../document/sheet-words';
import { fold, matches } from '../document/vocabulary';
import type { InputFile } from '../input-file';
import { openingText } from '../table/text';
import { SITE_CODE } from './facets';
import { WORDS } from './words';

/** A quote runs to a few pages. */
export const LONGEST_QUOTE = 30_000;

/** A saved e-mail: headers from its first line, among them one that only a mail program writes. */
export function isMail({ name, bytes }: InputFile): boolean {
  const [head = ''] = openingText(bytes).split(/\r?\n\r?\n/);
  const isHeaded = /^(?:[\w-]+:|From )/.test(head);
  return (
    isHeaded &&
    (/\.eml$/i.test(name) ||
      /^(?:mime-version|content-type|received|message-id|return-path|delivered-to):/im.test(head))
  );
}

/** Whether a text speaks as one person does to another about a price, and not as a terms sheet or a bill does. */
export function soundsLikeQuote(written: string): boolean {
  const text = fold(written.slice(0, LONGEST_QUOTE));
  const has = (pattern: RegExp): boolean => pattern.test(text);
  const billSigns = new Set(matches(SHEETS.billSign, text).map((match) => match.slice(1).findIndex(Boolean)));
  if (written.length > LONGEST_QUOTE || billSigns.has(0) || billSigns.size > 2) return false;
  const strong = [
    /^[\s>*]*(?:da|from):.*\n[\s>*]*(?:a|to|inviato|sent|data|date|oggetto|subject):/m,
    /\b(?:fino|entro|sino|valid\w*|scad\w*|until)\b(?:[^.\n]|\.\d){0,50}(?:\b(?:ore|alle|le|h) ?\d\d?\b(?! e )|\d:\d\d|\boggi\b|\bdomani\b|today|tomorrow)/,
    new RegExp(`^\\W*${WORDS.greeting.source}`, 'm'),
    WORDS.quoteWord,
    /(?:ha scritto|wrote):$/m,
  ];
  const weak = [
    WORDS.closing,
    /(?:€|euro?) ?\/ ?mwh|c€ ?\/ ?smc/,
    SITE_CODE,
    // Alternatives, each on its own line.
    /\b12 ?m[^]*\b24 ?m|^\W*(?:prezzo )?fisso \d\d m[^]*^\W*(?:prezzo )?(?:indicizzato|variabile|pun|psv)\b/m,
    /\bspett/,
    // No sheet is one short line.
    /^(?=.*\d ?mesi\b).{1,160}\s*$/,
    /\b(?:opzione|option) [ab12]\b/,
  ];
  const sheetSigns =
    new Set(matches(WORDS.sheetWord, text).map(([words]) => words)).size +
    2 * Number(/\b\d{6}[eg][a-z]{4}\w{21}\b/.test(text));
  return (
    2 * strong.filter(has).length +
      weak.filter(has).length -
      2 * sheetSigns -
      Number(text.length > 6000) * 2 >=
    2
  );
}
