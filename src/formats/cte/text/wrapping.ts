export const BULLET = /^(?:[-•*–·▪●►➢✓\ue000-\uf8ff]|o(?= [A-Zα-ω])|\d{1,2}[.)]|[a-z]\))\s/;
const LABELLED =
  /^(?:[\p{Lu}α-ω][^\s:.,]*(?: [^\s:.,]+){0,4}(?<! a| sono| è)(?::| =)|(?:Fasci?[ae] )?F\d{1,2}\b(?![.,;]| e ))/u;
const OPEN_END =
  /(?:[,(+×=/&]|\p{Ll}'|(?:^|\s)(?:a|ad|al|alla|alle|ai|di|del|della|delle|dei|da|dal|dalla|in|nel|con|su|sul|per|e|ed|è|o|il|lo|la|le|i|gli|un|uno|una|che|pari|entro|oltre|fascia))$/u;
const RUNS_ON = /^(?:\p{Ll}(?<![α-ω])|[€/%)]|\(\d+,|(?:EURO|KWH?)\b)/u;
const ENDED = /[.;:!?]$/;
const OFFER_CODE = /\d{6}[EGD][STPN][FV]/;
/** Lines of at least so many characters may have been cut by the page's edge, or by a column's. */
const LONG_LINE = 55;
const NARROW_COLUMN = 30;

export const isCapitals = (line: string): boolean => /\p{Lu}{3}/u.test(line) && !/\p{Ll}{3}/u.test(line);

interface Break {
  readonly above: string;
  readonly below: string;
  /** An empty line parts them, as at the foot of a page. */
  readonly gap: boolean;
  /** The next word would not have fitted in a line as wide as its neighbours. */
  readonly full: boolean;
}

/** Whether a line break is only where the page ran out. */
function isWrap({ above, below, gap, full }: Break): boolean {
  if (above.startsWith('#') || below.startsWith('#') || BULLET.test(below)) return false;
  const runsOn = RUNS_ON.test(below);
  const open = OPEN_END.test(above.length > NARROW_COLUMN && isCapitals(above) ? above.toLowerCase() : above);
  if (below.includes('\t')) return above.length > 2 * LONG_LINE && below.length > 2 * LONG_LINE && runsOn;
  const inBrackets = /\([^()]{1,60}$/.test(above) && /^[^()]{1,60}\)/.test(below);
  // A list of prices by band may be cut just before a band's name.
  const inList = /\d,\d.*, [^,\d:]{2,40}$/.test(above) && /^F\d+: \d/.test(below);
  if (!gap && (inBrackets || inList)) return true;
  if (above.includes('\t')) return !gap && above.length > LONG_LINE && (runsOn || open);
  if (open) return true;
  if (OFFER_CODE.test(below) && !(runsOn && full))
    return full && /(?::|\p{Lu}{2})$/u.test(above) && /^[\p{Lu}\d]{2}/u.test(below) && !isCapitals(above);
  // A title may be followed by a subtitle in lower case.
  if (/^\p{Lu}\S*(?: \p{Lu}\S*){1,3}$/u.test(above) && /^(?:la|il|l'|di|per) ?/.test(below)) return false;
  if (gap)
    return (
      !ENDED.test(above) &&
      (runsOn
        ? above.length > NARROW_COLUMN || /[\d€]$/.test(above)
        : full && (/^\d/.test(below) || (isCapitals(above) && isCapitals(below))))
    );
  if (/[;:]$/.test(above)) return (full || above.length > LONG_LINE) && (runsOn || /^\d/.test(below));
  if (runsOn) return true;
  if (isCapitals(above) && !/\d,\d/.test(above) && !isCapitals(below)) return false;
  if (
    full &&
    !ENDED.test(above) &&
    !(LABELLED.test(above) && LABELLED.test(below)) &&
    !(/^F\d+:/.test(below) && /(?:wh|\d)$/i.test(above))
  )
    return true;
  if (LABELLED.test(below)) return false;
  if (isCapitals(above))
    return above.length > LONG_LINE - 10 && isCapitals(below) && /[.,]/.test(above + below);
  return (full || above.length >= LONG_LINE) && !(isCapitals(below) && !/\d,\d/.test(below));
}

/** The places where a paragraph was cut into lines, by the offset of each break. */
export function wrapsIn(text: string): Set<number> {
  const lines = [...text.matchAll(/[^\n]+/g)].map(({ 0: words, index }) => ({
    words,
    start: index,
    end: index + words.length,
  }));
  const wraps = new Set<number>();
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    if (!next) return;
    const widths = lines
      .slice(Math.max(0, at - 5), at + 7)
      .flatMap(({ words }) => (words.includes('\t') ? [] : [words.length]));
    const width = Math.max(...widths);
    const isColumn = width >= NARROW_COLUMN && widths.filter((other) => other > width * 0.8).length >= 3;
    const full =
      isColumn &&
      line.words.length + next.words.search(/\s|$/) + 1 > width * (isCapitals(line.words) ? 0.7 : 0.85);
    if (isWrap({ above: line.words, below: next.words, gap: next.start - line.end > 1, full }))
      wraps.add(line.end);
  });
  return wraps;
}
