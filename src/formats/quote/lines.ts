import type { Span } from '@/domain/document';
import { textDocument, type Document } from '../document';
import { outlinesOf, type Outline } from '../document/blocks';
import { BULLET, grouped, linesOf, runOf, runsOf, type Run } from '../document/lines';
import { filled, spanIn, type Block, type Cell, type Glyphs } from '../document/model';
import { sentencesOf, type Sentence } from '../document/sentences';
import { COMMON } from '../document/vocabulary';
import { coveringsIn } from './status';
import { named, WORDS } from './words';

/** A sentence, or a table's cell after its labels: "fisso 12 mesi f1: 131,5". */
export interface Line extends Span {
  readonly text: string;
  /** As the supplier wrote it. */
  readonly printed: string;
  readonly sentence: Sentence;
  /** Of a cell: the words of its row and its column that say which option it belongs to. */
  readonly around: readonly string[];
  /** Of a cell: its row and its column, to tell which other cells it speaks of. */
  readonly ties: readonly unknown[];
}

/** Mail programs wrap at 66 to 78 characters. */
const WRAPPED = 56;
/** Drops, as shares of the size of the type. Some programs put a blank line after every line. */
const DROP = { next: 1.5, doubled: 2.7 };
const ENDS_OPEN = /(?:[,+(=]| (?:a|di|da|per|e|il|la|le|al|alle|del|con|of|at|the|and|for))$/i;
const CUT_FIGURE = /(?:\d\n(?:c?€\/|euro?\b|mesi\b)|[ ,]f\d+\n[\d€=])/i;
const GOES_ON = /^(?:per|e|ed|oppure|con|di|in|sul|for|and|or) /i;

function wraps([above, beside]: readonly Run[], [line, other]: readonly Run[]): boolean {
  if (!above || !line || beside || other || /[.;:!?]$/.test(above.text) || /^[-•*] /.test(line.text))
    return false;
  const drop = (line.y - above.y) / line.size;
  const [first] = line.words;
  const isFull = above.text.length + (first?.text.length ?? 0) >= WRAPPED;
  const isOpen = ENDS_OPEN.test(above.text);
  if (drop > DROP.doubled) return false;
  if (CUT_FIGURE.test(`${above.text.slice(-4)}\n${line.text.slice(0, 6)}`) && isFull) return true;
  if (isFull && GOES_ON.test(line.text) && (/^\p{Ll}/u.test(line.text) || !/\p{Ll}/u.test(line.text)))
    return true;
  const isItem = BULLET.test(first?.text ?? '') || /^\p{Lu}[^:.,]{1,40}:/u.test(line.text);
  const runsOn =
    /^[\p{Ll}€(+]/u.test(line.text) || (/\p{Ll}$/u.test(above.text) && !/\/\S+$/.test(above.text));
  return isFull && (drop < DROP.next ? isOpen || (runsOn && !isItem) : /^\p{Ll}/u.test(line.text) && !isItem);
}

/** A mail has no columns or charts, and its writer's line ends mean something. */
function asTyped(glyphs: readonly Glyphs[]): Outline[] {
  const rows = grouped(linesOf(runsOf(glyphs)), (_, line, last) => wraps(last, line));
  return outlinesOf(rows.map((lines) => (lines.length > 1 ? [runOf(lines.flat())] : lines.flat())));
}

/** A row pasted from a CSV file. */
const SEMICOLONS = /^[^;\n]*(?:;(?! )[^;\n]*){2,}$/gm;

const SPACED_ROWS = /^(?:[^\t|\n]*[\t|].*\n\n){2,}(?=.*[\t|])/gm;

/** A star for emphasis becomes markup, which takes no room. */
export const mailDocument = (text: string): Document =>
  textDocument(
    text
      .replace(/(?<![\w)] ?)\*(?=\S)|(?<=\S)\*(?! ?[\d(])/g, '`')
      .replaceAll('\u00a0', ' ')
      .replace(SEMICOLONS, (row) => row.replaceAll(';', '\t'))
      .replace(SPACED_ROWS, (rows) => rows.replaceAll('\n\n', '`\n')),
    asTyped,
  );

/** "F1 €/MWh" is a heading, and no 1 €/MWh. */
const VALUE = new RegExp(
  `\\d[.,]\\d{1,6}(?![\\d./])|(?<!\\bf\\d?)\\d ?${COMMON.currency.source}|${COMMON.currency.source} ?\\d|\\+ ?\\d|^\\d{1,9}$`,
);
const hasValue = ({ plain }: Cell): boolean => VALUE.test(plain);
const TERMS = [
  'dispatching',
  'capacity',
  'green',
  'charge',
  'fee',
  'deposit',
  'penalty',
  'payment',
  'tolerance',
  'forReference',
  'volume',
] as const;
const isOfTerm = (label: string): boolean => named(TERMS, label).length > 0;
const spanOf = (cells: readonly Cell[]): Span => ({
  start: Math.min(...cells.map((cell) => spanIn(cell).start)),
  end: Math.max(...cells.map((cell) => spanIn(cell).end)),
});

type Row = readonly Cell[];

/** A heading that is merged over several columns is printed in the first. */
const headingOver = (headings: readonly Row[], column: number): string =>
  headings
    .map(
      (row, at) =>
        (at < headings.length - 1 && column > 0 ? filled(row.slice(1, column + 1)).at(-1) : row[column])
          ?.plain ?? '',
    )
    .join(' ')
    .trim();

function gridLines(headings: readonly Row[], body: readonly Row[], sentence: Sentence): Line[] {
  const columns = (headings[0] ?? []).map(() => Symbol());
  const labelOf = (row: Row): string => {
    // An empty first cell is the one above it, merged down.
    const first = body.slice(0, body.indexOf(row) + 1).findLast(([cell]) => cell?.text)?.[0];
    return first && !hasValue(first) ? first.plain : '';
  };
  const telling = (cell: Cell | undefined, label: string): string[] => {
    if (!cell?.text || isOfTerm(label) || WORDS.validity.test(label)) return [];
    return /^\d\d$/.test(cell.plain) && /durata|mesi|months|term/.test(label)
      ? [`${cell.plain} mesi`]
      : hasValue(cell) && !WORDS.index.test(cell.plain)
        ? []
        : [cell.plain];
  };
  return body.flatMap((row) =>
    row.flatMap((cell, column): Line[] => {
      if (!cell.text || (column === 0 && !hasValue(cell))) return [];
      const [over, beside] = [headingOver(headings, column), column > 0 ? labelOf(row) : ''];
      // A lone term under the first of several columns runs across them all.
      const isAcross = column === 1 && filled(row).length === 2 && (isOfTerm(beside) || !hasValue(cell));
      const labels = isAcross
        ? [beside]
        : isOfTerm(over) || WORDS.losses.test(over)
          ? [beside, over]
          : [over, beside];
      const around = [
        ...row.flatMap((other, at) =>
          other === cell || at === 0 ? [] : telling(other, headingOver(headings, at)),
        ),
        ...body.flatMap((other) =>
          other === row || !other[column] || (hasValue(other[column]) && !/^\d\d$/.test(other[column].plain))
            ? []
            : telling(other[column], labelOf(other)),
        ),
        headingOver(headings, 0),
      ];
      const text = `${labels.join(' ').trim()}: ${cell.plain}`;
      return [
        {
          ...spanIn(cell),
          text,
          printed: filled(row)
            .map((one) => one.text)
            .join(' '),
          sentence,
          around,
          ties: isAcross ? [] : [row, columns[column]],
        },
      ];
    }),
  );
}

/** Rows under headings are read cell by cell. Any other row is read across, as a sentence. */
function tableLines({ rows }: Block, sentence: Sentence, source: string): Line[] {
  const across = (row: Row): Line => ({
    ...spanOf(filled(row)),
    text: filled(row)
      .map(({ plain }) => plain)
      .join(' '),
    printed: filled(row)
      .map(({ text }) => text)
      .join(' '),
    sentence,
    around: [],
    ties: [],
  });
  const isHeading = (row: Row): boolean => filled(row.slice(1)).length > 1 && !row.some(hasValue);
  const parts = grouped(rows, (_, row, last) => {
    const isApart = /\n\s*\n/.test(source.slice(spanOf(filled(last)).end, spanOf(filled(row)).start));
    return !(
      isHeading(row) &&
      (isApart ||
        filled(last).length < 3 ||
        (filled(row)
          .slice(1)
          .every(({ plain }) => /^f\d/.test(plain)) &&
          !isHeading(last)))
    );
  });
  return parts.flatMap((part) => {
    const [first = [], second = []] = part;
    if (!isHeading(first) || part.length < 2) return part.map(across);
    const isTwoDeep =
      isHeading(second) &&
      (!second[0]?.text ||
        (!first[0]?.text && filled(first).length < filled(second).length - 1) ||
        second[0].text === first[0]?.text);
    const headings = part.slice(0, isTwoDeep ? 2 : 1);
    return grouped(
      part.slice(headings.length),
      (_, row, last) => filled(row).length > 1 && filled(last).length > 1,
    ).flatMap((body) =>
      filled(body[0] ?? []).length > 1 ? gridLines(headings, body, sentence) : body.map(across),
    );
  });
}

const ANSWER = new RegExp(
  `^(?:[\\d€±]|${WORDS.included.source}$|${WORDS.excluded.source}$|${WORDS.negation.source}(?: \\w+)?$)`,
);

/** A term's name with its value on the next line, as a table comes out of some mail programs, is one line. */
const withLabelsJoined = (lines: readonly Line[]): Line[] =>
  grouped(
    lines,
    (group, line, { text }) =>
      group.length === 1 &&
      /^\D{2,45}$/.test(text) &&
      (isOfTerm(text) || WORDS.losses.test(text)) &&
      !coveringsIn(text).some(({ isIncluded }) => isIncluded !== undefined) &&
      ANSWER.test(line.text),
  ).flatMap(([label, value]) =>
    label && value
      ? {
          ...label,
          end: value.end,
          text: `${label.text} ${value.text}`,
          printed: `${label.printed} ${value.printed}`,
        }
      : (label ?? []),
  );

/** Everything that a document says, in order. `offset` is where its text begins in the whole. */
export function linesIn(document: Document, offset = 0): Line[] {
  const sentences = Map.groupBy(sentencesOf(document), ({ block }) => block);
  const lines = [...sentences]
    .flatMap(([block, own]): Line[] =>
      block.kind === 'table' && own[0]
        ? tableLines(block, own[0], document.text)
        : own.map((sentence) => ({
            start: sentence.start,
            end: sentence.end,
            text: sentence.text,
            printed: sentence.printed,
            sentence,
            around: [],
            ties: [],
          })),
    )
    .map((line) => ({ ...line, start: line.start + offset, end: line.end + offset }));
  return withLabelsJoined(lines);
}
