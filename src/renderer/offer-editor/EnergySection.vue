<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { PASS_THROUGHS } from '@/domain/market/series';
import { removeEntry } from '@/domain/offer/draft';
import { passedOn, type PassedOn } from '@/domain/offer/schema';
import { CheckField, IconButton, UiButton, UiCard, useT } from '../ui';
import type { Choice } from '../ui/types';
import CheckList from './CheckList.vue';
import { useOfferForm } from './form';
import PriceFields from './PriceFields.vue';
import ScaleSwitch from './ScaleSwitch.vue';
import TrancheFields from './TrancheFields.vue';
import WindowFields from './WindowFields.vue';

const { t } = useT();
const { draft, isGas, field, tick, choices } = useOfferForm();

const passThrough = computed({
  get: () =>
    passedOn(draft.value).flatMap((id): PassedOn[] => (id === 'qvd' ? ['qvdFixed', 'qvdVariable'] : [id])),
  set(chosen) {
    draft.value.passThrough = chosen;
    draft.value.findings = draft.value.findings?.filter(
      ({ code }) => !/^unsaid-(dispatching|capacity)/.test(code),
    );
  },
});
const allInclusive = computed({
  get: () => draft.value.allInclusive,
  set(covers) {
    // The charges passed on go back to the default, which is none for an all-inclusive offer.
    Object.assign(draft.value, { allInclusive: covers || undefined, passThrough: undefined });
    if (covers && !isGas.value) draft.value.energy.losses = 'included';
  },
});
const USUAL = ['dispatching', 'capacity', 'dispBT', 'rst', 'pcv', ...passThrough.value];
/** The rest belong to the regulated services, and are listed only for an offer that has them. */
const offered = computed((): readonly Choice<PassedOn>[] =>
  isGas.value
    ? choices('pricing.family', ['ccr', 'qvdFixed', 'qvdVariable'])
    : choices(
        'pricing.rate',
        PASS_THROUGHS.filter((id) => USUAL.includes(id)),
      ),
);

function addPeriod(): void {
  const { energy, termMonths = 12 } = draft.value;
  (energy.periods ??= []).push({
    fromMonth: termMonths + 1,
    index: energy.index,
    bands: energy.bands,
    losses: energy.losses,
  });
}
</script>

<template>
  <UiCard :title="t('editor.section.energy')">
    <template #actions>
      <ScaleSwitch />
      <UiButton small variant="ghost" :icon="Plus" @click="addPeriod">{{ t('editor.addPeriod') }}</UiButton>
    </template>
    <PriceFields v-model="draft.energy" path="energy" />
    <TrancheFields />
    <template v-for="(period, at) in draft.energy.periods" :key="at">
      <hr />
      <div class="row spread">
        <h3>{{ t('editor.period') }}</h3>
        <IconButton
          :icon="Trash2"
          :label="t('ui.remove')"
          @click="removeEntry(draft, 'energy.periods', at)"
        />
      </div>
      <WindowFields :model-value="period" :path="`energy.periods.${at}`" />
      <PriceFields :model-value="period" :path="`energy.periods.${at}`" />
    </template>
    <hr />
    <CheckField
      v-if="isGas"
      :model-value="draft.fixedPcs ?? false"
      v-bind="tick('fixedPcs')"
      @update:model-value="draft.fixedPcs = $event || undefined"
    />
    <CheckField v-model="allInclusive" v-bind="tick('allInclusive')" :hint="t('editor.allInclusiveHint')" />
    <CheckList v-model="passThrough" v-bind="field('passThrough')" :options="offered" />
  </UiCard>
</template>
