import { computed, type ComputedRef } from 'vue';
import { useRoute } from 'vue-router';
import { hasConsumption, type SupplyCase } from '@/domain/clients/client';
import { isElectricity } from '@/domain/supply';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import type { WhatIfForm } from './form';

/** The gas supplies of this screen's client that a heat pump could replace. Undefined until they have loaded. */
export function useGasSupplies(): ComputedRef<SupplyCase[] | undefined> {
  const { path, params } = useRoute();
  if (!path.startsWith('/supplies/')) return computed(() => []);
  const { data } = useClientData(async () => {
    const { client } = await api.call('supplies.case', { id: Number(params.id) });
    return api.call('clients.get', { id: client.id });
  });
  return computed(() =>
    data.value?.cases.filter(
      (one) => !isElectricity(one.supplyPoint.supply) && hasConsumption(one.consumption),
    ),
  );
}

export function replacedGas(
  { replaces }: WhatIfForm,
  supplies: readonly SupplyCase[] = [],
): SupplyCase | undefined {
  return supplies.find(({ supplyPoint: { id } }) => replaces === undefined || id === replaces);
}
