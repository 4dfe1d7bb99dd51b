import { spanIn } from '../document/model';
import { isWorded, ONLY_UNIT, type Sentence } from '../document/sentences';
import { COMMON, matches } from '../document/vocabulary';
import { WORDS } from '../document/sheet-words';

const LONGEST_LABEL = 70;

const isLine = (one: Sentence | undefined): one is Sentence =>
  one?.block.kind === 'prose' && one.text.length < LONGEST_LABEL;
const isValue = (one: Sentence | undefined): boolean =>
  isLine(one) && /\d/.test(one.text) && !isWorded(one.cell) && !/[a-z]{3} \d\d/.test(one.text);
const isCommodity = (one: Sentence | undefined): boolean =>
  /^(?:luce|energia elettrica|gas(?: naturale)?)$/.test(one?.text ?? '');
const isHeading = ({ text }: Sentence): boolean =>
  [WORDS.band, WORDS.lasts, WORDS.startsAt, WORDS.window, /perdite/].some((notion) => notion.test(text));

const HEADING = new RegExp(`[^()]{1,40}[(\\[]${COMMON.unit.source}[)\\]] `);
const HEADED_RUN = new RegExp(
  `(?<headings>(?:${HEADING.source}){2,6})(?<run>\\d[\\d.,]*(?: \\d[\\d.,]*){1,5})`,
);

/** Parts a table that came out on one line, its headings with their units and then as many bare values. */
export function withRunsParted(sentence: Sentence): Sentence[] {
  const { text, printed, cell, from } = sentence;
  const found = /[)\]] \d/.test(text) ? HEADED_RUN.exec(text) : null;
  const { headings = '', run = '' } = found?.groups ?? {};
  const [columns, values] = [matches(HEADING, headings), matches(/\S+/, run)];
  if (!found || columns.length !== values.length) return [sentence];
  const part = (start: number, end: number, column = sentence.column): Sentence => ({
    ...sentence,
    ...spanIn(cell, from + start, from + end),
    from: from + start,
    text: text.slice(start, end),
    printed: printed.slice(start, end),
    column,
  });
  const at = found.index + headings.length;
  return [
    part(0, at - 1),
    ...values.map(({ 0: value, index }, nth) =>
      part(at + index, at + index + value.length, columns[nth]?.[0].trim()),
    ),
    part(Math.min(text.length, at + run.length + 1), text.length),
  ].filter((one) => one.text);
}

/** Gives back their labels and headings to the values of a table that came out one cell a line: titles, then each row's label, unit and values. */
export function withStacksLabelled(sentences: readonly Sentence[]): Sentence[] {
  const labelled = [...sentences];
  let table: { headings: Sentence[]; end: number } | undefined;
  for (let first = 1; first < sentences.length; first++) {
    if (!isValue(sentences[first]) || isValue(sentences[first - 1])) continue;
    const count = [...sentences.slice(first, first + 8), undefined].findIndex((one) => !isValue(one));
    const at = first - (ONLY_UNIT.test(sentences[first - 1]?.text ?? '') ? 2 : 1);
    const label = sentences[at];
    // A heading just above several values is the last of their titles, and no row's label.
    if (!isLine(label) || (count > 1 && at === first - 1 && isHeading(label) && label.text.length < 12))
      continue;
    const above = sentences.slice(Math.max(0, at - count), at);
    // A table for both commodities has a column for each, whatever rows of words come between.
    const top =
      count === 2
        ? sentences
            .slice(Math.max(0, at - 16), at + 1)
            .findLastIndex((one, index, all) => isCommodity(one) && isCommodity(all[index + 1]))
        : -1;
    const headings =
      top >= 0
        ? sentences.slice(Math.max(0, at - 16) + top).slice(0, 2)
        : table?.end === at && table.headings.length === count
          ? table.headings
          : above.every((one) => isLine(one) && isHeading(one)) && count > 1
            ? above
            : [];
    table = { headings, end: first + count };
    if (at === first - 1 && headings.length === 0) continue;
    const row = sentences
      .slice(at, first)
      .map(({ text }) => text)
      .join(' ');
    sentences
      .slice(first, first + count)
      .forEach(
        (one, index) => (labelled[first + index] = { ...one, row, column: headings[index]?.text ?? '' }),
      );
  }
  return labelled;
}
