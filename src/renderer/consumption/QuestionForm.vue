<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OpenQuestion } from '@/contract/consumption';
import { yearOf } from '@/domain/calendar/dates';

import { lookUp } from '@/locales/translate';
import { useSettingsStore } from '../ui/settings';
import { SelectField, UiButton, UiNotice, useT } from '../ui';

const props = defineProps<{ question: OpenQuestion }>();
const emit = defineEmits<{ answer: [value: string | number] }>();
const { t } = useT();
const thisYear = yearOf(useSettingsStore().today);

const MOST_BUTTONS = 6;
const choices = computed(() => {
  const { topic, choices: values } = props.question;
  if (topic === 'year')
    return [0, 1, 2, 3, 4, 5].map((ago) => ({ value: thisYear - ago, label: String(thisYear - ago) }));
  return values.map((value) => ({
    value,
    label: t(lookUp(`consumption.choice.${topic}.${value}`, value)),
  }));
});
const picked = ref<string | number>();
</script>

<template>
  <UiNotice tone="warning">{{ t(question.cause) }}</UiNotice>
  <h3>{{ t(`consumption.ask.${question.topic}`) }}</h3>
  <div v-if="choices.length <= MOST_BUTTONS" class="row wrap">
    <UiButton v-for="{ value, label } in choices" :key="value" @click="emit('answer', value)">{{
      label
    }}</UiButton>
  </div>
  <div v-else class="row">
    <SelectField
      v-model="picked"
      class="grow"
      :label="t(`consumption.ask.${question.topic}`)"
      hide-label
      :options="choices"
      none=""
    />
    <UiButton :disabled="picked === undefined" @click="picked !== undefined && emit('answer', picked)">{{
      t('consumption.continue')
    }}</UiButton>
  </div>
</template>
