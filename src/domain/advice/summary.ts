import type { Comparison, PricedDeal, RankedOffer } from '../comparison/compare';
import type { Market } from '../market/market';
import type { Message } from '../message';
import { describeExitFee } from '../offer/describe';
import type { Deal } from '../pricing/deal';
import { meanIndex } from '../pricing/frame';
import { backTest, type BackTestResult, type IndexRun } from './back-test';
import { IndexSweep, indexSteps } from './break-even';
import { conditionsWorth, describeWorth, type ConditionWorth } from './conditions';
import { describeLeavingCost, leavingCost, type LeavingCost } from './exit-fee';
import { dealName } from './names';
import { twoYears, type TwoYears } from './second-year';
import { waterfall, type Waterfall } from './waterfall';
import { describeWinnerRange, winnerRange, type WinnerRange } from './winner-range';

export interface DealAdvice {
  readonly priced: PricedDeal;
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
  readonly deals: readonly DealAdvice[];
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
  const { pricer, current, best } = comparison;
  const all = [...(current ? [current] : []), ...offers];
  const sweep = new IndexSweep(pricer);
  const steps = indexSteps([meanIndex(pricer.frame)]);
  const history = backTest(
    pricer,
    all.map(({ deal }) => deal),
    market,
  );
  const nameOf = (deal: Deal): Message | string => dealName(comparison, deal);

  const deals = all.map((priced, at): DealAdvice => {
    const { deal, offer } = priced;
    const yardstick = at > 0 ? all[0]?.deal : undefined;
    const conditions = conditionsWorth(pricer, deal);
    return {
      priced,
      costByIndex: steps.map((pun) => ({ pun, cost: sweep.costAt(deal, pun) })),
      backTest: history.results[at] ?? null,
      years: twoYears(pricer, deal),
      conditions,
      breakEvenPun: (yardstick && sweep.breakEven(deal, yardstick)?.pun) ?? null,
      waterfall: yardstick ? waterfall(pricer, yardstick, deal) : null,
      sentences: [
        yardstick ? sweep.describe(deal, yardstick, nameOf) : [],
        conditions.map((worth) => describeWorth(worth, pricer.frame.months.length)),
        describeExitFee(offer) ?? [],
      ].flat(),
    };
  });

  const range = winnerRange(comparison);
  const leaving = best && leavingCost(comparison, best);
  const sentences = [
    ...(range ? describeWinnerRange(range, ({ deal }) => nameOf(deal)) : []),
    ...(leaving ? describeLeavingCost(leaving) : []),
  ];
  return { deals, runs: history.runs, winnerRange: range, leaving, sentences };
}
