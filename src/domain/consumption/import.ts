import type { Day } from '../calendar/dates';
import type { Message } from '../message';
import type { Readings } from './readings';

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
  readonly warnings: readonly Message[];
}

/** The first and last day that any of the sources covers. */
export function spanOf(sources: readonly Readings[]): { from: Day; to: Day } | undefined {
  const days = sources
    .flatMap(({ curve, periods }) => [
      ...curve.map(({ day }) => day),
      ...periods.flatMap(({ from, to }) => [from, to]),
    ])
    .sort();
  const [from, to] = [days[0], days.at(-1)];
  return from && to ? { from, to } : undefined;
}
