<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '@/domain/offer/schema';
import { NumberField, SelectField } from '../ui';
import { useOfferForm } from './form';

const { unit } = defineProps<{ unit: 'kWh' | 'kW' }>();
const { draft, field, choices } = useOfferForm();

const range = computed({
  get: (): Range => draft.value.limits?.[unit] ?? {},
  set: (limits) => (draft.value.limits = { ...draft.value.limits, [unit]: limits }),
});
const bound = computed({
  get: () => ('below' in range.value ? 'below' : 'max'),
  set: (kind) => (range.value = { min: range.value.min, [kind]: range.value.below ?? range.value.max }),
});
</script>

<template>
  <div class="grid-3">
    <NumberField
      :model-value="range.min"
      v-bind="field(`limits.${unit}.min`, `min.${unit}`)"
      :decimals="2"
      :unit
      @update:model-value="range = { ...range, min: $event ?? undefined }"
    />
    <NumberField
      :model-value="range[bound]"
      v-bind="field(`limits.${unit}.${bound}`, `max.${unit}`)"
      :min="range.min"
      :decimals="2"
      :unit
      @update:model-value="range = { ...range, [bound]: $event ?? undefined }"
    />
    <SelectField
      v-model="bound"
      v-bind="field(`limits.${unit}.bound`)"
      :options="choices('editor.bound', ['max', 'below'])"
    />
  </div>
</template>
