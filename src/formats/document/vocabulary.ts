import common from '@resources/vocabulary/common.json';

/** A vocabulary file gives each notion its wordings: patterns over a cell's `plain` text. `{name}` stands for another notion's. */
type Wordings = Readonly<Record<string, readonly string[]>>;

const EDGE = { before: '(?:(?<![a-z])|(?![a-z]))', after: '(?:(?![a-z])|(?<![a-z]))' };

/** Each notion as one pattern that matches whole words. A file may use the notions of common.json. */
export function vocabulary<File extends Wordings>(file: File): Record<keyof File, RegExp> {
  const known: Wordings = { ...common, ...file };
  const sourceOf = (name: string): string => {
    const wordings = known[name];
    if (!wordings) throw new Error(`The vocabulary has no "${name}"`);
    return `(?:${wordings.join('|').replace(/\{([a-zA-Z]\w+)\}/g, (_, other: string) => sourceOf(other))})`;
  };
  return Object.fromEntries(
    Object.keys(file).map((name) => [name, new RegExp(EDGE.before + sourceOf(name) + EDGE.after)]),
  ) as Record<keyof File, RegExp>;
}

export const COMMON = vocabulary(common);

/** In lower case and without accents, letter for letter. "è" stays, or it would be "and". */
export function fold(text: string): string {
  return text.replace(/[A-Z]|[^\0-\x7f]/g, (letter, at: number) => {
    if (/[èéÈÉ]/.test(letter) && !/\p{L}/u.test(text[at - 1] ?? '')) return 'è';
    return letter.toLowerCase().normalize('NFD')[0] ?? letter;
  });
}

const everywhere = new WeakMap<RegExp, RegExp>();

export function globalOf(pattern: RegExp): RegExp {
  let global = everywhere.get(pattern);
  if (!global) everywhere.set(pattern, (global = new RegExp(pattern, `${pattern.flags.replace('g', '')}g`)));
  return global;
}

/** Every match of a notion in a text. `matchAll` would copy the pattern each time, at more cost than the search. */
export function matches(pattern: RegExp, text: string): RegExpExecArray[] {
  if (!pattern.global && !pattern.sticky && !pattern.test(text)) return [];
  const global = globalOf(pattern);
  const all: RegExpExecArray[] = [];
  for (let match; (match = global.exec(text)); all.push(match))
    if (!match[0]) global.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  return all;
}
