import type { Span } from '@/domain/document';
import { found, type Found } from '../findings';
import { tokenise, type Token } from './tokens';

export interface Line extends Span {
  /** Folded. */
  readonly text: string;
  readonly cells: readonly Span[];
  readonly tokens: readonly Token[];
}

const blank = (text: string): string => ' '.repeat(text.length);

/** Lower case, without accents, rules or markup, and as long as the original, so that offsets hold. */
export function fold(text: string): string {
  return text
    .replace(/[À-ž]/g, (letter) => letter.normalize('NFD').charAt(0))
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/[’‘`´]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, "'")
    .replace(/[\u00a0\u202f\u2009\ufeff]/g, ' ')
    .replace(/\r(?!\n)|\f/g, '\n')
    .replace(/[|│┃║¦]/g, '\t')
    .replace(/\.{3,}|…+|[-=_]{3,}|\*\*|^#+|[\u2500-\u259f•\r]/gm, blank)
    .replace(/(?<=[a-z])_(?=[a-z])/g, ' ');
}

function decimalMarkOf(folded: string): string {
  const count = (pattern: RegExp): number => folded.match(pattern)?.length ?? 0;
  return count(/(?<![\d.])\d+\.(?:\d\d|\d{4,8})(?![\d.])/g) > count(/\d,(?:\d\d?|\d{4,8})(?![\d,])/g)
    ? '.'
    : ',';
}

/** Words that begin a field, and so end the value of the field before. */
const LABEL_WORDS =
  'codice|cod\\.|c\\.f\\.|cf\\b|p\\. ?iva|partita iva|pod\\b|indirizzo|potenza|tensione|tipologia|tipo\\b|data\\b|periodo|scadenza|decorrenza|numero|n[°.] ?(?:cliente|fattura)|totale|consumo|intestat|fattura n|bolletta n|mercato\\b|matricola|nome offerta|offerta:';
const STARTS_WITH_LABEL = new RegExp(`^(?:${LABEL_WORDS})|:$|^[a-z .']{3,40}: `);
const NEXT_LABEL = new RegExp(`(?:[,;(-] ?| (?!partita iva(?:$| [^\\di])))(?:${LABEL_WORDS})`);
const ANY_LABEL = new RegExp(LABEL_WORDS, 'g');
/** A word of a label, and the unit or the kind of the token that goes with it. */
const FAMILIES = [
  ['consum', 'kWh'],
  ['potenza', 'kW'],
  ['periodo', 'period'],
  ['emissione|scadenza|decorrenza', 'day'],
] as const;
const LONGEST_LINE = 1000;

/** A bill’s text as lines, cells and tokens, with ways to find the value that goes with a label. */
export class Page {
  readonly lines: readonly Line[];

  /** `folded` may have parts blanked out: they are then not read. */
  constructor(
    readonly original: string,
    readonly folded: string = fold(original),
  ) {
    const decimalMark = decimalMarkOf(folded);
    this.lines = [...folded.matchAll(new RegExp(`[^\\n]{1,${LONGEST_LINE}}`, 'g'))]
      .filter(([text]) => /[a-z\d]/.test(text))
      .map(({ 0: text, index: start }) => ({
        text,
        start,
        end: start + text.length,
        cells: [...text.matchAll(/\S+(?: \S+)*/g)].map(({ 0: cell, index }) => ({
          start: start + index,
          end: start + index + cell.length,
        })),
        tokens: tokenise(text, start, decimalMark),
      }));
  }

  textOf({ start, end }: Span): string {
    return this.folded.slice(start, end);
  }

  /** As printed, on one line. */
  wordsOf({ start, end }: Span): string {
    return this.original.slice(start, end).replace(/\s+/g, ' ').trim();
  }

  /** Every place where the pattern matches within a line, with the line’s position. */
  *matches(pattern: RegExp): Generator<Span & { readonly at: number; readonly line: Line }> {
    const everywhere = new RegExp(pattern.source, 'g');
    for (const [at, line] of this.lines.entries())
      for (const { 0: text, index } of line.text.matchAll(everywhere))
        yield { at, line, start: line.start + index, end: line.start + index + text.length };
  }

  first(pattern: RegExp): Span | undefined {
    for (const { start, end } of this.matches(pattern)) return { start, end };
    return undefined;
  }

  /** The first value that `pick` finds among the tokens beside a label or, failing that, under it. */
  figure<Value>(
    label: RegExp,
    pick: (tokens: readonly Token[], label: Span) => Found<Value> | undefined,
  ): Found<Value> | undefined {
    for (const match of this.matches(label)) {
      const beside = this.tokensBeside(match.line, match);
      const value =
        pick(beside, match) ??
        (beside.some((token) => token.kind === 'number')
          ? undefined
          : pick(this.tokensUnder(match.at, match), match));
      if (value) return found(value.value, match, value);
    }
    return undefined;
  }

  /** The first words beside or under a label that `accept` takes. */
  words(label: RegExp, accept: (folded: string) => boolean = () => true): Found<string> | undefined {
    for (const match of this.matches(label)) {
      const place = this.wordsBeside(match.line, match) ?? this.cellUnder(match.at, match);
      if (!place) continue;
      const kept = (this.textOf(place).split(NEXT_LABEL)[0] ?? '').replace(/[\s,;*-]+$/, '');
      if (STARTS_WITH_LABEL.test(kept)) continue;
      const span = { start: place.start, end: place.start + kept.length };
      if (kept && accept(kept)) return found(this.wordsOf(span).replace(/^["“«]|["”»]$/g, ''), match, span);
    }
    return undefined;
  }

  /** The words that qualify a figure: from the start of its label’s cell, and never a neighbouring header’s. */
  leadIn(label: Span, figure: Span): string {
    const line = this.lines.find(({ end }) => end > label.start);
    const cell = line?.cells.find(({ end }) => end > label.start) ?? label;
    const isBeside = figure.start < (line?.end ?? 0);
    const end = isBeside
      ? figure.start
      : Math.min(
          cell.end,
          label.end + (NEXT_LABEL.exec(this.textOf({ start: label.end, end: cell.end }))?.index ?? Infinity),
        );
    return this.textOf({ start: isBeside ? Math.max(cell.start, label.start - 25) : label.start, end });
  }

  /** From the label to the next cell that begins with other words. */
  tokensBeside(line: Line, label: Span): Token[] {
    const next = line.cells.find((cell) => cell.start > label.end && this.isWording(line, cell));
    return line.tokens.filter((token) => token.start >= label.end && token.start < (next?.start ?? line.end));
  }

  /** A cell that begins with words, not with a figure, a date or a unit. */
  isWording(line: Line, cell: Span): boolean {
    const token = line.tokens.find(
      (one) => one.end > cell.start && !(one.kind === 'band' && one.band === 'total'),
    );
    const lead = this.textOf({ start: cell.start, end: Math.min(cell.end, token?.start ?? cell.end) });
    return /[a-z]{3}/.test(lead.replace(/\b(?:dal|euro?|kwh|kvarh|mese|anno|pod|per|fascia)\b/g, ''));
  }

  cellUnder(at: number, label: Span): Span | undefined {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    if (!line || !next) return undefined;
    const position = line.cells.findIndex((cell) => cell.end > label.start);
    const own = line.cells[position];
    if (!own) return undefined;
    if (line.cells.length === next.cells.length) return next.cells[position];
    const [left, right] = [own.start - line.start, own.end - line.start];
    return next.cells.find((cell) => cell.start - next.start < right && cell.end - next.start > left);
  }

  /** Narrow columns run together. The second "consumo" of a header still goes with the second figure in kWh under it. */
  private tokenByRank(at: number, label: Span): Token | undefined {
    const [line, next] = [this.lines[at], this.lines[at + 1]];
    const family = FAMILIES.find(([word]) => new RegExp(word).test(this.textOf(label)));
    if (
      !line ||
      !next ||
      !family ||
      [...line.text.matchAll(ANY_LABEL)].length < 2 ||
      line.tokens.some(
        (token) => token.kind === 'number' || (token.kind === 'band' && token.band !== 'total'),
      )
    )
      return undefined;
    const starts = [...line.text.matchAll(new RegExp(family[0], 'g'))].map(({ index }) => line.start + index);
    const tokens = next.tokens.filter(
      (token) => (token.kind === 'number' ? token.unit : token.kind) === family[1],
    );
    return starts.length === tokens.length
      ? tokens[starts.findIndex((start) => start >= label.start)]
      : undefined;
  }

  private tokensUnder(at: number, label: Span): Token[] {
    const cell = this.cellUnder(at, label);
    const line = this.lines[at + 1];
    const ranked = this.tokenByRank(at, label);
    if (ranked) return [ranked];
    if (!cell || !line || this.isWording(line, cell)) return [];
    const end = this.lines[at]?.cells.length === 1 ? line.end : cell.end;
    return line.tokens.filter((token) => token.start >= cell.start && token.start < end);
  }

  private wordsBeside(line: Line, label: Span): Span | undefined {
    const start = label.end + (/^[\s:.=*-]*/.exec(this.folded.slice(label.end, line.end))?.[0].length ?? 0);
    const cell = line.cells.find(({ end }) => end > start);
    if (!cell) return undefined;
    const isAnotherLabel =
      cell.start > label.end && STARTS_WITH_LABEL.test(this.textOf(cell).split(NEXT_LABEL)[0] ?? '');
    return isAnotherLabel ? undefined : { start, end: cell.end };
  }
}
