import { periodBetween, wholeMonths, type Period } from '@/domain/bill/usage';
import type { PriceBand } from '@/domain/calendar/bands';
import { makeMonth, sameMonthUpTo, type Day } from '@/domain/calendar/dates';
import type { Rect, Span } from '@/domain/document';
import { daysIn, monthNumber, monthsIn, periodsIn } from '../../document/dates';
import { figuresOf, type Figure } from '../../document/figures';
import { spanIn } from '../../document/model';
import type { Sentence } from '../../document/sentences';
import { unitOf, type Unit } from '../../document/units';
import { COMMON, matches } from '../../document/vocabulary';
import { firstPassing } from './lists';
import { apartFrom, WORDS, type Notion } from './words';

/** Some characters of a sentence, and where they stand. */
export interface Place extends Span, Rect, Pick<Sentence, 'cell' | 'block'> {
  readonly sentence: Sentence;
  readonly page: number;
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

interface Meaning {
  /** `filler` is words that name nothing, such as a unit; `blank` a dash for a figure; `month` one without its year. */
  readonly kind: 'words' | 'filler' | 'figure' | 'blank' | 'band' | 'day' | 'period' | 'month';
  /** A figure's value, or a month's number. */
  readonly value?: number;
  readonly step?: number;
  readonly unit?: Unit;
  /** Its unit is printed beside it, and not merely over it. */
  readonly hasUnit?: boolean;
  readonly band?: PriceBand;
  /** A day, or the first of a period that is printed in days. */
  readonly day?: Day;
  readonly period?: Period;
}

export interface Token extends Place, Meaning {
  readonly value: number;
}

type Piece = Meaning & { readonly from: number; readonly to: number };

export function placeIn(sentence: Sentence, from = 0, to = sentence.text.length): Place {
  const { cell, block } = sentence;
  // A cell may be a whole page of words, and each of them a place.
  const past = (offset: number): number => firstPassing(cell.words, ({ at }) => at > sentence.from + offset);
  const first = Math.max(0, past(from) - 1);
  const words = cell.words.slice(first, Math.max(first + 1, past(to - 1)));
  const edges = (side: keyof Rect): number[] => words.map((word) => word[side]);
  const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))];
  const [right, bottom] = [Math.max(...edges('right')), Math.max(...edges('bottom'))];
  const inText = { ...spanIn({ ...cell, words }), from, to, text: sentence.text.slice(from, to) };
  return { ...inText, sentence, cell, block, page: cell.page, left, top, right, bottom };
}

const NAME = new RegExp(`${COMMON.monthName.source}\\.?`);
const SHORT_MONTH = /(?<![\d/.,-])(?:(20\d\d)-(0[1-9]|1[0-2])|(0[1-9]|1[0-2])\/([1-3]\d))(?![\d/-]|[.,]\d)/;

const BARE_MONTH = /^([1-9])\/(20[1-3]\d)$/;

/** "3/2025" is a month among others of its kind, and a document's number on its own. */
const isInColumnOfMonths = ({ text, block }: Sentence): boolean =>
  BARE_MONTH.test(text) &&
  block.rows.filter(([first]) => /^\d\d?\/20\d\d$/.test(first?.plain ?? '')).length > 2;

/** A dash that stands apart from an amount, or a long one, is its sign. */
function figurePiece({ value, step, unit, written, from, to, sentence: { text } }: Figure): Piece {
  const lead = text.slice(Math.max(0, from - 3), from);
  const isLastAmount = unit === '€' && step === 0.01 && to === text.length;
  const isNegative = value > 0 && (/(?<!\d)–$/.test(lead) || (isLastAmount && /(?:^| )[-–] $/.test(lead)));
  return { kind: 'figure', value: isNegative ? -value : value, step, unit, hasUnit: !!written, from, to };
}

