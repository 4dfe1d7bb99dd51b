import type { PriceBand } from '@/domain/calendar/bands';
import type { Span } from '@/domain/document';
import { findAmounts, type Amount } from './amounts';
import { bandsFor, soleBands } from './bands';
import { monthsNamed } from './numbers';
import { everywhere, pattern, type Sheet } from './sheet';
import { firstPhrase, lastPhrase, LEAST_PRICE, parted, subjectOf, type Subject } from './subjects';
import { endIn, startIn } from './timing';
import {
  ELECTRICITY,
  GAS,
  INDEX_PLUS,
  INDEX_TERM,
  LOSS_FACTOR,
  LOOKING_BACK,
  NOT_DUE,
  OTHER_TERMS,
  SPREAD,
} from './vocabulary';

/** An amount, and what the sheet says it is. */
export interface Figure extends Amount {
  readonly subject: Subject | undefined;
  readonly bands: readonly PriceBand[];
  /** It tells what was or would be, and is no term of the offer. */
  readonly illustrates: boolean;
  /** The month of supply from which it applies, where that is not the first. */
  readonly fromMonth: number | undefined;
  /** The words that belong to it alone, with the amount. */
  readonly clause: string;
  readonly passage: Span;
  /** The note that a mark beside it refers to. */
  readonly footnote: string;
}

const PASSAGE_LEAD = 160;

function isAboutGas({ per, before, sentence: { text, line } }: Amount): boolean {
  if (per === 'gas' || per === 'kWh') return per === 'gas';
  const scope = [lastPhrase(before), text, line.intro, line.heading].find(
    (words) => GAS.test(words) || ELECTRICITY.test(words),
  );
  return scope !== undefined && !ELECTRICITY.test(scope) && !/scont|bonus/.test(text + line.heading);
}

