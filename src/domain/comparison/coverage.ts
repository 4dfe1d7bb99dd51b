import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { titleOf } from '../offer/names';
import type { Comparison } from './compare';
import { monthsRanked } from './outcome';

/** How much less the best of all the offers costs than the best of those ranked. Null where either is missing. */
export function yardstickGap({ best, yardstick }: Comparison): number | null {
  return best && yardstick && roundEuro(best.rankedCost - yardstick.rankedCost);
}

function describeYardstick(sites: readonly Comparison[], market: string): Message[] {
  const served = sites.filter(({ yardstick }) => yardstick);
  const [first] = served;
  if (!first?.yardstick) return [];
  const gaps = served.map(yardstickGap);
  const gap = gaps.includes(null) ? null : roundEuro(sumBy(gaps, (one) => one ?? 0));
  if (gap === 0) return [msg('coverage.unbeaten', { market })];
  const values = {
    market,
    cost: roundEuro(sumBy(served, ({ yardstick }) => yardstick?.rankedCost ?? 0)),
    months: monthsRanked(first),
    gap: gap ?? 0,
  };
  return [
    sites.length === 1
      ? msg('coverage.yardstick', { ...values, offer: titleOf(first.yardstick.offer) })
      : msg('coverage.yardsticks', { ...values, count: served.length }),
  ];
}

/** Which suppliers these supply points were compared on and, where that is only some, what the others offer. */
export function describeCoverage(sites: readonly Comparison[]): Message[] {
  const market = String(sites.every(({ hasMarket }) => hasMarket));
  const names = sites[0]?.input.represented?.map(({ name }) => name);
  if (!names) return [msg('coverage.all', { market })];
  return [msg('coverage.represented', { names: [...new Set(names)] }), ...describeYardstick(sites, market)];
}