function piecesOf(sentence: Sentence, bands: readonly [Notion, PriceBand][]): Piece[] {
  const { text } = sentence;
  const each = (pattern: RegExp, meaning: (match: RegExpExecArray) => Meaning): Piece[] =>
    matches(pattern, text).map((at) => ({ ...meaning(at), from: at.index, to: at.index + at[0].length }));
  const hasBlanks = /^[-–— ]+$/.test(text.replace(/f\d|tot\w*|[\d.,]/g, ''));
  const found: Piece[] = [
    ...periodsIn(text).map(({ value, from, to }): Piece => {
      return { kind: 'period', from, to, day: value.from, period: periodBetween(value.from, value.to) };
    }),
    ...daysIn(text).map(({ value, from, to }): Piece => ({ kind: 'day', from, to, day: value })),
    ...monthsIn(text)
      .filter(({ value }) => value < '2040')
      .map(({ value, from, to }): Piece => ({ kind: 'period', from, to, period: wholeMonths(value) })),
    ...each(SHORT_MONTH, ([, year, month, short, shortYear]) => ({
      kind: 'period',
      period: wholeMonths(makeMonth(Number(year ?? `20${shortYear}`), Number(month ?? short))),
    })),
    ...(isInColumnOfMonths(sentence)
      ? each(BARE_MONTH, ([, month, year]) => ({
          kind: 'period',
          period: wholeMonths(makeMonth(Number(year), Number(month))),
        }))
      : []),
    ...each(NAME, ([name]) => ({ kind: 'month', value: monthNumber(name) })),
    ...bands.flatMap(([notion, band]) => each(WORDS[notion], () => ({ kind: 'band', band }))),
    // A footnote's mark is no figure.
    ...each(/\(\d\)/, () => ({ kind: 'filler' })),
    ...figuresOf([sentence]).map(figurePiece),
    ...(hasBlanks ? each(/(?<!\S)[-–—](?!\S)/, () => ({ kind: 'blank' })) : []),
  ];
  const taken = new Uint8Array(text.length);
  return found
    .filter(({ from, to }) => !taken.subarray(from, to).includes(1) && taken.fill(1, from, to))
    .sort((a, b) => a.from - b.from);
}

/** A bill that never writes F1 may name its bands in words. */
function bandNames(sentences: readonly Sentence[]): [Notion, PriceBand][] {
  const has = (notion: Notion): boolean => sentences.some(({ text }) => WORDS[notion].test(text));
  const numbered = (['F23', 'F1', 'F2', 'F3'] as const).map((band): [Notion, PriceBand] => [band, band]);
  if (has('F1')) return [['otherBand', 'F0'], ...numbered];
  const offPeak = has('middleHours') ? 'F3' : 'F23';
  return [...numbered, ['peakHours', 'F1'], ['middleHours', 'F2'], ['offPeakHours', offPeak]];
}

function tokensIn(sentence: Sentence, pieces: readonly Piece[]): Token[] {
  const token = (one: Piece): Token => ({ value: NaN, ...one, ...placeIn(sentence, one.from, one.to) });
  const words = (start: number, end: number): Token[] => {
    const between = sentence.text.slice(start, end);
    const [from, text] = [start + between.search(/\S/), between.trim()];
    const kind = apartFrom(text, 'filler') ? 'words' : 'filler';
    return text ? [token({ kind, from, to: from + text.length })] : [];
  };
  return [
    ...pieces.flatMap((piece, at) => [...words(pieces[at - 1]?.to ?? 0, piece.from), token(piece)]),
    ...words(pieces.at(-1)?.to ?? 0, sentence.text.length),
  ];
}

export const areLevel = (a: Place, b: Place): boolean =>
  a.page === b.page &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.3 * Math.min(a.bottom - a.top, b.bottom - b.top);

