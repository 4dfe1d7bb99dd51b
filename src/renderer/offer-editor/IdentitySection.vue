<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { offerCodeFindings } from '@/domain/offer/code';
import { describeFinding } from '@/domain/offer/describe';
import type { OfferDraft } from '@/domain/offer/draft';
import { asCommodity } from '@/domain/offer/other-commodity';
import { COMMODITY_IDS, type CommodityId } from '@/domain/units';
import { DateField, SegmentedField, TextField, UiCard, useT, useToasts } from '../ui';
import { useOfferForm } from './form';
import TimeField from './TimeField.vue';

const { t, said } = useT();
const toasts = useToasts();
const { draft, field, choices } = useOfferForm();

/** A listed offer's commodity is not the consultant's to correct. */
const isOwn = computed(() => !/portal|snapshot|regulator/.test(draft.value.source?.kind ?? ''));

/** In place, since the review screen owns the object. */
function become(next: OfferDraft): void {
  const blank = Object.fromEntries(Object.keys(draft.value).map((key) => [key, undefined]));
  Object.assign(draft.value, blank, next);
}

function choose(commodity: CommodityId = 'electricity'): void {
  const before = { ...draft.value };
  become(asCommodity(before, commodity));
  if (before.energy.price !== undefined) toasts.undoable(t('editor.switched'), () => become(before));
}

/** As it is typed, since a list would swallow each comma. */
const pods = ref(draft.value.pods?.join(', '));
const codesIn = (typed = ''): string[] | undefined => typed.toUpperCase().match(/[^\s,;]+/g) ?? undefined;
watch(pods, (typed) => (draft.value.pods = codesIn(typed)));
watch(
  () => draft.value.pods?.join(', '),
  (codes) => codes === codesIn(pods.value)?.join(', ') || (pods.value = codes),
);

const codeDoubt = computed(() => {
  // A bundle's half has the bundle's code, and a letter of its own.
  const [found] = draft.value.code
    ? offerCodeFindings(draft.value.code.replace(/(?<=.{32})-[EG]\d*$/, ''), draft.value.energy, draft.value)
    : [];
  return found && t(describeFinding(found));
});
</script>

<template>
  <UiCard :title="t('editor.section.identity')">
    <template v-if="isOwn" #actions>
      <SegmentedField
        :model-value="said.commodity"
        :label="t('editor.field.commodity')"
        hide-label
        :options="choices('pricing.commodity', COMMODITY_IDS)"
        @update:model-value="choose"
      />
    </template>
    <div class="grid-2">
      <TextField v-model="draft.name" v-bind="field('name')" />
      <TextField v-model="draft.supplier" v-bind="field('supplier')" />
      <TextField v-model.trim="draft.code" v-bind="field('code')" class="span-all" :hint="codeDoubt" />
      <DateField v-model="draft.signFrom" v-bind="field('signFrom')" />
      <DateField v-model="draft.signUntil" v-bind="field('signUntil')" />
      <template v-if="draft.source?.kind === 'quote' || draft.pods || draft.signUntilTime">
        <TextField v-model="pods" v-bind="field('pods')" :hint="t('editor.podsHint')" />
        <TimeField v-model="draft.signUntilTime" v-bind="field('signUntilTime')" />
      </template>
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
