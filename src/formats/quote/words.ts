import quotes from '@resources/vocabulary/quotes.json';
import { matches, vocabulary } from '../document/vocabulary';

export const WORDS = vocabulary(quotes);

/** Something that a line says, from one character up to another. */
export interface Said<Value> {
  readonly value: Value;
  readonly from: number;
  readonly to: number;
}

export const found = <Value>(
  pattern: RegExp,
  text: string,
  valueOf: (match: RegExpExecArray) => Value,
): Said<Value>[] =>
  matches(pattern, text).map((match) => ({
    value: valueOf(match),
    from: match.index,
    to: match.index + match[0].length,
  }));

/** Where these notions are named, in order. Of two that overlap, the one that begins first stands. */
export function named<Notion extends keyof typeof WORDS>(
  notions: readonly Notion[],
  text: string,
): Said<Notion>[] {
  return notions
    .flatMap((notion) => found(WORDS[notion], text, () => notion))
    .sort((a, b) => a.from - b.from || b.to - a.to)
    .filter(({ from }, at, all) => !all.slice(0, at).some(({ to }) => from < to));
}

/** Which of a notion's bracketed alternatives matched, from 0. */
export const choiceOf = (match: RegExpExecArray): number => match.slice(1).findIndex(Boolean);

/** The same text with these parts blanked, so that the rest keeps its place. */
export const without = (text: string, parts: readonly Omit<Said<unknown>, 'value'>[], filler = ' '): string =>
  parts.reduce((rest, { from, to }) => rest.slice(0, from) + filler.repeat(to - from) + rest.slice(to), text);
