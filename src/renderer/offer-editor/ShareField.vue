<script setup lang="ts">
import { computed } from 'vue';
import { roundTo } from '@/domain/numbers';
import { NumberField, PERCENT } from '../ui';

defineProps<{ label: string }>();
/** From 0 to 1, typed as a percentage. */
const share = defineModel<number>();
const percent = computed({
  get: () => (share.value === undefined ? undefined : roundTo(share.value * 100, 6)),
  set: (typed) => (share.value = typeof typed === 'number' ? roundTo(typed / 100, 8) : undefined),
});
</script>

<template>
  <NumberField v-model="percent" :label v-bind="PERCENT" />
</template>
