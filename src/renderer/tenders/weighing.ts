import { computed, type ComputedRef } from 'vue';
import type { ClientFile } from '@/contract/clients';
import type { KeptTender } from '@/contract/tenders';
import { prepareEntry } from '@/domain/catalogue/owner';
import { placeOf } from '@/domain/proposal/proposal';
import { orRefusal, type Refusal } from '@/domain/refusal';
import { weighTender, type WeighedTender } from '@/domain/tender/weigh';
import { commodityIdOf } from '@/domain/units';
import { useCatalogueStore } from '../stores/catalogue';
import { useCircumstances, useLiveSources } from '../stores/comparison';
import { useSettingsStore } from '../ui/settings';
import { yearlyOf } from './sites';

/** Weighs the tender again whenever it, a bid or the market changes, and when a bid's hour passes. */
export function useWeighing(
  loaded: () => { kept: KeptTender; file: ClientFile } | undefined,
): ComputedRef<WeighedTender | Refusal | undefined> {
  const [catalogue, settings, sources] = [useCatalogueStore(), useSettingsStore(), useLiveSources()];
  const bids = computed(() =>
    catalogue.entries.filter(({ tenderId }) => tenderId === loaded()?.kept.id).sort((a, b) => a.id - b.id),
  );
  const bidSources = computed(
    () => sources.value && { ...sources.value, offers: bids.value.map(prepareEntry) },
  );
  const asOfNow = useCircumstances(bidSources);
  return computed(() => {
    const given = loaded();
    const bidding = bidSources.value;
    if (!given || !bidding) return undefined;
    const { supplyPointIds, start, months, green, costOfMoney, scenarios, preferred } = given.kept.tender;
    const cases = given.file.cases.filter(
      (one) => supplyPointIds.includes(one.supplyPoint.id) && yearlyOf(one, settings.today) !== null,
    );
    const assumptions = {
      on: settings.today,
      basis: 'forward',
      start,
      rankOver: months,
      costOfMoney,
    } as const;
    const inputs = cases.map(({ supplyPoint: { pod, supply, preferences }, consumption, contract }) => ({
      ...asOfNow({
        pod,
        supply,
        preferences: { ...preferences, green: green ?? false },
        consumption,
        current: contract,
        assumptions: { ...assumptions, scenario: scenarios?.[commodityIdOf(supply)] },
      }),
      // Whoever was asked to bid counts.
      represented: undefined,
    }));
    const places = cases.map(({ supplyPoint }) => placeOf(supplyPoint));
    return orRefusal(() => weighTender({ ...bidding, inputs, places, preferred }));
  });
}
