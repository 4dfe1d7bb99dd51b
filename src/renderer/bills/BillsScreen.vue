<script setup lang="ts">
import { ReceiptText, Upload } from 'lucide-vue-next';
import { computed } from 'vue';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { useQueueStore } from '../stores/review';
import { EmptyState, UiButton, UiCard, UiNotice, UiPage, useT } from '../ui';
import BillList from './BillList.vue';

const { t } = useT();
const queue = useQueueStore();
const { data: recent } = useClientData(() => api.call('bills.list', {}));
const count = computed(() => queue.waiting.filter(({ form }) => 'history' in form).length);
</script>

<template>
  <UiPage :title="t('shell.bills')" :subtitle="t('bills.subtitle')">
    <template #actions>
      <UiButton v-if="recent?.length" variant="primary" :icon="Upload" @click="queue.pick()">{{
        t('bills.read')
      }}</UiButton>
    </template>
    <UiNotice v-if="count > 0">
      {{ t('review.billsWaiting', { count }) }}
      <template #actions>
        <UiButton small to="/review">{{ t('review.open') }}</UiButton>
      </template>
    </UiNotice>
    <UiCard v-if="recent?.length" :title="t('bills.recent')" flush
      ><BillList :bills="recent" with-client
    /></UiCard>
    <UiCard v-else-if="recent">
      <EmptyState :icon="ReceiptText" :title="t('bills.empty.title')" :text="t('bills.empty.text')">
        <UiButton variant="primary" :icon="Upload" @click="queue.pick()">{{ t('bills.read') }}</UiButton>
      </EmptyState>
    </UiCard>
  </UiPage>
</template>
