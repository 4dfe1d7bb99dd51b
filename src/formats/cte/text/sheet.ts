import type { Span } from '@/domain/document';
import { clean, fold } from './clean';
import { BULLET, isCapitals } from './wrapping';

export interface Piece extends Span {
  /** Folded: lower case, no accents. */
  readonly text: string;
}

/** A paragraph, an item of a list, a row of a table or a heading. */
export interface Line extends Piece {
  readonly cells: readonly Piece[];
  readonly isHeading: boolean;
  /** The heading that it stands under. */
  readonly heading: string;
  /** The line that leads into its list or table, or a short line just above it. */
  readonly intro: string;
  /** The nearest row above it that holds no values. */
  readonly header: readonly Piece[];
}

export interface Sentence extends Piece {
  readonly line: Line;
}

export interface Found extends Span {
  readonly groups: readonly (string | undefined)[];
  readonly sentence: Sentence;
}

const LONGEST_SENTENCE = 1500;
/** Longer than any paragraph: what runs on beyond it counts as another line. */
const LINE = /[^\n]{1,8000}/g;
const ABBREVIATION =
  /(?:\b(?:artt?|n|nr|cod|del|delib|lett|es|ca|rif|tel|all|tab|c|p|soc|coop|lgs|ss|mm|max|min|pag)|\.[a-z]|\b[a-z])$/;
const VALUE_CELL = /^[-+€ ]*\d[\d.,]*\s*(?:%|c?€.*|eur.*|kwh)?$|\d,\d|(?<!\bf\d?|20\d)\d ?(?:€|euro\b)/;

function cellsOf({ text, start }: Piece): Piece[] {
  let at = start;
  return text.split('\t').map((cell) => {
    at += cell.length + 1;
    return { text: cell, start: at - cell.length - 1, end: at - 1 };
  });
}

/** The rows of the regulator's summary form, and of sheets laid out like it. */
const FORM_KEY =
  /^(?:venditore|fornitore|durata|condizioni dell|metodi|modalita|frequenza|fatturazione|pagament|garanzie|imposte|altre voci|sconti e|prodotti e|reclami|diritto di|recesso|oner[ei] di recesso|tempistiche|altre caratt|validita|destinatari|nome|codice)/;

/** In the midst of a table, only such words begin a new one. */
const COLUMN_NAME =
  /^(?:f\d|fasci|voce|descrizione|componente$|corrispettivo$|importo$|valore$|consumo|offerta$|stima|spesa)|€|euro|kwh|incidenza|percentual|(?<![\d ]) ?%/;

/** Such a row says something of its own, and names no columns for the rows below. */
function isKeyAndValue({ cells: [key, value, ...more] }: Line): boolean {
  return (
    more.length === 0 &&
    FORM_KEY.test(key?.text ?? '') &&
    !/€|euro|^(?:importo|valore)/.test(value?.text ?? '')
  );
}

function looksLikeHeading(shown: string): boolean {
  if (shown.startsWith('#')) return true;
  if (shown.includes('\t') || /\d,\d|€|=/.test(shown)) return false;
  if (isCapitals(shown)) return shown.length < 120 && !/\p{L}{3}\.$/u.test(shown);
  return shown.length < 60 && /^(?:\d{1,2}[.)] )?\p{Lu}[^:]*[^.;,:]$/u.test(shown);
}

