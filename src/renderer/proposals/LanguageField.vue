<script setup lang="ts">
import type { Language } from '@/locales/catalogue';
import { SegmentedField, useT, type Choice } from '../ui';

const language = defineModel<Language>({ required: true });
const { t } = useT();
const options: Choice<Language>[] = [
  { value: 'it', label: 'Italiano' },
  { value: 'en', label: 'English' },
];
</script>

<template>
  <SegmentedField v-model="language" :label="t('proposals.language')" :options />
</template>
