import { wholeMonths } from '@/domain/bill/usage';
import { overlaps, type Span } from '@/domain/document';
import type { Spot } from '@/domain/review/pick';
import { WORDS } from '../document/sheet-words';
import { daysIn, monthsIn, periodsIn } from '../document/dates';
import { figuresOf } from '../document/figures';
import { spanIn, type Cell, type Document } from '../document/model';
import { sentencesOf, type Sentence } from '../document/sentences';
import { matches } from '../document/vocabulary';
import type { Anchor } from './schema';
import { fingerprint, tradeWordsIn } from './words';

export type Anchored = Span & { readonly anchor: Anchor; readonly unsure?: boolean };

/** What is kept of a laid-out document, so that it can be picked from and read again without laying it out anew. */
export interface Survey {
  readonly scanned: boolean;
  readonly spots: readonly (Spot & Anchored)[];
  /** Each line of each cell, in which a name or a code may stand. */
  readonly lines: readonly Anchored[];
  readonly shape: readonly string[];
  readonly priced: readonly (Span & { readonly print: string })[];
}

const PRICE_WORDS =
  /\b(?:perdite|scont[oi]|bonus|gratu?i\w+|omaggio|dispacciamento|capacita|prezz[oi]|pun|psv|cmem|ccr|qvd|pcs|spread|corrispettiv[oi]|quota|canone|contribut[oi]|tariff[ae])\b/;
/** A price's months, and the words that move it, are part of its wording. */
const TIMING = [WORDS.duration, WORDS.startsAt, WORDS.window, WORDS.multiplied, WORDS.moved];

const last = (count: number, text: string): string => tradeWordsIn(text).slice(-count).join(' ');
const first = (count: number, text: string): string => tradeWordsIn(text).slice(0, count).join(' ');

function linesIn({ words }: Cell): Span[] {
  const starts = words.filter(
    (word, at) => word.top > (words[at - 1]?.bottom ?? -Infinity) - (word.bottom - word.top) / 2,
  );
  return starts.map(({ start }, at) => ({
    start,
    end: words.findLast((word) => word.start < (starts[at + 1]?.start ?? Infinity))?.end ?? start,
  }));
}

function anchorIn({ row, column, section }: Sentence, unit: string, lead = '', tail = ''): Anchor {
  return {
    unit,
    label: last(8, `${row} ${lead}`),
    after: first(2, tail),
    column: last(8, column),
    section: first(6, section),
    above: '',
    down: 0,
  };
}

function datesIn(sentence: Sentence): (Spot & Anchored)[] {
  const { text, cell } = sentence;
  const months = monthsIn(text).map((found) => ({ ...found, value: wholeMonths(found.value) }));
  return [...daysIn(text), ...periodsIn(text), ...months].map(({ value, from, to }) => {
    const unit = typeof value === 'string' ? 'day' : 'period';
    const anchor = anchorIn(sentence, unit, text.slice(0, from), text.slice(to));
    return { ...spanIn(cell, sentence.from + from, sentence.from + to), value, unit, anchor };
  });
}

export function surveyOf(document: Document): Survey {
  const sentences = sentencesOf(document);
  const figures = figuresOf(sentences);
  const isUnsure = (span: Span): true | undefined =>
    document.unsure?.some((word) => overlaps(word, span)) || undefined;

  let [above, down] = ['', 0];
  const linesOf = new Map<Cell, Anchored[]>();
  for (const sentence of sentences.filter(({ from }) => from === 0)) {
    const lines = linesIn(sentence.cell).map((span) => {
      const anchor = { ...anchorIn(sentence, 'text'), above, down: Math.min(++down, 99) };
      const worded = first(6, document.text.slice(span.start, span.end));
      if (/\w{4}/.test(worded)) [above, down] = [worded, 0];
      return { ...span, anchor, unsure: isUnsure(span) };
    });
    linesOf.set(sentence.cell, lines);
  }
  const placed = (spot: Spot & Anchored, { cell }: Sentence): Spot & Anchored => {
    const { above = '', down = 0 } = linesOf.get(cell)?.[0]?.anchor ?? {};
    return { ...spot, anchor: { ...spot.anchor, above, down }, unsure: isUnsure(spot) };
  };

  const costing = new Set(figures.filter(({ unit }) => /[€%]/.test(unit)).map(({ sentence }) => sentence));
  const printOf = (text: string, notions: readonly RegExp[] = []): string =>
    fingerprint(
      [...tradeWordsIn(text), ...notions.flatMap((one) => matches(one, text).map(([words]) => words))].join(
        ' ',
      ),
    );
  return {
    scanned: document.kind === 'scan',
    spots: [
      ...figures.map(({ start, end, value, unit, sentence, lead, tail }) =>
        placed({ start, end, value, unit, anchor: anchorIn(sentence, unit, lead, tail) }, sentence),
      ),
      ...sentences.flatMap((sentence) => datesIn(sentence).map((spot) => placed(spot, sentence))),
    ],
    lines: [...linesOf.values()].flat(),
    shape: [
      ...new Set(
        sentences.filter(({ text }) => tradeWordsIn(text).length > 1).map(({ text }) => printOf(text)),
      ),
    ],
    priced: sentences
      .filter((sentence) => costing.has(sentence) || PRICE_WORDS.test(sentence.text))
      .map(({ start, end, row, text }) => ({ start, end, print: printOf(`${row} ${text}`, TIMING) })),
  };
}
