<script setup lang="ts">
import { PRICE_SCALES } from '@/domain/quote/option';
import { SegmentedField, useT } from '../ui';
import { unitIn } from '../ui/price-units';
import { useOfferForm } from './form';

const { t, said } = useT();
const { scale } = useOfferForm();
</script>

<template>
  <SegmentedField
    v-model="scale"
    :label="t('editor.field.scale')"
    hide-label
    :options="PRICE_SCALES.map((value) => ({ value, label: unitIn(value, said.unit) }))"
  />
</template>
