<script setup lang="ts">
import { computed } from 'vue';
import {
  BILL_BANDS,
  DISCOUNT_PERIODS,
  FEE_PERIODS,
  isUsualPrice,
  type BillTerms,
} from '@/domain/clients/bill-terms';
import type { PriceBand } from '@/domain/calendar/bands';
import { GAS_INDEXES } from '@/domain/market/gas-series';
import { MAX_KWH_PRICE, SCHEME_BANDS } from '@/domain/offer/schema';
import {
  CheckField,
  eurosUpTo,
  NumberField,
  priceUpTo,
  SegmentedField,
  SelectField,
  TextField,
  useT,
  USUAL_MARGIN,
} from '../ui';

const terms = defineModel<BillTerms>({ required: true });
const { t, choices, said } = useT();
const isGas = computed(() => said.value.commodity === 'gas');
const indexes = GAS_INDEXES.map((value) => ({ value, label: value }));

const kinds = computed(() =>
  [false, true].map((value) => ({ value, label: t('offer.kind', { kind: value ? 'indexed' : 'fixed' }) })),
);
const schemes = computed(() =>
  BILL_BANDS.map((value) => ({
    value,
    label: t('offer.bands', { bands: value === 'F1-F23' ? 'two' : value }),
  })),
);

function priceLabel(band: PriceBand): string {
  const label = t(terms.value.indexed ? 'clients.terms.spread' : 'clients.terms.price');
  return band === 'F0' ? label : `${label} ${band}`;
}

function priceDoubt(band: PriceBand): string | undefined {
  const price = terms.value.prices[band];
  if (price === undefined || isUsualPrice(price, terms.value.indexed, said.value)) return undefined;
  return t(terms.value.indexed ? 'clients.terms.oddSpread' : 'clients.terms.oddPrice');
}
</script>

<template>
  <div class="grid-2">
    <TextField v-model="terms.supplier" :label="t('clients.terms.supplier')" maxlength="200" />
    <TextField v-model="terms.name" :label="t('clients.terms.name')" maxlength="200" />
  </div>
  <div class="grid-3">
    <SegmentedField v-model="terms.indexed" :label="t('clients.terms.kind')" :options="kinds" />
    <SelectField
      v-if="isGas && terms.indexed"
      :model-value="terms.gasIndex ?? 'PSV'"
      :label="t('clients.terms.index')"
      :options="indexes"
      @update:model-value="terms.gasIndex = $event"
    />
    <SelectField v-if="!isGas" v-model="terms.bands" :label="t('clients.terms.bands')" :options="schemes" />
    <SelectField
      v-if="!isGas"
      v-model="terms.losses"
      :label="t('clients.terms.losses')"
      :options="choices('clients.terms.losses', ['included', 'added'])"
    />
  </div>
  <div class="grid-3">
    <NumberField
      v-for="band in SCHEME_BANDS[terms.bands]"
      :key="band"
      v-model="terms.prices[band]"
      :label="priceLabel(band)"
      :hint="priceDoubt(band)"
      :unit="`€/${said.unit}`"
      :usual="terms.indexed ? USUAL_MARGIN : undefined"
      :min="terms.indexed ? -MAX_KWH_PRICE : 0"
      :max="MAX_KWH_PRICE"
      required
    />
  </div>
  <div class="grid-3">
    <NumberField
      v-model="terms.fee"
      :label="t('clients.terms.fee')"
      v-bind="eurosUpTo(100_000)"
      :decimals="4"
    />
    <SelectField
      v-model="terms.feePer"
      :label="t('clients.terms.feePer')"
      none="—"
      :options="choices('clients.terms.per', FEE_PERIODS)"
    />
    <NumberField
      v-model="terms.otherPerKwh"
      :label="t('clients.terms.other')"
      v-bind="priceUpTo(MAX_KWH_PRICE, said.unit)"
      :usual="USUAL_MARGIN"
    />
    <NumberField v-model="terms.discount" :label="t('clients.terms.discount')" v-bind="eurosUpTo(100_000)" />
    <SelectField
      v-model="terms.discountPer"
      :label="t('clients.terms.discountPer')"
      none="—"
      :options="choices('clients.terms.per', DISCOUNT_PERIODS)"
    />
    <NumberField
      v-model="terms.discountMonths"
      :label="t('clients.terms.discountMonths')"
      :placeholder="t('clients.terms.always')"
      :disabled="terms.discountPer === 'once'"
      :min="1"
      :max="1200"
      :decimals="0"
    />
    <NumberField v-model="terms.exitFee" :label="t('clients.terms.exitFee')" v-bind="eurosUpTo(1_000_000)" />
    <div class="stack tight by-control span-2">
      <CheckField
        v-for="name in isGas ? (['ccr', 'qvd'] as const) : (['dispatching', 'dispBT'] as const)"
        :key="name"
        v-model="terms[name]"
        :label="t(`clients.terms.${name}`)"
      />
    </div>
  </div>
</template>
