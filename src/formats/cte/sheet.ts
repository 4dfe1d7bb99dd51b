import type { Span } from '@/domain/document';
import type { CommodityId } from '@/domain/units';
import { figuresOf, type Figure } from '../document/figures';
import { spanIn, type Block, type Cell, type Document } from '../document/model';
import { sentencesOf, type Sentence } from '../document/sentences';
import { COMMON, matches } from '../document/vocabulary';
import { sideLast, sideNamed } from './sides';
import { withRunsParted, withStacksLabelled } from './stacked';
import { TRADES, type Trade } from './trades';
import { groupsOf, WORDS } from '../document/sheet-words';

/** A sentence in the flow of its sheet. */
export interface Line extends Sentence {
  readonly previous: Line | undefined;
  /** It speaks of what the sentence before does, or is the rest of it. */
  readonly goesOn: boolean;
  /** The sentence that ends in a colon and opens its list or its table. */
  readonly intro: string;
  /** Its text after the labels that it stands beside or under. */
  readonly labelled: string;
  /** How many characters of the sheet come before it. */
  readonly offset: number;
}

/** Where a notion was found in a line's `labelled` text. */
export interface Mention extends Span {
  readonly line: Line;
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly groups: readonly string[];
}

const SHORT = 90;
/** In characters: how far back the words may be that say which commodity is spoken of. */
export const SIDE_REACH = 1500;
const MAX_FIGURES = 6000;
const isItem = ({ text, block }: Sentence): boolean =>
  block.kind === 'table' || text.length < SHORT || /^(?:[^\w("€]|[a-z\d]\))/.test(text);

const UNIT_ENDS = new RegExp(`\\d ?${COMMON.unit.source}[*)]*$|[-:] (?:nessun[oa]|no)$`);

/** Where a table or a title came out as running text: before a form's title, or a capital after a figure or on a word that opens a sentence. */
function unmarkedStops({ text, plain }: Cell): number[] {
  return matches(/ (?=\p{Lu})/u, text).flatMap(({ index }) => {
    const [before, after] = [plain.slice(Math.max(0, index - 30), index), plain.slice(index + 1, index + 60)];
    const isWord = /^\p{Lu}(?:\p{Ll}|['’ ]\p{L})/u.test(text.slice(index + 1, index + 4));
    const opens =
      WORDS.formTitle.test(after) ||
      (isWord &&
        (WORDS.opener.test(after) ||
          (UNIT_ENDS.test(before) &&
            !WORDS.band.test(after.slice(0, 10)) &&
            !/^(?:iva|perdite|gme)/.test(after))));
    return opens && !WORDS.governed.test(`${before} `) && !/[:"(,]$| (?:il|la|lo|le|i|e)$/.test(before)
      ? index
      : [];
  });
}

const isFooter = (text: string): boolean => text.length < 2 * SHORT && WORDS.footer.test(text);

/** A page's footer may cut a sentence or a table in two. The letterhead stays where it is. */
function withFootersLast(document: Document): Document {
  const cuts = ({ kind, rows }: Block, at: number): boolean =>
    at > 5 &&
    kind === 'prose' &&
    rows.flat().every(({ plain }) => isFooter(plain) && !/kwh|smc|anno|mese/.test(plain));
  const { blocks } = document;
  return { ...document, blocks: [...blocks.filter((block, at) => !cuts(block, at)), ...blocks.filter(cuts)] };
}

/** A terms sheet's sentences and figures, as they are read for one commodity. */
export class Sheet {
  readonly lines: Line[] = [];
  readonly figures: readonly Figure<Line>[];
  /** All its plain text. */
  readonly text: string;

  /** Without those that speak of the other commodity. */
  readonly ownLines: readonly Line[];
  readonly trade: Trade;
  private readonly others: ReadonlySet<Line>;

  constructor(
    readonly document: Document,
    readonly commodity: CommodityId,
    readonly isDual: boolean,
  ) {
    const sentences = withStacksLabelled(sentencesOf(withFootersLast(document), unmarkedStops));
    for (const sentence of sentences.flatMap(withRunsParted)) {
      const last = this.lines.at(-1);
      const previous = last && isFooter(last.text) ? last.previous : last;
      const opens = previous?.text.endsWith(':') && previous.block.kind === 'prose';
      const isListed =
        previous && isItem(sentence) && (sentence.section === previous.section || !/\d/.test(previous.text));
      // A label on a line of its own labels the next.
      const over =
        !sentence.row && sentence.from === 0 && sentence.text.length < SHORT
          ? sentence.column || this.titleOver(sentence)
          : '';
      this.lines.push({
        ...sentence,
        previous,
        intro:
          opens && previous
            ? `${previous.text.length < 20 ? previous.intro : ''} ${previous.text}`.trim()
            : isListed
              ? previous.intro
              : '',
        labelled: [over, sentence.row, sentence.text].filter(Boolean).join(' '),
        offset: last ? last.offset + last.text.length + 1 : 0,
        goesOn:
          WORDS.anaphora.test(sentence.text) ||
          (sentence.block.kind === 'prose' &&
            /[a-z,(]$/.test(previous?.text ?? '') &&
            (/^\p{Ll}/u.test(sentence.printed) ||
              ((previous?.text.length ?? 0) > 20 && WORDS.cutShort.test(previous?.text ?? '')))),
      });
    }
    this.text = this.lines.map(({ text }) => text).join(' ');
    this.figures = figuresOf(this.lines).slice(0, MAX_FIGURES);
    this.trade = TRADES[commodity];
    const sideOf = (line: Line): string =>
      sideNamed(line.text, `${line.row} ${line.column}`) ??
      sideLast(this.leadingTo(line, 0, SIDE_REACH)) ??
      'both';
    this.others = new Set(
      isDual ? this.lines.filter((line) => ![commodity, 'both'].includes(sideOf(line))) : [],
    );
    this.ownLines = this.lines.filter((line) => this.isOwn(line));
  }

  isOwn(line: Line): boolean {
    return !this.others.has(line);
  }

  /** Each mention of a notion, but for those in a line that also has `unless`. The other commodity's come last: they may hold for both. */
  findAll(notion: RegExp, unless?: RegExp): Mention[] {
    return [...this.ownLines, ...this.others].flatMap((line) => {
      const { labelled, cell, text, from } = line;
      const labels = labelled.length - text.length;
      const found = matches(notion, labelled).filter((match) => match.index + match[0].length > labels);
      return (found.length && unless?.test(labelled) ? [] : found).map((match) => {
        const end = match.index + match[0].length;
        return {
          ...spanIn(cell, from + Math.max(0, match.index - labels), from + end - labels),
          line,
          before: labelled.slice(0, match.index),
          text: match[0],
          after: labelled.slice(end),
          groups: groupsOf(match),
        };
      });
    });
  }

  find(notion: RegExp, unless?: RegExp): Mention | undefined {
    return this.findAll(notion, unless)[0];
  }

  findOwn(notion: RegExp, unless?: RegExp): Mention | undefined {
    return this.findAll(notion, unless).find(({ line }) => this.isOwn(line));
  }

  /** The plain text that leads up to a place in a line. */
  leadingTo({ offset }: Line, at: number, length: number): string {
    return this.text.slice(Math.max(0, offset + at - length), offset + at);
  }

  quote({ start, end }: Span, longest = 240): string {
    const words = this.document.text.slice(start, end).replace(/\*\*/g, '').replace(/\s+/g, ' ');
    return words.length > longest ? `${words.slice(0, longest)}…` : words;
  }

  private titleOver({ section }: Sentence): string {
    return this.lines.at(-1)?.text === section && section.length < 50 ? section : '';
  }
}
