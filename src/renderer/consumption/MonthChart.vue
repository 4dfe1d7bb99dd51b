<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import type { MonthView } from '@/domain/consumption/overview';
import { BANDS } from '@/domain/calendar/bands';
import { UiChart, useChartColours, useT } from '../ui';
import { describeState } from './words';

const props = defineProps<{ months: readonly MonthView[]; height?: number }>();
const { t, n, d, said } = useT();
const colours = useChartColours();
const MOST_SHOWN = 36;

/** Stripes mark whatever is not a reading. */
function striped(colour: string, ground: string): CanvasPattern | string {
  const tile = Object.assign(document.createElement('canvas'), { width: 8, height: 8 }).getContext('2d');
  if (!tile) return colour;
  tile.fillStyle = ground;
  tile.fillRect(0, 0, 8, 8);
  Object.assign(tile, { strokeStyle: colour, lineWidth: 1.5 });
  tile.stroke(new Path2D('M-2 10L10 -2M-2 2L2 -2M6 10L10 6'));
  return tile.createPattern(tile.canvas, 'repeat') ?? colour;
}

const config = computed((): ChartConfiguration<'bar'> => {
  const months = props.months.slice(-MOST_SHOWN);
  const { band, muted } = colours.value;
  const { unit } = said.value;
  const series = [
    ...BANDS.map((name) => ({
      label: name,
      colour: band[name],
      kWh: months.map(({ reading }) => reading?.[name]),
    })),
    { label: t('consumption.unbanded'), colour: band.F0, kWh: months.map(({ unbanded }) => unbanded) },
    { label: t('consumption.estimate'), colour: muted, kWh: months.map(({ added }) => added) },
  ];
  const datasets = series
    .filter(({ kWh }) => kWh.some(Boolean))
    .map(({ label, colour, kWh }) => {
      const stripes = striped(
        colour === muted ? `${muted}99` : colour,
        `${colour}${colour === muted ? '14' : '55'}`,
      );
      const fills = months.map(({ reading }) => (colour === muted || reading?.estimated ? stripes : colour));
      return { label, data: kWh.map((value) => value || null), backgroundColor: fills };
    });
  const tick = ({ month, state }: MonthView): string[] => [
    d(month, 'shortMonth'),
    ...(state === 'missing' && months.length <= 14 && months.some(({ reading }) => reading)
      ? [t('consumption.state.missing')]
      : []),
  ];
  return {
    type: 'bar',
    data: { labels: months.map(tick), datasets },
    options: {
      scales: {
        x: { stacked: true },
        y: { stacked: true, beginAtZero: true, title: { display: true, text: unit } },
      },
      plugins: {
        tooltip: {
          filter: ({ raw }) => raw !== null,
          callbacks: {
            title: ([item]) => (item ? d(months[item.dataIndex]?.month ?? '', 'month') : ''),
            label: ({ dataset, raw }) => `${dataset.label}: ${n(Number(raw), 'whole')} ${unit}`,
            footer: ([item]) => {
              const month = item && months[item.dataIndex];
              return month
                ? `${n((month.reading?.kWh ?? 0) + month.added, 'whole')} ${unit} · ${t(describeState(month))}`
                : '';
            },
          },
        },
      },
    },
  };
});
</script>

<template>
  <UiChart :config :height :label="t('consumption.chart')" />
</template>
