<script setup lang="ts">
import { computed } from 'vue';
import { REFERENCE_PCS } from '@/domain/gas/figures';
import { gasPlaceOf } from '@/domain/market/gas-place';
import { METER_CLASSES } from '@/domain/market/gas-series';
import { CLIMATE_ZONES, GAS_HOME } from '@/domain/supply';
import { CheckField, NumberField, SelectField, useT } from '../ui';
import type { SupplyForm } from './supply-form';

const form = defineModel<SupplyForm>({ required: true });
const { t, n, choices } = useT();
const zones = CLIMATE_ZONES.map((value) => ({ value, label: value }));
/** What the town alone settles. */
const place = computed(() => {
  const { location } = form.value;
  return location.region ? gasPlaceOf({ ...GAS_HOME, location }) : undefined;
});
</script>

<template>
  <SelectField
    v-model="form.meterClass"
    :label="t('clients.field.meterClass')"
    :options="choices('clients.meterClass', METER_CLASSES)"
  />
  <SelectField
    v-model="form.climateZone"
    :label="t('clients.field.climateZone')"
    :none="t('clients.field.zoneOfCapital', { zone: place ? `(${place.zone})` : '' })"
    :options="zones"
  />
  <NumberField
    v-model="form.C"
    :label="t('clients.field.C')"
    :hint="t('clients.field.CHint')"
    placeholder="1"
    :min="0.5"
    :max="30"
  />
  <NumberField
    v-model="form.pcs"
    :label="t('pricing.figure.pcs')"
    :hint="t('clients.field.pcsHint')"
    :placeholder="n(REFERENCE_PCS, 'price')"
    unit="GJ/Smc"
    :min="0.03"
    :max="0.05"
  />
  <CheckField
    v-if="place?.isSouthOpen || form.mezzogiorno"
    v-model="form.mezzogiorno"
    class="by-control"
    :label="t('clients.field.mezzogiorno')"
  />
</template>
