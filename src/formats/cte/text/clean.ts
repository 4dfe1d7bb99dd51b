import { SPELT } from './spelt';

/** A text that remembers where each of its characters stood in the document. */
export interface Traced {
  readonly text: string;
  readonly origins: readonly number[];
}

type Replacement = string | ((match: RegExpExecArray) => string);

function rewrite({ text, origins }: Traced, pattern: RegExp, replacement: Replacement): Traced {
  const parts: string[] = [];
  const moved: number[] = [];
  let done = 0;
  const keep = (upTo: number): void => {
    parts.push(text.slice(done, upTo));
    for (let at = done; at < upTo; at++) moved.push(origins[at] ?? 0);
  };
  for (const match of text.matchAll(pattern)) {
    keep(match.index);
    const put = typeof replacement === 'string' ? replacement : replacement(match);
    parts.push(put);
    for (let at = 0; at < put.length; at++)
      moved.push(origins[match.index + Math.min(at, match[0].length - 1)] ?? 0);
    done = match.index + match[0].length;
  }
  if (parts.length === 0) return { text, origins };
  keep(text.length);
  return { text: parts.join(''), origins: moved };
}

const SYMBOLS: Record<string, string> = {
  lambda: 'λ',
  alpha: 'α',
  beta: 'β',
  omega: 'ω',
  delta: 'δ',
  times: '×',
  cdot: '×',
  euro: '€',
  amp: '&',
  nbsp: ' ',
  lt: '<',
  gt: '>',
};

const tabbed = ([line]: RegExpExecArray): string => line.replaceAll(' ', '\t');

/** Markdown, HTML and LaTeX give way to plain words, and every kind of table to tabs. */
const STEPS: readonly (readonly [RegExp, Replacement])[] = [
  [/[\u00ad\u200b-\u200d\ufeff]/g, ''],
  [/[\u00a0\u2000-\u200a\u202f]/g, ' '],
  [/[ﬀ-ﬄ₀-₉]|[\u{1d400}-\u{1d7ff}]/gu, ([glyph]) => glyph.normalize('NFKC')],
  [/[’‘´]|(?<=\p{L})`(?=\p{Ll}| \p{Ll})/gu, "'"],
  [/[“”«»„]/g, '"'],
  [/[−‐‑]/g, '-'],
  [/(?<![\p{L}"'])[eE]'(?= )/gu, 'è'],
  [/<\/t[dh]>/gi, '\t'],
  [/<\/(?:tr|p|li|h\d)>/gi, '\n'],
  [/<sup>[^<]{0,4}<\/sup>/gi, ''],
  [/<br ?\/?>/gi, ' '],
  [/<\/?[a-z][a-z\d]{0,9}(?: [^<>\n]{0,200})?>/gi, ''],
  [/\]\((?:https?:|mailto:)[^)\s]{0,300}\)/g, ']'],
  [
    /[\\&](lambda|alpha|beta|omega|delta|times|cdot|euro|amp|nbsp|lt|gt)(?![a-z]);?/g,
    ([, name = '']) => SYMBOLS[name] ?? '',
  ],
  [/\\(?:text\w{0,2}|math\w{2}|left|right|quad|[,; ])|[\\${}]|\*{2,}|_{2,}|`/g, ''],
  [/^[ \t]*[-=|:+─━═┼├┤┌┐└┘┬┴][-=|:+ \t─━═┼├┤┌┐└┘┬┴]{2,}(?:\n|$)/gm, ''],
  [/^ *(?:[|│] ?|> ?)/gm, ''],
  [/[|│]|\.{4,}|…{2,}/g, '\t'],
  [/^ +/gm, ''],
  [/(?<=^[-•*–·▪●]|^\d{1,2}[.)])[ \t]+/gm, ' '],
  [/ {3,}| {2}(?=[\d€]|F\d)/g, '\t'],
  [/ {2}/g, ' '],
  [/ \t ?|\t /g, '\t'],
  [/(?<![ \t])[ \t]+$/gm, ''],
  [
    /(?<![(\p{L}])\p{L}{2,30}(?=(?: \(\d+\))?\s(?:euro|centesim[oi]|per ?cento|mes[ei]|mensilit|anni|giorni|rate|quote|tranche|bollette|fatture|kwh?|(?:genn|febbr)aio|marzo|aprile|maggio|giugno|luglio|agosto|\p{L}{4,6}bre)(?!\p{L}{2}))/giu,
    ([word]) => String(SPELT.get(word.toLowerCase().replace(/é$/, 'e')) ?? word),
  ],
  // What text recognition makes of the trade's own signs.
  [/\bFO\b/g, 'F0'],
  [/\bF[lI]\b/g, 'F1'],
  [/(?<![\p{L}\d])[Oo](?=,\d)/gu, '0'],
  [/(?<=\d,\d{0,5})O(?=[\dO]| ?€)/g, '0'],
  [/(?<=\b0,) (?=\d{2})|(?<=\b0) (?=,\d{2})/g, ''],
  [/(?<=\d ?)[E£&6C](?=\/(?:k[wv]|mwh|pod|anno|mese))(?<!\d6)/gi, '€'],
  [/(?<=€ ?\/ ?)k\/?[wv]{1,2}[hn]\b/gi, 'kWh'],
  [
    /(?:lune|marte|mercole|giove|vener)d[iì]'? (?=\d{1,2}°? \p{L}{3})|(?:sabato|domenica) (?=\d{1,2}°? \p{L}{3,9} 20)/giu,
    '',
  ],
  // A table that came out with one cell a line.
  [/(?<=^(?:Fascia )?F\d{1,2})\n(?=(?:Fascia )?F\d{1,2}$)/gm, '\t'],
  [/(?<=^(?:€ ?)?\d+,\d+(?: ?c?€\S{0,12})?)\n(?=(?:€ ?)?\d+,\d+(?: ?c?€\S{0,12})?$)/gm, '\t'],
  [
    /\n(?=(?:€ ?)?\d+,\d+(?: ?(?:c?€|euro)\S{0,12})?$)(?<=^[^\t\n]{2,60}\n)(?<!(?:[.;]|\b(?:a|di|è|del))\n)/gimu,
    '\t',
  ],
  // A table that single spaces hold together.
  [/\bF\d{1,2}(?: F\d{1,2}){1,4}$(?=\n[^\n]{0,60}\d,\d+ \d)/gm, tabbed],
  [/(?:^| )\d+,\d+(?: \d+,\d+){1,5}$/gm, tabbed],
  [/^\d\.?\d{2,3} \d[\d.]*,\d\d(?: ?€)?$/gm, tabbed],
  [/(?<=\p{Ll}{2})-\n(?=\p{Ll}{2})/gu, ''],
];

