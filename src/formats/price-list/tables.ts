import type { Sheet } from '../table/sheet';
import { factsIn, hasFacts } from './facts';
import { unitsIn } from './figures';
import { isSentence, linesOf, noteOf, ownOf, startOf, turned, widthOf, type Line, type Spot } from './grid';
import { bandNamed, roleNamed } from './words';

export interface Entry {
  readonly line: Line;
  /** The section titles over it, the nearest first. */
  readonly sections: readonly Spot[];
}

export interface Table {
  readonly sheet: Sheet;
  /** Each offer is a column of the sheet. */
  readonly isAcross: boolean;
  /** For each place in a line, its headings from the top down. */
  readonly headings: readonly (readonly Spot[])[];
  readonly entries: Entry[];
  readonly titles: readonly Spot[];
  readonly footnotes: Spot[];
}

/** The label of a fact about the whole list, with its value in the next cell. */
const LABEL =
  /:$|^(fornitore|supplier|validit\w+|valid[oa]? \w+|mese|month|data|date|periodo|aggiorna\w+|emesso|versione|perdite|losses|unita|units?|valori)\b/;

const hasFigures = (line: Line): boolean => ownOf(line).some(({ isFigure }) => isFigure);
const isLone = (line: Line): boolean =>
  new Set(line.flatMap((spot) => (spot ? `${spot.row} ${spot.column}` : []))).size === 1;
const isHeading = ({ text }: Spot): boolean =>
  Boolean(roleNamed(text) ?? bandNamed(text)) || unitsIn(text).length > 0 || hasFacts(text);

function meaningOf({ text }: Spot): string | undefined {
  const { term, start, volume, pricing } = factsIn(text);
  const role = roleNamed(text);
  const known = [
    role,
    bandNamed(text),
    start,
    ...(role ? [] : [term, volume?.range, pricing, ...unitsIn(text)]),
  ].filter(Boolean);
  return known.length > 0 && text.length < 120 ? JSON.stringify(known) : undefined;
}

/** How many different things these cells name. */
const weightOf = (spots: readonly Spot[]): number =>
  new Set(spots.flatMap((spot) => meaningOf(spot) ?? [])).size;

function isHeadingLine(line: Line): boolean {
  const own = ownOf(line);
  if (
    own.length < 2 ||
    hasFigures(line) ||
    isSentence(own[0]) ||
    (own.length < 5 && own[0]?.text.endsWith(':'))
  )
    return false;
  return own.length === 2 ? weightOf(own) > 0 && !LABEL.test(own[0]?.text ?? '') : weightOf(own) >= 2;
}

/** Among offers, only headings that name a price begin another table: an offer "on request" has no figures either. */
const beginsTable = (line: Line): boolean =>
  isHeadingLine(line) &&
  ownOf(line).filter(({ text }) => Boolean(roleNamed(text) ?? bandNamed(text)) || factsIn(text).volume)
    .length >= Math.max(2, ownOf(line).length * 0.6);

/** Where no merge says how far a heading reaches, as in a CSV, it goes over the headings below that belong to it. */
function spread(upper: Line, lower: Line, higher: readonly Line[]): Line {
  if (upper.some((spot, at) => spot?.isCopy && upper[at - 1]?.text === spot.text)) return upper;
  const line = Array.from({ length: widthOf([upper, lower]) }, (_, at) => upper[at]);
  for (const [from, group] of upper.entries()) {
    if (!group || !lower[from]) continue;
    const role = roleNamed(group.text);
    const isLast = !upper.slice(from + 1).some(Boolean);
    for (let at = from + 1; at < line.length && !line[at]; at++) {
      const below = lower[at];
      if (!below || higher.some((one) => one[at] && !one[at]?.isCopy)) break;
      const own = roleNamed(below.text);
      const isRepeated = lower.some((other, place) => place !== at && other?.text === below.text);
      const isPart =
        role && role !== 'name'
          ? (own ?? role) === role || own === 'spread'
          : !isLast || Boolean(bandNamed(below.text)) || !own;
      if (!isPart && !isRepeated) break;
      line[at] = group;
    }
  }
  return line;
}

