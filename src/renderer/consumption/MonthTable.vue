<script setup lang="ts">
import { computed } from 'vue';
import { REACTIVE_FIELDS } from '@/domain/consumption/history';
import type { MonthView } from '@/domain/consumption/overview';
import { BANDS, bandsOf } from '@/domain/calendar/bands';
import { LOCALES } from '@/locales/format';
import { UiBadge, UiTable, useT } from '../ui';
import { describeState } from './words';

const props = defineProps<{ months: readonly MonthView[] }>();
const { t, n, d, language, said } = useT();
const hasPeaks = computed(() => props.months.some(({ reading }) => reading?.peakKw));
const reactive = computed(() =>
  REACTIVE_FIELDS.filter((field) => props.months.some(({ reading }) => reading?.[field])),
);

/** The same decimals all the way down, so that the columns line up. */
const format = computed(() => {
  const isWhole = props.months.every(({ reading }) =>
    [...BANDS, 'kWh' as const].every((key) => Number.isInteger(reading?.[key] ?? 0)),
  );
  const digits = isWhole ? 0 : 1;
  return new Intl.NumberFormat(LOCALES[language.value], {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    useGrouping: 'always',
  });
});
const figure = (kWh: number | null | undefined): string =>
  kWh === null || kWh === undefined ? '–' : format.value.format(kWh);
</script>

<template>
  <UiTable class="compact nowrap">
    <template #head>
      <th scope="col">{{ t('market.month') }}</th>
      <th v-for="band in bandsOf(said)" :key="band" scope="col" class="num">{{ band }}</th>
      <th scope="col" class="num">{{ said.unit }}</th>
      <th v-if="hasPeaks" scope="col" class="num">{{ t('meter.cli.peak') }}</th>
      <th v-for="field in reactive" :key="field" scope="col" class="num wraps">
        {{ t(`consumption.${field}`) }}
      </th>
      <th scope="col">{{ t('consumption.state') }}</th>
    </template>
    <tr v-for="view in months.toReversed()" :key="view.month">
      <th scope="row">{{ d(view.month, 'briefMonth') }}</th>
      <td v-for="band in bandsOf(said)" :key="band" class="num">{{ figure(view.reading?.[band]) }}</td>
      <td class="num">
        <b v-if="view.reading">{{ figure(view.reading.kWh) }}</b><template v-else>–</template>
      </td>
      <td v-if="hasPeaks" class="num">
        {{ view.reading?.peakKw ? n(view.reading.peakKw, 'quantity') : '–' }}
      </td>
      <td v-for="field in reactive" :key="field" class="num">{{ figure(view.reading?.[field]) }}</td>
      <td>
        <span v-if="view.state === 'read' || view.state === 'closed'" class="muted">{{
          t(describeState(view))
        }}</span>
        <UiBadge v-else tone="warning">{{ t(describeState(view)) }}</UiBadge>
        <span v-if="view.added >= 0.5" class="muted small added">{{
          t('consumption.addedKwh', { kWh: view.added })
        }}</span>
      </td>
    </tr>
  </UiTable>
</template>

<style scoped>
.nowrap th.wraps {
  white-space: normal;
}

.added {
  margin-left: var(--space-2);
}
</style>
