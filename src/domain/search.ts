export const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
export const squeezed = (text: string): string => folded(text).replace(/[^\p{L}\p{N}]/gu, '');

/**
 * A search for the items that hold every typed word, whatever its case, accents and punctuation: "dangelo" finds
 * D’Angelo, and a phone number is found however it was spaced. The texts are prepared at the first search.
 */
export function searcher<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => readonly string[],
): (query: string) => readonly Item[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = query.split(/\s+/).map(squeezed).filter(Boolean);
    if (words.length === 0) return items;
    texts ??= items.map((item) => folded(textsOf(item).join('\n')).replace(/[^\p{L}\p{N}\n]/gu, ''));
    return items.filter((_, at) => words.every((word) => texts?.[at]?.includes(word)));
  };
}

/** The whole of a text and no less, in any order of its words. */
export function sameWords(text: string, query: string): boolean {
  const sorted = (words: string): string => words.split(/\s+/).map(squeezed).sort().join('');
  return squeezed(text) !== '' && (squeezed(text) === squeezed(query) || sorted(text) === sorted(query));
}
