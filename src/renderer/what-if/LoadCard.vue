<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { describeKwh } from '@/domain/advice/what-if';
import type { Comparison } from '@/domain/comparison/compare';
import { BANDS } from '@/domain/calendar/bands';
import type { Market } from '@/domain/market/market';
import { usedIn } from '@/domain/pricing/billing-period';
import type { PreparedOffer } from '@/domain/pricing/plan';
import { UiCard, UiChart, UiNotice, useChartColours, useT } from '../ui';
import ChangedRows from './ChangedRows.vue';
import ChangeFields from './ChangeFields.vue';
import { useWhatIfForm } from './form';
import { useGasSupplies } from './gas-supplies';
import { useWhatIfResult } from './result';

const props = defineProps<{ comparison: Comparison; market: Market; offers: readonly PreparedOffer[] }>();
const { t, d, sentences, said } = useT();
const colours = useChartColours();

const use = computed(() => props.comparison.input.supply.use);
const form = useWhatIfForm();
const gasSupplies = useGasSupplies();
const result = useWhatIfResult(() => props, form, gasSupplies);

const chart = computed((): ChartConfiguration<'bar' | 'line'> => {
  const months = result.value?.months ?? [];
  const now = colours.value.text;
  return {
    type: 'bar',
    data: {
      labels: months.map(({ month }) => d(month, 'shortMonth')),
      datasets: [
        {
          type: 'line',
          label: t('whatIf.before'),
          data: months.map(({ before }) => Math.round(usedIn({ used: before }))),
          borderColor: now,
          backgroundColor: now,
          stack: 'before',
        },
        ...Object.keys(months[0]?.after ?? {}).map((band, at) => ({
          label: `${t('whatIf.after')}, ${band}`,
          data: months.map(({ after }) => Math.round(after[band] ?? 0)),
          backgroundColor: colours.value.band[BANDS[at] ?? 'F1'],
          stack: 'after',
        })),
      ],
    },
    options: {
      scales: { x: { stacked: true }, y: { stacked: true, title: { display: true, text: said.value.unit } } },
    },
  };
});
</script>

<template>
  <UiCard :title="t('whatIf.load.title')" :subtitle="t('whatIf.load.hint')">
    <ChangeFields v-model="form" :use :gas-supplies="gasSupplies ?? []" />
    <template v-if="result">
      <UiNotice role="status">{{ sentences(result.sentences) }}</UiNotice>
      <div class="stack tight muted small">
        <p v-for="(assumption, at) in result.assumptions" :key="at">{{ t(assumption) }}</p>
      </div>
      <h3>{{ t(describeKwh(result)) }}</h3>
      <UiChart :config="chart" :label="t(describeKwh(result))" :height="200" />
      <h3>{{ t('whatIf.workings') }}</h3>
      <ChangedRows :priced="result.priced" :vat="comparison.costBasis" />
      <template v-if="result.gas">
        <h3>{{ t('whatIf.gasWorkings') }}</h3>
        <ChangedRows :priced="result.gas" :vat="comparison.costBasis" />
      </template>
    </template>
  </UiCard>
</template>
