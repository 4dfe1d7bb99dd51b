<script setup lang="ts">
import { computed } from 'vue';
import { WINTERS } from '@/domain/advice/changed-winter';
import { DEFAULT_SCOP } from '@/domain/advice/heat-pump';
import { LOAD_SHAPES } from '@/domain/advice/hourly-load';
import { CHARGING_HOURS, CHARGING_TIMES, MODELLED_YIELD, type WhatIf } from '@/domain/advice/load-changes';
import type { SupplyCase } from '@/domain/clients/client';
import { describeSupplyPoint } from '@/domain/clients/describe';
import { BANDS } from '@/domain/calendar/bands';
import { roundTo } from '@/domain/numbers';
import type { Use } from '@/domain/supply';
import { CheckField, NumberField, PERCENT, SelectField, UiChip, useT } from '../ui';
import { CHANGE_KINDS, type WhatIfForm } from './form';
import { replacedGas } from './gas-supplies';

const LIMITS = {
  km: { unit: 'km', min: 0, max: 5_000_000, decimals: 0 },
  kWhPer100Km: { unit: 'kWh', min: 1, max: 200, decimals: 1 },
  kWh: { unit: 'kWh', min: 0, max: 10_000_000, decimals: 0 },
  kWp: { unit: 'kWp', min: 0, max: 50_000, decimals: 2 },
  kWhPerKwp: { unit: 'kWh', min: 100, max: 2500, decimals: 0 },
};

const props = defineProps<{ use: Use; gasSupplies: readonly SupplyCase[] }>();
const { t, n, choices, said } = useT();
const form = defineModel<WhatIfForm>({ required: true });

const bands = BANDS.map((value) => ({ value, label: value }));
const times = computed(() =>
  CHARGING_TIMES.map((value) => ({
    value,
    label: `${t(`whatIf.charging.${value}`)} (${CHARGING_HOURS[value].join('–')})`,
  })),
);
const usualShape = computed(() => (props.use === 'domestic' ? 'home' : 'office'));
const shapes = computed(() =>
  choices('whatIf.shape', LOAD_SHAPES).filter(({ value }) => value !== usualShape.value),
);
const isOn = (kind: keyof WhatIf): boolean =>
  form.value.on[kind] && CHANGE_KINDS[said.value.commodity].some((own) => own === kind);
const replaced = computed(() => replacedGas(form.value, props.gasSupplies)?.supplyPoint.id);
const replaceable = computed(() =>
  props.gasSupplies.map(({ supplyPoint }) => ({
    value: supplyPoint.id,
    label: t(describeSupplyPoint(supplyPoint)),
  })),
);
const winterPercent = computed({
  get: () => form.value.winter.change && roundTo(form.value.winter.change * 100, 4),
  set: (value) => (form.value.winter.change = value && value / 100),
});

function tryWinter(change: number, isChosen = false): void {
  form.value.on.winter = isChosen;
  form.value.winter.change = change;
}

const percent = computed({
  get: () => form.value.shift.share && roundTo(form.value.shift.share * 100, 4),
  set: (value) => (form.value.shift.share = value && value / 100),
});
</script>

<template>
  <div class="row wrap" role="group" :aria-label="t('whatIf.load.title')">
    <template v-for="kind in CHANGE_KINDS[said.commodity]" :key="kind">
      <UiChip v-if="kind !== 'winter'" v-model="form.on[kind]">{{ t(`whatIf.kind.${kind}`) }}</UiChip>
      <UiChip
        v-for="(change, name) in WINTERS"
        v-else
        :key="name"
        :model-value="form.on.winter && (form.winter.change ?? 0) * change > 0"
        @update:model-value="tryWinter(change, $event)"
        >{{ t(`whatIf.winter.${name}`) }}</UiChip
      >
    </template>
  </div>
  <div v-if="isOn('shift')" class="grid-3">
    <NumberField v-model="percent" :label="t('whatIf.field.share')" v-bind="PERCENT" :decimals="1" />
    <SelectField v-model="form.shift.from" :label="t('whatIf.field.from')" :options="bands" />
    <SelectField v-model="form.shift.to" :label="t('whatIf.field.to')" :options="bands" />
  </div>
  <div v-if="isOn('car')" class="grid-3">
    <NumberField v-model="form.car.km" :label="t('whatIf.field.km')" v-bind="LIMITS.km" />
    <NumberField
      v-model="form.car.kWhPer100Km"
      :label="t('whatIf.field.carRate')"
      v-bind="LIMITS.kWhPer100Km"
    />
    <SelectField v-model="form.car.charging" :label="t('whatIf.field.charging')" :options="times" />
  </div>
  <div v-if="isOn('heatPump')" class="grid-3">
    <SelectField
      v-if="gasSupplies.length > 0"
      :model-value="replaced"
      :label="t('whatIf.field.replaces')"
      :none="t('whatIf.field.replacesNone')"
      :options="replaceable"
      @update:model-value="form.replaces = $event ?? null"
    />
    <NumberField
      v-if="replaced"
      v-model="form.heatPump.scop"
      :label="t('whatIf.field.scop')"
      :placeholder="n(DEFAULT_SCOP)"
      :min="1"
      :max="8"
    />
    <NumberField
      v-else
      v-model="form.heatPump.kWh"
      :label="t('whatIf.field.heatPump')"
      :hint="t('whatIf.field.heatPumpHint')"
      v-bind="LIMITS.kWh"
    />
    <NumberField
      v-model="form.heatPump.addedKw"
      :label="t('whatIf.field.addedKw')"
      placeholder="0"
      unit="kW"
      :min="0"
      :max="1000"
    />
    <CheckField
      v-if="replaced"
      v-model="form.heatPump.removesMeter"
      :label="t('whatIf.field.removesMeter')"
    />
  </div>
  <div v-if="isOn('winter')" class="grid-3">
    <NumberField
      v-model="winterPercent"
      :label="t('whatIf.field.winter')"
      v-bind="PERCENT"
      :min="-100"
      :decimals="1"
    />
  </div>
  <div v-if="isOn('solar')" class="grid-3">
    <NumberField v-model="form.solar.kWp" :label="t('whatIf.field.kWp')" v-bind="LIMITS.kWp" />
    <NumberField
      v-model="form.solar.kWhPerKwp"
      :label="t('whatIf.field.yield')"
      :placeholder="n(MODELLED_YIELD, 'whole')"
      v-bind="LIMITS.kWhPerKwp"
    />
    <SelectField
      v-model="form.solar.shape"
      :label="t('whatIf.field.shape')"
      :none="t(`whatIf.shape.${usualShape}`)"
      :options="shapes"
    />
  </div>
</template>
