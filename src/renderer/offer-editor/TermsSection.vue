<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { describeProse } from '@/domain/offer/describe';
import { removeEntry } from '@/domain/offer/draft';
import { DEFAULT_BILLING_MONTHS, type Prose } from '@/domain/offer/schema';
import { IconButton, NumberField, SelectField, TextField, UiButton, UiCard, useT } from '../ui';
import { useOfferForm } from './form';

const { t, language } = useT();
const { draft, field, choices } = useOfferForm();

const billing = computed(() =>
  [...new Set([1, 2, 3, 4, 6, 12, draft.value.billingMonths ?? 1])].map((value) => ({
    value,
    label: t('editor.billing', { months: value }),
  })),
);
const renewal = computed({
  get: () => draft.value.renewal?.kind,
  set: (kind) => (draft.value.renewal = kind && { ...draft.value.renewal, kind }),
});
const exitFee = computed({
  get: () => draft.value.exitFee && (draft.value.exitFee.per ?? 'once'),
  set: (per) => (draft.value.exitFee = per && { ...draft.value.exitFee, per }),
});

const wordsOf = (prose: Prose | undefined): string => (prose ? t(describeProse(prose)) : '');

/** Prose in two languages is edited in the one on screen. */
function reworded(prose: Prose | undefined, words: string | null | undefined): Prose {
  return typeof prose === 'object' && words ? { ...prose, [language.value]: words } : (words ?? '');
}
</script>

<template>
  <UiCard :title="t('editor.section.terms')">
    <div class="grid-2">
      <NumberField
        v-model="draft.termMonths"
        v-bind="field('termMonths')"
        :decimals="0"
        :unit="t('editor.unit.months')"
      />
      <SelectField
        :model-value="draft.billingMonths ?? DEFAULT_BILLING_MONTHS"
        v-bind="field('billingMonths')"
        :options="billing"
        @update:model-value="draft.billingMonths = $event"
      />
      <SelectField
        v-model="renewal"
        v-bind="field('renewal')"
        :none="t('editor.renewal.none')"
        :options="choices('editor.renewal', ['renews', 'extends', 'changes'])"
      />
      <template v-if="draft.renewal">
        <NumberField
          v-model="draft.renewal.noticeDays"
          v-bind="field('renewal.noticeDays')"
          :decimals="0"
          :unit="t('editor.unit.days')"
        />
        <TextField
          :model-value="wordsOf(draft.renewal.text)"
          v-bind="field('renewal.text')"
          class="span-all"
          @update:model-value="draft.renewal.text = reworded(draft.renewal.text, $event)"
        />
      </template>
    </div>
    <div class="grid-3">
      <SelectField
        v-model="exitFee"
        v-bind="field('exitFee')"
        :none="t('editor.exitFee.none')"
        :options="choices('editor.exitFee', ['once', 'month-left'])"
      />
      <template v-if="draft.exitFee">
        <NumberField v-model="draft.exitFee.amount" v-bind="field('exitFee.amount')" unit="€" />
        <NumberField
          v-model="draft.exitFee.months"
          v-bind="field('exitFee.months', 'exitMonths')"
          :decimals="0"
          :unit="t('editor.unit.months')"
        />
      </template>
    </div>
    <hr />
    <div class="row spread">
      <h3>{{ t('editor.field.conditions') }}</h3>
      <UiButton small variant="ghost" :icon="Plus" @click="(draft.conditions ??= []).push('')">{{
        t('ui.add')
      }}</UiButton>
    </div>
    <div v-for="(condition, at) in draft.conditions" :key="at" class="row">
      <TextField
        :model-value="wordsOf(condition)"
        v-bind="field(`conditions.${at}`, 'conditions')"
        class="grow"
        hide-label
        :rows="2"
        @update:model-value="draft.conditions?.splice(at, 1, reworded(condition, $event))"
      />
      <IconButton :icon="Trash2" :label="t('ui.remove')" @click="removeEntry(draft, 'conditions', at)" />
    </div>
  </UiCard>
</template>