export const BULLET = /^(?:[-•*–·▪●►➢✓\ue000-\uf8ff]|o(?= [A-Zα-ω])|\d{1,2}[.)]|[a-z]\))\s/;
const LABELLED = /^[\p{Lu}α-ω][^:.,\n]{0,40}(?::| =)/u;
const OPEN_END =
  /(?:[,(+×=/']|\b(?:a|ad|al|alla|alle|ai|di|del|della|delle|dei|da|dal|dalla|in|nel|con|su|sul|per|e|ed|o|il|lo|la|le|i|gli|un|uno|una|che|pari|fascia)|\sè)$/;
const FULL_LINE = 55;

export const isCapitals = (line: string): boolean => /\p{Lu}{3}/u.test(line) && !/\p{Ll}{3}/u.test(line);

/** Whether a line break is only where the page ran out. */
function isWrap(above: string, below: string): boolean {
  if (!above || !below || above.startsWith('#') || below.startsWith('#') || BULLET.test(below)) return false;
  if (/\d{6}[EGD][STPN][FV]/.test(below) && !OPEN_END.test(above)) return false;
  if (
    isCapitals(above) &&
    above.length > FULL_LINE - 10 &&
    !/\p{Ll}{3}|\t/u.test(above + below) &&
    !LABELLED.test(below)
  )
    return /[.,]/.test(above + below);
  // A title may be followed by a subtitle in lower case.
  if (
    /^\p{Lu}\S*(?: \p{Lu}\S*){1,3}$/u.test(above.slice(0, 60)) &&
    !isCapitals(above) &&
    /^(?:la|il|l'|di|per) ?/.test(below)
  )
    return false;
  const runsOn = /^(?:\p{Ll}(?<![α-ω])|[€/%)])/u.test(below);
  if (below.includes('\t')) return above.length > 2 * FULL_LINE && below.length > 2 * FULL_LINE && runsOn;
  if (above.includes('\t')) return above.length > FULL_LINE && (runsOn || OPEN_END.test(above));
  if (OPEN_END.test(above) || (runsOn && !/[;:]$/.test(above))) return true;
  if (above.length < FULL_LINE || isCapitals(above) || (isCapitals(below) && !/\d,\d/.test(below)))
    return false;
  return !LABELLED.test(below) && !/^(?:Fascia )?F\d/.test(below) && !/:$/.test(above);
}

/** The document as plain lines: a paragraph, an item of a list or a row of a table on each. */
export function clean(source: string): Traced {
  const start: Traced = { text: source, origins: Array.from({ length: source.length }, (_, at) => at) };
  const { text, origins } = STEPS.reduce((traced, [pattern, put]) => rewrite(traced, pattern, put), start);
  const lines = text.split('\n');
  const unwrapped = lines.map(
    (line, at) => (at === 0 ? '' : isWrap(lines[at - 1] ?? '', line) ? ' ' : '\n') + line,
  );
  return rewrite(
    { text: unwrapped.join(''), origins },
    /(?<=\d|pari a|\b(?:di|del|della|delle|per|il|la|e))\n\n(?=[€\p{Ll}](?<![α-ω])|(?<=pari a\n\n)\d)|(?<= fascia)\n\n/gu,
    ' ',
  );
}

/** In lower case and without accents, letter for letter. "è" stays, or it would be "and". */
export function fold(text: string): string {
  return text.replace(/[A-Z]|[^\0-\x7f]/g, (letter, at: number) => {
    if (/[èéÈÉ]/.test(letter) && !/\p{L}/u.test(text[at - 1] ?? '')) return 'è';
    return letter.toLowerCase().normalize('NFD')[0] ?? letter;
  });
}
