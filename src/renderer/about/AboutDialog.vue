<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { snapshotDate } from '@/bundled/snapshot';
import type { SeriesId } from '@/domain/market/series';
import { api } from '../api';
import { useMarketStore } from '../stores/market';
import { UiDialog, useT } from '../ui';

/** One series stands for each table. */
const TABLES = {
  index: 'pun.F0',
  households: 'TD.networkEnergy',
  business: 'BTA2.networkEnergy',
  dispatching: 'dispatching',
  taxes: 'excise.domestic',
} as const satisfies Record<string, SeriesId>;

defineEmits<{ close: [] }>();

const { t, d } = useT();
const markets = useMarketStore();
const version = ref('');
const offersDay = ref('');
const licences = ref('');

const tables = computed(() =>
  Object.entries(TABLES).flatMap(([table, series]) => {
    const months = markets.market.months(series);
    const [from, to] = [months[0], months.at(-1)];
    return from && to ? [{ table, from, to, source: markets.market.nearest(series, to).record.source }] : [];
  }),
);

onMounted(async () => {
  version.value = (await api.call('app.info')).version;
  offersDay.value = await snapshotDate();
  licences.value = await api.call('app.licences');
});
</script>

<template>
  <UiDialog
    title="Lucerna"
    :subtitle="t('menu.about.version', { version })"
    size="large"
    @close="$emit('close')"
  >
    <p>{{ t('menu.about.text') }}</p>
    <h3>{{ t('menu.about.data') }}</h3>
    <dl class="facts">
      <template v-for="{ table, from, to, source } in tables" :key="table">
        <dt>{{ t('menu.about.table', { table }) }}</dt>
        <dd>
          {{ t('common.months', { from, to }) }} <span class="muted">· {{ source }}</span>
        </dd>
      </template>
      <template v-if="offersDay">
        <dt>{{ t('menu.about.table', { table: 'offers' }) }}</dt>
        <dd>{{ d(offersDay, 'longDay') }} <span class="muted">· Portale Offerte</span></dd>
      </template>
    </dl>
    <h3 id="licences">{{ t('menu.about.licences') }}</h3>
    <p class="muted small">{{ t('menu.about.chromium') }}</p>
    <pre class="small" tabindex="0" role="region" aria-labelledby="licences">{{ licences }}</pre>
  </UiDialog>
</template>

<style scoped>
pre {
  flex: none;
  height: 170px;
  margin: 0;
  padding: var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--sunken);
  font-family: inherit;
  white-space: pre-wrap;
}
</style>
