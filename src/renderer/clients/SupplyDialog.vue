<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { SupplyPoint } from '@/domain/clients/client';
import { sharesTariff } from '@/domain/electricity/own-tariff';
import { msg } from '@/domain/message';
import { availableKwOf, isElectricity, paysHourlyCapacity } from '@/domain/supply';
import { api } from '../api';
import {
  CheckField,
  NumberField,
  PERCENT,
  POWER,
  SelectField,
  TextField,
  useDraft,
  useT,
  useToasts,
} from '../ui';
import { useClientChanges } from '../stores/client-changes';
import FormDialog from './FormDialog.vue';
import GasFields from './GasFields.vue';
import { NEW_SUPPLY_POINT, supplyForm, supplyOf, supplyPointOf } from './supply-form';
import SupplyBasics from './SupplyBasics.vue';
import TariffFields from './TariffFields.vue';

const props = defineProps<{ clientId: number; supplyPoint?: SupplyPoint }>();
const emit = defineEmits<{ close: [] }>();
const changes = useClientChanges();

const base = computed(() => props.supplyPoint ?? NEW_SUPPLY_POINT);
const draft = useDraft(`client:${props.clientId}:supply:${props.supplyPoint?.id ?? 'new'}`, () =>
  supplyForm(base.value),
);
const { form } = draft;
const { t, n, choices } = useT(() => form.value);
const supply = computed(() => supplyOf(form.value));

const toasts = useToasts();
const siblings = computedAsync(async () => (await api.call('clients.get', { id: props.clientId })).cases, []);
const sharing = computed(
  () =>
    siblings.value.filter(
      ({ supplyPoint: other }) =>
        other.id !== props.supplyPoint?.id && sharesTariff(supply.value, other.supply),
    ).length,
);
const shares = ref(false);

async function share(id: number): Promise<void> {
  const tokens = await api.call('tariffs.share', { id }).finally(changes.announce);
  toasts.undoable(msg('tariff.shared', { count: tokens.length }), async () => {
    for (const undo of tokens) await api.call('clients.undo', { undo });
    changes.announce();
  });
}

async function save(): Promise<void> {
  const fields = supplyPointOf(form.value, base.value);
  const { clientId, supplyPoint: was } = props;
  const isShared = shares.value && sharing.value > 0;
  const { id } = await (was
    ? changes.saved(api.call('supplies.update', { id: was.id, changes: fields, was }))
    : api.call('supplies.create', { clientId, supplyPoint: fields }).finally(changes.announce));
  if (isShared) await share(id);
}
</script>

<template>
  <FormDialog
    :title="t(supplyPoint ? 'clients.supply.edit' : 'clients.supply.new')"
    size="large"
    :draft
    :save
    @close="emit('close')"
  >
    <div class="grid-2">
      <TextField
        v-model="form.label"
        :label="t('clients.field.label')"
        :placeholder="t('clients.field.labelHint')"
        maxlength="200"
      />
      <TextField v-model="form.address" :label="t('clients.field.supplyAddress')" maxlength="200" />
    </div>
    <SupplyBasics v-model="form" :supply-point-id="supplyPoint?.id" with-place />
    <div class="grid-3">
      <template v-if="isElectricity(supply)">
        <NumberField
          v-model="form.availableKw"
          :label="t('clients.field.availableKw')"
          :placeholder="n(availableKwOf(supply))"
          v-bind="POWER"
          :max="110_000"
        />
        <SelectField
          v-model="form.meter"
          :label="t('clients.field.meter')"
          :options="choices('clients.meter', ['bands', 'mono'])"
        />
        <SelectField
          v-if="form.use === 'business'"
          v-model="form.voltage"
          :label="t('clients.field.voltage')"
          :options="choices('clients.voltage', ['LV', 'MV'])"
        />
        <NumberField
          v-if="paysHourlyCapacity(supply)"
          v-model="form.capacityPrice"
          :label="t('clients.field.capacityPrice')"
          :hint="t('clients.field.capacityHint')"
          unit="€/kWh"
          :min="0"
          :max="1"
        />
      </template>
      <GasFields v-else v-model="form" />
      <NumberField
        v-model="form.vatPercent"
        :label="t('clients.field.vat')"
        :placeholder="t('clients.field.vatByUse')"
        v-bind="PERCENT"
      />
    </div>
    <template v-if="isElectricity(supply) && supply.use === 'business'">
      <TariffFields v-model="form.ownTariff" :is-lighting="supply.publicLighting === true" />
      <CheckField v-if="sharing > 0" v-model="shares" :label="t('tariff.share', { count: sharing })" />
    </template>
    <div class="grid-3">
      <CheckField v-model="form.directDebit" :label="t('clients.field.directDebit')" />
      <CheckField v-model="form.eBill" :label="t('clients.field.eBill')" />
      <CheckField
        v-if="form.use === 'domestic'"
        v-model="form.vulnerable"
        :label="t('clients.field.vulnerable')"
        :hint="t('clients.field.vulnerableHint')"
      />
    </div>
  </FormDialog>
</template>
