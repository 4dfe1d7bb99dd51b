<script setup lang="ts">
import { computed } from 'vue';
import type { MonthView } from '@/domain/consumption/overview';
import type { Year } from '@/domain/consumption/year';
import { bandsOf } from '@/domain/calendar/bands';
import { sumBy } from '@/domain/numbers';
import { UiStat, useT } from '../ui';

// The twelve months that a comparison uses.
const props = defineProps<{ year: Year; months: readonly MonthView[] }>();
const { t, n, said } = useT();

const figures = computed(() => {
  const { months, total: kWh } = props.year;
  const views = props.months.filter((view) => months.some(({ month }) => month === view.month));
  const estimated = sumBy(views, ({ added, reading }) => added + (reading?.estimated ? reading.kWh : 0));
  const [from = '', to = ''] = [months[0]?.month, months.at(-1)?.month];
  const bandsEstimated = months.some((month) => month.bandsEstimated);
  return [
    {
      label: t('consumption.year'),
      value: n(kWh, 'whole'),
      unit: said.value.unit,
      hint: t('consumption.year.span', { from, to }),
    },
    ...bandsOf(said.value).map((band) => {
      const inBand = sumBy(months, (month) => month.used[band] ?? 0);
      return {
        label: t(`consumption.band.${band}`),
        value: kWh > 0 ? n(inBand / kWh, 'share') : '–',
        hint: t(bandsEstimated ? 'consumption.aboutKwh' : 'consumption.exactKwh', { kWh: inBand }),
      };
    }),
    {
      label: t('consumption.estimatedShare'),
      value: n(kWh > 0 ? estimated / kWh : 0, 'share'),
      hint: t('consumption.monthsRead', { count: views.filter(({ state }) => state === 'read').length }),
      tone: estimated > kWh * 0.05 ? ('warning' as const) : undefined,
    },
  ];
});
</script>

<template>
  <div class="figures split">
    <UiStat v-for="figure in figures" :key="figure.label" v-bind="figure" />
  </div>
</template>

<style scoped>
.figures {
  grid-template-columns: repeat(5, minmax(0, 1fr));
}
</style>
