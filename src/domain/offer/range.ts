import { msg, type Message } from '../message';
import { NUMBERS, type Arithmetic } from '../rules/arithmetic';
import type { Bracket, Range } from './schema';

const BOUNDS = ['min', 'max', 'below'] as const;
type Bound = (typeof BOUNDS)[number];

/** 1 where a value keeps to a bound, and 0 where it breaks it. */
function keepsTo<N>({ step }: Arithmetic<N>, bound: Bound, limit: number, value: N | number): N {
  if (bound === 'max') return step(value, limit, 1, 0);
  return bound === 'min' ? step(limit, value, 1, 0) : step(limit, value, 0, 1);
}

/** The first bound of a range that a value breaks. */
export function brokenBound(range: Range, value: number): Bound | undefined {
  return BOUNDS.find((bound) => range[bound] !== undefined && !keepsTo(NUMBERS, bound, range[bound], value));
}

/** 1 where a yearly consumption is in a range, else 0. It is rounded first: a sum of months carries float noise. */
export function withinRange<N>(arithmetic: Arithmetic<N>, range: Range, yearly: N | number): N | number {
  return boundsOf(range).reduce<N | number>(
    (holds, { bound, limit }) =>
      arithmetic.times(holds, keepsTo(arithmetic, bound, limit, arithmetic.round(yearly, 3))),
    1,
  );
}

export function isOnStep(range: Range | undefined, yearly: number): boolean {
  return !range || withinRange(NUMBERS, range, yearly) === 1;
}

/** The bounds that a range has, each with its figure. A minimum of 0 bounds nothing. */
export function boundsOf(range: Range | undefined): { bound: Bound; limit: number }[] {
  return BOUNDS.flatMap((bound) => {
    const limit = range?.[bound];
    return limit === undefined || (bound === 'min' && limit === 0) ? [] : { bound, limit };
  });
}

/** What two ranges have in common. Nothing stands for a range without bounds. */
export function commonRange(a: Range | undefined, b?: Range): Range | undefined {
  const common: Range = {};
  for (const { bound, limit } of [...boundsOf(a), ...boundsOf(b)])
    common[bound] = (bound === 'min' ? Math.max : Math.min)(limit, common[bound] ?? limit);
  return Object.keys(common).length > 0 ? common : undefined;
}

/** "for a yearly consumption from 1,500 to under 3,000 kWh". */
export function describeStep({ min = 0, max = Infinity, below = Infinity }: Range, unit: string): Message {
  const to = Math.min(max, below);
  const end = to === Infinity ? 'none' : below <= max ? 'below' : 'max';
  return msg(min > 0 ? 'offer.item.stepFrom' : 'offer.item.step', {
    from: min,
    unit,
    end,
    to: end === 'none' ? 0 : to,
  });
}

export function describeBracket({ from = 0, to, per = 'year' }: Bracket, unit: string): Message {
  return to === undefined
    ? msg('offer.item.above', { from, per, unit })
    : msg('offer.item.bracket', { from, to, per, unit });
}
