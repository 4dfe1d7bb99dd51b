<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { monthOf } from '@/domain/calendar/dates';
import { TARIFF_PARTS } from '@/domain/market/series';
import { unitOfSeries } from '@/domain/market/units';
import { dotted } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { ownTariffSchema } from '@/domain/supply';
import { api } from '../api';
import { useSettingsStore } from '../ui/settings';
import { MonthField, NumberField, SelectField, TextField, UiNotice, useT } from '../ui';
import type { TariffForm } from './supply-form';

const props = defineProps<{ isLighting: boolean }>();
const tariff = defineModel<TariffForm | undefined>();
const { t, d } = useT();

const thisMonth = monthOf(useSettingsStore().today);
const known = computedAsync(() => api.call('tariffs.list'), []);
const options = computed(() => [
  { value: 'none', label: t(props.isLighting ? 'tariff.notYet' : 'tariff.onRecord') },
  { value: 'own', label: t('tariff.own') },
  ...known.value.map(({ name, source, month }, at) => ({
    value: String(at),
    label: dotted(name, d(month), source),
  })),
]);

const chosen = computed(() => {
  const at = known.value.findIndex((one) => isSame(one, tariff.value));
  return at >= 0 ? String(at) : tariff.value ? 'own' : 'none';
});

function choose(choice = 'none'): void {
  const picked = known.value[Number(choice)];
  tariff.value = picked
    ? { ...picked, values: { ...picked.values } }
    : choice === 'own'
      ? { values: {} }
      : undefined;
}

const isNeeded = (part: string): boolean => !props.isLighting || part.endsWith('Energy');
</script>

<template>
  <SelectField :model-value="chosen" :label="t('tariff.label')" :options @update:model-value="choose" />
  <template v-if="tariff">
    <div class="grid-3">
      <TextField v-model="tariff.name" :label="t('tariff.name')" required maxlength="100" />
      <TextField
        v-model="tariff.source"
        :label="t('market.source')"
        :placeholder="t('tariff.sourceHint')"
        required
        maxlength="200"
      />
      <MonthField
        :model-value="tariff.month ?? null"
        :label="t('tariff.month')"
        :none="t('editor.choose')"
        :max="thisMonth"
        required
        @update:model-value="tariff.month = $event ?? undefined"
      />
      <NumberField
        v-for="part in TARIFF_PARTS"
        :key="part"
        v-model="tariff.values[part]"
        :label="t(`pricing.rate.${part}`)"
        :unit="t(`pricing.unit.${unitOfSeries(part)}`)"
        :required="isNeeded(part)"
        :placeholder="isNeeded(part) ? undefined : '0'"
        :min="0"
        :max="ownTariffSchema.shape.values.shape[part].maxValue ?? undefined"
      />
    </div>
    <p class="muted small">{{ t('tariff.hint') }}</p>
  </template>
  <UiNotice v-else-if="isLighting" tone="warning">{{ t('pricing.warning.noTariff') }}</UiNotice>
</template>
