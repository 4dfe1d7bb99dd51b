import type { Figure } from '../text/figures';
import type { Sheet } from '../text/sheet';

const NOUN =
  /\b(?:scont[oi]|bonus|corrispettiv[oi]|component[ei]|quota|oner[ei]|contributo|canone|costo|ccv|qfc|pcv|opzione|servizio|fee|cashback|riduzione)\b/;
const END =
  /,| ?\(|:|\t|;| [-–] |\.(?: |$)| (?:per un importo|di importo|pari|è|sara|ammonta|vale|che|fino|applicat\w+|fiss[oa] ed? |dell'importo|del valore|equivalente|sostenut\w+|in rate)\b| è |(?: (?:di|da|del|a))? ?(?:€ ?)?[-+]?\d+(?:[,.]\d+)? ?(?:€|euro|%|c€|cent|\/|$)/;
const LONGEST_LABEL = 90;

/** The sheet's own name for a charge or a discount. */
export function labelOf(sheet: Sheet, figure: Figure): string | undefined {
  const { line } = figure.sentence;
  const isFirst = figure.start - figure.before.length === figure.sentence.start;
  const key = /^(?:[-•*] ?)?([^:\t€]{3,60})[:\t]/.exec(line.text);
  const keyed =
    key &&
    isFirst &&
    figure.sentence.start === line.start &&
    !/^\W*(?:sconti|corrispettivi|altri|bonus e)|seguent/.test(key[1] ?? '');
  const phraseStart = Math.max(
    figure.sentence.start,
    figure.end - figure.clause.length,
    figure.passage.start - 120,
  );
  const colon =
    figure.start -
    figure.before.length +
    figure.before.search(/: (?:corrispettivo|componente|quota) (?!pari)/);
  const from = [
    ...(colon >= figure.start - figure.before.length ? [colon] : []),
    figure.passage.start,
    phraseStart,
  ]
    .map((at) => ({ at, noun: sheet.text.slice(at, figure.start).search(NOUN) }))
    .find(({ noun }) => noun >= 0);
  const start = keyed ? line.start + line.text.search(/[^-•* ]/) : from && from.at + from.noun;
  if (start === undefined) return undefined;
  const length = sheet.text.slice(start, figure.end).search(END);
  const noun = sheet.quote({ start, end: length < 0 ? figure.start : start + length });
  // A bare "Sconto" or "Costo" takes the name in quotes nearby, or else what it is for.
  const quoted = /"([^"]{3,40})"/.exec(
    sheet.quote({ start: Math.max(line.start, figure.start - 160), end: figure.start }),
  )?.[1];
  const purpose = /^ (?:per|con|solo|sull?[oa']?|se) [^,;.(]{3,90}/.exec(
    sheet.shown.slice(figure.end, figure.end + figure.after.length),
  )?.[0];
  const label = (
    noun.includes(' ') || /^[A-Z]{3,4}$/.test(noun) ? noun : noun + (quoted ? ` ${quoted}` : (purpose ?? ''))
  ).replaceAll('"', '');
  const short = label.length > LONGEST_LABEL ? label.slice(0, label.lastIndexOf(' ', LONGEST_LABEL)) : label;
  return short.charAt(0).toUpperCase() + short.slice(1).replace(/(?: (?:di|del|della|a|e|per|un|da))+$/, '');
}
