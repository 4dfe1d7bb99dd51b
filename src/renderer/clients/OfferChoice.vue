<script setup lang="ts">
import { computed } from 'vue';
import { nearestTerms } from '@/domain/clients/bill-terms';
import type { Offer } from '@/domain/offer/schema';
import type { Use } from '@/domain/supply';
import { SegmentedField, SelectField, UiButton, UiNotice, useT } from '../ui';
import BillTermsFields from './BillTermsFields.vue';
import { servicesFor, type OfferForm } from './contract-form';
import OfferPicker from './OfferPicker.vue';
import OfferTerms from './OfferTerms.vue';

const props = defineProps<{ use: Use; clientId?: number }>();
const form = defineModel<OfferForm>({ required: true });
const { t, said } = useT();

const ways = computed(() =>
  (['typed', 'picked', 'service'] as const)
    .filter((way) => way !== 'service' || props.use === 'domestic' || form.value.way === way)
    .map((value) => ({ value, label: t(`clients.contract.way.${value}`) })),
);
const services = servicesFor(said.value).map(({ code, name }) => ({ value: code, label: name }));

/** The fields follow, for a client who signed the same offer at other prices. */
function pick(offer: Offer): void {
  Object.assign(form.value, { picked: offer, terms: nearestTerms(offer) });
}
</script>

<template>
  <SegmentedField v-model="form.way" :label="t('clients.contract.way')" hide-label :options="ways" />
  <template v-if="form.way === 'typed'">
    <UiNotice v-if="form.picked" tone="warning">{{
      t('clients.contract.simplified', { name: form.picked.name })
    }}</UiNotice>
    <BillTermsFields v-model="form.terms" />
  </template>
  <SelectField
    v-else-if="form.way === 'service'"
    v-model="form.serviceCode"
    :label="t('clients.contract.service')"
    :hint="t('clients.contract.serviceHint')"
    :options="services"
  />
  <div v-else-if="form.picked" class="row spread picked">
    <OfferTerms :offer="form.picked" />
    <UiButton small @click="form.picked = null">{{ t('clients.contract.pickAnother') }}</UiButton>
  </div>
  <OfferPicker v-else :use :client-id @pick="pick" />
</template>

<style scoped>
.picked {
  align-items: start;
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
}
</style>
