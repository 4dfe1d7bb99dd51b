import type { Component } from 'vue';

export interface Panel {
  /** A message key. */
  readonly label: string;
  /** It is given `shown`, `frozen` and `supplyPointId`, as `ComparisonView` is. */
  readonly component: Component;
}

/** The tabs that follow the ranking and the pinned offers. Each is worked out only while it is shown. */
// prettier-ignore
export const PANELS: readonly Panel[] = [
];
