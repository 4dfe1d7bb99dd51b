<script setup lang="ts">
import { computed } from 'vue';
import { MAX_KWH_PRICE, SCHEME_BANDS } from '@/domain/offer/schema';
import type { Prices } from '@/domain/quote/option';
import { useOfferForm } from '../offer-editor/form';
import { NumberField, useT, USUAL_MARGIN } from '../ui';
import { shapeOf } from './prices';

/** With a `site`, the labels show only in a row that is `headed`. */
const { site = undefined, headed } = defineProps<{ site?: string; headed?: boolean }>();
const prices = defineModel<Prices>({ required: true });
const { said } = useT();
const { draft, field } = useOfferForm();

const shape = computed(() => shapeOf(prices.value));
const byBand = computed(() => (typeof prices.value.price === 'object' ? prices.value.price : undefined));
const single = computed({
  get: () => (typeof prices.value.price === 'number' ? prices.value.price : undefined),
  set: (price) => (prices.value.price = price),
});

function bound(path: string, name?: string, band?: string): { label: string } & Record<string, unknown> {
  const { index } = draft.value.energy;
  const own = field(path, name ?? (index ? 'spread' : 'price'));
  const label = [own.label, band, site].filter(Boolean).join(' ');
  return {
    ...own,
    error: undefined,
    label: site ? (band ?? own.label) : label,
    'aria-label': label,
    hideLabel: Boolean(site) && !headed,
    required: true,
    unit: `€/${said.value.unit}`,
    max: MAX_KWH_PRICE,
    ...(index ? { usual: USUAL_MARGIN } : { min: 0 }),
  };
}
</script>

<template>
  <template v-if="byBand">
    <NumberField
      v-for="band in SCHEME_BANDS[prices.bands ?? 'mono']"
      :key="band"
      v-model="byBand[band]"
      v-bind="bound(`energy.price.${band}`, undefined, band)"
    />
  </template>
  <template v-else>
    <NumberField
      v-if="shape === 'peak'"
      v-model="prices.peakPrice"
      v-bind="bound('energy.peakPrice', 'peakPrice')"
    />
    <NumberField v-model="single" v-bind="bound('energy.price', shape === 'peak' ? 'offPeak' : undefined)" />
  </template>
</template>
