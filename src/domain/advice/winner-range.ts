import { withPresent, type Comparison } from '../comparison/compare';
import type { PricedOffer } from '../comparison/ranked';
import { applicantOf } from '../comparison/input';
import { msg, type Message } from '../message';
import { reasonsAgainst } from '../offer/eligibility';
import { boundsOf } from '../offer/range';
import { yearlyLimitOf } from '../offer/schema';
import { Pricer } from '../pricing/pricer';
import { scaledBy } from '../pricing/variations';

/** The yearly kWh at which another plan becomes the cheapest, to the nearest kWh. */
export interface WinnerChange {
  readonly kWh: number;
  readonly winner: PricedOffer;
}

export interface WinnerRange {
  readonly winner: PricedOffer;
  readonly below: WinnerChange | null;
  readonly above: WinnerChange | null;
  /** How far each way was searched. */
  readonly searched: { readonly from: number; readonly to: number };
}

const STEP = 1.5;
const STEPS_EACH_WAY = 4;

/** The cost of each plan at another yearly consumption, with any exit fee: infinite for an offer that is closed to it. */
function costsAt(
  { pricer, input, period, current, switchingCost }: Comparison,
  kWh: number,
): (priced: PricedOffer) => number {
  const scaled = new Pricer(scaledBy(pricer.billing, kWh / pricer.billing.yearly), pricer.preferences);
  const applicant = applicantOf(input, kWh, period.from);
  return (priced) =>
    priced !== current && reasonsAgainst(priced.offer, applicant).length > 0
      ? Infinity
      : scaled.exactCost(priced.plan) + (priced === current ? 0 : switchingCost);
}

/** Those that beat the winner at this consumption, cheapest first. */
function rivalsAt(
  comparison: Comparison,
  kWh: number,
  winner: PricedOffer,
  field: readonly PricedOffer[],
): PricedOffer[] {
  const costOf = costsAt(comparison, kWh);
  const toBeat = costOf(winner) - 1e-6;
  return field
    .map((priced) => ({ priced, cost: costOf(priced) }))
    .filter(({ cost }) => cost < toBeat)
    .sort((a, b) => a.cost - b.cost)
    .map(({ priced }) => priced);
}

/** The consumptions to try, going away from the client's. A cost jumps at a step, so both sides of each are among them. */
function stopsFrom(kWh: number, factor: number, field: readonly PricedOffer[]): number[] {
  let last = kWh;
  const strides = Array.from({ length: STEPS_EACH_WAY }, () => (last = Math.round(last * factor)));
  const edges = field
    .flatMap(({ plan }) => plan.terms.flatMap(({ step }) => boundsOf(step)))
    .flatMap(({ limit }) => [-1, 0, 1].map((side) => Math.round(limit) + side))
    .filter((edge) => (edge - kWh) * (last - edge) > 0);
  return [...new Set([...strides, ...edges])].sort((a, b) => Math.abs(a - kWh) - Math.abs(b - kWh));
}

function firstChange(
  comparison: Comparison,
  factor: number,
  winner: PricedOffer,
  field: readonly PricedOffer[],
): WinnerChange | null {
  let holds = Math.round(comparison.pricer.billing.yearly);
  for (let lost of stopsFrom(holds, factor, field)) {
    const rivals = rivalsAt(comparison, lost, winner, field);
    let [next] = rivals;
    while (next && Math.abs(lost - holds) > 1) {
      const middle = Math.round((holds + lost) / 2);
      const [rival] = rivalsAt(comparison, middle, winner, rivals);
      if (rival) [lost, next] = [middle, rival];
      else holds = middle;
    }
    if (next) return { kWh: lost, winner: next };
    holds = lost;
  }
  return null;
}

/** Over what yearly consumption, in the same shape, the first year's cheapest stays so. The present contract competes. */
export function winnerRange(comparison: Comparison): WinnerRange | null {
  const { ranking, pricer } = comparison;
  const kWh = pricer.billing.yearly;
  const rivals = ranking.filter(
    (ranked) => !ranked.stale && (ranked.eligible || yearlyLimitOf(ranked.offer)),
  );
  const field = withPresent(comparison, rivals);
  if (kWh < 1 || !comparison.best) return null;
  const costOf = costsAt(comparison, kWh);
  const winner = field
    .map((priced) => ({ priced, cost: costOf(priced) }))
    .reduce((a, b) => (b.cost < a.cost ? b : a)).priced;
  const reach = STEP ** STEPS_EACH_WAY;
  return {
    winner,
    below: firstChange(comparison, 1 / STEP, winner, field),
    above: firstChange(comparison, STEP, winner, field),
    searched: { from: Math.round(kWh / reach), to: Math.round(kWh * reach) },
  };
}

export function describeWinnerRange(
  range: WinnerRange,
  nameOf: (priced: PricedOffer) => Message | string,
): Message[] {
  const { below, above } = range;
  if (!below && !above)
    return [msg('advice.range.steady', { winner: nameOf(range.winner), ...range.searched })];
  return [
    ...(below ? [msg('advice.range.below', { kWh: below.kWh, winner: nameOf(below.winner) })] : []),
    ...(above ? [msg('advice.range.above', { kWh: above.kWh, winner: nameOf(above.winner) })] : []),
  ];
}
