<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import type { SavedSummary } from '@/contract/comparisons';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { IconButton, UiCard, useT } from '../ui';
import { describeOutcome } from './outcome-words';

const props = defineProps<{
  clientId: number;
  /** Lists this supply point's alone. */ supplyPointId?: number;
}>();
const { t, d } = useT();
const changes = useClientChanges();
const { data } = useClientData(() => api.call('comparisons.list', { clientId: props.clientId }));
const listed = computed(() =>
  data.value?.filter(({ supplyPointId }) => supplyPointId === (props.supplyPointId ?? supplyPointId)),
);

async function remove({ id, name }: SavedSummary): Promise<void> {
  changes.offerUndo(msg('compare.saved.deleted', { name }), await api.call('comparisons.delete', { id }));
}
</script>

<template>
  <UiCard
    v-if="listed && (listed.length > 0 || !supplyPointId)"
    flush
    :title="t('compare.saved')"
    :subtitle="listed.length > 0 ? undefined : t('compare.saved.none')"
  >
    <ul v-if="listed.length > 0" class="bare-list breaks">
      <li v-for="saved in listed" :key="saved.id" class="row">
        <div class="grow">
          <RouterLink class="link" :to="`/comparisons/${saved.id}`">{{ saved.name }}</RouterLink>
          <p class="muted small">{{ t(describeOutcome(saved.outcome)) }}</p>
        </div>
        <span class="muted num">{{ d(saved.savedOn) }}</span>
        <IconButton
          :icon="Trash2"
          :label="t('compare.saved.delete', { name: saved.name })"
          @click="remove(saved)"
        />
      </li>
    </ul>
  </UiCard>
</template>

<style scoped>
li {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-top: 1px solid var(--line);
}
</style>
