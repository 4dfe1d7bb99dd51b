<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { podDoubt } from '@/domain/identifiers';
import { chosenUse, GAS_USES, USE_CHOICES } from '@/domain/supply';
import { COMMODITY_IDS } from '@/domain/units';
import { api } from '../api';
import OverdrawnQuestion from './OverdrawnQuestion.vue';
import { kWhUpTo, NumberField, POWER, SegmentedField, SelectField, useT } from '../ui';
import CodeField from './CodeField.vue';
import ExciseField from './ExciseField.vue';
import PlaceFields from './PlaceFields.vue';
import ReducedVatField from './ReducedVatField.vue';
import { supplyOf, type SupplyForm } from './supply-form';

const props = defineProps<{ supplyPointId?: number; /** Gas always asks for it. */ withPlace?: boolean }>();
const form = defineModel<SupplyForm>({ required: true });
const { t, choices, said } = useT(() => form.value);

const isGas = computed(() => form.value.commodity === 'gas');
// Residence changes nothing on a gas bill.
const kinds = computed(() =>
  isGas.value ? USE_CHOICES : (['resident', 'nonResident', 'business', 'condominium', 'lighting'] as const),
);
const kind = computed({
  get() {
    const { use, condominium, resident, publicLighting } = form.value;
    if (publicLighting && !isGas.value) return 'lighting';
    return condominium
      ? 'condominium'
      : use === 'business' || isGas.value
        ? use
        : resident
          ? 'resident'
          : 'nonResident';
  },
  set: (value) =>
    Object.assign(form.value, {
      ...chosenUse(
        value === 'resident' || value === 'nonResident'
          ? 'domestic'
          : value === 'lighting'
            ? 'business'
            : value,
      ),
      publicLighting: value === 'lighting' || undefined,
      resident: value === 'resident' || value === 'domestic',
    }),
});

const holders = computedAsync(async () => {
  const others = await api.call('supplies.list', { pod: form.value.pod });
  return others.filter(({ id }) => id !== props.supplyPointId).map(({ clientName }) => clientName);
}, []);
</script>

<template>
  <div class="grid-2">
    <SegmentedField
      v-if="!supplyPointId"
      v-model="form.commodity"
      class="span-all"
      :label="t('clients.field.commodity')"
      hide-label
      :options="choices('pricing.commodity', COMMODITY_IDS)"
    />
    <CodeField
      v-model="form.pod"
      :label="t('clients.field.pod')"
      :length="14"
      :doubt="(typed) => podDoubt(typed, form)"
      :warning="holders.length > 0 ? t('clients.doubt.podTaken', { names: holders }) : undefined"
    />
    <SelectField v-model="kind" :label="t('clients.field.use')" :options="choices('clients.use', kinds)" />
    <SelectField
      v-if="isGas"
      v-model="form.gasUse"
      :label="t('clients.field.gasUse')"
      :options="choices('clients.gasUse', GAS_USES)"
    />
    <NumberField v-else v-model="form.kW" :label="t('clients.field.kW')" v-bind="POWER" required />
    <NumberField
      v-model="form.yearlyKwh"
      :label="t('clients.field.yearlyKwh')"
      :placeholder="t('clients.field.ifKnown')"
      v-bind="kWhUpTo(form.use === 'domestic' ? 500_000 : 12 * MAX_MONTHLY_KWH, said.unit)"
    />
    <ReducedVatField
      v-if="form.use === 'business'"
      v-model="form.vatPercent"
      v-model:dwellings="form.dwellings"
      :condominium="form.condominium"
    />
    <ExciseField v-if="isGas && form.use === 'business'" v-model="form.excise" />
  </div>
  <OverdrawnQuestion v-if="isGas || form.kW" :supply="supplyOf(form)" :yearly-kwh="form.yearlyKwh" />
  <PlaceFields v-if="isGas || withPlace" v-model="form.location" />
</template>
