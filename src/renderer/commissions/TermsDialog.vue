<script setup lang="ts">
import { computed, ref } from 'vue';
import { roundTo } from '@/domain/numbers';
import { titleOf } from '@/domain/offer/names';
import { mwhIn } from '@/domain/units';
import {
  MAX_COMMISSION_MONTHS,
  MAX_PER_MWH,
  perUnitOf,
  USUAL_COMMISSION_MONTHS,
  type CommissionTerms,
  type OfferIdentity,
} from '@/domain/offer/commission';
import {
  ErrorNotice,
  eurosUpTo,
  NumberField,
  priceUpTo,
  UiDialog,
  useAttempt,
  USUAL_MARGIN,
  useT,
} from '../ui';

const { offer, terms, save } = defineProps<{
  title: string;
  offer: OfferIdentity;
  terms: CommissionTerms;
  save: (terms: CommissionTerms) => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();
const { t, said } = useT(() => offer);
const { error, attempt } = useAttempt();

const perContract = ref(terms.perContract || undefined);
const perMonth = ref(terms.perMonth);
const perUnit = ref(perUnitOf(terms, offer) || undefined);
const months = ref(terms.months ?? USUAL_COMMISSION_MONTHS);
const byUnit = computed(() => priceUpTo(MAX_PER_MWH * mwhIn(offer), said.value.unit));

async function submit(): Promise<void> {
  await save({
    perContract: perContract.value ?? 0,
    perMonth: perMonth.value,
    perMwh: roundTo((perUnit.value ?? 0) / mwhIn(offer), 10),
    months: months.value,
  });
  emit('close');
}
</script>

<template>
  <UiDialog
    :title
    :subtitle="titleOf(offer)"
    :confirm="t('ui.save')"
    @close="emit('close')"
    @submit="attempt(submit)"
  >
    <div class="grid-2">
      <NumberField
        v-model="perContract"
        :label="t('worklist.commission.perContract')"
        v-bind="eurosUpTo(1_000_000)"
      />
      <NumberField v-model="perMonth" :label="t('commission.field.monthly')" v-bind="eurosUpTo(1_000_000)" />
      <NumberField
        v-model="perUnit"
        :label="t('commission.field.byUnit')"
        v-bind="byUnit"
        :usual="USUAL_MARGIN"
      />
      <NumberField
        v-model="months"
        :label="t('commission.field.months')"
        :min="1"
        :max="MAX_COMMISSION_MONTHS"
        :decimals="0"
        required
      />
    </div>
    <slot />
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
