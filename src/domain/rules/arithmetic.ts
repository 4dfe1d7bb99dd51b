import { roundTo } from '../numbers';

type Binary<N> = (a: N | number, b: N | number) => N;

/** All that a rule may do. The engine does it to numbers, the workbook to formulas, the workings to words. */
export interface Arithmetic<N> {
  readonly plus: Binary<N>;
  readonly minus: Binary<N>;
  readonly times: Binary<N>;
  readonly over: Binary<N>;
  readonly min: Binary<N>;
  readonly max: Binary<N>;
  /** One thing where the value is up to the limit, another where it is above. */
  readonly step: (value: N | number, limit: N | number, upTo: N | number, above: N | number) => N;
  readonly round: (value: N | number, decimals: number) => N;
}

export const NUMBERS: Arithmetic<number> = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  over: (a, b) => a / b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  step: (value, limit, upTo, above) => (value > limit ? above : upTo),
  round: roundTo,
};

/** For solving where two costs meet, which rounding would blur. */
export function unrounded<N>(arithmetic: Arithmetic<N>): Arithmetic<N> {
  return { ...arithmetic, round: (value) => arithmetic.plus(value, 0) };
}
