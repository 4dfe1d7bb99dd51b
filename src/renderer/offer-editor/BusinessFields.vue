<script setup lang="ts">
import { computed, type WritableComputedRef } from 'vue';
import { pruned } from '@/domain/offer/draft';
import { MAX_KWH_PRICE } from '@/domain/offer/schema';
import { valueAt } from '@/domain/paths';
import { eurosUpTo, NumberField, priceUpTo, SelectField, useT, USUAL_MARGIN } from '../ui';
import { useOfferForm } from './form';
import ShareField from './ShareField.vue';

const { t, said } = useT();
const { draft, field, isGas } = useOfferForm();

const margin = computed(() => ({ ...priceUpTo(MAX_KWH_PRICE, said.value.unit), usual: USUAL_MARGIN }));

/** A group with nothing in it is absent, which is to say not stated. */
function partOf(group: 'tolerance' | 'deposit', part: string): WritableComputedRef<number | undefined> {
  return computed({
    get: () => valueAt(draft.value, `${group}.${part}`) as number | undefined,
    set(value) {
      const parts = pruned({ ...draft.value[group], [part]: value });
      Object.assign(draft.value, { [group]: Object.keys(parts).length > 0 ? parts : undefined });
    },
  });
}
const share = partOf('tolerance', 'share');
const penalty = partOf('tolerance', 'penalty');
const volume = partOf('tolerance', 'volume');
const amount = partOf('deposit', 'amount');
const months = partOf('deposit', 'months');
</script>

<template>
  <div class="grid-3 snug">
    <SelectField
      v-model="draft.green"
      v-bind="field('green')"
      :none="t('editor.unstated')"
      :options="[true, false].map((value) => ({ value, label: t(`editor.green.${value}`) }))"
    />
    <NumberField v-model="draft.greenPrice" v-bind="{ ...field('greenPrice'), ...margin }" />
    <NumberField
      v-if="!isGas || draft.capacityPrice !== undefined"
      v-model="draft.capacityPrice"
      v-bind="{ ...field('capacityPrice'), ...margin }"
    />
    <ShareField v-model="share" v-bind="field('tolerance.share')" class="first" />
    <NumberField v-model="penalty" v-bind="{ ...field('tolerance.penalty'), ...margin }" />
    <NumberField v-model="volume" v-bind="field('tolerance.volume')" :unit="said.unit" :decimals="0" />
    <NumberField
      v-model="draft.paymentDays"
      v-bind="field('paymentDays')"
      :unit="t('editor.unit.days')"
      :decimals="0"
    />
    <NumberField
      v-model="amount"
      v-bind="{ ...field('deposit.amount', 'depositAmount'), ...eurosUpTo(1e8) }"
    />
    <NumberField
      v-model="months"
      v-bind="field('deposit.months', 'depositMonths')"
      :unit="t('editor.unit.months')"
      :decimals="1"
    />
    <p class="span-all small muted">{{ t('editor.businessHint') }}</p>
  </div>
</template>

<style scoped>
.first {
  grid-column-start: 1;
}
</style>
