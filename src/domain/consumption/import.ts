import type { Day, Month } from '../calendar/dates';
import type { Message } from '../message';
import type { OfCommodity } from '../units';
import type { Answers } from './answers';
import type { History } from './merge';
import type { Period, Readings, Source } from './readings';

/** One act of adding consumption to a supply point. It can be undone on its own. */
export interface ConsumptionImport {
  readonly id: number;
  readonly kind: 'file' | 'typed' | 'bill' | 'example';
  /** The files' names. Empty for typed months. */
  readonly name: string;
  readonly madeOn: Day;
  readonly from: Day;
  readonly to: Day;
  readonly kWh: number;
  readonly hasInjected: boolean;
  readonly warnings: readonly Message[];
}

/** Cells that were pasted into the grid of months, as read. */
export interface PastedCells {
  readonly periods: readonly Period[];
  /** The month of the last row. */
  readonly last: Month;
  /** Of a single column, whose values are in `kWh`: the role that its title gives it, or `untitled`. */
  readonly only?: string;
  /** Rows that hold no figure. */
  readonly gaps: readonly { readonly month: Month; readonly text: string }[];
  readonly warnings: readonly Message[];
}

/** What some files say of one supply point, before any of it is stored. */
export interface ConsumptionReading extends OfCommodity {
  readonly pod?: string;
  /** Every supply point in the files. */
  readonly pods: readonly string[];
  /** In rising precedence: as they were given, but a curve after a table of months. */
  readonly sources: readonly Source[];
  readonly history: History;
  /** As the latest bill states it. */
  readonly yearlyKwh?: number;
  readonly allBills: boolean;
  /** The readers' doubts. The gaps and the overlaps are in `history`. */
  readonly warnings: readonly Message[];
  readonly assumptions: readonly Message[];
  /** How each file was read, on the points that an answer may overrule. */
  readonly taken: Readonly<Record<string, Answers>>;
}

/** The first and last day that any of the sources covers. */
export function spanOf(sources: readonly Readings[]): { from: Day; to: Day } | undefined {
  const days = sources
    .flatMap((source) => (source.injected ? [source, source.injected] : source))
    .flatMap(({ curve, periods }) => [
      ...curve.map(({ day }) => day),
      ...periods.flatMap(({ from, to }) => [from, to]),
    ])
    .sort();
  const [from, to] = [days[0], days.at(-1)];
  return from && to ? { from, to } : undefined;
}
