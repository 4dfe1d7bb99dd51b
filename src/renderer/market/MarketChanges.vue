<script setup lang="ts">
import { Undo2 } from 'lucide-vue-next';
import type { MarketChange } from '@/domain/market/change';
import { dotted } from '@/domain/message';
import { UiButton, UiCard, UiTable, useT, useToasts } from '../ui';
import { useMarketStore } from '../stores/market';

const { t, d } = useT();
const store = useMarketStore();
const toasts = useToasts();

function contentOf({ records, hourlyDays }: MarketChange): string {
  const months = records.flatMap(({ from, to }) => [from, to]).sort();
  const span = [...new Set([months[0], months.at(-1)])]
    .flatMap((month) => (month ? d(month, 'briefMonth') : []))
    .join(' – ');
  return dotted(span, hourlyDays > 0 && t('market.hourly.days', { count: hourlyDays }));
}

async function undo({ id, name }: MarketChange): Promise<void> {
  await store.setUndone(id, true);
  toasts.undoable(t('market.changes.undone', { name }), () => store.setUndone(id, false));
}
</script>

<template>
  <UiCard
    :title="t('market.changes.title')"
    :subtitle="t(store.own.changes.length > 0 ? 'market.changes.hint' : 'market.changes.none')"
    flush
  >
    <UiTable v-if="store.own.changes.length > 0" class="compact">
      <tr v-for="change in store.own.changes.toReversed()" :key="change.id">
        <td class="muted">{{ d(change.madeOn) }}</td>
        <td>{{ t(`market.changes.${change.kind}`) }}</td>
        <td class="breaks">{{ change.name }}</td>
        <td class="muted">{{ contentOf(change) }}</td>
        <td class="num">
          <UiButton small variant="ghost" :icon="Undo2" @click="undo(change)">{{
            t('market.changes.remove')
          }}</UiButton>
        </td>
      </tr>
    </UiTable>
  </UiCard>
</template>
