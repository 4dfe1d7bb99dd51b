import { computed, onScopeDispose, shallowRef, watch, type ComputedRef } from 'vue';
import { scenarioRange, type ScenarioRange } from '@/domain/comparison/scenario-range';
import type { PreparedOffer } from '@/domain/pricing/plan';
import type { Shown } from '../stores/comparison';

const PAINT_MS = 60;

function scenarioWinners({ comparison, offers, market }: Shown): PreparedOffer[] {
  return (
    scenarioRange(comparison, offers, market)?.outcomes.flatMap(({ best }) => best?.prepared ?? []) ?? []
  );
}

/**
 * Finding each scenario's winner takes three more passes over the market. The index on screen has no part in it,
 * so the slider never repeats them; after any other change they wait until the new ranking is painted.
 */
export function useScenarioRange(shown: () => Shown): ComputedRef<ScenarioRange | null> {
  const winners = shallowRef(scenarioWinners(shown()));
  let timer: ReturnType<typeof setTimeout> | undefined;

  function allButTheIndex(): string {
    const { input } = shown().comparison;
    return JSON.stringify({ ...input, assumptions: { ...input.assumptions, scenario: undefined } });
  }

  watch([allButTheIndex, () => shown().offers, () => shown().market], () => {
    clearTimeout(timer);
    timer = setTimeout(() => (winners.value = scenarioWinners(shown())), PAINT_MS);
  });
  onScopeDispose(() => clearTimeout(timer));

  return computed(() => {
    const { comparison, market } = shown();
    const best = comparison.best ? [comparison.best.prepared] : [];
    return scenarioRange(comparison, [...best, ...winners.value], market);
  });
}
