<script setup lang="ts">
import { Bookmark, Gauge } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref } from 'vue';
import { useRoute } from 'vue-router';
import { isExpected, hasConsumption } from '@/domain/clients/client';
import { describeSupply } from '@/domain/clients/describe';
import { dotted } from '@/domain/message';
import StandingFields from '../clients/StandingFields.vue';
import SupplyHeader from '../clients/SupplyHeader.vue';
import ExportButton from '../proposals/ExportButton.vue';
import { EmptyState, ErrorNotice, UiBadge, UiButton, UiCard, UiNotice, UiPage, useT } from '../ui';
import AssumptionsPanel from './AssumptionsPanel.vue';
import { useCircumstances, useComparison, useLiveSources } from '../stores/comparison';
import ComparisonView from './ComparisonView.vue';
import ContractTile from './ContractTile.vue';
import SaveDialog from './SaveDialog.vue';
import { useSupplyComparison } from './supply-comparison';

const ContractDialog = defineAsyncComponent(() => import('../clients/ContractDialog.vue'));

const supplyPointId = Number(useRoute().params.id);
const { supplyCase, error, setup, input, accept, saveContract, saveStanding } =
  useSupplyComparison(supplyPointId);
const sources = useLiveSources(() => supplyCase.value?.client.id);
const asOfNow = useCircumstances(sources);
const { shown, refusal } = useComparison(
  () => input.value && asOfNow(input.value),
  sources,
  () => setup.value?.pinned,
);
const { t, n, said } = useT(() => supplyCase.value?.supplyPoint.supply);
const dialog = ref<'contract' | 'save'>();

// The figures come first: the header's buttons leave little room, and the end is cut.
const subtitle = computed(() => {
  if (!supplyCase.value) return undefined;
  const { supply, label, address, pod } = supplyCase.value.supplyPoint;
  const kWh = shown.value?.comparison.period.year.total;
  return dotted(
    kWh !== undefined && `${n(kWh, 'whole')} ${said.value.unit}`,
    t(describeSupply(supply)),
    label || address || pod,
  );
});

/** A contract that has not taken over, as after an accepted proposal. */
const next = computed(() => {
  const { contract, contracts = [] } = supplyCase.value ?? {};
  const latest = contracts.at(-1);
  const month = latest?.contract.since;
  if (!month || month <= (contract?.since ?? '')) return undefined;
  return t(isExpected(latest) ? 'switch.notCompared' : 'compare.signed', {
    name: latest.contract.offer.name,
    month,
  });
});

function pin(pinned: string[] | undefined): void {
  if (setup.value) setup.value = { ...setup.value, pinned };
}
</script>

<template>
  <UiPage fill :title="supplyCase?.client.name ?? t('clients.tab.compare')" :subtitle>
    <template #badges>
      <UiBadge v-if="supplyCase?.client.example" tone="accent">{{ t('clients.example') }}</UiBadge>
    </template>
    <template v-if="supplyCase" #actions>
      <SupplyHeader :supply-point-id />
      <UiButton :icon="Bookmark" :disabled="!shown" @click="dialog = 'save'">{{
        t('compare.save')
      }}</UiButton>
      <ExportButton :shown :supply-case primary />
    </template>

    <ErrorNotice :error />
    <template v-if="supplyCase && setup">
      <UiCard v-if="!hasConsumption(supplyCase.consumption)" class="grow">
        <EmptyState :icon="Gauge" :title="t('compare.noConsumption')" :text="t('compare.noConsumptionText')">
          <UiButton variant="primary" :to="`/supplies/${supplyPointId}/consumption`">{{
            t('compare.addConsumption')
          }}</UiButton>
        </EmptyState>
      </UiCard>
      <ComparisonView v-else :shown @pin="pin" @edit-contract="dialog = 'contract'">
        <template #side>
          <ContractTile :contract="supplyCase.contract" @edit="dialog = 'contract'" />
          <UiNotice v-if="next" tone="neutral">{{ next }}</UiNotice>
          <StandingFields
            v-if="input?.supply.use === 'business' && !input.supply.condominium"
            brief
            :standing="supplyCase.client"
            @change="saveStanding"
          />
          <AssumptionsPanel
            v-model:setup="setup"
            :preferences="supplyCase.supplyPoint.preferences"
            :shown
            @update:preferences="accept"
          />
        </template>
        <template #empty><ErrorNotice :error="refusal" /></template>
      </ComparisonView>

      <ContractDialog
        v-if="dialog === 'contract'"
        :contract="supplyCase.contract"
        :supply="supplyCase.supplyPoint.supply"
        :client-id="supplyCase.client.id"
        :draft-key="`supply:${supplyPointId}:contract`"
        @save="saveContract"
        @close="dialog = undefined"
      />
      <SaveDialog
        v-if="dialog === 'save' && shown"
        :shown
        :supply-point-id
        :client-id="supplyCase.client.id"
        @close="dialog = undefined"
      />
    </template>
  </UiPage>
</template>
