import { computed, type ComputedRef } from 'vue';
import { recordOf } from '@/domain/records';
import { useSettingsStore } from './settings';

const PLAIN = ['accent', 'text', 'muted', 'line', 'surface', 'good', 'warning', 'danger'] as const;
const BANDS = ['F0', 'F1', 'F2', 'F3', 'F23'] as const;

/** Each is `#rrggbb`, so two more digits make it translucent. */
export type ChartColours = Record<(typeof PLAIN)[number], string> & {
  readonly band: Record<(typeof BANDS)[number], string>;
  /** For offers side by side. The first is the accent. */
  series(index: number): string;
};

const SERIES_COUNT = 6;

/** The theme's colours as values, since a canvas cannot read CSS variables. */
export function useChartColours(): ComputedRef<ChartColours> {
  const store = useSettingsStore();
  const theme = computed(() => `${store.isDark} ${store.settings.colour}`);
  return computed(() => {
    void theme.value;
    const style = getComputedStyle(document.documentElement);
    // The build shortens #ffffff to #fff.
    const read = (name: string): string =>
      style.getPropertyValue(`--${name}`).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
    const series = Array.from({ length: SERIES_COUNT }, (_, index) => read(`series-${index}`));
    return {
      ...recordOf(PLAIN, read),
      band: recordOf(BANDS, (band) => read(`band-${band}`)),
      series: (index) => series[index % SERIES_COUNT] ?? read('accent'),
    };
  });
}
