import type { IndexFamily } from '../market/rate';
import { MAX_INDEX } from '../market/scenario';
import { msg, type Message } from '../message';
import { clamp, roundTo } from '../numbers';
import { meanIndex } from '../pricing/billing-period';
import type { PricePlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import { boundsIn } from '../rules/rule';
import { atIndex } from '../pricing/variations';
import { memoized } from '../records';

export interface BreakEven {
  /** €/kWh or €/Smc, the same in every band and month. */
  readonly pun: number;
  readonly cheaperAbove: PricePlan;
  readonly cheaperBelow: PricePlan;
}

/** In euro: smaller differences are float noise. */
const SAME_COST = 1e-6;

/** The index values at which a plan's cost may bend: its caps and floors, on the PUN and on a PE that follows it. */
function bendsOf(plan: PricePlan, losses: number): number[] {
  return plan.terms
    .flatMap(({ rate }) => boundsIn(rate))
    .flatMap((bound) => [bound, bound / (1 + losses)])
    .filter((bend) => bend > 0 && bend < MAX_INDEX);
}

/** Prices the plans of one comparison at any single value of the index. */
export class IndexSweep {
  private readonly pricerAt = memoized(
    (pun: number) => new Pricer(atIndex(this.base.billing, pun), this.base.preferences),
  );

  constructor(private readonly base: Pricer) {}

  costAt(plan: PricePlan, pun: number): number {
    return this.pricerAt(pun).totals(plan).cost;
  }

  /** Where two plans cost the same. Where caps make them meet twice, the meeting nearest to the scenario. */
  breakEven(a: PricePlan, b: PricePlan): BreakEven | null {
    const gapAt = (pun: number): number => {
      const gap = this.pricerAt(pun).exactCost(a) - this.pricerAt(pun).exactCost(b);
      return Math.abs(gap) < SAME_COST ? 0 : gap;
    };
    const losses = this.base.billing.months[0]?.rates.losses?.value ?? 0;
    const knots = [...new Set([0, MAX_INDEX, ...bendsOf(a, losses), ...bendsOf(b, losses)])].sort(
      (x, y) => x - y,
    );
    const apart = knots.filter((knot) => gapAt(knot) !== 0);
    // A share of the index among alternative discounts bends the cost where the best of them changes.
    const bendsBetween = [...a.terms, ...b.terms].some((term) => term.choice && term.rate);

    const meetings = apart.slice(1).flatMap((high, at): BreakEven[] => {
      const low = apart[at] ?? 0;
      if (gapAt(low) < 0 === gapAt(high) < 0) return [];
      const straight = !bendsBetween && knots.indexOf(high) === knots.indexOf(low) + 1;
      const pun = straight
        ? low + ((high - low) * gapAt(low)) / (gapAt(low) - gapAt(high))
        : bisect(gapAt, low, high);
      const [cheaperAbove, cheaperBelow] = gapAt(high) < 0 ? [a, b] : [b, a];
      return [{ pun: roundTo(pun, 9), cheaperAbove, cheaperBelow }];
    });
    const expected = meanIndex(this.base.billing);
    return meetings.sort((x, y) => Math.abs(x.pun - expected) - Math.abs(y.pun - expected))[0] ?? null;
  }

  /** Who wins at which index, in a sentence. `nameOf` may call the present contract by that name. */
  describe(
    a: PricePlan,
    b: PricePlan,
    nameOf: (plan: PricePlan) => Message | string = (plan) => plan.offer.name,
  ): Message {
    const meeting = this.breakEven(a, b);
    if (meeting) {
      return msg('advice.breakEven', {
        above: nameOf(meeting.cheaperAbove),
        below: nameOf(meeting.cheaperBelow),
        pun: meeting.pun,
      });
    }
    const atScenario = meanIndex(this.base.billing);
    const gap = this.costAt(a, atScenario) - this.costAt(b, atScenario);
    const [winner, loser] = gap <= 0 ? [a, b] : [b, a];
    return msg(gap === 0 ? 'advice.breakEven.same' : 'advice.breakEven.none', {
      winner: nameOf(winner),
      loser: nameOf(loser),
    });
  }
}

function bisect(gapAt: (pun: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  const lowIsNegative = gapAt(low) < 0;
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (gapAt(middle) < 0 === lowIsNegative) low = middle;
    else high = middle;
  }
  return low;
}

/** Round index values for a chart, wide enough to hold the scenario and any break-even. */
export function indexSteps({ step }: IndexFamily, mustHold: readonly number[]): number[] {
  const count = clamp(Math.max(...mustHold.map((value) => (value * 1.2) / step)), 15, 30);
  return Array.from({ length: Math.ceil(count - 1e-9) - 1 }, (_, at) => roundTo((at + 2) * step, 2));
}
