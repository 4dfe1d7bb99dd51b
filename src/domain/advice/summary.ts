import { commodityOf } from '../commodity';
import { withPresent, type Comparison } from '../comparison/compare';
import type { PricedOffer, RankedOffer } from '../comparison/ranked';
import type { Market } from '../market/market';
import type { Message } from '../message';
import { describeExitFee } from '../offer/describe';
import { meanIndex } from '../pricing/billing-period';
import type { PricePlan } from '../pricing/plan';
import { backTest, type BackTestResult, type IndexRun } from './back-test';
import { indexSteps, IndexSweep } from './break-even';
import { conditionsWorth, describeWorth, type ConditionWorth } from './conditions';
import { describeLeaving, leavingCost, type LeavingCost } from './exit-fee';
import { planName } from './names';
import { twoYears, type TwoYears } from './second-year';
import { waterfall, type Waterfall } from './waterfall';
import { describeWinnerRange, winnerRange, type WinnerRange } from './winner-range';

export interface OfferAdvice {
  readonly priced: PricedOffer;
  readonly costByIndex: readonly { readonly pun: number; readonly cost: number }[];
  readonly backTest: BackTestResult | null;
  readonly years: TwoYears;
  readonly conditions: readonly ConditionWorth[];
  /** Against the yardstick, and null for the yardstick itself. */
  readonly breakEvenPun: number | null;
  readonly waterfall: Waterfall | null;
  readonly sentences: readonly Message[];
}

export interface AdviceSummary {
  /** The yardstick comes first: the present contract or, without one, the first offer. */
  readonly plans: readonly OfferAdvice[];
  readonly runs: readonly IndexRun[];
  readonly winnerRange: WinnerRange | null;
  readonly leaving: LeavingCost | null;
  readonly sentences: readonly Message[];
}

/** Every answer on the index and the small print, for the present contract and these offers. */
export function summariseAdvice(
  comparison: Comparison,
  offers: readonly RankedOffer[],
  market: Market,
): AdviceSummary {
  const { pricer, best } = comparison;
  const all = withPresent(comparison, offers);
  const sweep = new IndexSweep(pricer);
  const steps = indexSteps(commodityOf(pricer.billing.supply).index, [meanIndex(pricer.billing)]);
  const history = backTest(
    pricer,
    all.map(({ plan }) => plan),
    market,
  );
  const nameOf = (plan: PricePlan): Message | string => planName(comparison, plan);

  const plans = all.map((priced, at): OfferAdvice => {
    const { plan, offer } = priced;
    const yardstick = at > 0 ? all[0]?.plan : undefined;
    const conditions = conditionsWorth(pricer, plan);
    return {
      priced,
      costByIndex: steps.map((pun) => ({ pun, cost: sweep.costAt(plan, pun) })),
      backTest: history.results[at] ?? null,
      years: twoYears(pricer, plan),
      conditions,
      breakEvenPun: (yardstick && sweep.breakEven(plan, yardstick)?.pun) ?? null,
      waterfall: yardstick ? waterfall(pricer, yardstick, plan) : null,
      sentences: [
        yardstick ? sweep.describe(plan, yardstick, nameOf) : [],
        conditions.map((worth) => describeWorth(worth, pricer.billing.months.length)),
        describeExitFee(offer) ?? [],
      ].flat(),
    };
  });

  const range = winnerRange(comparison);
  const leaving = best && leavingCost(comparison, best);
  const sentences = [
    ...(range ? describeWinnerRange(range, ({ plan }) => nameOf(plan)) : []),
    ...describeLeaving(comparison),
  ];
  return { plans, runs: history.runs, winnerRange: range, leaving, sentences };
}
