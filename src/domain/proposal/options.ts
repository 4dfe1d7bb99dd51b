import type { Day } from '../calendar/dates';
import { withPresent } from '../comparison/compare';
import { yearsRanked } from '../comparison/input';
import { sumOfKnown } from '../comparison/lot';
import { startAfter } from '../comparison/start';
import type { Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { costBasisOf, type CostBasis } from '../pricing/totals';
import type { BidKind, Frozen, FrozenOffer, ProposalContent, ProposalPoint, Standing } from './proposal';

export interface Pick {
  readonly point: ProposalPoint;
  readonly frozen: FrozenOffer;
}

/** One column of a proposal: a course that the client may take, with the plan it means at each supply point. */
export interface Option {
  readonly kind: 'present' | 'offer' | BidKind;
  readonly picks: readonly [Pick, ...Pick[]];
  readonly recommended: boolean;
}

export function basisOf({ points }: ProposalContent): CostBasis {
  return costBasisOf(...points.map(({ billing }) => billing));
}

/** The offer at this position or, with none, the present contract. */
export function offerAt(point: ProposalPoint, position: number | null | undefined): FrozenOffer | null {
  return point.offers[position ?? -1] ?? point.current;
}

export function recommendedAt(point: ProposalPoint): FrozenOffer | undefined {
  return point.offers[point.recommended ?? -1];
}

/** Whether it can be signed at the price shown. */
export function isFirm({ reasons, stale }: Standing): boolean {
  return reasons.length === 0 && !stale;
}

export function rankedCostOf(
  { assumptions }: ProposalPoint,
  { totals, secondYear, thirdYear }: FrozenOffer,
): number {
  return roundEuro(
    sumBy([totals, secondYear, thirdYear].slice(0, yearsRanked(assumptions)), (year) => year?.cost ?? 0),
  );
}

export const offersAt = (point: ProposalPoint): FrozenOffer[] => withPresent(point, point.offers);

export function pointOptions(point: ProposalPoint): Option[] {
  return offersAt(point).map((frozen) => ({
    kind: frozen === point.current ? 'present' : 'offer',
    picks: [{ point, frozen }],
    recommended: frozen === (recommendedAt(point) ?? point.current),
  }));
}

/** With several supply points the present contracts are a column only where all are known. */
export function optionsOf({ points, portfolio }: ProposalContent): Option[] {
  if (!portfolio) return pointOptions(points[0]);
  const option = (kind: Option['kind'], positions: readonly (number | null)[]): Option[] => {
    const [first, ...rest] = points.flatMap((point, at) => {
      const frozen = offerAt(point, positions[at]);
      return frozen ? [{ point, frozen }] : [];
    });
    return first ? [{ kind, picks: [first, ...rest], recommended: kind === portfolio.recommended }] : [];
  };
  const allKnown = points.every((point) => point.current || point.offers.length === 0);
  return [
    ...(allKnown ? option('present', []) : []),
    ...option('best', portfolio.best),
    ...(portfolio.single ? option('single', portfolio.single.picks) : []),
  ];
}

/** What following the advice saves at one supply point, after any exit fee. Null without a present contract or a switch. */
export function promisedSaving(point: ProposalPoint): number | null {
  const chosen = recommendedAt(point);
  if (!chosen || !point.current) return null;
  return roundEuro(point.current.totals.cost - chosen.totals.cost - point.switchingCost);
}

export function totalSaving(content: ProposalContent): number | null {
  return sumOfKnown(content.points.map(promisedSaving));
}

/** The first day on which a recommended offer is open for the last time. */
export function closingDay({ points }: Frozen): Day | null {
  return points.flatMap((point) => recommendedAt(point)?.plan.offer.signUntil ?? []).sort()[0] ?? null;
}

/** Where a switch is better put off. */
export function adviceToWait({ points, portfolio }: Frozen): Message | undefined {
  return portfolio
    ? portfolio.waits
    : points[0].advice.find(({ text }) => text.key === 'advice.exit.wait')?.text;
}

/** By the proposal's date its start cannot be met, or its offer has closed. */
export function isOutdated(proposal: Frozen & { readonly date: Day }): boolean {
  const { date, points } = proposal;
  const [{ assumptions, billing }] = points;
  const notices = points.map(({ notice }) => notice);
  const start = billing.months[0]?.month ?? '';
  // A start that was within the notice from the first is the consultant's choice: notice may have been given.
  const binding = start < startAfter(assumptions.on, notices).month ? [] : notices;
  const isMissed = assumptions.basis === 'forward' && start < startAfter(date, binding).month;
  return isMissed || (assumptions.on < date && (closingDay(proposal) ?? date) < date);
}
