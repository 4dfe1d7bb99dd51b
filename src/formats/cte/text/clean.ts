import { SPELT } from './spelt';
import { wrapsIn } from './wrapping';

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
      moved.push(origins[match.index + Math.max(0, Math.min(at, match[0].length - 1))] ?? 0);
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
  [/(?<![ \t])[ \t]*(?:[|│]|\.{4,}|…{2,})[ \t]*|[|│][ \t]*/g, '\t'],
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
  [/(?<=\b(?:quota|prezzo|corrispettivo|costo))(?=fiss[oa]|energia|annuo)|(?<=energia|fascia)(?=F\d)/gi, ' '],
  [/\bF[lI]\b/g, 'F1'],
  [/(?<![\p{L}\d])[Oo](?=,\d)/gu, '0'],
  [/(?<=\d,\d{0,5})O(?=[\dO]| ?€)/g, '0'],
  [/(?<=\b0,) (?=\d{2})|(?<=\b0) (?=,\d{2})/g, ''],
  [/(?<=\d ?)[E£&6C](?=\/(?:k[wv]|mwh|pod|anno|mese))(?<!\d6)/gi, '€'],
  [/(?<=€ ?\/ ?)k\/?[wv]{1,2}[hn]\b/gi, 'kWh'],
  [
    /(?:lune|marte|mercole|giove|vener)d[iì]'?\s(?=\d{1,2}°?\s\p{L}{3})|(?:sabato|domenica) (?=\d{1,2}°? \p{L}{3,9} 20)/giu,
    '',
  ],
  // A table that came out with one cell a line.
  [/(?<=^(?:Fascia )?F\d{1,2})\n{1,2}(?=(?:Fascia )?F\d{1,2}$)/gm, '\t'],
  [/(?<=^(?:€ ?)?\d+,\d+(?: ?c?€\S{0,12})?)\n{1,2}(?=(?:€ ?)?\d+,\d+(?: ?c?€\S{0,12})?$)/gm, '\t'],
  [
    /(?<=^[^\t\n]{2,60})(?<![.;]|\b(?:a|di|è|del))\n{1,2}(?=(?:€ ?)?\d+,\d+(?: ?(?:c?€|euro)\S{0,12})?$)/gimu,
    '\t',
  ],
  [/(?<=\d),-(?= ?€)/g, ''],
  [/(?<=\bfasci?[ae]\s|\bfasce\s[12]\se\s)[0-3](?![\d,.:]?\d)/gi, ([band]) => `F${band}`],
  [
    /(?<=\d{6}[EGD][STPN][FV][MFO][LPT]\w{1,20})\n(?=[A-Z\d]{1,20}$)(?=(\w+))/gm,
    ({ input, index, 1: rest = '' }) =>
      (/\w+$/.exec(input.slice(Math.max(0, index - 32), index))?.[0].length ?? 0) + rest.length === 32
        ? ''
        : '\n',
  ],
  [/(?<=[^\d\s€]) (?=\d+,\d+\t\d+,\d)/g, '\t'],
  // A table that single spaces hold together.
  [/\bF\d{1,2}(?: F\d{1,2}){1,4}$(?=\n[^\n]{0,60}\d,\d+ \d)/gm, tabbed],
  [/(?:^| )\d+,\d+(?: \d+,\d+){1,5}$/gm, tabbed],
  [/^\d\.?\d{2,3} \d[\d.]*,\d\d(?: ?€)?$/gm, tabbed],
  [/(?<=\p{Ll}{2})-\n{1,2}(?=\p{Ll}{2})/gu, ''],
];

/** The document as plain lines: a paragraph, an item of a list or a row of a table on each. */
export function clean(source: string): Traced {
  const start: Traced = { text: source, origins: Array.from({ length: source.length }, (_, at) => at) };
  const tidied = STEPS.reduce((traced, [pattern, put]) => rewrite(traced, pattern, put), start);
  const wraps = wrapsIn(tidied.text);
  return rewrite(tidied, /\n+/g, ({ 0: breaks, index }) => (wraps.has(index) ? ' ' : breaks));
}

/** In lower case and without accents, letter for letter. "è" stays, or it would be "and". */
export function fold(text: string): string {
  return text.replace(/[A-Z]|[^\0-\x7f]/g, (letter, at: number) => {
    if (/[èéÈÉ]/.test(letter) && !/\p{L}/u.test(text[at - 1] ?? '')) return 'è';
    return letter.toLowerCase().normalize('NFD')[0] ?? letter;
  });
}
