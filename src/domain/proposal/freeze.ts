import {
  isRecommendable,
  MAX_SHOWN_OFFERS,
  RANKING_ROWS,
  withPresent,
  type Comparison,
} from '../comparison/compare';
import type { PricedOffer, RankedOffer } from '../comparison/ranked';
import { describeCoverage } from '../comparison/coverage';
import { bindingNotice } from '../comparison/start';
import { worthSigning } from '../comparison/waiting';
import { comparisonWarnings } from '../comparison/warnings';
import type { Market } from '../market/market';
import { msg } from '../message';
import { pricesEndIn } from '../offer/contract';
import { priceKindOf } from '../offer/describe';
import { secondYearOf } from '../pricing/plan';
import { Refusal } from '../refusal';
import { adviceFor, exitAdvice, historyFor, scenariosFor, type Findings } from './advice';
import type { Frozen, FrozenOffer, Place, ProposalPoint } from './proposal';

export interface Selection {
  readonly place: Place;
  /** Open to the client, and in the ranking's order. */
  readonly offers: readonly RankedOffer[];
  /** One of `offers`. Null: stay with the present contract. */
  readonly recommended: RankedOffer | null;
}

function freezeOffer({ pricer, input }: Comparison, priced: PricedOffer, stale = false): FrozenOffer {
  const { evidence, findings, ...offer } = priced.offer;
  return {
    plan: { ...priced.plan, offer },
    totals: priced.totals,
    secondYear: pricer.totals(secondYearOf(priced.plan)),
    ...(input.assumptions.rankOver === 36 && {
      thirdYear: pricer.totals(secondYearOf(secondYearOf(priced.plan))),
    }),
    reasons: [],
    stale,
  };
}

function rankingRow({ offer, rankedCost, reasons, stale }: RankedOffer): ProposalPoint['ranking'][number] {
  const { name, supplier = '', signUntil = null } = offer;
  return { name, supplier, kind: priceKindOf(offer), signUntil, rankedCost, reasons, stale };
}

/** The winner and those that are wanted, as far as they are open and there is room, in the ranking's order. A stale price gives way. */
export function offersToShow({ ranking, best }: Comparison, wanted = ranking): RankedOffer[] {
  const byWorth = [...(best ? [best] : []), ...wanted.filter(isRecommendable), ...wanted];
  const shown = [...new Set(byWorth)].filter(({ eligible }) => eligible).slice(0, MAX_SHOWN_OFFERS);
  return ranking.filter((ranked) => shown.includes(ranked));
}

export function freezePoint(comparison: Comparison, market: Market, selection: Selection): ProposalPoint {
  const { input, period, current, ranking } = comparison;
  const { place, offers, recommended } = selection;
  const closed = offers.find(({ eligible }) => !eligible);
  if (closed) throw new Refusal(msg('proposal.refusal.notOpen', { name: closed.offer.name }));

  const plans = withPresent(comparison, offers).map(({ plan }) => plan);
  const notice = bindingNotice(input);
  const position = offers.findIndex(({ id }) => id === recommended?.id);
  return {
    place,
    assumptions: input.assumptions,
    preferences: input.preferences,
    billing: period.billing,
    index: period.index.description,
    current: current && freezeOffer(comparison, current),
    switchingCost: comparison.switchingCost,
    ...(notice && { notice }),
    currentUntil: (input.current && pricesEndIn(input.current)) ?? null,
    offers: offers.map((ranked) => freezeOffer(comparison, ranked, ranked.stale)),
    recommended: position < 0 ? null : position,
    ranking: ranking
      .filter(({ eligible }) => eligible)
      .slice(0, RANKING_ROWS)
      .map(rankingRow),
    offerCount: ranking.length,
    coverage: describeCoverage([comparison]),
    warnings: comparisonWarnings(input, period, market, plans),
    advice: exitAdvice(comparison, recommended).map((text) => ({ topic: 'exit', text })),
    history: null,
    scenarios: [],
  };
}

/** One supply point's proposal, with all the advice that concerns the client. */
export function freezeComparison(
  comparison: Comparison,
  market: Market,
  selection: Selection,
  findings: Findings = {},
): Frozen {
  const { offers, recommended } = selection;
  const point = {
    ...freezePoint(comparison, market, selection),
    advice: adviceFor(comparison, market, offers, recommended, findings),
    history: historyFor(comparison, market, offers),
    scenarios: scenariosFor(comparison, market, recommended),
  };
  return { points: [point], portfolio: null };
}

/** With no consultant to choose: the first offers of the ranking, and its winner where it has one. */
export function defaultSelection(comparison: Comparison, place: Place): Selection {
  const offers = offersToShow(comparison);
  return { place, offers, recommended: worthSigning(comparison, offers.find(isRecommendable)) };
}
