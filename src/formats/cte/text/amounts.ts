import type { Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { roundTo } from '@/domain/numbers';
import { NUMBER, parseNumber } from './numbers';
import { everywhere, pattern, type Line, type Sentence, type Sheet } from './sheet';
import { CURRENCY, MEASURES, parseUnit, UNIT, type Per, type Unit } from './units';
import { INDEX_PLUS } from './vocabulary';

/** A sum of money or a percentage, with the words around it. */
export interface Amount extends Span {
  /** In euro per `per`, or in per cent. */
  readonly value: number;
  readonly per: Per;
  /** What one step of its last printed digit is worth. */
  readonly precision: number;
  readonly slip: boolean;
  readonly sentence: Sentence;
  /** Its sentence from the amount before it, and up to the amount after it. */
  readonly before: string;
  readonly after: string;
  /** The heading of its column, in a table. */
  readonly column: string;
}

const CANDIDATE = everywhere(pattern('(?<![\\w.,/°]|[a-z]-)', NUMBER, '(?![\\d°]|[.,/]\\d)'));
const SPELT_OUT = '(?: ?\\((?:[a-z/ ,0]{3,40}|[a-z\\d]{1,30}[/,]\\d{2,6})\\))?';
const UNIT_AFTER = pattern('^', SPELT_OUT, '[*)]?[ \\t]?[([]?(', UNIT, ')');
const UNIT_BEFORE = pattern('(?<![a-z])(', UNIT, ')[)\\]]?:?[ \\t]?[-+]?$');
/** "150,00, 140,00 e 120,00 €/MWh" */
const UNIT_AFTER_LIST = pattern(
  '^(?:(?: \\(f\\d+\\))?(?:,| ed?| ?/|;) \\d+,\\d+){1,4}(?: \\(f\\d+\\))? ?(',
  UNIT,
  ')',
);
const MEASURES_AFTER = pattern('^', SPELT_OUT, '(', MEASURES, ')');
/** "2 € di sconto al mese" */
const MEASURES_APART = pattern('^ (?:in meno|in piu|di sconto|di bonus|fiss[oi])(', MEASURES, ')');
const NAMED_UNIT = everywhere(pattern('(?<![a-z])', UNIT));
const NOT_MONEY = /^ ?(?:k[wv]|mwh|mes[ei]\b|giorni|ann[oi]\b|ore\b|smc|rate\b)/;
/** A longer cell is a note that runs across the table. */
const LONGEST_CELL = 160;
const MOST_AMOUNTS = 800;

function columnOf(line: Line, at: number): string {
  const position = line.cells.findIndex((cell) => at <= cell.end);
  if ((line.cells[position]?.text.length ?? 0) > LONGEST_CELL) return '';
  const short = line.cells.length - line.header.length;
  // A header often lacks the cell above the rows' labels.
  return (short > 0 ? line.header[position - short] : line.header[position])?.text ?? '';
}

function unitNamedIn(text: string): Unit | undefined {
  const units = [...text.matchAll(NAMED_UNIT)].map(([written]) => parseUnit(written, text));
  return units.find((unit) => unit.per !== 'none') ?? units[0];
}

/** The unit of a bare number: from its row, its column, its formula, or the list that it stands in. */
function impliedUnit(sentence: Sentence, span: Span, written: string, before: string): Unit | undefined {
  const { line } = sentence;
  const cell = line.cells.find(({ start, end }) => start <= span.start && span.end <= end);
  const alone = cell?.text.replace(/^[-+ ]+|(?: ?\(\d\)|[*¹²³ ]{1,4})$/g, '') === written;
  const likePrice = /^0[.,]\d{3,}$/.test(written);
  if (alone && line.cells.length > 1) {
    const column = columnOf(line, span.start);
    if (/%|incidenza|percentual|^consum|^potenza|^kwh/.test(column) && !CURRENCY.test(column))
      return undefined;
    const row = line.cells
      .filter((other) => !/\d,\d/.test(other.text))
      .map((other) => other.text)
      .join('\t');
    const near = [unitNamedIn(column), unitNamedIn(row)];
    const far = /,|^0\./.test(written)
      ? [unitNamedIn(line.header.map((other) => other.text).join('\t')), unitNamedIn(line.intro)]
      : [];
    const units = [...near, ...far].filter((unit) => unit !== undefined);
    const unit = units.find(({ per }) => per !== 'none') ?? units[0];
    if (unit) return unit.per === 'none' ? parseUnit('€', `${row} ${column}`) : unit;
  }
  const inFormula = INDEX_PLUS.test(before) && /[.,]/.test(written);
  const listed = /\bf\d{1,2}\)? ?[:=]? $/.test(before) && /,/.test(written);
  if (!likePrice && !inFormula && !listed) return undefined;
  const unit = [sentence.text, line.intro]
    .map(unitNamedIn)
    .find((named) => named?.per === 'kWh' || named?.per === 'gas');
  if (written.startsWith('0') && (likePrice || inFormula))
    return unit?.scale === 1 ? unit : { per: 'kWh', scale: 1 };
  return unit?.scale === 1 ? undefined : unit;
}