function linesOf(shown: string, text: string): Line[] {
  const lines: Line[] = [];
  let heading = '';
  for (const match of text.matchAll(LINE)) {
    const piece = { text: match[0], start: match.index, end: match.index + match[0].length };
    const own = shown.slice(piece.start, piece.end);
    const above = lines.at(-1);
    const cells = cellsOf(piece);
    const isItem = (line: Piece): boolean =>
      line.text.includes('\t') || BULLET.test(line.text) || /^(?:fascia )?f\d/.test(line.text);
    let intro = '';
    if (above && isItem(piece) && isItem(above) && !above.text.endsWith(':')) intro = above.intro;
    else if (above && (isItem(piece) || above.isHeading || above.text.endsWith(':')))
      intro = above.text.slice(-300);
    let header: readonly Piece[] = [];
    if (above && cells.length > 1) {
      const names =
        above.cells.length > 1 &&
        !above.cells.some((cell) => VALUE_CELL.test(cell.text)) &&
        !isKeyAndValue(above) &&
        (lines.at(-2)?.cells.length !== above.cells.length ||
          above.cells.some((cell) => COLUMN_NAME.test(cell.text)));
      const sameTable = above.cells.length > 1 || /\bkw\b/.test(above.text) || piece.start - above.end === 1;
      header =
        names && above.cells.every((cell) => cell.text.length < 130)
          ? above.cells
          : sameTable
            ? above.header
            : [];
    } else if (above && /\bkw\b/.test(piece.text) && piece.text.length < 130)
      header = above.header.length ? above.header : above.cells;
    const isHeading = looksLikeHeading(own);
    const runIn = /^(\p{Lu}[\p{Lu}' ]{7,}) ?[-–:] /u.exec(own)?.[1];
    if (isHeading || runIn) heading = runIn ? fold(runIn) : piece.text;
    lines.push({ ...piece, cells, isHeading, heading, intro, header });
  }
  return lines;
}

function sentencesOf(line: Line, shown: string): Sentence[] {
  const cuts = [0];
  for (const { 0: stop, index } of line.text.matchAll(/[.!?] +|[;:] (?=[-•] )| (?=•)/g)) {
    const next = shown.slice(line.start + index + stop.length, line.start + index + stop.length + 2);
    const shortened = ABBREVIATION.test(line.text.slice(Math.max(0, index - 8), index));
    if (stop.startsWith('.') && (shortened || index < 3 || !/^(?:[\p{Lu}α-ω"•]|- |è)/u.test(next))) continue;
    cuts.push(index + stop.length);
  }
  return cuts.flatMap((from, at) => {
    const to = cuts[at + 1] ?? line.text.length;
    return Array.from({ length: Math.ceil((to - from) / LONGEST_SENTENCE) }, (_, part) => {
      const start = from + part * LONGEST_SENTENCE;
      const text = line.text.slice(start, Math.min(to, start + LONGEST_SENTENCE));
      return { text, start: line.start + start, end: line.start + start + text.length, line };
    });
  });
}

/** A terms sheet, cut into lines and sentences. Its spans are in the cleaned text: `inDocument` takes them back. */
export class Sheet {
  /** The cleaned text with its capitals and accents. */
  readonly shown: string;
  readonly text: string;
  readonly lines: readonly Line[];
  readonly sentences: readonly Sentence[];
  private readonly origins: readonly number[];

  constructor(source: string) {
    ({ text: this.shown, origins: this.origins } = clean(source));
    this.text = fold(this.shown);
    this.lines = linesOf(this.shown, this.text);
    this.sentences = this.lines.flatMap((line) => sentencesOf(line, this.shown));
  }

  quote({ start, end }: Span): string {
    return this.shown
      .slice(start, end)
      .replace(/\s+/g, ' ')
      .replace(/^[#•*\- ]+/, '')
      .trim();
  }

  inDocument({ start, end }: Span): Span {
    return { start: this.origins[start] ?? 0, end: (this.origins[Math.max(start, end - 1)] ?? 0) + 1 };
  }

  /** The first match in each sentence that has one, leaving out the sentences that match `unless`. */
  findAll(pattern: RegExp, unless?: RegExp): Found[] {
    return this.sentences.flatMap((sentence) => {
      const match = pattern.exec(sentence.text);
      if (!match || unless?.test(sentence.text)) return [];
      const start = sentence.start + match.index;
      return { start, end: start + match[0].length, groups: match.slice(1), sentence };
    });
  }

  find(pattern: RegExp, unless?: RegExp): Found | undefined {
    return this.findAll(pattern, unless)[0];
  }
}

/** Joins patterns, written as literals or strings, into one. */
export function pattern(...parts: readonly (string | RegExp)[]): RegExp {
  return new RegExp(parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`)).join(''));
}

export function anyOf(...parts: readonly RegExp[]): RegExp {
  return new RegExp(parts.map((part) => `(?:${part.source})`).join('|'));
}

export function everywhere(single: RegExp): RegExp {
  return new RegExp(single.source, 'g');
}
