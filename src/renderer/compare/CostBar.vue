<script setup lang="ts">
import { computed } from 'vue';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { roundEuro } from '@/domain/numbers';
import type { Heading } from '@/domain/pricing/term';
import type { TotalField } from '@/domain/pricing/totals';
import { useT } from '../ui';

const props = defineProps<{
  priced: PricedOffer;
  /** The cost that fills the bar. */
  scale: number;
}>();
const { t, n } = useT();

/** The solid parts add up to the cost. What the discounts take off follows them, in outline. */
const parts = computed(() => {
  const { totals, secondYear } = props.priced;
  const over = (field: TotalField): number => totals[field] + (secondYear?.[field] ?? 0);
  const amount = (heading: Heading): number =>
    heading === 'vat' ? roundEuro(over('cost') - over('exVat')) : over(heading);
  const headings: Heading[] = ['sale', 'network', 'system', 'excise', 'regional', 'vat', 'discounts'];
  return headings
    .map((heading) => {
      const length = heading === 'sale' ? amount('sale') + amount('discounts') : amount(heading);
      return {
        heading,
        share: (heading === 'discounts' ? -length : length) / props.scale,
        title: `${t(`pricing.heading.${heading}`)}: ${n(amount(heading), 'euro')}`,
      };
    })
    .filter(({ share }) => share > 0);
});
</script>

<template>
  <div class="bar" aria-hidden="true">
    <span
      v-for="{ heading, share, title } in parts"
      :key="heading"
      :class="heading"
      :title
      :style="{ width: `${share * 100}%`, color: `var(--heading-${heading})` }"
    />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  height: 10px;
  overflow: hidden;
  /* Only a bar that is cut short reaches this fade. */
  mask-image: linear-gradient(to right, #000 94%, transparent);
  border-radius: 3px;
  cursor: pointer;
}

span {
  flex: none;
  background: currentColor;
}

.discounts {
  background: repeating-linear-gradient(135deg, currentColor 0 1.5px, transparent 1.5px 3.5px);
}
</style>
