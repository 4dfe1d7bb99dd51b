<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { monthRange } from '@/domain/calendar/dates';
import type { InjectedMonth } from '@/domain/consumption/injected';
import { sumBy } from '@/domain/numbers';
import { UiCard, UiChart, useChartColours, useT } from '../ui';

const props = defineProps<{ months: readonly InjectedMonth[] }>();
const { t, n, d } = useT();
const colours = useChartColours();
const MOST_SHOWN = 36;

function markOf(month: InjectedMonth | undefined): string {
  if (!month) return t('consumption.state.missing');
  if (month.coverage) return t('meter.cli.part', { share: Math.min(month.coverage, 0.999) });
  return month.estimated ? t('compare.mark.estimated') : '';
}

const config = computed((): ChartConfiguration<'bar'> => {
  const all = monthRange(props.months[0]?.month ?? '', props.months.at(-1)?.month ?? '').slice(-MOST_SHOWN);
  const read = all.map((month) => props.months.find((one) => one.month === month));
  const { good } = colours.value;
  const dataset = {
    label: t('injected.short'),
    data: read.map((one) => one?.kWh ?? null),
    backgroundColor: read.map((one) => (markOf(one) ? `${good}66` : good)),
  };
  const tick = (month: string, at: number): string[] => [
    d(month, 'shortMonth'),
    ...(all.length <= 14 ? [read[at] ? n(read[at].kWh, 'whole') : '', markOf(read[at])].filter(Boolean) : []),
  ];
  return {
    type: 'bar',
    data: { labels: all.map(tick), datasets: [dataset] },
    options: {
      scales: { y: { beginAtZero: true, title: { display: true, text: 'kWh' } } },
      plugins: {
        legend: { display: false },
        tooltip: {
          callbacks: {
            title: ([item]) => (item ? d(all[item.dataIndex] ?? '', 'month') : ''),
            label: ({ raw }) => `${n(Number(raw), 'whole')} kWh`,
            footer: ([item]) => (item ? markOf(read[item.dataIndex]) : ''),
          },
        },
      },
    },
  };
});
</script>

<template>
  <UiCard
    v-if="months.length > 0"
    :title="t('injected.title')"
    :subtitle="t('injected.lead', { kWh: sumBy(months, ({ kWh }) => kWh), count: months.length })"
  >
    <UiChart :config :height="190" :label="t('injected.title')" />
  </UiCard>
</template>
