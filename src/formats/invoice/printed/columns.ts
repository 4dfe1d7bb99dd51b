import { bandsTotal, sameKwh, type Usage } from '@/domain/bill/bill';
import { sum } from '@/domain/numbers';
import type { Line } from './page';
import { asKwh, bandsAmong, type NumberToken } from './tokens';

/** What the figures under a heading are. */
export type Subject = 'use' | 'peak' | 'readings' | 'money' | 'other';

export function subjectOf(heading: string): Subject | undefined {
  const text = heading.replace(
    /tipo(?:logia)?(?: di| della)? lettura|letture? (?:real|effettiv|rilevat|stimat)\w+\W*$/g,
    '',
  );
  const isUse = /consum|kwh|storico|preliev|\battiva/.test(text.replace(/(?:€|euro?) ?\/ ?kwh/g, ''));
  if (
    /reattiv|kvarh|immess|prodott[ao]\b|\bs?mc\b/.test(text) &&
    !/\battiva|prelevata.*kwh|kwh.*kvarh/.test(text)
  )
    return 'other';
  if (/potenz|picc[oh]|\bkw\b/.test(text) && !/consum|kwh/.test(text)) return 'peak';
  if (/lettur/.test(text) && !/consum/.test(text)) return 'readings';
  if (/\bpun\b|prezz|indice|\/ ?[km]wh|spes[ae]|import[oi]|pagament|€/.test(text) && !isUse) return 'money';
  return isUse ? 'use' : undefined;
}

export type Column = 'F1' | 'F2' | 'F3' | 'F23' | 'kWh' | 'peakKw' | 'skip';

const OTHER_COLUMNS =
  /(potenza(?: \w+)*?|picco|p\.? ?max|\bkw\b)|(giorni|\bgg\b|medi[oa]\b|import[oi]|spesa|costo|prezzo|reattiva|cos ?(?:fi|phi|φ)|precedente|attuale|iniziale|finale|costante)|(consum[oi]|kwh|energia)/g;

/** The columns of figures that a header names, in order. */
export function columnsOf(line: Line): Column[] {
  const bands = bandsAmong(line.tokens).map(({ band, start }) => ({
    start,
    column: band === 'total' || band === 'F0' ? ('kWh' as const) : band,
  }));
  const others = [...line.text.matchAll(OTHER_COLUMNS)].flatMap(
    ({ 1: peak, 2: skip, index }): { start: number; column: Column }[] =>
      peak || skip || bands.length === 0
        ? [{ start: line.start + index, column: peak ? 'peakKw' : skip ? 'skip' : 'kWh' }]
        : [],
  );
  const cellOf = (start: number): number => line.cells.findIndex((cell) => cell.end > start);
  const all = [...bands, ...others].sort((a, b) => a.start - b.start);
  // One cell is one column: "consumo medio" and "totale spesa" are not kWh, and "potenza F1" is a peak.
  const columns =
    line.cells.length > 1
      ? line.cells.flatMap((_, cell) => {
          const own = all.filter(({ start }) => cellOf(start) === cell).map(({ column }) => column);
          if (own.filter((column) => column.startsWith('F')).length > 1) return own;
          return (
            own.find((column) => column === 'skip') ??
            own.find((column) => column === 'peakKw') ??
            own.find((column) => column !== 'kWh') ??
            own.slice(0, 1)
          );
        })
      : all
          .map(({ column }) => column)
          .filter((column, at, list) => column === 'skip' || column !== list[at - 1]);
  return columns;
}

export type Figures = Omit<Usage, 'from' | 'to'>;
type Cell = NumberToken | undefined;

/** Undefined where a band is missing, or the bands do not add up to the total. */
export function checkedFigures(parts: Partial<Figures>): Figures | undefined {
  const { F1, F2, F3, F23, kWh, peakKw } = parts;
  const bands =
    F1 === undefined
      ? undefined
      : F2 !== undefined && F3 !== undefined
        ? { F1, F2, F3 }
        : F23 === undefined
          ? undefined
          : { F1, F23 };
  const peak = peakKw === undefined ? {} : { peakKw };
  // A total below the bands beside it is a band whose header was lost.
  if (!bands) return kWh === undefined || kWh + 1 < bandsTotal(parts) ? undefined : { kWh, ...peak };
  const total = Number(bandsTotal(bands).toFixed(3));
  return kWh === undefined || sameKwh(kWh, total) ? { kWh: total, ...bands, ...peak } : undefined;
}

function byPosition(cells: readonly Cell[], columns: readonly Column[]): Figures | undefined {
  const parts: Partial<Figures> = {};
  columns.forEach((column, at) => {
    const cell = cells[at];
    if (!cell || column === 'skip') return;
    if (column === 'peakKw') parts.peakKw = Math.max(parts.peakKw ?? 0, cell.value);
    else parts[column] ??= asKwh(cell);
  });
  return checkedFigures(parts);
}

/** Three figures and, beside them, their sum. */
function byArithmetic(values: readonly number[]): Figures | undefined {
  for (let at = 0; at + 3 <= values.length; at++) {
    const three = values.slice(at, at + 3);
    const kWh = [values[at + 3], values[at - 1]].find(
      (value) => value !== undefined && sameKwh(value, sum(three)),
    );
    if (kWh !== undefined) return checkedFigures({ F1: three[0], F2: three[1], F3: three[2], kWh });
  }
  return undefined;
}

/** A row’s figures under its header. An empty cell is undefined. */
export function figuresOf(cells: readonly Cell[], columns: readonly Column[]): Figures | undefined {
  // Two tables side by side repeat their header.
  const once =
    columns.length === 2 * cells.length && columns[0] === columns[cells.length]
      ? columns.slice(0, cells.length)
      : columns;
  if (once.length === cells.length) return byPosition(cells, once);
  const numbers = cells.flatMap((cell) => cell ?? []);
  const values = numbers.flatMap((cell) => asKwh(cell) ?? []);
  const peakKw = numbers.find((cell) => cell.unit === 'kW')?.value;
  const hasBands = once.includes('F1');
  const summed = hasBands && once.includes('F2') ? byArithmetic(values) : undefined;
  if (summed) return { ...summed, ...(peakKw !== undefined && { peakKw }) };
  if (hasBands) {
    const withTotal = [...once, 'kWh' as const];
    const bands = once.filter((column) => column.startsWith('F'));
    if (withTotal.length === cells.length && !once.includes('kWh')) return byPosition(cells, withTotal);
    if (bands.length === cells.length && bands[0] === once[0]) return byPosition(cells, bands);
  }
  const stated = numbers.filter((cell) => cell.unit === 'kWh');
  const kWh =
    stated.length === 1 ? stated[0]?.value : values.length === 1 && !hasBands ? values[0] : undefined;
  return checkedFigures({ kWh, peakKw });
}
