<script setup lang="ts">
import { useRouter } from 'vue-router';
import { BLANK_CLIENT } from '@/domain/clients/client';
import { api } from '../api';
import { useDraft, useT } from '../ui';
import ClientFieldset from './ClientFieldset.vue';
import FormDialog from '../clients/FormDialog.vue';
import StandingFields from '../clients/StandingFields.vue';
import SupplyBasics from '../clients/SupplyBasics.vue';
import { NEW_SUPPLY_POINT, supplyForm, supplyPointOf } from '../clients/supply-form';

defineEmits<{ close: [] }>();
const { t } = useT();
const router = useRouter();
const draft = useDraft('new:client', () => ({
  client: BLANK_CLIENT,
  supply: supplyForm(NEW_SUPPLY_POINT),
}));
const { form } = draft;

async function save(): Promise<void> {
  const { client, supply } = form.value;
  const { clientId } = await api.call('clients.create', {
    client,
    supplyPoint: supplyPointOf(supply, NEW_SUPPLY_POINT),
  });
  await router.push(`/clients/${clientId}`);
}
</script>

<template>
  <FormDialog :title="t('clients.new')" :draft :save @close="$emit('close')">
    <ClientFieldset v-model="form.client" />
    <h3>{{ t('clients.supply.first') }}</h3>
    <SupplyBasics v-model="form.supply" />
    <StandingFields
      v-if="form.supply.use === 'business' && !form.supply.condominium"
      :standing="form.client"
      @change="Object.assign(form.client, $event)"
    />
  </FormDialog>
</template>
