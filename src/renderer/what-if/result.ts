import { computedAsync } from '@vueuse/core';
import { computed, type ComputedRef } from 'vue';
import { tryWhatIf, type WhatIfResult } from '@/domain/advice/what-if';
import type { Comparison } from '@/domain/comparison/compare';
import type { Market } from '@/domain/market/market';
import { api } from '../api';
import { useWhatIfs } from './store';

/** The what-if that is switched on, priced. With no supply point, as in a quick quote, there is no curve. */
export function useWhatIfResult(
  shown: () => { comparison: Comparison; market: Market } | undefined,
  supplyPointId: number | undefined,
): ComputedRef<WhatIfResult | null> {
  const whatIfs = useWhatIfs();
  const form = whatIfs.formOf(supplyPointId);
  // Only the sun depends on the hour of each day's load.
  const curves = computedAsync(async () =>
    form.on.solar && supplyPointId ? api.call('supplies.curves', { id: supplyPointId }) : undefined,
  );
  return computed(() => {
    const [whatIf, from] = [whatIfs.chosen(supplyPointId), shown()];
    const isWaiting = whatIf?.solar && supplyPointId && !curves.value;
    return whatIf && from && !isWaiting
      ? tryWhatIf(from.comparison, from.market, whatIf, curves.value)
      : null;
  });
}
