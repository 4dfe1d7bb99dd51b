<script setup lang="ts" generic="Kind extends ChartType">
import type { Chart, ChartConfiguration, ChartType } from 'chart.js';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { LOCALES } from '@/locales/format';
import { useChartColours } from './chart-colours';
import { useT } from './words';

const { config, height = 260 } = defineProps<{
  /** Made in a `computed`, with the colours of `useChartColours`. */
  config: ChartConfiguration<Kind>;
  /** What the chart shows, for screen readers. */
  label: string;
  height?: number;
}>();

const { language } = useT();
const colours = useChartColours();
const canvas = useTemplateRef('canvas');
const library = shallowRef<typeof import('./chart-theme')>();
let chart: Chart<Kind> | undefined;

onMounted(async () => (library.value = await import('./chart-theme')));
onBeforeUnmount(() => chart?.destroy());

watch([library, colours, language, () => config], () => {
  if (!library.value || !canvas.value) return;
  const ThemedChart = library.value.themedChart(colours.value, LOCALES[language.value]);
  chart?.destroy();
  chart = new ThemedChart(canvas.value, config);
});
</script>

<template>
  <div class="chart" :style="{ height: `${height}px` }">
    <canvas ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: none;
  min-width: 0;
}

canvas {
  position: absolute;
}
</style>
