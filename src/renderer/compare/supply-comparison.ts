import { useThrottleFn } from '@vueuse/core';
import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Setup } from '@/contract/comparisons';
import { hasConsumption, type Standing, type SupplyCase } from '@/domain/clients/client';
import type { ComparisonInput } from '@/domain/comparison/input';
import type { PresentContract } from '@/domain/offer/contract';
import type { Preferences } from '@/domain/supply';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import { assumptionsOf } from '../stores/comparison';

/** A slider changes the setup many times a second. */
const REMEMBER_EVERY_MS = 400;

interface SupplyComparison {
  readonly supplyCase: Readonly<Ref<SupplyCase | undefined>>;
  readonly error: Readonly<Ref<unknown>>;
  readonly setup: Ref<Setup | undefined>;
  /** Absent until it has loaded, and where there is no consumption. */
  readonly input: Readonly<Ref<ComparisonInput | undefined>>;
  accept(preferences: Preferences): Promise<void>;
  saveContract(contract: PresentContract): Promise<void>;
  saveStanding(standing: Partial<Standing>): Promise<void>;
}

/** A supply point's side of a comparison. Whatever the consultant changes is remembered for it. */
export function useSupplyComparison(supplyPointId: number): SupplyComparison {
  const settings = useSettingsStore();
  const changes = useClientChanges();
  const setup = shallowRef<Setup>();

  const { data: supplyCase, error } = useClientData(async () => {
    setup.value ??= await api.call('comparisons.setup', { supplyPointId });
    return api.call('supplies.case', { id: supplyPointId });
  });

  const remember = useThrottleFn(
    () => setup.value && api.call('comparisons.remember', { supplyPointId, setup: setup.value }),
    REMEMBER_EVERY_MS,
    true,
  );
  watch(setup, (_, before) => before && remember());

  const input = computed(() => {
    if (!supplyCase.value || !setup.value || !hasConsumption(supplyCase.value.consumption)) return undefined;
    const { supplyPoint, consumption, contract } = supplyCase.value;
    return {
      supply: supplyPoint.supply,
      pod: supplyPoint.pod,
      preferences: supplyPoint.preferences,
      consumption,
      current: contract,
      assumptions: assumptionsOf(setup.value, settings.today),
    };
  });

  async function accept(preferences: Preferences): Promise<void> {
    if (!supplyCase.value) return;
    supplyCase.value = { ...supplyCase.value, supplyPoint: { ...supplyCase.value.supplyPoint, preferences } };
    await api.call('supplies.update', { id: supplyPointId, changes: { preferences } });
  }

  async function saveContract(contract: PresentContract): Promise<void> {
    const { contracts = [], contract: present } = supplyCase.value ?? {};
    const record = contracts.findLast((each) => each.contract.since === present?.since);
    await changes.saveContract(supplyPointId, contract, record);
  }

  async function saveStanding(standing: Partial<Standing>): Promise<void> {
    if (!supplyCase.value) return;
    await api.call('clients.update', { id: supplyCase.value.client.id, changes: standing });
    changes.announce();
  }

  return { supplyCase, error, setup, input, accept, saveContract, saveStanding };
}
