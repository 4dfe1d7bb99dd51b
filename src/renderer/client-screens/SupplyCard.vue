<script setup lang="ts">
import { ChartColumn, Pencil, Scale, Trash2, Upload } from 'lucide-vue-next';
import { computed } from 'vue';
import { hasConsumption, type SupplyCase } from '@/domain/clients/client';
import { describeSupply, nameOfSupplyPoint } from '@/domain/clients/describe';
import { msg } from '@/domain/message';
import { api } from '../api';
import { UiButton, UiCard, UiMenu, useT } from '../ui';
import { useClientChanges } from '../stores/client-changes';
import ConsumptionSummary from './ConsumptionSummary.vue';
import ContractPanel from './ContractPanel.vue';

const props = defineProps<{ supplyCase: SupplyCase; primary: boolean }>();
defineEmits<{ edit: [] }>();
const { t } = useT(() => props.supplyCase.supplyPoint.supply);
const changes = useClientChanges();

const point = computed(() => props.supplyCase.supplyPoint);
const known = computed(() => hasConsumption(props.supplyCase.consumption));
const title = computed(() => t(nameOfSupplyPoint(point.value)));
const subtitle = computed(() =>
  [point.value.pod, t(describeSupply(point.value.supply)), point.value.address]
    .filter((part) => part && part !== title.value)
    .join(' · '),
);

async function remove(): Promise<void> {
  changes.offerUndo(
    msg('clients.deleted', { name: title.value }),
    await api.call('supplies.delete', { id: point.value.id }),
  );
}
</script>

<template>
  <UiCard :title :subtitle>
    <template #actions>
      <UiButton :icon="ChartColumn" :to="`/supplies/${point.id}/consumption`">{{
        t('clients.tab.consumption')
      }}</UiButton>
      <UiButton
        :variant="primary && known ? 'primary' : 'secondary'"
        :icon="Scale"
        :to="`/supplies/${point.id}/compare`"
        >{{ t('clients.tab.compare') }}</UiButton
      >
      <UiMenu :label="t('clients.supply.more')" icon-only>
        <UiButton :icon="Pencil" @click="$emit('edit')">{{ t('clients.supply.edit') }}</UiButton>
        <UiButton :icon="Trash2" @click="remove">{{ t('clients.supply.delete') }}</UiButton>
      </UiMenu>
    </template>
    <div class="halves">
      <ConsumptionSummary v-if="known" :supply-case />
      <div v-else class="stack tight">
        <h3 class="muted small regular">{{ t('clients.tab.consumption') }}</h3>
        <p class="muted">{{ t('clients.consumption.none') }}</p>
        <div>
          <UiButton
            small
            :variant="primary ? 'primary' : 'secondary'"
            :icon="Upload"
            :to="`/supplies/${point.id}/consumption`"
            >{{ t('clients.consumption.load') }}</UiButton
          >
        </div>
      </div>
      <ContractPanel :supply-case />
    </div>
  </UiCard>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: var(--space-6);
  padding-top: var(--space-2);
}
</style>
