import type { PriceBand } from '@/domain/calendar/bands';
import type { Amount } from './amounts';
import { everywhere, pattern } from './sheet';

const BAND =
  /(?<![a-z\d]|[a-z]{2}p)p?f ?(?:23|[0-3])(?![\d,]\d|\d)|(?:pun|ing|vol)f(?:23|[0-3])|\bmono(?:rari[oa]|-?orari[oa])?\b|fascia unica|tutte le (?:ore|fasce)(?! del| nei| di)|[αβ]_?(?:23|[123])(?![\d,])/;
const GROUP = everywhere(
  pattern(BAND, '(?:"?(?: ?[,/+&=–-] ?| ed? | )(?:in |nella |per la )?(?:fascia )?"?', BAND, ')*'),
);
const TRAILING = pattern(
  '^ ?(?:(?:prelevat|consumat|fornit|applicat|valid)[oi] )?(?:\\((?:fascia )?|(?:in|per|nell[ae]|nelle ore|sull[ae]|per l[ae]|per i consumi|per il prezzo) (?:(?:in|di|della) )?(?:fasci?[ae] )?(?:orari[ae] )?)(?=',
  BAND,
  ')',
);

function bandsOf(group: string): PriceBand[] {
  const named = [...group.matchAll(everywhere(BAND))].map(
    ([band]) => `F${/\d+/.exec(band)?.[0] ?? 0}` as PriceBand,
  );
  return [...new Set(named)];
}

/** The groups of bands that a text names: "F2 e F3" is one group. */
export function bandGroups(text: string): PriceBand[][] {
  return [...text.matchAll(GROUP)].map(([group]) => bandsOf(group));
}

const merged = (bands: readonly PriceBand[] = []): PriceBand[] =>
  bands.join() === 'F2,F3' ? ['F23'] : [...bands];

/** The bands of a text that names one group of them, and no other. */
export function soleBands(text: string): PriceBand[] {
  const [group, another] = bandGroups(text);
  return another ? [] : merged(group);
}

/** The last group, where a band's hours in brackets do not count: "F23 (tutte le ore non in F1)". */
function lastGroup(text: string): PriceBand[] | undefined {
  return bandGroups(text.replace(/\([^()]{12,}\)/g, '')).at(-1) ?? bandGroups(text).at(-1);
}

/** The bands that each amount of one sentence is for. */
export function bandsFor(amounts: readonly Amount[]): PriceBand[][] {
  const [first, ...rest] = amounts;
  if (!first) return [];
  const listed = bandGroups(first.sentence.text).find((group) => group.length === amounts.length);
  const bare = rest.length > 0 && rest.every(({ before }) => /^(?:,| ed?| ?[/;])? $/.test(before));
  if (listed && bare) return listed.map((band) => [band]);

  // One amount in a sentence that names several bands is for all of them.
  const named = [...new Set(bandGroups(first.before.replace(/\([^()]{12,}\)/g, '')).flat())].filter(
    (band) => band !== 'F0',
  );
  if (rest.length === 0 && first.sentence.line.cells.length === 1 && named.includes('F1') && named.length > 1)
    return [named];

  const leads = /f\d{1,2}\)? ?[:=]? $/.test(first.before) && !TRAILING.test(amounts.at(-1)?.after ?? '');
  let taken = false;
  return amounts.map(({ before, after, column }) => {
    const own = taken ? before.replace(TRAILING, '').replace(new RegExp(GROUP.source), '') : before;
    taken = !leads && TRAILING.test(after);
    if (taken) return merged(bandGroups(after)[0]);
    const { cells } = first.sentence.line;
    return merged(
      lastGroup(column) ?? lastGroup(own) ?? (cells.length > 1 ? lastGroup(cells[0]?.text ?? '') : undefined),
    );
  });
}
