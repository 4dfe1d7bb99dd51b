<script setup lang="ts">
import { ReceiptText, ShieldCheck } from 'lucide-vue-next';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { UiButton, UiCard, useT } from '../ui';
import BillList from './BillList.vue';

const props = defineProps<{ clientId: number; supplyPointIds: readonly number[] }>();
const { t } = useT();

const LATEST = 3;
const { data: bills } = useClientData(async () => {
  const lists = await Promise.all(
    props.supplyPointIds.map((supplyPointId) => api.call('bills.list', { supplyPointId })),
  );
  return lists.flatMap((list) => list.slice(0, LATEST));
});
</script>

<template>
  <UiCard
    :title="t('bills.check.title')"
    :subtitle="bills?.length === 0 ? t('bills.check.invitation') : undefined"
    flush
  >
    <template #actions>
      <UiButton small :icon="ReceiptText" :to="`/supplies/${supplyPointIds[0]}/bills`">{{
        t('bills.check.open')
      }}</UiButton>
      <UiButton small :icon="ShieldCheck" :to="`/clients/${clientId}/audit`">{{ t('audit.open') }}</UiButton>
    </template>
    <BillList v-if="bills?.length" :bills />
  </UiCard>
</template>
