<script setup lang="ts">
import { computed } from 'vue';
import { addMonths, monthOf, monthRange, type Month } from '@/domain/calendar/dates';
import { useSettingsStore } from './settings';
import SelectField from './SelectField.vue';
import type { FieldProps } from './types';
import { useT } from './words';

const props = defineProps<FieldProps & { min?: Month; max?: Month; none?: string; short?: boolean }>();
const month = defineModel<Month | null>();
const { d } = useT();
const store = useSettingsStore();

const options = computed(() => {
  const now = monthOf(store.today);
  const months = monthRange(props.min ?? addMonths(now, -96), props.max ?? addMonths(now, 60));
  return [...new Set(month.value ? [...months, month.value] : months)]
    .sort()
    .map((value) => ({ value, label: d(value, props.short ? 'briefMonth' : 'month') }));
});
</script>

<template>
  <SelectField v-model="month" :label :hide-label :hint :error :none :options />
</template>
