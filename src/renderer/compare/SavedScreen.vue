<script setup lang="ts">
import { Lock } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import { describeSupply } from '@/domain/clients/describe';
import { outcomeOf } from '@/domain/comparison/outcome';
import { Market } from '@/domain/market/market';
import { PreparedOffer } from '@/domain/pricing/plan';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import ExportButton from '../proposals/ExportButton.vue';
import { ErrorNotice, UiBadge, UiButton, UiNotice, UiPage, useT } from '../ui';
import { useComparison } from '../stores/comparison';
import ComparisonView from './ComparisonView.vue';
import FrozenAssumptions from './FrozenAssumptions.vue';
import { describeOutcome } from './outcome-words';

const id = Number(useRoute().params.id);

const { data: saved, error } = useClientData(async () => {
  const comparison = await api.call('comparisons.get', { id });
  const { client, supplyPoint } = await api.call('supplies.case', { id: comparison.supplyPointId });
  return { ...comparison, client, supplyPoint };
});

const { t } = useT(() => saved.value?.input.supply);
const sources = computed(
  () =>
    saved.value && {
      offers: saved.value.offers.map(({ id, offer, isQuote }) => new PreparedOffer(id, offer, isQuote)),
      market: new Market(saved.value.market),
    },
);
/** Other offers may be pinned for a look; that is not kept. */
const repinned = shallowRef<{ ids: string[] | undefined }>();
const { shown, refusal } = useComparison(
  () => saved.value?.input,
  sources,
  () => (repinned.value ? repinned.value.ids : saved.value?.pinned),
);

/** The data is frozen, but a later release might price it otherwise. */
const differs = computed(
  () =>
    shown.value && JSON.stringify(outcomeOf(shown.value.comparison)) !== JSON.stringify(saved.value?.outcome),
);
</script>

<template>
  <UiPage
    fill
    :title="saved?.name ?? t('compare.saved')"
    :subtitle="saved && `${saved.client.name} · ${t(describeSupply(saved.input.supply))}`"
    :back="saved ? `/clients/${saved.clientId}` : '/clients'"
  >
    <template v-if="saved" #badges>
      <UiBadge
        ><Lock :size="11" aria-hidden="true" />
        {{ t('compare.saved.badge', { day: saved.savedOn }) }}</UiBadge
      >
    </template>
    <template v-if="saved" #actions>
      <UiButton :to="`/supplies/${saved.supplyPointId}/compare`">{{ t('compare.saved.live') }}</UiButton>
      <ExportButton :shown :supply-case="saved" primary />
    </template>

    <ErrorNotice :error="error ?? refusal" />
    <ComparisonView v-if="saved && shown" :shown frozen @pin="repinned = { ids: $event }">
      <template #side><FrozenAssumptions :comparison="shown.comparison" /></template>
      <template #notices>
        <UiNotice v-if="differs" tone="warning">{{
          t('compare.saved.differs', { outcome: describeOutcome(saved.outcome) })
        }}</UiNotice>
      </template>
    </ComparisonView>
  </UiPage>
</template>
