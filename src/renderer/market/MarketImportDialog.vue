<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { MarketPreview } from '@/contract/market';
import type { Month } from '@/domain/calendar/dates';
import type { Difference } from '@/domain/market/change';
import { Refusal } from '@/domain/refusal';
import type { CommodityId } from '@/domain/units';
import { api } from '../api';
import {
  ErrorNotice,
  JobProgress,
  MonthField,
  SegmentedField,
  UiButton,
  UiDialog,
  UiNotice,
  UiTable,
  useJob,
  useT,
  useToasts,
} from '../ui';
import { formatValue, nameOf } from './series';
import { useMarketStore } from '../stores/market';

const { grants } = defineProps<{ grants: readonly FileGrant[] }>();
const emit = defineEmits<{ close: []; about: [commodity: CommodityId] }>();
const { t, d, language, choices } = useT();
const store = useMarketStore();
const toasts = useToasts();
const job = useJob();

const MOST_SHOWN = 60;
const quarter = ref<Month>();
const prices = ref<'index' | 'forward'>();
const asksQuarter = ref(false);
const previews = shallowRef<MarketPreview[]>([]);
const error = shallowRef<unknown>();
const input = computed(() => ({
  tokens: grants.map(({ token }) => token),
  quarter: quarter.value,
  prices: prices.value,
}));

watch(
  input,
  () =>
    job.run(async (options) => {
      try {
        [previews.value, error.value] = [await api.call('market.preview', input.value, options), undefined];
      } catch (cause) {
        const needsQuarter = cause instanceof Refusal && cause.reason.key === 'market.refusal.needsQuarter';
        asksQuarter.value ||= needsQuarter;
        [previews.value, error.value] = [[], needsQuarter || options.signal.aborted ? undefined : cause];
      }
    }),
  { immediate: true },
);

watch(previews, (all) => {
  const [only, other] = new Set(all.flatMap(({ commodities }) => commodities));
  if (only && !other) emit('about', only);
});

const hasNews = computed(() => previews.value.some(({ isNews }) => isNews));
const monthlyKind = computed(() => {
  const [only, another] = previews.value;
  return !another && (only?.kind === 'index' || only?.kind === 'forward') ? only.kind : undefined;
});

const summaries = computed(() =>
  previews.value.map(({ differences, unchanged, hourlyDays }) => {
    const added = differences.filter(({ before }) => before === undefined).length;
    const values = t('market.import.summary', { added, changed: differences.length - added, unchanged });
    const [from, to] = [hourlyDays[0], hourlyDays.at(-1)];
    return from && to
      ? `${values} ${t('market.hourly.span', { count: hourlyDays.length, from, to })}`
      : values;
  }),
);

/** Values that replace others first, and one row for a value that holds over several months. */
function rowsOf(differences: readonly Difference[]): (Difference & { to: Month })[] {
  const runs = Map.groupBy(differences, ({ id, value, before }) => `${id} ${value} ${before}`);
  return [...runs.values()]
    .flatMap((run) => (run[0] ? [{ ...run[0], to: run.at(-1)?.month ?? run[0].month }] : []))
    .sort(
      (a, b) =>
        Number(a.before === undefined) - Number(b.before === undefined) || b.month.localeCompare(a.month),
    );
}

async function confirm(): Promise<void> {
  const ids = await job.run((options) => api.call('market.import', input.value, options));
  if (!ids) return;
  await store.reload();
  toasts.undoable(t('market.import.done'), () => Promise.all(ids.map((id) => store.setUndone(id, true))));
  emit('close');
}
</script>

<template>
  <UiDialog :title="t('market.import.title')" size="large" @close="emit('close')" @submit="confirm">
    <MonthField
      v-if="asksQuarter"
      v-model="quarter"
      :label="t('market.import.quarter')"
      :hint="t('market.import.quarterHint')"
      none=""
    />
    <JobProgress :job />
    <ErrorNotice v-if="error" :error />
    <SegmentedField
      v-if="monthlyKind"
      :model-value="monthlyKind"
      :label="t('market.import.holds')"
      :options="choices('market.topic', ['index', 'forward'])"
      @update:model-value="prices = $event"
    />
    <section v-for="({ name, kind, differences, notes }, at) in previews" :key="at" class="stack tight">
      <h3 class="truncate">
        {{ name }} <span class="muted">· {{ t(`market.kind.${kind}`) }}</span>
      </h3>
      <p>{{ summaries[at] }}</p>
      <UiNotice v-for="(note, index) in notes.slice(0, 8)" :key="index" tone="neutral">{{
        t(note)
      }}</UiNotice>
      <UiTable v-if="differences.length > 0" class="compact">
        <template #head>
          <th>{{ t('market.period') }}</th>
          <th>{{ t('market.item') }}</th>
          <th class="num">{{ t('market.import.before') }}</th>
          <th class="num">{{ t('market.import.after') }}</th>
        </template>
        <tr v-for="(row, index) in rowsOf(differences).slice(0, MOST_SHOWN)" :key="index">
          <td>
            {{ [...new Set([row.month, row.to])].map((month) => d(month, 'briefMonth')).join(' – ') }}
          </td>
          <td>{{ t(nameOf(row.id)) }}</td>
          <td class="num muted">{{ formatValue(row.id, row.before, language) }}</td>
          <td class="num">{{ formatValue(row.id, row.value, language) }}</td>
        </tr>
      </UiTable>
      <p v-if="rowsOf(differences).length > MOST_SHOWN" class="muted small">
        {{ t('market.import.more', { count: rowsOf(differences).length - MOST_SHOWN }) }}
      </p>
    </section>
    <template #actions>
      <UiButton @click="emit('close')">{{ t(hasNews ? 'ui.cancel' : 'ui.close') }}</UiButton>
      <UiButton variant="primary" type="submit" :disabled="!hasNews || job.running">{{
        t('clientList.import')
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
thead th {
  position: static;
}
</style>
