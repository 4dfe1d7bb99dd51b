import { COUNT, countOf, DURATION, monthsOf, ORDINAL } from './numbers';
import { pattern } from './sheet';

/** The months of supply in which something applies; the first is 1. */
export interface Timing {
  readonly fromMonth?: number;
  readonly months?: number;
}

const RANGE = [
  pattern('\\bdal(?: mese)? ', ORDINAL, '(?: mese)? al(?: mese)? ', ORDINAL, '(?: mese|(?<=mese \\d+))'),
  /\bmesi (?:da )?(\d{1,2}) ?(?:[-–]|a) ?(\d{1,2})\b/,
];
const FROM = [
  pattern("\\bdal(?:l'inizio del)? ", ORDINAL, ' ?(mese|anno)'),
  /\bdal mese (\d{1,2})\b/,
  pattern('\\b(?:nel|il) ', '(secondo|terzo|2|3)°? (anno)'),
];
const AFTER = pattern(
  '\\b(?:dopo|trascors[oi]|decors[oi]|terminati|oltre|al termine de[il]|alla scadenza de[il]|allo scadere de[il]|successiv\\w+ a[il])(?: il?)?(?: prim[oi])? ',
  '(?:',
  DURATION,
  '|(anno)|',
  ORDINAL,
  ' mese)',
);
const AFTER_TERM =
  /\b(?:alla scadenza|allo scadere|al termine d|dopo la scadenza|(?:decorso|trascorso|terminato) (?:tale|il|questo) periodo|in caso di (?:rinnovo|proroga)|al rinnovo|(?:mesi|anni|periodo) successiv[oi](?! all)|successivamente(?! all?'?a? ?(?:attivazione|data|giorno))|in seguito,)/;
const FIRST = pattern(
  '\\b(?:prim[ie]|per(?: tutti i| una durata di| un periodo di| la durata di)?|durata(?: di|:)?|valid[oa]|e i) ',
  DURATION,
);
const UP_TO = pattern('\\b(?:fino|sino) al ', ORDINAL, ' ?mese');
const INSTALMENTS = pattern(
  '\\bin ',
  COUNT,
  ' (?:rate|quote|tranche|mensilita|mesi|accrediti|bollette|fatture)',
);

const firstMatch = (patterns: readonly RegExp[], text: string): RegExpExecArray | undefined =>
  patterns.map((one) => one.exec(text)).find((match) => match !== null);

/** The month from which a text applies, where that is not the first. `term` is for "alla scadenza". */
export function startIn(text: string, term: number): number | undefined {
  const start = firstMatch([...RANGE, ...FROM], text);
  if (start) {
    const month = start[2] === 'anno' ? (countOf(start[1]) - 1) * 12 + 1 : countOf(start[1]);
    return month > 1 ? month : undefined;
  }
  const after = AFTER.exec(text);
  if (after) return (after[3] ? 12 : after[4] ? countOf(after[4]) : monthsOf(after.slice(1))) + 1;
  return AFTER_TERM.test(text) ? term + 1 : undefined;
}

/** The last month in which a text applies. */
export function endIn(text: string): number | undefined {
  const range = firstMatch(RANGE, text);
  if (range) return countOf(range[2]) || undefined;
  const own = text.replace(AFTER, '');
  const first = FIRST.exec(own);
  if (first) return monthsOf(first.slice(1)) || undefined;
  const upTo = UP_TO.exec(own);
  if (upTo) return countOf(upTo[1]) || undefined;
  if (/\b(?:primo|1°) anno/.test(own)) return 12;
  if (/primo (?:tri|bi|quadri)mestre(?! (?:del )?20)/.test(own))
    return /primo tri/.test(own) ? 3 : /primo bi/.test(own) ? 2 : 4;
  return /primo semestre/.test(own) ? 6 : /(?:per|solo) il primo mese/.test(own) ? 1 : undefined;
}

export function instalmentsIn(text: string): number | undefined {
  const match = INSTALMENTS.exec(text) ?? pattern('\\bprime ', COUNT, ' (?:bollette|fatture)').exec(text);
  return (match && countOf(match[1])) || undefined;
}

/** The month of a one-off credit, as in "nella bolletta del sesto mese". */
export function monthIn(text: string): number | undefined {
  const match = pattern('\\b(?:al|nel|del) ', ORDINAL, ' ?mese').exec(text);
  const month = match ? countOf(match[1]) : undefined;
  return month && month > 1 ? month : undefined;
}
