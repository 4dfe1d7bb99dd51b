<script setup lang="ts">
import { computed } from 'vue';
import { describeDays } from '@/domain/consumption/gaps';
import { spanOf, type ConsumptionReading } from '@/domain/consumption/import';
import { monthViews } from '@/domain/consumption/overview';
import { bandsOf } from '@/domain/calendar/bands';
import { sumBy } from '@/domain/numbers';
import { UiNotice, useT } from '../ui';
import GapNotice from './GapNotice.vue';
import MonthChart from './MonthChart.vue';

const props = defineProps<{ reading: ConsumptionReading }>();
const { t, n, said } = useT();

const facts = computed(() => {
  const { sources, history, pod } = props.reading;
  const span = spanOf(sources);
  if (!span) return [];
  const total = sumBy(history.months, ({ kWh }) => kWh);
  const injected = sumBy(history.injected, ({ kWh }) => kWh);
  const isDrawn = history.months.length > 0;
  const banded = history.months.every(({ F1 }) => F1 !== null);
  const detail =
    history.curve.length === 0
      ? banded
        ? 'bands'
        : 'totals'
      : history.curve.every(({ coarse }) => coarse)
        ? 'hours'
        : 'quarters';
  return [
    { label: t('market.period'), value: t(describeDays(span.from, span.to)) },
    ...(isDrawn
      ? [{ label: t('consumption.total'), value: `${n(total, 'quantity')} ${said.value.unit}` }]
      : []),
    ...(injected > 0 ? [{ label: t('injected.title'), value: `${n(injected, 'quantity')} kWh` }] : []),
    ...(isDrawn && bandsOf(said.value).length > 0
      ? [{ label: t('consumption.detail'), value: t(`consumption.detail.${detail}`) }]
      : []),
    ...(pod ? [{ label: said.value.pointCode, value: pod }] : []),
  ];
});
const months = computed(() => monthViews(props.reading.history.months));
</script>

<template>
  <dl class="summary">
    <div v-for="{ label, value } in facts" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
  <slot />
  <GapNotice :gaps="reading.history.gaps" />
  <UiNotice :title="t('consumption.doubts')" tone="warning" :messages="reading.warnings" />
  <MonthChart v-if="months.length > 1" :months :height="170" />
  <UiNotice v-if="reading.yearlyKwh !== undefined">{{
    t('consumption.billYearly', { kWh: reading.yearlyKwh })
  }}</UiNotice>
  <UiNotice :title="t('consumption.assumed')" tone="neutral" :messages="reading.assumptions" />
</template>

<style scoped>
.summary {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3) var(--space-6);
}

dd {
  font-size: var(--text-large);
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}
</style>
