<script setup lang="ts">
import type { ChartConfiguration, ChartDataset } from 'chart.js';
import { computed } from 'vue';
import { addMonths, monthRange } from '@/domain/calendar/dates';
import { commodityOf } from '@/domain/commodity';
import { BANDS } from '@/domain/calendar/bands';
import type { Market } from '@/domain/market/market';
import { forwardsIn } from '@/domain/market/scenario';
import type { CommodityId } from '@/domain/units';
import { UiChart, useChartColours, useT } from '../ui';
import { columnOf } from './series';

const { market, commodity } = defineProps<{ market: Market; commodity: CommodityId }>();
const { t, n, d, said } = useT();
const colours = useChartColours();

const config = computed((): ChartConfiguration<'line'> => {
  const family = commodityOf({ commodity }).index;
  const [main, ...others] = family.keys;
  const isGas = commodity === 'gas';
  const known = family.keys.flatMap((id) => market.months(id));
  const forward = forwardsIn(family, market).at(-1);
  const curve = forward?.readOn ? market.curve(forward.readOn) : undefined;
  const ahead =
    curve?.months(family.forward) ?? (forward ? monthRange(forward.month, addMonths(forward.month, 11)) : []);
  const ends = [...known, ...ahead].sort();
  const months = monthRange(ends[0] ?? '', ends.at(-1) ?? '');
  const line = (
    label: string,
    colour: string,
    borderWidth: number,
    valueIn: (month: string) => number | undefined,
  ): ChartDataset<'line'> => ({
    label,
    data: months.map((month) => valueIn(month) ?? null),
    borderColor: colour,
    backgroundColor: colour,
    borderWidth,
  });
  const { band, accent, text } = colours.value;
  return {
    type: 'line',
    data: {
      labels: months.map((month) => d(month, 'shortMonth')),
      datasets: [
        line(
          isGas ? family.name : t('market.chart.allHours'),
          text,
          2.5,
          (month) => market.onRecord(main, month)?.value,
        ),
        ...BANDS.flatMap((one, at) => {
          const id = others[at];
          return id
            ? line(
                isGas ? t(columnOf(id)) : one,
                band[one],
                1.25,
                (month) => market.onRecord(id, month)?.value,
              )
            : [];
        }),
        {
          ...line(t('compare.scenario.market'), accent, 2, (month) =>
            forward && ahead.includes(month)
              ? (curve ?? market).onRecord(family.forward, curve ? month : forward.month)?.value
              : undefined,
          ),
          borderDash: [6, 4],
          stepped: true,
        },
      ],
    },
    options: {
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 12 } },
        y: { ticks: { callback: (value) => n(Number(value), 'price') } },
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([item]) => d(months[item?.dataIndex ?? 0] ?? '', 'month'),
            label: (item) => `${item.dataset.label}: ${n(item.parsed.y ?? 0, 'price')} €/${said.value.unit}`,
          },
        },
      },
    },
  };
});
</script>

<template>
  <UiChart :config :label="t('market.chart.title')" :height="240" />
</template>
