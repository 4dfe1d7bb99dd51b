import { defineAsyncComponent, type Component } from 'vue';
import { isRecommendable } from '@/domain/comparison/compare';
import type { PlainKey } from '@/domain/message';
import { priceKindOf } from '@/domain/offer/describe';
import type { Shown } from '../stores/comparison';

export interface Panel {
  readonly label: PlainKey;
  readonly component: Component;
  readonly props: (shown: Shown) => object;
}

const contenders = ({ comparison, pinned }: Shown): object => ({
  comparison,
  offers: pinned.length > 0 || !comparison.best ? pinned : [comparison.best],
});

/** Fixed against indexed needs one of each: a kind that is not pinned is stood for by its cheapest offer. */
function ofBothKinds({ comparison, pinned, market }: Shown): object {
  const missing = (['fixed', 'indexed'] as const)
    .filter((kind) => !pinned.some(({ offer }) => priceKindOf(offer) === kind))
    .flatMap(
      (kind) =>
        comparison.ranking.find((ranked) => isRecommendable(ranked) && priceKindOf(ranked.offer) === kind) ??
        [],
    );
  return { comparison, offers: [...pinned, ...missing], market };
}

/** The tabs that follow the ranking and the pinned offers. Each is worked out only while it is shown. */
export const PANELS: readonly Panel[] = [
  {
    label: 'advice.tab.index',
    component: defineAsyncComponent(() => import('../advice/IndexPanel.vue')),
    props: ofBothKinds,
  },
  {
    label: 'advice.tab.catch',
    component: defineAsyncComponent(() => import('../advice/CatchPanel.vue')),
    props: contenders,
  },
  {
    label: 'whatIf.tab',
    component: defineAsyncComponent(() => import('../what-if/WhatIfPanel.vue')),
    props: ({ comparison, market, offers }) => ({ comparison, market, offers }),
  },
];
