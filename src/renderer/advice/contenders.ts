import { computed, type ComputedRef } from 'vue';
import { distinctName } from '@/domain/advice/names';
import type { Comparison } from '@/domain/comparison/compare';
import type { PricedOffer, RankedOffer } from '@/domain/comparison/ranked';
import { useChartColours, useT } from '../ui';

export interface AdviceProps {
  readonly comparison: Comparison;
  /** The pinned offers, or the first of the ranking. */
  readonly offers: readonly RankedOffer[];
}

export interface Contender {
  readonly id: string;
  readonly name: string;
  readonly colour: string;
  readonly priced: PricedOffer;
}

export const PRESENT = 'present';

/** The present contract and the chosen offers, each with the colour that it has in every chart. */
export function useContenders(props: AdviceProps): ComputedRef<Contender[]> {
  const { t } = useT();
  const colours = useChartColours();
  return computed(() => {
    const { current } = props.comparison;
    return [
      ...(current
        ? [{ id: PRESENT, name: t('clients.contract.title'), colour: colours.value.muted, priced: current }]
        : []),
      ...props.offers.map((priced, at) => ({
        id: priced.id,
        name: distinctName(props.comparison, priced.offer),
        colour: colours.value.series(at),
        priced,
      })),
    ];
  });
}
