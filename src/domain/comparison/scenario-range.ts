import { commodityOf } from '../commodity';
import type { Market } from '../market/market';
import { forwardFor, NAMED_SCENARIOS, type NamedScenario } from '../market/scenario';
import type { Message } from '../message';
import { meanIndex } from '../pricing/billing-period';
import type { PreparedOffer } from '../pricing/plan';
import { costSaving, findBest, type Comparison, type Verdict } from './compare';
import type { PricedOffer, RankedOffer } from './ranked';

export interface ScenarioOutcome {
  readonly scenario: NamedScenario;
  readonly description: Message;
  readonly meanIndex: number;
  /** The chosen offer's cost and saving in this scenario. */
  readonly cost: number;
  readonly saving: number | null;
  readonly best: RankedOffer | null;
  readonly verdict: Verdict;
}

export interface ScenarioRange {
  readonly outcomes: readonly ScenarioOutcome[];
  readonly saving: { readonly low: number; readonly high: number } | null;
  /** Another offer, or staying put, wins in some scenario. */
  readonly winnerDiffers: boolean;
}

function winnerOf({ verdict, best }: Pick<Comparison, 'verdict' | 'best'>): string | undefined {
  return verdict === 'stay' ? undefined : best?.id;
}

/** How a forward comparison turns out in each named scenario. A replay has none. */
export function scenarioRange(
  comparison: Comparison,
  offers: readonly PreparedOffer[],
  market: Market,
  chosen: PricedOffer | null = comparison.best,
): ScenarioRange | null {
  const { input } = comparison;
  if (input.assumptions.basis !== 'forward' || !chosen) return null;
  const hasForward = forwardFor(commodityOf(input.supply).index, market, input.assumptions.on) !== undefined;
  const outcomes = NAMED_SCENARIOS.filter((kind) => hasForward || kind !== 'market').map(
    (kind): ScenarioOutcome => {
      const other = findBest(
        { ...input, assumptions: { ...input.assumptions, scenario: { kind } } },
        offers,
        market,
      );
      const totals = other.pricer.totals(chosen.plan);
      return {
        scenario: kind,
        description: other.period.index.description,
        meanIndex: meanIndex(other.period.billing),
        cost: totals.cost,
        saving: costSaving(other, { totals }),
        best: other.best,
        verdict: other.verdict,
      };
    },
  );
  const savings = outcomes.flatMap((outcome) => outcome.saving ?? []);
  return {
    outcomes,
    saving: savings.length > 0 ? { low: Math.min(...savings), high: Math.max(...savings) } : null,
    winnerDiffers: outcomes.some((outcome) => winnerOf(outcome) !== winnerOf(comparison)),
  };
}
