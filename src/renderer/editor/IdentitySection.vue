<script setup lang="ts">
import { computed } from 'vue';
import { offerCodeFindings } from '@/domain/offer/code';
import { describeFinding } from '@/domain/offer/describe';
import { DateField, TextField, UiCard, useT } from '../ui';
import { useOfferForm } from './form';

const { t } = useT();
const { draft, field } = useOfferForm();

const codeDoubt = computed(() => {
  const [found] = draft.value.code ? offerCodeFindings(draft.value.code, draft.value.energy) : [];
  return found && t(describeFinding(found));
});
</script>

<template>
  <UiCard :title="t('editor.section.identity')">
    <div class="grid-2">
      <TextField v-model="draft.name" v-bind="field('name')" />
      <TextField v-model="draft.supplier" v-bind="field('supplier')" />
      <TextField v-model.trim="draft.code" v-bind="field('code')" class="span-all" :hint="codeDoubt" />
      <DateField v-model="draft.signFrom" v-bind="field('signFrom')" />
      <DateField v-model="draft.signUntil" v-bind="field('signUntil')" />
      <details class="span-all">
        <summary>{{ t('editor.more.identity') }}</summary>
        <div class="grid-2">
          <TextField v-model.trim="draft.supplierVat" v-bind="field('supplierVat')" />
          <TextField v-model.trim="draft.url" v-bind="field('url')" />
        </div>
      </details>
    </div>
  </UiCard>
</template>
