import { addMonths, monthRange, sameMonthUpTo, type Month } from '../calendar/dates';
import type { Market } from '../market/market';
import { indexAt } from '../market/rate';
import { roundEuro } from '../numbers';
import type { Deal } from '../pricing/deal';
import { meanIndex } from '../pricing/frame';
import { Pricer } from '../pricing/pricer';
import { frameWithIndex } from '../pricing/reframe';
import { headline } from '../pricing/totals';

export interface IndexRun {
  readonly from: Month;
  readonly to: Month;
  readonly meanIndex: number;
  /** In the order of the deals: with VAT for a home, without for a business. */
  readonly costs: readonly number[];
}

export interface BackTestResult {
  readonly best: number;
  readonly median: number;
  readonly worst: number;
  /** In how many runs none of the other deals was cheaper. */
  readonly wins: number;
}

export interface BackTest {
  readonly runs: readonly IndexRun[];
  /** In the order of the deals. Empty where no twelve months in a row are on record. */
  readonly results: readonly BackTestResult[];
}

function resultOf(runs: readonly IndexRun[], at: number): BackTestResult {
  const costs = runs.map((run) => run.costs[at] ?? 0).sort((a, b) => a - b);
  const middle = (costs.length - 1) / 2;
  return {
    best: costs[0] ?? 0,
    median: roundEuro(((costs[Math.floor(middle)] ?? 0) + (costs[Math.ceil(middle)] ?? 0)) / 2),
    worst: costs.at(-1) ?? 0,
    wins: runs.filter((run) => run.costs[at] === Math.min(...run.costs)).length,
  };
}

/** History, not a forecast: the comparison's own consumption and tariffs under every twelve-month run of the index. */
export function backTest({ frame, preferences }: Pricer, deals: readonly Deal[], market: Market): BackTest {
  const onRecord = new Set(market.months('pun.F0'));
  const ends = [...onRecord].filter((to) =>
    monthRange(addMonths(to, -11), to).every((month) => onRecord.has(month)),
  );
  const runs = ends.map((to): IndexRun => {
    const then = frameWithIndex(frame, ({ month }) => indexAt(market, 'pun', sameMonthUpTo(to, month)));
    const pricer = new Pricer(then, preferences);
    const costs = deals.map((deal) => headline(pricer.totals(deal), frame.supply.use));
    return { from: addMonths(to, -11), to, meanIndex: meanIndex(then), costs };
  });
  return { runs, results: runs.length > 0 ? deals.map((_, at) => resultOf(runs, at)) : [] };
}