type Bare = Omit<Amount, 'before' | 'after'>;

function amountsIn(sentence: Sentence): Bare[] {
  const { text } = sentence;
  const amounts: Bare[] = [];
  let done = 0;
  for (const { 0: written, index } of text.matchAll(CANDIDATE)) {
    if (index < done) continue;
    const before = text.slice(Math.max(done, index - 200), index);
    const after = text.slice(index + written.length, index + written.length + 140);
    let [from, to] = [index, index + written.length];
    const column = columnOf(sentence.line, sentence.start + index);
    const percent = /^ ?(?:%|per ?cento)/.exec(after);
    const suffix = UNIT_AFTER.exec(after);
    const prefix = UNIT_BEFORE.exec(before);
    const shared = UNIT_AFTER_LIST.exec(after)?.[1];
    let unit: Unit | undefined;
    if (percent) [unit, to] = [{ per: 'percent', scale: 1 }, to + percent[0].length];
    else if (
      suffix &&
      !(
        /^(?:19|20)\d\d$/.test(written) ||
        (/^[ \t]?\d/.test(after.slice(suffix[0].length)) && !/[.,]/.test(written))
      )
    )
      [unit, to] = [parseUnit(suffix[1] ?? '', `${before} ${column}`), to + suffix[0].length];
    else if (prefix && !NOT_MONEY.test(after.replace(/^ ?\/.*/, ''))) {
      const measures = MEASURES_AFTER.exec(after)?.[0] ?? '';
      unit = parseUnit((prefix[1] ?? '') + measures, `${before} ${column}`);
      if (!/[\t)\]:]/.test(prefix[0])) from -= prefix[0].length;
      to += measures.length;
    } else if (/^ ?\/ ?kwh/.test(after)) unit = { per: 'kWh', scale: 1 };
    else if (shared && written.includes(',')) unit = parseUnit(shared, before);
    else if (!NOT_MONEY.test(after))
      unit = impliedUnit(
        sentence,
        { start: sentence.start + from, end: sentence.start + to },
        written,
        before,
      );
    if (!unit) continue;
    const apart =
      unit.per === 'none' && unit.scale === 1 ? MEASURES_APART.exec(text.slice(to))?.[1] : undefined;
    if (apart) unit = parseUnit(`€${apart}`);
    const negative = /(?:[\t(:=]|pari a|di) ?[-–] ?$|\s-$/.test(text.slice(Math.max(0, from - 10), from));
    const number = unit.per === 'kWh' && !written.includes(',') ? Number(written) : parseNumber(written);
    if (Number.isNaN(number)) continue;
    amounts.push({
      start: sentence.start + from,
      end: sentence.start + to,
      value: roundTo((negative ? -number : number) * unit.scale, 8),
      per: unit.per,
      precision: unit.scale / 10 ** (/[.,](\d+)$/.exec(written)?.[1]?.length ?? 0),
      slip: unit.slip ?? false,
      sentence,
      column,
    });
    done = to;
  }
  return amounts;
}

/** Every amount of the sheet, in order. A percentage does not part a sum of money from its words. */
export function findAmounts(sheet: Sheet): Amount[] {
  let count = 0;
  return sheet.sentences.flatMap((sentence) =>
    amountsIn(sentence).map((amount, at, all) => {
      if (++count > MOST_AMOUNTS) throw new Refusal(msg('sheets.refused.tooMany', { limit: MOST_AMOUNTS }));
      const parts = (other: Bare): boolean => other.per !== 'percent' || amount.per === 'percent';
      const from = all.slice(0, at).findLast(parts)?.end ?? sentence.start;
      const to = all.slice(at + 1).find(parts)?.start ?? sentence.end;
      return {
        ...amount,
        before: sheet.text.slice(from, amount.start),
        after: sheet.text.slice(amount.end, to),
      };
    }),
  );
}
