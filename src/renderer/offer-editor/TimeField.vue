<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { timeSchema } from '@/domain/calendar/dates';
import { useT } from '../ui';
import FieldFrame from '../ui/FieldFrame.vue';
import { useTypedField, type Reading } from '../ui/typed-field';
import type { FieldProps } from '../ui/types';

defineProps<FieldProps>();
const model = defineModel<string>();
const { t } = useT();

/** "17", "17.30" and "1730". */
function read(typed: string): Reading<string> {
  const [, hour = '?', minute = '00'] = /^(\d{1,2}?)(?:[:., ]?(\d\d))?$/.exec(typed.trim()) ?? [];
  const value = timeSchema.safeParse(`${hour.padStart(2, '0')}:${minute}`).data;
  return value ? { value } : { problem: t('editor.badTime') };
}

const { text, problem, onInput, onBlur } = useTypedField(model, useTemplateRef('input'), read, String);
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :hint :error="problem ?? error">
    <input
      v-bind="control"
      ref="input"
      class="input"
      placeholder="hh:mm"
      autocomplete="off"
      :value="text"
      @input="onInput"
      @blur="onBlur"
    />
  </FieldFrame>
</template>
