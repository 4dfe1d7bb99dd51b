<script setup lang="ts">
import { makeMonth } from '@/domain/calendar/dates';
import type { Window } from '@/domain/calendar/window';
import { MonthField, NumberField, useT } from '../ui';
import CheckList from './CheckList.vue';
import { useOfferForm } from './form';

type Months = { -readonly [Key in 'fromMonth' | 'months' | 'since' | 'until']?: Window[Key] } & {
  calendarMonths?: number[];
};

defineProps<{ path: string }>();
const months = defineModel<Months>({ required: true });
const { t, d } = useT();
const { field } = useOfferForm();

const calendar = (): { value: number; label: string }[] =>
  Array.from({ length: 12 }, (_, at) => ({
    value: at + 1,
    label: d(makeMonth(2000, at + 1), 'monthName').slice(0, 3),
  }));
</script>

<template>
  <div class="grid-4">
    <NumberField
      v-model="months.fromMonth"
      v-bind="field(`${path}.fromMonth`)"
      :decimals="0"
      placeholder="1"
    />
    <NumberField v-model="months.months" v-bind="field(`${path}.months`)" :decimals="0" />
    <MonthField v-model="months.since" v-bind="field(`${path}.since`)" short :none="t('editor.any')" />
    <MonthField v-model="months.until" v-bind="field(`${path}.until`)" short :none="t('editor.any')" />
    <CheckList
      v-model="months.calendarMonths"
      v-bind="field(`${path}.calendarMonths`)"
      class="span-all"
      :options="calendar()"
    />
  </div>
</template>
