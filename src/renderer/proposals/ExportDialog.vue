<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { describeWait } from '@/domain/advice/exit-fee';
import type { SupplyCase } from '@/domain/clients/client';
import { isRecommendable } from '@/domain/comparison/compare';
import { worthSigning } from '@/domain/comparison/waiting';
import { describeFinding } from '@/domain/offer/describe';
import { freezeComparison, offersToShow } from '@/domain/proposal/freeze';
import { markIn } from '@/domain/advice/names';
import { dotted } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { NO_PLACE, placeOf } from '@/domain/proposal/proposal';
import { api } from '../api';
import type { Shown } from '../stores/comparison';
import { CheckField, SelectField, UiNotice, useT } from '../ui';
import { useWhatIfResult } from '../what-if/result';
import OfferChecklist from './OfferChecklist.vue';
import ProposalComposer from './ProposalComposer.vue';

const props = defineProps<{
  shown: Shown;
  /** Absent in a quick quote. */
  supplyCase?: Pick<SupplyCase, 'client' | 'supplyPoint'>;
}>();
defineEmits<{ close: [] }>();
const { t } = useT();

const whatIf = useWhatIfResult(() => props.shown);

const billCheck = computedAsync(async () => {
  const supplyPointId = props.supplyCase?.supplyPoint.id;
  const [latest] = supplyPointId ? await api.call('bills.list', { supplyPointId }) : [];
  return latest && 'check' in latest.result ? latest.result.check : null;
}, null);
const withBill = shallowRef(true);

const STAY = '';

/** Until the consultant ticks, the offers follow the screen. */
const tickedIds = shallowRef<readonly string[]>();
const offers = computed(() => {
  const { comparison, pinned } = props.shown;
  const ticked = comparison.ranking.filter(({ id, eligible }) => eligible && tickedIds.value?.includes(id));
  return ticked.length > 0 ? ticked : offersToShow(comparison, pinned.length > 0 ? pinned : undefined);
});
const leftOut = computed(() =>
  props.shown.pinned.flatMap(({ eligible, offer }) => (eligible ? [] : offer.name)),
);

const choices = computed(() => [
  ...offers.value.map(({ id, offer }) => ({
    value: id,
    label: dotted(titleOf(offer), markIn(props.shown.comparison, offer)),
  })),
  ...(props.shown.comparison.current || !props.shown.comparison.best
    ? [{ value: STAY, label: t('compare.saved.outcome.stay') }]
    : []),
]);

/** The consultant's own choice holds for as long as that offer is in the proposal. */
const preferredId = shallowRef<string>();
const recommendedId = computed({
  get: () =>
    choices.value.find(({ value }) => value === preferredId.value)?.value ??
    worthSigning(props.shown.comparison, offers.value.find(isRecommendable))?.id ??
    STAY,
  set: (id) => (preferredId.value = id),
});
const recommended = computed(() => offers.value.find(({ id }) => id === recommendedId.value) ?? null);

const notCheapest = computed(() => {
  const { comparison } = props.shown;
  if (!recommended.value) return worthSigning(comparison, comparison.best) !== null;
  return !recommended.value.stale && (comparison.verdict === 'stay' || recommended.value !== comparison.best);
});

const doubts = computed(
  () => recommended.value?.offer.findings?.filter(({ severity }) => severity !== 'note') ?? [],
);

const content = computed(() => {
  const place = props.supplyCase ? placeOf(props.supplyCase.supplyPoint) : NO_PLACE;
  const selection = { place, offers: offers.value, recommended: recommended.value };
  return freezeComparison(props.shown.comparison, props.shown.market, selection, {
    whatIf: whatIf.value,
    billCheck: withBill.value ? billCheck.value : null,
  });
});
</script>

<template>
  <ProposalComposer :content :client="supplyCase?.client ?? null" @close="$emit('close')">
    <OfferChecklist
      v-if="offers.length > 0"
      :model-value="offers.map(({ id }) => id)"
      :comparison="shown.comparison"
      @update:model-value="tickedIds = $event"
    />
    <UiNotice v-if="leftOut.length > 0">{{ t('proposals.leftOut', { names: leftOut }) }}</UiNotice>
    <SelectField
      v-if="offers.length > 0"
      v-model="recommendedId"
      :label="t('proposals.recommend')"
      :options="choices"
    />
    <UiNotice v-if="offers.length === 0" tone="warning">{{ t('proposals.noneOpen') }}</UiNotice>
    <UiNotice v-else-if="notCheapest" tone="warning">{{ t('proposals.notCheapest') }}</UiNotice>
    <UiNotice tone="warning" :title="t('proposals.doubts')" :messages="doubts.map(describeFinding)" />
    <UiNotice tone="warning" :messages="describeWait(shown.comparison, recommended ?? undefined)" />
    <template v-if="billCheck" #advice
      ><CheckField v-model="withBill" :label="t('proposals.withBill')"
    /></template>
  </ProposalComposer>
</template>
