import { computedAsync } from '@vueuse/core';
import { computed, type ComputedRef } from 'vue';
import { useRoute } from 'vue-router';
import { tryHeatPump } from '@/domain/advice/heat-pump';
import { tryWhatIf, type WhatIfResult } from '@/domain/advice/what-if';
import { findBest } from '@/domain/comparison/compare';
import { msg } from '@/domain/message';
import { orRefusal, Refusal } from '@/domain/refusal';
import { api } from '../api';
import type { Shown } from '../stores/comparison';
import { useWhatIfForm, whatIfOf } from './form';
import { replacedGas, useGasSupplies } from './gas-supplies';

/** The what-if that is switched on in this screen, priced. A quick quote and a saved comparison have no curve. */
export function useWhatIfResult(
  shown: () => Pick<Shown, 'comparison' | 'market' | 'offers'>,
  form = useWhatIfForm(),
  gasSupplies = useGasSupplies(),
): ComputedRef<WhatIfResult | null> {
  const { path, params } = useRoute();
  // Only the sun depends on the hour of each day's load.
  const needsCurves = computed(() => form.value.on.solar && path.startsWith('/supplies/'));
  const curves = computedAsync(async () =>
    needsCurves.value ? api.call('supplies.curves', { id: Number(params.id) }) : undefined,
  );
  return computed(() => {
    const { comparison, market, offers } = shown();
    const whatIf = whatIfOf(form.value, comparison.input.supply);
    if (!whatIf || (needsCurves.value && !curves.value)) return null;
    const replaced = whatIf.heatPump && replacedGas(form.value, gasSupplies.value);
    if (!replaced)
      return whatIf.heatPump && !gasSupplies.value
        ? null
        : tryWhatIf(comparison, market, whatIf, curves.value);
    const {
      supplyPoint: { supply, preferences },
      consumption,
      contract: current,
    } = replaced;
    // The index on screen is electricity's, so the gas keeps its default.
    const assumptions = {
      ...comparison.input.assumptions,
      start: comparison.period.from,
      scenario: undefined,
    };
    const gas = orRefusal(() =>
      findBest({ supply, preferences, consumption, current, assumptions }, offers, market),
    );
    const both = gas instanceof Refusal ? null : tryHeatPump(comparison, gas, market, whatIf, curves.value);
    const alone = both ? null : tryWhatIf(comparison, market, whatIf, curves.value);
    return both ?? (alone && { ...alone, assumptions: [msg('whatIf.heatPump.noGas'), ...alone.assumptions] });
  });
}