function headingsOf(lines: readonly Line[]): Spot[][] {
  const filled = lines.reduceRight<Line[]>((below, line, level) => {
    const under = Array.from({ length: widthOf(below) }, (_, at) => below.find((one) => one[at])?.[at]);
    return [spread(line, under, lines.slice(0, level)), ...below];
  }, []);
  return Array.from({ length: widthOf(filled) }, (_, at) => [
    ...new Map(filled.flatMap((line) => line[at] ?? []).map((spot) => [spot.text, spot])).values(),
  ]);
}

/** A second level of headings or a row of units, as against an offer or a section's title. */
function continuesHeadings(line: Line, above: readonly Line[]): boolean {
  const start = Math.min(...above.map(startOf));
  const [first, own] = [line[start], ownOf(line)];
  const isUnnamed = !first || first.isCopy;
  if (hasFigures(line)) return Boolean(isUnnamed) && own.every(({ text }) => /^(12|24|36|48)$/.test(text));
  if (isLone(line)) return !first;
  return (
    Boolean(isUnnamed) ||
    own.every(isHeading) ||
    weightOf(own) > Math.max(...above.map((one) => weightOf(ownOf(one))))
  );
}

/** Headings over groups of columns, as against a title or "Fornitore: …". */
function isGroupLine(line: Line, start: number): boolean {
  const own = ownOf(line);
  if (
    hasFigures(line) ||
    isSentence(own[0]) ||
    LABEL.test(own[0]?.text ?? '') ||
    own.some(({ text }) => /listino|price list/.test(text))
  )
    return false;
  return own.length > 1 || startOf(line) > start;
}

function tablesDown(sheet: Sheet, lines: readonly Line[], isAcross = false): Table[] {
  const tables: Table[] = [];
  let loose: Line[] = [];
  let sections: Spot[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [line = [], table] = [lines[at], tables.at(-1)];
    if (
      table?.entries.length ? !isAcross && beginsTable(line) : isHeadingLine(line) && !(table && isAcross)
    ) {
      const heads = [line];
      while (heads.length < 4 && lines[at + 1] && continuesHeadings(lines[at + 1] ?? [], heads))
        heads.push(lines[++at] ?? []);
      const start = Math.min(...heads.map(startOf));
      while (heads.length < 4 && loose.length > 0 && isGroupLine(loose.at(-1) ?? [], start))
        heads.unshift(loose.pop() ?? []);
      const notes = loose.flatMap(noteOf);
      // Of the lines between two tables, the earlier has those that follow it without a gap, but for the last.
      const end = Math.max(0, ...ownOf(table?.entries.at(-1)?.line ?? []).map(({ row }) => row));
      const trailing = end > 0 ? notes.slice(0, -1).filter(({ row }, place) => row === end + place + 1) : [];
      table?.footnotes.push(...trailing);
      // Headings with no figures under them were a title after all.
      const unused = table?.entries.every((entry) => !hasFigures(entry.line))
        ? tables
            .splice(-1)
            .flatMap(({ titles, headings, entries, footnotes }) => [
              ...titles,
              ...noteOf(headings.flat()),
              ...entries.flatMap((entry) => [...entry.sections, ...noteOf(entry.line)]),
              ...footnotes,
            ])
        : [];
      const titles = [...unused, ...notes.slice(trailing.length)];
      tables.push({ sheet, isAcross, headings: headingsOf(heads), entries: [], titles, footnotes: [] });
      [loose, sections] = [[], []];
    } else if (!table || isNote(line, lines[at + 1])) loose.push(line);
    else {
      const hasNames = table.headings.flat().some(({ text }) => roleNamed(text) === 'name');
      const unpriced =
        hasNames && table.entries.length > 0 && sections.length === 0 ? loose.filter(isBareName) : [];
      table.entries.push(...unpriced.map((name) => ({ line: name, sections })));
      const notes = loose.filter((one) => !unpriced.includes(one)).flatMap(noteOf);
      const titles = notes.filter(({ text }) => !hasNames || hasFacts(text) || unitsIn(text).length > 0);
      table.footnotes.push(...notes.filter((note) => !titles.includes(note)));
      // So many titles in a row stand in for as many levels of those before.
      sections = [...titles.toReversed(), ...sections.slice(titles.length)];
      table.entries.push({ line, sections });
      loose = [];
    }
  }
  tables.at(-1)?.footnotes.push(...loose.flatMap(noteOf));
  return tables.filter(({ entries }) => entries.some(({ line }) => hasFigures(line)));
}

