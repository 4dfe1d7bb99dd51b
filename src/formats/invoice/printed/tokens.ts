import type { PriceBand } from '@/domain/calendar/bands';
import type { Span } from '@/domain/document';
import { dateTokens, type DateToken } from './periods';

const EURO = '(?:€|euro?(?![a-z]))';
const PER = ' ?(?:/|al |all.|a |per |ogni ) ?';
const POINT = `(?:${PER}(?:pod|pdp|punto(?: di prelievo)?|cliente|utenza))?`;

/** In the order in which they are tried. */
const UNITS = {
  'cent/kWh': `(?:c${EURO}|${EURO} ?cent|cent(?:esimi)?\\.?(?: di)?(?: ?${EURO})?)${PER}kwh`,
  '€/kWh': `${EURO}${PER}kwh`,
  '€/MWh': `${EURO}${PER}mwh`,
  '€/other': `${EURO} ?/ ?(?:kw|kvarh|smc)(?: ?/ ?[a-z]+)?`,
  '€/year': `${EURO}${POINT}(?:${PER}anno| ?annui)`,
  '€/month': `${EURO}${POINT}(?:${PER}mese| ?mensili)`,
  '€/day': `${EURO}${POINT}${PER}(?:giorno|gg)`,
  '€/invoice': `${EURO}${PER}(?:bolletta|fattura)`,
  '€': EURO,
  kWh: 'kwh',
  MWh: 'mwh',
  kW: 'kw',
  kvarh: 'kvarh',
  '%': '%',
  time: 'mes[ei]|giorn[oi]|gg',
  gas: 's?mc',
} as const;
export type Unit = keyof typeof UNITS;

const UNIT_NAMES = Object.keys(UNITS) as Unit[];
const ANY_UNIT = `(?:${Object.values(UNITS)
  .map((pattern) => `(${pattern})`)
  .join('|')})(?![a-z])`;
const UNIT_AFTER = new RegExp(`^(\\s*)${ANY_UNIT}`);
const UNIT_BEFORE = new RegExp(`(?<![a-z/])${ANY_UNIT}[)\\]]?[\\s§:]*$`);

export interface NumberToken extends Span {
  readonly kind: 'number';
  readonly value: number;
  readonly decimals: number;
  readonly unit: Unit | undefined;
}

export interface BandToken extends Span {
  readonly kind: 'band';
  readonly band: PriceBand | 'total';
}

/** `blank` is a dash or "n.d." that holds an empty cell’s place. */
export type Token = DateToken | NumberToken | BandToken | (Span & { readonly kind: 'blank' });

const BAND =
  /(?<![a-z\d])(?:(f1 ?[-+/] ?f2 ?[-+/] ?f3)|(f2 ?[-+/e] ?f?3|f23)|(?:fascia ?f?|f)([0-3])|(mono(?:rari[ao])?|fascia unica)|tot(?:ale|ali|\.)?)(?![a-z\d]|[.,]\d)/g;
