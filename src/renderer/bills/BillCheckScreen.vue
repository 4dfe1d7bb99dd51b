<script setup lang="ts">
import { Keyboard, Pencil, ReceiptText, Trash2, Upload } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import type { CheckedBill } from '@/contract/bills';
import { describeSupplyPoint } from '@/domain/clients/describe';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import SupplyHeader from '../clients/SupplyHeader.vue';
import { sortFiles } from '../drop/sorted';
import { useDropTarget } from '../stores/drop';
import { useQueueStore } from '../stores/review';
import { EmptyState, ErrorNotice, SelectField, UiButton, UiCard, UiNotice, UiPage, useT } from '../ui';
import BillDialog from './BillDialog.vue';
import CheckResult from './CheckResult.vue';
import SignedContract from './SignedContract.vue';

const route = useRoute();
const queue = useQueueStore();
const changes = useClientChanges();
const supplyPointId = Number(route.params.id);

const { data, error } = useClientData(async () => ({
  supplyCase: await api.call('supplies.case', { id: supplyPointId }),
  bills: await api.call('bills.list', { supplyPointId }),
}));
const { t, d, n, said } = useT(() => data.value?.supplyCase.supplyPoint.supply);
const chosenId = ref(Number(route.query.bill));
const editing = shallowRef<'chosen' | 'new'>();

const bills = computed(() => data.value?.bills ?? []);
const chosen = computed(() => bills.value.find(({ id }) => id === chosenId.value) ?? bills.value[0]);
const options = computed(() =>
  bills.value.map(({ id, bill: { from, to, kWh } }) => ({
    value: id,
    label: [
      from && to ? `${d(from)} – ${d(to)}` : t('bills.undated'),
      ...(kWh === undefined ? [] : [`${n(kWh, 'whole')} ${said.value.unit}`]),
    ].join(' · '),
  })),
);
const sinceSwitch = computed(() => {
  const savings = bills.value.flatMap(({ result }) =>
    'check' in result && result.check.saving && result.check.saving.promised !== null
      ? [result.check.saving]
      : [],
  );
  return {
    count: savings.length,
    achieved: sumBy(savings, ({ achieved }) => achieved),
    promised: sumBy(savings, ({ promised }) => promised ?? 0),
  };
});

const pick = (): Promise<void> => queue.pick(supplyPointId);

function show(id: number): void {
  [chosenId.value, editing.value] = [id, undefined];
}

async function remove({ id }: CheckedBill): Promise<void> {
  changes.offerUndo(msg('bills.deleted'), await api.call('bills.delete', { id }));
}

useDropTarget((grants) => sortFiles(grants, supplyPointId));
</script>

<template>
  <UiPage
    :title="data?.supplyCase.client.name ?? ''"
    :subtitle="data && t(describeSupplyPoint(data.supplyCase.supplyPoint))"
    :back="data ? `/clients/${data.supplyCase.client.id}` : '/clients'"
  >
    <template #actions><SupplyHeader :supply-point-id /></template>
    <ErrorNotice v-if="error" :error />
    <template v-if="chosen">
      <div class="row">
        <SelectField
          class="chooser"
          :model-value="chosen.id"
          :label="t('bills.check.title')"
          hide-label
          :options
          @update:model-value="chosenId = $event ?? 0"
        />
        <UiButton variant="ghost" :icon="Pencil" :label="t('bills.edit')" @click="editing = 'chosen'" />
        <UiButton variant="ghost" :icon="Trash2" :label="t('bills.delete')" @click="remove(chosen)" />
        <span class="grow muted small truncate">{{ chosen.name }}</span>
        <UiButton :icon="Keyboard" @click="editing = 'new'">{{ t('bills.type') }}</UiButton>
        <UiButton variant="primary" :icon="Upload" @click="pick">{{ t('bills.read') }}</UiButton>
      </div>
      <CheckResult v-if="'check' in chosen.result" :key="chosen.id" :check="chosen.result.check">
        <template #contract
          ><SignedContract v-if="data" :supply-case="data.supplyCase" :bill="chosen.bill"
        /></template>
      </CheckResult>
      <UiNotice v-else tone="warning">{{ t(chosen.result.unchecked) }}</UiNotice>
      <UiNotice v-if="sinceSwitch.count > 1" tone="neutral">{{
        t('bills.saving.soFar', sinceSwitch)
      }}</UiNotice>
    </template>
    <UiCard v-else-if="data">
      <EmptyState :icon="ReceiptText" :title="t('bills.check.title')" :text="t('bills.check.empty')">
        <UiButton :icon="Keyboard" @click="editing = 'new'">{{ t('bills.type') }}</UiButton>
        <UiButton variant="primary" :icon="Upload" @click="pick">{{ t('bills.read') }}</UiButton>
      </EmptyState>
    </UiCard>
    <BillDialog
      v-if="editing && data"
      :supply-point="data.supplyCase.supplyPoint"
      :kept="editing === 'chosen' ? chosen : undefined"
      @saved="show"
      @close="editing = undefined"
    />
  </UiPage>
</template>

<style scoped>
.chooser {
  flex: none;
  width: 300px;
}
</style>
