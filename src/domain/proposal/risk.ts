import { roundTo } from '../numbers';
import { meanIndex, type BillingPeriod } from '../pricing/billing-period';
import { boundsIn, followsIndex } from '../rules/rule';
import type { Term } from '../pricing/term';
import { onePerCommodity } from '../units';
import { offersAt, type Option } from './options';
import type { Frozen, ProposalContent, ProposalPoint } from './proposal';

const LEVEL_COUNT = 11;

/** Round values of the index, with the one that is assumed near their middle. */
export function indexLevels(billing: BillingPeriod): number[] {
  const step = Math.max(0.01, roundTo(meanIndex(billing) / 6, 2));
  return Array.from({ length: LEVEL_COUNT }, (_, at) => roundTo((at + 1) * step, 2));
}

/** Whether its cost is a straight line in the index: no cap, no floor, no alternatives that depend on it. */
export function isLinear({ picks }: Option): boolean {
  const bends = ({ rate, choice }: Term): boolean =>
    followsIndex(rate) && (choice !== undefined || boundsIn(rate).length > 0);
  return !picks.some(({ frozen }) => frozen.plan.terms.some(bends));
}

/** Among fixed prices alone the cost is the same at every level, unless a scenario brings another winner. */
export function indexMatters({ points }: ProposalContent): boolean {
  return (
    points.flatMap(offersAt).some(({ plan }) => plan.terms.some(({ rate }) => followsIndex(rate))) ||
    points[0].scenarios.some(({ otherWinner }) => otherWinner)
  );
}

/** A proposal's first supply point of each commodity. With two, there is no one index to move. */
export const leadingPoints = ({ points }: Frozen): ProposalPoint[] =>
  onePerCommodity(points, ({ billing }) => billing.supply);