const NUMBER =
  /(?<![a-z\d]|\d[.,/])(?:((?<=^|[\s(:€=])-(?:€ ?)?|(?<=^|\s\s|\t|€ )- ))?(\d+(?:[.,']\d+)*)(?![\d/°]|[.,]\d)/g;
const BLANK = /(?<=^|\s)(?:-{1,2}|n\.?d\.?)(?=\s\s|\t|\s*$| -| \d)/g;

function bandTokens(text: string): BandToken[] {
  return [...text.matchAll(BAND)].flatMap(({ 0: all, 1: allThree, 2: offPeak, 3: digit, 4: mono, index }) => {
    if (allThree) return [];
    const band = offPeak ? 'F23' : digit ? (`F${digit}` as PriceBand) : mono ? 'F0' : 'total';
    return [{ kind: 'band', band, start: index, end: index + all.length }];
  });
}

/** A lone mark before exactly three digits groups thousands, unless it is the document’s decimal mark. */
function parseDigits(
  digits: string,
  decimalMark: string,
): Pick<NumberToken, 'value' | 'decimals'> | undefined {
  const parts = digits.split(/[.,']/);
  const marks = digits.match(/[.,']/g) ?? [];
  const lastMark = marks.at(-1);
  const grouped =
    parts.at(-1)?.length === 3 &&
    /^[1-9]\d{0,2}$/.test(parts[0] ?? '') &&
    (marks.length > 1 ? lastMark === marks[0] : lastMark !== decimalMark);
  const fraction = lastMark && !grouped ? (parts.pop() ?? '') : '';
  if (parts.slice(1).some((group) => group.length !== 3) || digits.length > 18) return undefined;
  return { value: Number(`${parts.join('')}.${fraction}0`), decimals: fraction.length };
}

const unitIn = (groups: readonly (string | undefined)[]): Unit | undefined =>
  UNIT_NAMES[groups.findIndex((group) => group !== undefined)];

function numberTokens(text: string, decimalMark: string): NumberToken[] {
  const tokens: NumberToken[] = [];
  let rowUnit: Unit | undefined;
  for (const { 0: all, 1: minus, 2: digits = '', index } of text.matchAll(NUMBER)) {
    const parsed = parseDigits(digits, decimalMark);
    if (!parsed) continue;
    const end = index + all.length;
    const before = UNIT_BEFORE.exec(text.slice(Math.max(tokens.at(-1)?.end ?? 0, index - 40), index));
    const after = UNIT_AFTER.exec(text.slice(end, end + 60));
    if (!after && /[a-z]/.test(text.charAt(end)) && text.charAt(end) !== 'x') continue;
    const leading = before && unitIn(before.slice(1));
    // In "€/kWh 0,12 kWh 200" each unit comes before its number.
    const trailing =
      after && !(leading && /^ -?\d/.test(text.slice(end + after[0].length)) && leading !== 'time')
        ? after
        : undefined;
    // A unit in a row’s label serves for the whole row.
    const continuesRow = /^[\s§:]*$/.test(text.slice(tokens.at(-1)?.end ?? 0, index));
    if (before && /[)\]]/.test(before[0])) rowUnit = leading ?? undefined;
    else if (!continuesRow) rowUnit = undefined;
    tokens.push({
      kind: 'number',
      value: minus ? -parsed.value : parsed.value,
      decimals: parsed.decimals,
      unit: trailing
        ? unitIn(trailing.slice(2))
        : leading && leading !== 'time' && leading !== '%'
          ? leading
          : rowUnit,
      start: index,
      end: end + (trailing?.[0].length ?? 0),
    });
  }
  return tokens;
}

function masked(text: string, spans: readonly Span[]): string {
  return spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + '§'.repeat(end - start) + rest.slice(end),
    text,
  );
}

/** The dates, bands and figures of one folded line, in order, with offsets from `offset`. */
export function tokenise(text: string, offset: number, decimalMark: string): Token[] {
  const dates = dateTokens(text);
  const bands = bandTokens(text);
  const rest = masked(text, [...dates, ...bands]);
  const numbers = numberTokens(rest, decimalMark);
  const blanks = [...masked(rest, numbers).matchAll(BLANK)].map(({ 0: all, index }): Token => ({
    kind: 'blank',
    start: index,
    end: index + all.length,
  }));
  return [...dates, ...bands, ...numbers, ...blanks]
    .sort((a, b) => a.start - b.start)
    .map((token) => ({ ...token, start: token.start + offset, end: token.end + offset }));
}

export const numbersAmong = (tokens: readonly Token[]): NumberToken[] =>
  tokens.filter((token) => token.kind === 'number');
export const bandsAmong = (tokens: readonly Token[]): BandToken[] =>
  tokens.filter((token) => token.kind === 'band');

/** A figure that could be kWh: it says so, or says nothing. */
export function asKwh({ value, unit, decimals }: NumberToken): number | undefined {
  if (unit === 'MWh') return value * 1000;
  return value >= 0 && (unit === 'kWh' || (unit === undefined && decimals <= 3)) ? value : undefined;
}

/** A figure that could be €/kWh. Without a unit it needs the decimals of a price. */
export function asKwhPrice({ value, unit, decimals }: NumberToken): number | undefined {
  const divisor = unit === '€/MWh' ? 1000 : unit === 'cent/kWh' ? 100 : 1;
  const isPrice =
    divisor > 1 ||
    unit === '€/kWh' ||
    ((unit === undefined || unit === '€') && decimals >= 3 && Math.abs(value) < 1);
  return isPrice ? Number((value / divisor).toFixed(9)) : undefined;
}
