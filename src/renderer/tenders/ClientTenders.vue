<script setup lang="ts">
import { Gavel } from 'lucide-vue-next';
import { defineAsyncComponent, shallowRef } from 'vue';
import type { ClientFile } from '@/contract/clients';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { ErrorNotice, UiButton, UiCard, UiTable, useT } from '../ui';

const LotDialog = defineAsyncComponent(() => import('./LotDialog.vue'));

const { file } = defineProps<{ file: ClientFile }>();
const { t, d } = useT();
const { data: tenders, error } = useClientData(() => api.call('tenders.list', { clientId: file.client.id }));
const isAdding = shallowRef(false);
</script>

<template>
  <UiCard :title="t('tender.tenders')" :flush="Boolean(tenders?.length)">
    <template #actions>
      <UiButton small :icon="Gavel" @click="isAdding = true">{{ t('tender.new') }}</UiButton>
    </template>
    <ErrorNotice v-if="error" :error />
    <UiTable v-else-if="tenders?.length">
      <tr
        v-for="{ id, madeOn, tender } in tenders"
        :key="id"
        class="clickable"
        @click="$router.push(`/tenders/${id}`)"
      >
        <td class="breaks">
          <RouterLink class="link" :to="`/tenders/${id}`" @click.stop>{{ tender.name }}</RouterLink>
        </td>
        <td>
          {{
            t('tender.brief', {
              count: tender.supplyPointIds.length,
              months: tender.months,
              start: tender.start,
            })
          }}
        </td>
        <td class="num muted">{{ d(madeOn) }}</td>
      </tr>
    </UiTable>
    <p v-else class="muted">{{ t('tender.noneForClient') }}</p>
    <LotDialog v-if="isAdding" :file @close="isAdding = false" />
  </UiCard>
</template>