function illustrates(
  { before, after, column, sentence, value }: Amount,
  subject: Subject | undefined,
): boolean {
  const { line } = sentence;
  if (NOT_DUE.test(before)) return true;
  if (
    /^[ ,(]*(?:iva (?:e \w+ )?(?:inclusa|compresa|incluse)|(?:con|inclusa|comprensiv\w d\w+) (?:l')?iva)/.test(
      after,
    )
  )
    return true;
  if (
    /(?:prezzo|corrispettivo|importo|quota)[^.;]{0,25} (?:scontat[oa]|al netto dell[oa] scont)/.test(
      lastPhrase(before),
    ) &&
    subject !== 'discount'
  )
    return true;
  const upToIt = sentence.text.slice(0, sentence.text.length - after.length);
  const frame =
    line.cells.length > 1 || line.intro.endsWith(':')
      ? `${line.intro.split('. ').at(-1)} ${column} ${line.header[0]?.text}`
      : '';
  if (subject === 'cap' || subject === 'floor') return /raggiunt|registrat|ultimi/.test(upToIt);
  if (OTHER_TERMS.test(before) || OTHER_TERMS.test(`${upToIt} ${frame}.`)) return true;
  const isPastIndex =
    subject === 'spread' && value >= LEAST_PRICE && !SPREAD.test(upToIt) && !INDEX_PLUS.test(before);
  if (subject && subject !== 'price' && subject !== 'index' && !isPastIndex) return false;
  const dated = /\bmese di\b/.test(sentence.text) && monthsNamed(sentence.text).length > 0;
  return dated || LOOKING_BACK.test(`${upToIt} ${frame}`);
}

function startOf(amount: Amount, earlier: Figure | undefined, term: number): number | undefined {
  const { before, after, column, sentence } = amount;
  const { line } = sentence;
  const own = startIn(column, term) ?? startIn(before, term);
  const trailing =
    sentence.end > amount.end + after.length
      ? firstPhrase(after).split(/,| ed? | poi /)[0]
      : firstPhrase(after).split(/[;,] (?=poi|dal|succ|alla|dopo|trasc)/)[0];
  const stated =
    own ??
    (/\bprim[oi] /.test(trailing ?? '') && !/dopo/.test(trailing ?? '')
      ? undefined
      : startIn(trailing ?? '', term));
  if (stated || /\bprim[oi] (?:\S+ ){0,2}(?:mesi|anno)/.test(before + column)) return stated;
  if (
    earlier?.fromMonth &&
    !earlier.column &&
    (earlier.sentence === sentence || earlier.subject !== 'discount')
  )
    return earlier.fromMonth;
  const label = line.cells.length > 1 ? `${line.cells[0]?.text} ${line.header[0]?.text ?? ''}` : '';
  return startIn(label, term) ?? startIn(line.intro.split('. ').at(-1) ?? '', term);
}

function footnoteOf(sheet: Sheet, { before, after, column, end }: Amount): string {
  const mark = /\(\d\)|\*+|[¹²³]/.exec(`${after.slice(0, 6)} ${before.slice(-50)} ${column}`)?.[0];
  return (mark && sheet.lines.find((line) => line.start > end && line.text.startsWith(mark))?.text) ?? '';
}

/** In "5 € per i primi 6 mesi, poi 10 €" the second begins where the first ends. */
function sequelOf({ before }: Amount, last: Figure | undefined): number | undefined {
  const follows = /\b(?:poi|successivamente|in seguito|a regime|dopodiche|mesi successivi|restanti)\b/.test(
    before.slice(-120),
  );
  const end =
    last && follows && last.subject !== 'discount' && !/\bdal\b/.test(before)
      ? endIn(last.clause)
      : undefined;
  return end && end + 1;
}

const TERMS_ADDED = everywhere(
  pattern(
    INDEX_TERM,
    '(?: ?[×*x] ?',
    LOSS_FACTOR,
    ')?\\)?((?: ?\\+ ?(?:[α-ω]|[a-z]\\w{0,7}\\b(?! [a-z]{3})))+)',
  ),
);

/** The letters that a formula adds to the index, as K in "PUN + K". */
function formulaSymbols({ text }: Sheet): string[] {
  return [...text.matchAll(TERMS_ADDED)].map(([, terms = '']) => terms.match(/[\wα-ω]+/g) ?? [])[0] ?? [];
}

/** An amount that gives such a letter its value: the first is the spread, and any other a charge. */
function symbolSubject(
  { per, before }: Amount,
  symbols: readonly string[],
  worded: Subject | undefined,
): Subject | undefined {
  const isBareLetter = worded === 'spread' && symbols.every((symbol) => /^[α-ω]$/.test(symbol));
  if (per !== 'kWh' || (worded && !isBareLetter && !['price', 'index', 'charge'].includes(worded)))
    return undefined;
  const at = symbols.findIndex((symbol) =>
    new RegExp(
      `(?:^\\W*|dove |, | e |valore di )${symbol}(?: ?[=:\\t]| è| vale|,? pari a)(?:(?!=)[^€])*$`,
    ).test(before),
  );
  return at < 0 ? undefined : at === 0 ? 'spread' : 'charge';
}

/** Every amount that is about electricity, with its meaning. `term` is how many months the prices hold. */
export function readFigures(sheet: Sheet, term: number): Figure[] {
  const figures: Figure[] = [];
  const symbols = formulaSymbols(sheet);
  for (const [sentence, amounts] of Map.groupBy(findAmounts(sheet), (amount) => amount.sentence)) {
    const perKwh = amounts.filter((amount) => amount.per === 'kWh');
    const bands = bandsFor(perKwh);
    for (const amount of amounts.filter((one) => !isAboutGas(one))) {
      const last = figures.findLast((figure) => figure.subject !== 'share');
      const earlier = last?.sentence.line === sentence.line ? last : undefined;
      const comparable =
        earlier?.per === 'kWh' &&
        amount.per !== 'kWh' &&
        ['price', 'spread', 'index'].includes(earlier.subject ?? '');
      const worded = subjectOf(
        amount,
        comparable ? undefined : earlier?.subject,
        sheet.text.slice(sentence.line.start, sentence.start),
      );
      const subject = symbolSubject(amount, symbols, worded) ?? worded;
      // A sentence that sets the first months against the later ones does not date the sentence after it.
      const contrasted =
        earlier?.sentence !== sentence &&
        figures.slice(-12).some((figure) => figure.sentence === earlier?.sentence && !figure.fromMonth);
      const isPercentOff = amount.per === 'percent' && subject === 'discount';
      const lead =
        amount.start - amount.before.length === sentence.start ? amount.before : parted(amount.before)[1];
      const isLast = amount.end + amount.after.length === sentence.end;
      const from = amount.start - Math.min(lead.length, PASSAGE_LEAD);
      const cut =
        lead.length > PASSAGE_LEAD ? sheet.text.indexOf(' ', from) + 1 : from + lead.search(/[^\s,;•-]|$/);
      figures.push({
        ...amount,
        subject,
        bands: isPercentOff
          ? soleBands(lead + parted(amount.after)[0])
          : (bands[perKwh.indexOf(amount)] ?? []),
        illustrates: illustrates(amount, subject),
        fromMonth: sequelOf(amount, last) ?? startOf(amount, contrasted ? undefined : earlier, term),
        clause:
          lead +
          sheet.text.slice(amount.start, amount.end) +
          (isLast ? firstPhrase(amount.after) : parted(amount.after)[0]),
        footnote: footnoteOf(sheet, amount),
        passage: { start: Math.min(cut, amount.start), end: amount.end },
      });
    }
  }
  return figures;
}
