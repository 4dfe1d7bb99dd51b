import type { Period } from '@/domain/bill/usage';
import { found, type Found } from '../findings';
import { checkedFigures, columnsOf, figuresOf, subjectOf, type Figures } from './columns';
import { cellsAmong } from './history';
import type { Line } from './page';
import { asKwh, bandsAmong, numbersAmong } from './tokens';

/** kWh for F1, F2 and F3 that stand together somewhere, and what the words around them say they are. */
export interface BandSet extends Found<Figures> {
  readonly about: 'year' | 'readings' | 'period';
  /** Named in the line above, or beside them. */
  readonly period: Period | undefined;
}

export const YEARLY = /annu[oia]|ultimi (?:12|dodici) mesi|(?:ultimo|un) anno|da inizio/;

function describe(figures: Found<Figures>, nearestFirst: readonly Line[]): BandSet[] {
  const telling = nearestFirst.find(
    (line) => YEARLY.test(line.text) || subjectOf(line.text.replace(/kwh/g, '')),
  );
  const text = telling?.text ?? '';
  if (/reattiv|kvarh|immess|perdit/.test(text) && !/\battiva/.test(text)) return [];
  if (subjectOf(text) === 'peak') return [];
  const named = nearestFirst
    .slice(0, 3)
    .flatMap((line) => line.tokens.filter((token) => token.kind === 'period'))[0];
  const about = YEARLY.test(text)
    ? 'year'
    : subjectOf(text.replace(/kwh/g, '')) === 'readings'
      ? 'readings'
      : 'period';
  return [{ ...figures, about, period: named && { from: named.from, to: named.to } }];
}

const above = (lines: readonly Line[], at: number): Line[] =>
  lines.slice(Math.max(0, at - 3), at + 1).reverse();

/** A header of bands, and rows of figures under it. */
function setsUnderHeaders(lines: readonly Line[]): BandSet[] {
  return lines.flatMap((header, at) => {
    const bands = bandsAmong(header.tokens);
    const firstBand = bands.find(({ band }) => band === 'F1');
    if (
      !firstBand ||
      bands.length < 2 ||
      numbersAmong(header.tokens).some(({ start }) => start > firstBand.start)
    )
      return [];
    const rows = lines.slice(at + 1, at + 9);
    const end = rows.findIndex((row, step) => step > 0 && cellsAmong(row.tokens).length < 2);
    return rows.slice(0, end < 0 ? undefined : end).flatMap((row) => {
      if (row.tokens.some(({ kind }) => kind === 'day' || kind === 'season')) return [];
      const figures = figuresOf(
        cellsAmong(row.tokens).filter((cell) => cell?.unit !== 'time' || columnsOf(header).includes('skip')),
        columnsOf(header),
      );
      return figures?.F1 === undefined
        ? []
        : describe(found(figures, header, row), [row, ...above(lines, at)]);
    });
  });
}

interface Labelled {
  readonly band: string;
  readonly values: number[];
  readonly at: number;
  readonly start: number;
  readonly end: number;
}

function labelledValues(lines: readonly Line[]): Labelled[] {
  return lines.flatMap((line, at) => {
    if (/perdit|reattiv/.test(line.text)) return [];
    const bands = bandsAmong(line.tokens).filter(({ band }, step, all) => band !== all[step - 1]?.band);
    // "80 kWh in F1, 70 kWh in F2" puts each figure first.
    const figureFirst = /kwh (?:in|nella|per la|\() ?(?:fascia )?f ?1(?!:? \d)/.test(line.text);
    return bands.flatMap((token, step) => {
      const [from, to] = figureFirst
        ? [bands[step - 1]?.end ?? line.start, token.start]
        : [token.end, bands[step + 1]?.start ?? line.end];
      const numbers = numbersAmong(line.tokens).filter(({ start }) => start >= from && start < to);
      const stated = numbers.filter(({ unit }) => unit === 'kWh');
      const values = (stated.length > 0 ? stated : numbers).flatMap((number) => asKwh(number) ?? []);
      const end = Math.max(token.end, numbers.at(-1)?.end ?? 0);
      return values.length > 0
        ? [
            {
              band: token.band,
              values: figureFirst ? values.slice(-1) : values,
              at,
              start: Math.min(token.start, numbers[0]?.start ?? end),
              end,
            },
          ]
        : [];
    });
  });
}

/** Each band with its own figures: in a row of several, any column may be the consumption. */
function setsByLabel(lines: readonly Line[]): BandSet[] {
  const labelled = labelledValues(lines);
  return labelled.flatMap((first, position) => {
    const [second, third] = labelled.slice(position + 1, position + 3);
    const group =
      second?.band === 'F23'
        ? [first, second]
        : second?.band === 'F2' && third?.band === 'F3'
          ? [first, second, third]
          : [];
    const last = group.at(-1);
    if (first.band !== 'F1' || !last || last.at - first.at > 6) return [];
    const width = Math.min(...group.map(({ values }) => values.length));
    const setOf = (pick: (values: number[]) => number | undefined): BandSet[] => {
      const figures = checkedFigures(
        Object.fromEntries(group.map(({ band, values }) => [band, pick(values)])),
      );
      return figures ? describe(found(figures, first, last), above(lines, first.at)) : [];
    };
    if (width === 1) return setOf((values) => values[0]);
    const used = (values: number[]): number =>
      Number(Math.abs((values[1] ?? 0) - (values[0] ?? 0)).toFixed(3));
    const isReadingsAndUse =
      width >= 3 && group.every(({ values }) => values.slice(2).includes(used(values)));
    if (isReadingsAndUse) return setOf(used).map((set): BandSet => ({ ...set, about: 'period' }));
    const columns = Array.from({ length: width }, (_, column) => setOf((values) => values[column])).flat();
    return [...columns, ...setOf(used)].map((set): BandSet => ({ ...set, about: 'readings' }));
  });
}

export function bandSets(lines: readonly Line[]): BandSet[] {
  return [...setsUnderHeaders(lines), ...setsByLabel(lines)].sort((a, b) => a.start - b.start);
}
