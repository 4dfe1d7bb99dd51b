<script setup lang="ts">
import { CONDITIONS, PAYMENT_METHODS } from '@/domain/offer/schema';
import { USE_CHOICES, USES } from '@/domain/supply';
import { CheckField, SelectField, TextField, UiCard, useT } from '../ui';
import CheckList from './CheckList.vue';
import { useOfferForm } from './form';
import RangeFields from './RangeFields.vue';
import ZoneFields from './ZoneFields.vue';

const FLAGS = ['bundleOnly', 'vulnerableOnly', 'closedToNewClients'] as const;

const { t } = useT();
const { draft, isGas, field, tick, choices } = useOfferForm();
const hadZones = Boolean(draft.value.zones);
</script>

<template>
  <UiCard :title="t('editor.section.audience')">
    <div class="grid-3">
      <SelectField
        v-model="draft.use"
        v-bind="field('use')"
        :none="t('editor.any')"
        :options="choices('editor.use', isGas ? USE_CHOICES : USES)"
      />
      <SelectField
        v-if="!isGas || draft.residence"
        v-model="draft.residence"
        v-bind="field('residence')"
        :none="t('editor.any')"
        :options="choices('editor.residence', ['resident', 'non-resident'])"
      />
      <SelectField
        v-if="!isGas"
        v-model="draft.voltage"
        v-bind="field('voltage')"
        :none="t('editor.any')"
        :options="choices('editor.voltage', ['LV', 'MV'])"
      />
    </div>
    <RangeFields
      v-for="unit in isGas ? (['Smc'] as const) : (['kWh', 'kW'] as const)"
      :key="unit"
      :model-value="draft.limits?.[unit]"
      :path="`limits.${unit}`"
      :unit
      @update:model-value="draft.limits = { ...draft.limits, [unit]: $event }"
    />
    <CheckList
      v-model="draft.requires"
      v-bind="field('requires')"
      :options="choices('editor.condition', CONDITIONS)"
    />
    <CheckList
      v-model="draft.paymentMethods"
      v-bind="field('paymentMethods')"
      :options="choices('offer.payment', PAYMENT_METHODS)"
    />
    <div class="stack tight">
      <CheckField
        v-for="flag in FLAGS"
        :key="flag"
        :model-value="draft[flag] ?? false"
        v-bind="tick(flag)"
        @update:model-value="draft[flag] = $event || undefined"
      />
    </div>
    <TextField
      :model-value="draft.bundle"
      v-bind="field('bundle')"
      :hint="t('editor.bundleHint')"
      @update:model-value="draft.bundle = $event?.trim() ? $event : undefined"
    />
    <details :open="hadZones || undefined">
      <summary>{{ t('editor.more.zones') }}</summary>
      <ZoneFields />
    </details>
  </UiCard>
</template>
