<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '@/domain/offer/schema';
import { NumberField, SelectField } from '../ui';
import { useOfferForm } from './form';

const { path, unit } = defineProps<{ path: string; unit: 'kWh' | 'Smc' | 'kW' }>();
const range = defineModel<Range>();
const { field, choices } = useOfferForm();

const bound = computed({
  get: () => (range.value && 'below' in range.value ? 'below' : 'max'),
  set: (kind) => (range.value = { min: range.value?.min, [kind]: range.value?.below ?? range.value?.max }),
});
const upper = computed(() => {
  const own = field(`${path}.${bound.value}`, `max.${unit}`);
  // A fault of the whole range is that it ends before it starts.
  return { ...own, error: own.error ?? field(path, `max.${unit}`).error };
});
</script>

<template>
  <div class="grid-3">
    <NumberField
      :model-value="range?.min"
      v-bind="field(`${path}.min`, `min.${unit}`)"
      :decimals="2"
      :unit
      @update:model-value="range = { ...range, min: $event ?? undefined }"
    />
    <NumberField
      :model-value="range?.[bound]"
      v-bind="upper"
      :min="range?.min"
      :decimals="2"
      :unit
      @update:model-value="range = { ...range, [bound]: $event ?? undefined }"
    />
    <SelectField
      v-model="bound"
      v-bind="field(`${path}.bound`)"
      :options="choices('editor.bound', ['max', 'below'])"
    />
  </div>
</template>
