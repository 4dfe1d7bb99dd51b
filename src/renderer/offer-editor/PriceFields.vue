<script setup lang="ts">
import { computed } from 'vue';
import type { PriceBand } from '@/domain/calendar/bands';
import { GAS_INDEXES } from '@/domain/market/gas-series';
import type { PriceDraft } from '@/domain/offer/draft';
import {
  BAND_SCHEMES,
  ELECTRICITY_INDEXES,
  MAX_KWH_PRICE,
  SCHEME_BANDS,
  type BandScheme,
} from '@/domain/offer/schema';
import { CheckField, NumberField, SelectField, useT, USUAL_MARGIN } from '../ui';
import { useOfferForm } from './form';

const { path } = defineProps<{ path: string }>();
const energy = defineModel<PriceDraft>({ required: true });
const { t, said } = useT();
const { draft, field, choices, asksLosses, isGas } = useOfferForm();

const byBand = computed(() => (typeof energy.value.price === 'object' ? energy.value.price : undefined));
const single = computed({
  get: () => (typeof energy.value.price === 'number' ? energy.value.price : undefined),
  set: (price) => (energy.value.price = price),
});
const priceName = computed(() => (energy.value.index ? 'spread' : 'price'));
const quantity = computed(() => ({
  unit: `€/${said.value.unit}`,
  max: MAX_KWH_PRICE,
  ...(energy.value.index && { usual: USUAL_MARGIN }),
}));

function spreadOver(bands: BandScheme): void {
  const had = { ...byBand.value };
  energy.value.peakPrice = undefined;
  const kept = SCHEME_BANDS[bands].map((band) => [
    band,
    single.value ?? had[band] ?? (band === 'F23' ? undefined : had.F23),
  ]);
  energy.value.price = { ...(had.F0 !== undefined && { F0: had.F0 }), ...Object.fromEntries(kept) };
}

const scheme = computed({
  get: () => energy.value.bands ?? 'mono',
  set(bands) {
    if (bands === 'mono') energy.value.price = single.value ?? byBand.value?.F0;
    // Fixed prices in bands differ; a spread seldom does.
    else if (byBand.value || !energy.value.index) spreadOver(bands);
    energy.value.bands = bands;
  },
});
const differs = computed({
  get: () => byBand.value !== undefined,
  set: (does) => (does ? spreadOver(scheme.value) : (energy.value.price = byBand.value?.F1)),
});
const losses = computed({
  get: () => energy.value.losses ?? (asksLosses.value && path === 'energy' ? undefined : 'included'),
  set: (chosen) => (energy.value.losses = chosen),
});

function bandField(band: PriceBand): ReturnType<typeof field> {
  const own = field(`${path}.price.${band}`, priceName.value);
  const blank = byBand.value?.[band] === undefined ? field(`${path}.price`).error : undefined;
  return { ...own, label: `${own.label} ${band}`, error: own.error ?? blank };
}
</script>

<template>
  <div class="stack">
    <div class="grid-2">
      <SelectField
        v-model="energy.index"
        v-bind="field(`${path}.index`)"
        :none="t('editor.index.none')"
        :options="choices('editor.index', isGas ? GAS_INDEXES : ELECTRICITY_INDEXES)"
      />
      <SelectField
        v-if="!isGas"
        v-model="scheme"
        v-bind="field(`${path}.bands`)"
        :options="
          BAND_SCHEMES.map((value) => ({
            value,
            label: t('offer.bands', { bands: value === 'F1-F23' ? 'two' : value }),
          }))
        "
      />
    </div>
    <div v-if="byBand" class="grid-3">
      <NumberField
        v-for="band in SCHEME_BANDS[scheme]"
        :key="band"
        v-model="byBand[band]"
        v-bind="{ ...bandField(band), ...quantity }"
      />
    </div>
    <div class="grid-2">
      <NumberField
        v-if="!byBand"
        v-model="single"
        v-bind="{
          ...field(`${path}.price`, energy.peakPrice === undefined ? priceName : 'offPeak'),
          ...quantity,
        }"
      />
      <SelectField
        v-if="!isGas"
        v-model="losses"
        v-bind="field(`${path}.losses`)"
        :none="losses ? undefined : t('editor.choose')"
        :options="choices('editor.losses', ['added', 'included'])"
        :hint="losses && t('editor.lossesHint', { losses, kind: priceName })"
      />
      <NumberField
        v-if="
          !byBand &&
          !isGas &&
          (draft.source?.kind === 'quote' || draft.use === 'business' || energy.peakPrice !== undefined)
        "
        v-model="energy.peakPrice"
        v-bind="{ ...field(`${path}.peakPrice`), ...quantity }"
        :hint="t('editor.peakHint')"
      />
      <CheckField
        v-if="scheme !== 'mono'"
        v-model="differs"
        class="span-all"
        :label="t('editor.differs', { kind: priceName })"
      />
    </div>
    <details
      v-if="energy.index || byBand"
      :open="
        [energy.coefficient, energy.indexCap, energy.indexFloor, energy.f2Weight, byBand?.F0].some(
          (value) => value !== undefined,
        ) || undefined
      "
    >
      <summary>{{ t('editor.more.price') }}</summary>
      <div class="grid-3">
        <template v-if="energy.index">
          <NumberField v-model="energy.coefficient" v-bind="field(`${path}.coefficient`)" placeholder="1" />
          <NumberField v-model="energy.indexCap" v-bind="field(`${path}.indexCap`)" :unit="quantity.unit" />
          <NumberField
            v-model="energy.indexFloor"
            v-bind="field(`${path}.indexFloor`)"
            :unit="quantity.unit"
          />
          <NumberField
            v-if="scheme === 'F1-F23'"
            v-model="energy.f2Weight"
            v-bind="field(`${path}.f2Weight`)"
          />
        </template>
        <NumberField
          v-if="byBand && scheme !== 'mono'"
          v-model="byBand.F0"
          v-bind="{ ...field(`${path}.price.F0`), ...quantity }"
        />
      </div>
    </details>
  </div>
</template>
