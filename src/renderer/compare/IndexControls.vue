<script setup lang="ts">
import { computed, ref } from 'vue';
import { commodityOf } from '@/domain/commodity';
import { forwardFor, NAMED_SCENARIOS, type IndexPath, type Scenario } from '@/domain/market/scenario';
import { roundTo } from '@/domain/numbers';
import { meanIndex } from '@/domain/pricing/billing-period';
import { NumberField, priceUpTo, SelectField, useT } from '../ui';
import type { Shown } from '../stores/comparison';
import CurveDialog from './CurveDialog.vue';

const SHOWN_DECIMALS = 4;

const props = defineProps<{ shown: Shown }>();
const emit = defineEmits<{ change: [Scenario | undefined] }>();
const { t, n, said } = useT(() => props.shown.comparison.input.supply);
const family = computed(() => commodityOf(said.value).index);
const isEditingCurve = ref(false);

const period = computed(() => props.shown.comparison.period);
const mean = computed(() =>
  roundTo(meanIndex(period.value.billing), period.value.index.kind === 'typed' ? 8 : SHOWN_DECIMALS),
);
const monthly = computed(() =>
  period.value.billing.months.map(({ month, rates }) => ({
    month,
    value: roundTo(rates[period.value.billing.index]?.value ?? 0, SHOWN_DECIMALS),
  })),
);

const options = computed(() => {
  const { basis, on } = props.shown.comparison.input.assumptions;
  const hasForward = forwardFor(family.value, props.shown.market, on) !== undefined;
  const kinds: IndexPath['kind'][] = basis === 'replay' ? ['actual'] : [...NAMED_SCENARIOS];
  return kinds.concat('typed', 'curve').map((value) => ({
    value,
    label: t(`compare.scenario.${value}`),
    disabled: value === 'market' && !hasForward,
  }));
});

function choose(kind: IndexPath['kind'] | undefined): void {
  if (kind === 'typed') type(mean.value);
  else if (kind === 'curve') {
    emit('change', { kind, values: monthly.value.map(({ value }) => value) });
    isEditingCurve.value = true;
  } else emit('change', kind && kind !== 'actual' ? { kind } : undefined);
}

function type(value: number | null | undefined): void {
  if (typeof value === 'number') emit('change', { kind: 'typed', value });
}

function keepCurve(values: number[]): void {
  emit('change', { kind: 'curve', values });
  isEditingCurve.value = false;
}
</script>

<template>
  <div class="stack tight">
    <SelectField
      :model-value="period.index.kind"
      :label="t('compare.scenario')"
      :options
      @update:model-value="choose"
    />
    <div class="index split">
      <input
        type="range"
        :min="roundTo(1.5 * family.step, 3)"
        :max="20 * family.step"
        step="0.001"
        :value="mean"
        :aria-label="t('compare.index.slider')"
        :aria-valuetext="`${n(mean, 'index')} €/${said.unit}`"
        @input="type(($event.target as HTMLInputElement).valueAsNumber)"
      />
      <NumberField
        :model-value="mean"
        :label="t('compare.index.mean')"
        hide-label
        lazy
        v-bind="priceUpTo(5, said.unit)"
        @update:model-value="type"
      />
    </div>
    <button
      v-if="period.index.kind === 'curve'"
      type="button"
      class="link small"
      @click="isEditingCurve = true"
    >
      {{ t('compare.curve.edit') }}
    </button>
    <CurveDialog v-if="isEditingCurve" :monthly @save="keepCurve" @close="isEditingCurve = false" />
  </div>
</template>

<style scoped>
.index {
  grid-template-columns: minmax(0, 1fr) 130px;
  gap: var(--space-2);
}

input {
  height: var(--control);
  margin: 0;
}
</style>