/** The one thing that two tokens are together: the ends of a period, or "1 820 kWh". */
function joined(before: Token | undefined, a: Token, link: string, b: Token): Partial<Token> | undefined {
  const isLinked = /^(?:[-–/]|ad?|al:?|e)$/.test(link);
  if (a.kind === 'day' && a.day && b.kind === 'day' && b.day && a.day < b.day) {
    const areStacked = before && areLevel(before, a) && !areLevel(a, b) && !/dal:?$/.test(before.text);
    const isPair = isLinked || (!link && !areStacked);
    return isPair ? { kind: 'period', period: periodBetween(a.day, b.day) } : undefined;
  }
  if (isLinked && b.period && !b.day && !a.day && a.sentence === b.sentence) {
    const last = b.period.to.slice(0, 7);
    const first =
      a.kind === 'month' ? sameMonthUpTo(last, makeMonth(2000, a.value)) : a.period?.from.slice(0, 7);
    return first && first <= last ? { kind: 'period', period: wholeMonths(first, last) } : undefined;
  }
  const adjoin = before?.kind === 'words' && !link && a.sentence === b.sentence;
  const isGrouped = adjoin && /^\d{1,3} \d{3} ?kwh$/.test(`${a.text} ${b.text}`);
  return isGrouped ? { value: a.value * 1000 + b.value, unit: 'kWh', hasUnit: true } : undefined;
}

const OPENING_UNIT = new RegExp(`^${COMMON.unit.source}`);

/** In a text with one cell a line, a unit may have a line of its own: after its figure or, if none is there, before. */
function withUnitsJoined(tokens: readonly Token[]): Token[] {
  const unitAt = (token: Token | undefined): string | undefined =>
    token?.from === 0 && token.block.kind === 'prose' ? OPENING_UNIT.exec(token.text)?.[0] : undefined;
  let taken: Token | undefined;
  return tokens.map((token, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (token.kind !== 'figure' || token.hasUnit || token.block.kind !== 'prose') return token;
    const leads = before !== taken && before?.text === unitAt(before) && token.from === 0;
    const written = unitAt(after);
    const [unit, scale] = unitOf(written ?? '');
    // A count of days may stand before a price's unit.
    if (leads || !written || scale !== 1 || (unit.startsWith('€') && token.step === 1)) return token;
    taken = after;
    return { ...token, unit, hasUnit: true, text: `${token.text} ${written}` };
  });
}

/** A document as figures, dates, bands and the words between them, in reading order. */
export function tokensOf(sentences: readonly Sentence[]): Token[] {
  const bands = bandNames(sentences);
  const tokens: Token[] = [];
  for (const token of sentences.flatMap((sentence) => tokensIn(sentence, piecesOf(sentence, bands)))) {
    const link = tokens.at(-1)?.kind === 'filler' ? tokens.at(-1)?.text : '';
    const at = tokens.length - (link ? 2 : 1);
    const first = tokens[at];
    const whole = first && joined(tokens[at - 1], first, link ?? '', token);
    if (whole) tokens.splice(at, 2, { ...first, ...whole, end: Math.max(first.end, token.end) });
    else tokens.push(token);
  }
  return withUnitsJoined(tokens);
}

/** A figure that may be kWh. */
export const isEnergy = ({ kind, value, unit, hasUnit, step = 1, text }: Token): boolean =>
  kind === 'figure' &&
  value >= 0 &&
  (hasUnit ? unit === 'kWh' : step >= 0.001 && value < 1e8 && !/^0\d/.test(text));

/** A figure that may be an amount in euro. */
export const isMoney = ({ kind, unit, hasUnit, step = 1, text }: Token): boolean =>
  kind === 'figure' &&
  (hasUnit
    ? /^€/.test(unit ?? '') && step >= 0.01 && !/[/a-df-np-qs-tv-z]/.test(text)
    : step === 0.01 && unit !== '%');

/** A figure that has "kWh" beside it. */
export const isKwh = (token: Token): boolean => isEnergy(token) && !!token.hasUnit;
export const isWords = ({ kind }: Token): boolean => kind === 'words';
export const isFigure = ({ kind }: Token): boolean => kind === 'figure';
