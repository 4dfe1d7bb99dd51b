<script setup lang="ts">
import { shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import type { DocumentDetail } from '@/contract/queue';
import { api } from '../api';
import { useMarketStore } from '../stores/market';
import { ErrorNotice, UiPage, useAttempt, useT } from '../ui';
import DocumentReview from './DocumentReview.vue';

const id = Number(useRoute().params.id);
const { t } = useT();
const markets = useMarketStore();
const detail = shallowRef<DocumentDetail>();
const { error, attempt } = useAttempt();

void attempt(async () => {
  [detail.value] = await Promise.all([api.call('queue.get', { id }), markets.ready()]);
});
</script>

<template>
  <DocumentReview v-if="detail" :id :detail />
  <UiPage v-else :title="t('shell.review')" back="/review"><ErrorNotice :error /></UiPage>
</template>
