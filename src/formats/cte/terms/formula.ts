import type { Span } from '@/domain/document';
import { parseNumber } from '../text/numbers';
import { everywhere, pattern, type Sheet } from '../text/sheet';
import { INDEX, INDEX_TERM, LOSS_FACTOR, TIMES } from '../text/vocabulary';
import type { Losses } from './losses';

export interface Formula extends Span {
  readonly text: string;
  /** Whether it puts the losses on the spread. Absent: it says nothing of them. */
  readonly losses: Losses | undefined;
  readonly coefficient: number | undefined;
  /** It adds the loss factor, where it can only multiply. */
  readonly faulty: boolean;
}

/** The formula with I for the index, L for the loss factor and * for every kind of times. */
function skeleton(text: string): string {
  return text
    .replace(everywhere(INDEX_TERM), 'I')
    .replace(everywhere(LOSS_FACTOR), 'L')
    .replace(/\[/g, '(')
    .replace(/\]/g, ')')
    .replace(/ x |(?<=[IL)\d]) ?x ?(?=[IL(\d])/g, '*')
    .replace(/[×·∙•]/g, '*')
    .replace(/\s+/g, '');
}

const BOTH_IN_BRACKETS = '\\((?:[^()]{0,12}I[^()]{0,12}[+-][^()]{1,70}|[^()]{1,40}\\+I)\\)';
const ADDED = new RegExp(
  `L\\*?${BOTH_IN_BRACKETS}|${BOTH_IN_BRACKETS}\\*?L|(?:L\\*?I|I\\*?L)\\+(?:[^+*]{1,14}\\*L|L\\*)`,
);
const INCLUDED = /(?:L\*?\(?I|I\)?\*?L)\)?[+-]/;
const FAULTY = /(?<![*I)])L\+\(?I|I\+L(?![*(])/;
const COEFFICIENT = pattern(
  `(?:(\\d[.,]\\d+)`,
  TIMES,
  INDEX,
  '|',
  INDEX_TERM,
  TIMES,
  `(\\d[.,]\\d+)|(\\d{2,3}(?:,\\d+)?) ?% del(?: valore del)? `,
  INDEX,
  ')',
);

function coefficientIn(text: string): number | undefined {
  const [, before, after, percent] = COEFFICIENT.exec(text) ?? [];
  const factor = before ?? after;
  if (percent) return /scont|bonus/.test(text) ? undefined : parseNumber(percent) / 100;
  return factor && !LOSS_FACTOR.test(factor) ? Number(factor.replace(',', '.')) : undefined;
}

export function findFormulas(sheet: Sheet): Formula[] {
  return sheet.findAll(INDEX_TERM).flatMap(({ sentence: { text, start, end } }) => {
    const bones = skeleton(text);
    const coefficient = coefficientIn(text);
    if (!/I\)?[+*]|[+*]\(?I|LI|IL/.test(bones) && !coefficient) return [];
    const losses = ADDED.test(bones) ? 'added' : INCLUDED.test(bones) ? 'included' : undefined;
    return [{ text, start, end, losses, coefficient, faulty: !losses && FAULTY.test(bones) }];
  });
}