const SECTION_WORDS =
  /\b(offert\w|prodotti|listino|linea|clienti|prezz\w|fiss\w|indicizzat\w|variabil\w|luce|energia|elettrica|gas|naturale|domestic\w*|business|altri|usi|condomini\w*|[bm]t|bassa|media|tensione|mesi|pun|psv|fixed|indexed|offers|prices?|electricity|\w{1,2})\b/g;

/** In a table that has had no sections, a few words alone in a row are an offer without a price. */
const isBareName = (line: Line): boolean =>
  line.filter(Boolean).length === 1 &&
  ownOf(line).every(
    ({ text }) =>
      /^[\w ]{1,30}$/.test(text) &&
      !/perdite|losses/.test(text) &&
      /[a-z]/.test(text.replace(SECTION_WORDS, '')),
  );

function isNote(line: Line, next: Line = []): boolean {
  const own = ownOf(line);
  if (isLone(line)) return !hasFigures(line) || startOf(line) === 0;
  if (!hasFigures(line) && isSentence(own[0])) return true;
  if (own.length <= 4 && /:$|^(not[ae]s?|n\.?b\.?|validit\w+|fornitore|\(?\d\))$|^$/.test(own[0]?.text ?? ''))
    return true;
  return !hasFigures(line) && beginsTable(next) && own.every(isHeading);
}

/** Each block of rows whose first column holds the headings, turned so that it reads as any other table. */
function tablesAcross(sheet: Sheet, lines: readonly Line[]): Table[] {
  const blocks: { lines: Line[]; titles: Spot[]; footnotes: Spot[] }[] = [];
  const left = Math.min(...lines.filter((line) => !isLone(line)).map(startOf));
  let loose: Spot[] = [];
  for (const line of lines) {
    const [block, own, label] = [blocks.at(-1), ownOf(line), line[left]];
    const isAboutAll =
      own.length <= 2 && LABEL.test(label?.text ?? '') && line.filter(Boolean).length === own.length;
    if (
      isLone(line) ||
      (isAboutAll &&
        (!block || own.length < block.lines.reduce((most, one) => Math.max(most, ownOf(one).length), 0)))
    ) {
      loose.push(...noteOf(line));
      continue;
    }
    const namesOffers =
      !hasFigures(line) &&
      (!label || roleNamed(label.text) === 'name' || label.text === block?.lines[0]?.[left + 1]?.text);
    if (!block || (namesOffers && block.lines.some(hasFigures)))
      blocks.push({ lines: [[undefined, ...line]], titles: loose, footnotes: [] });
    else {
      // A section's title heads the rows under it.
      block.lines.push([loose.at(-1), ...line]);
      block.footnotes.push(...loose);
    }
    loose = [];
  }
  blocks.at(-1)?.footnotes.push(...loose);
  return blocks.flatMap(({ lines: rows, titles, footnotes }) =>
    tablesDown(sheet, turned(rows), true).map((table) => ({ ...table, titles, footnotes })),
  );
}

/** Where the first heading comes again after an empty column, another table stands beside the first. */
function sideBySide(table: Table): Table[] {
  const { headings, entries } = table;
  const first = headings.find(({ length }) => length > 0)?.at(-1)?.text;
  const at = headings.findLastIndex(
    (spots, place) =>
      spots.at(-1)?.text === first &&
      headings[place - 1]?.length === 0 &&
      headings.slice(0, place).flat().length > 0,
  );
  if (at < 0) return [table];
  const part = (from: number, to?: number): Table => ({
    ...table,
    headings: headings.slice(from, to),
    entries: entries
      .map((entry) => ({ ...entry, line: entry.line.slice(from, to) }))
      .filter(({ line }) => line.some(Boolean)),
  });
  return [...sideBySide(part(0, at)), part(at)];
}

/** The tables of a sheet, read whichever way makes more sense. */
export function tablesIn(sheet: Sheet, senseOf: (table: Table) => number): Table[] {
  const lines = linesOf(sheet);
  const [down, across] = [
    tablesDown(sheet, lines).flatMap(sideBySide),
    lines.length > 200 ? [] : tablesAcross(sheet, lines),
  ];
  return Math.max(0, ...across.map(senseOf)) > Math.max(0, ...down.map(senseOf)) ? across : down;
}
