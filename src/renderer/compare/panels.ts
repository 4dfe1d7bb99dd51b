import { defineAsyncComponent, type Component } from 'vue';
import type { Shown } from './comparison';

export interface Panel {
  /** A message key. */
  readonly label: string;
  readonly component: Component;
  /** `supplyPointId` is absent in a quick quote and in a saved comparison. */
  readonly props: (shown: Shown, supplyPointId: number | undefined) => object;
}

const contenders = ({ comparison, pinned }: Shown): object => ({
  comparison,
  offers: pinned.length > 0 || !comparison.best ? pinned : [comparison.best],
});

/** The tabs that follow the ranking and the pinned offers. Each is worked out only while it is shown. */
export const PANELS: readonly Panel[] = [
  {
    label: 'advice.tab.index',
    component: defineAsyncComponent(() => import('../advice/IndexPanel.vue')),
    props: contenders,
  },
  {
    label: 'advice.tab.catch',
    component: defineAsyncComponent(() => import('../advice/CatchPanel.vue')),
    props: contenders,
  },
];
