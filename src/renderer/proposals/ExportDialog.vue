<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { WhatIfResult } from '@/domain/advice/what-if';
import type { SupplyCase } from '@/domain/clients/client';
import { MAX_SHOWN_OFFERS, type Comparison, type RankedOffer } from '@/domain/comparison/compare';
import type { Market } from '@/domain/market/market';
import { defaultRecommendation, freezeComparison } from '@/domain/proposal/freeze';
import { NO_PLACE, placeOf } from '@/domain/proposal/proposal';
import { useMarketStore } from '../market/store';
import { SelectField, UiNotice, useT } from '../ui';
import OfferChecklist from './OfferChecklist.vue';
import ProposalComposer from './ProposalComposer.vue';

const props = defineProps<{
  comparison: Comparison;
  pinned: readonly RankedOffer[];
  /** Null in a quick quote. */
  supplyCase: Pick<SupplyCase, 'client' | 'supplyPoint'> | null;
  whatIf?: WhatIfResult | null;
  /** Absent: today's market data. */
  market?: Market;
}>();
defineEmits<{ close: [] }>();
const { t } = useT();
const marketStore = useMarketStore();

const STAY = '';

function firstChoice(): string[] {
  const { ranking, best } = props.comparison;
  const leading = ranking.slice(0, MAX_SHOWN_OFFERS).filter(({ eligible }) => eligible || !best);
  return (props.pinned.length > 0 ? props.pinned : leading).map(({ id }) => id);
}

const chosenIds = shallowRef<readonly string[]>(firstChoice());
const offers = computed(() => props.comparison.ranking.filter(({ id }) => chosenIds.value.includes(id)));

const choices = computed(() => [
  ...offers.value
    .filter(({ eligible }) => eligible)
    .map(({ id, offer }) => ({ value: id, label: offer.name })),
  ...(props.comparison.current ? [{ value: STAY, label: t('proposals.stay') }] : []),
]);

/** The consultant's own choice holds for as long as that offer is in the proposal. */
const preferredId = shallowRef<string>();
const recommendedId = computed({
  get: () =>
    choices.value.find(({ value }) => value === preferredId.value)?.value ??
    defaultRecommendation(props.comparison, offers.value)?.id ??
    STAY,
  set: (id) => (preferredId.value = id),
});
const recommended = computed(() => offers.value.find(({ id }) => id === recommendedId.value) ?? null);

const notCheapest = computed(() => {
  const { verdict, best } = props.comparison;
  return verdict !== 'none' && recommended.value?.id !== (verdict === 'stay' ? undefined : best?.id);
});

const content = computed(() => {
  const place = props.supplyCase ? placeOf(props.supplyCase.supplyPoint) : NO_PLACE;
  const selection = { place, offers: offers.value, recommended: recommended.value };
  return freezeComparison(props.comparison, props.market ?? marketStore.market, selection, props.whatIf);
});
</script>

<template>
  <ProposalComposer :content :client="supplyCase?.client ?? null" @close="$emit('close')">
    <OfferChecklist v-model="chosenIds" :comparison />
    <SelectField
      v-if="comparison.best && choices.length > 0"
      v-model="recommendedId"
      :label="t('proposals.recommend')"
      :options="choices"
    />
    <UiNotice v-if="!comparison.best" tone="warning">{{ t('proposals.noneOpen') }}</UiNotice>
    <UiNotice v-else-if="notCheapest" tone="warning">{{ t('proposals.notCheapest') }}</UiNotice>
  </ProposalComposer>
</template>
