<script setup lang="ts">
import type { KeptClaim } from '@/domain/audit/claim';
import FormDialog from '../clients/FormDialog.vue';
import { useSettingsStore } from '../ui/settings';
import { CheckField, DateField, eurosUpTo, NumberField, TextField, UiButton, useDraft, useT } from '../ui';
import { moveClaim, progressOf } from './claims';

const { claim } = defineProps<{ claim: KeptClaim }>();
defineEmits<{ close: [] }>();
const { t, n } = useT();
const settings = useSettingsStore();
const draft = useDraft(`client:${claim.clientId}:claim:${claim.id}`, () => progressOf(claim));
const { form } = draft;

function save(): Promise<void> {
  const { sentOn = null, answeredOn = null, refundedOn = null, refunded, closed, note } = form.value;
  return moveClaim(claim, { sentOn, answeredOn, refundedOn, refunded: refunded || 0, closed, note });
}
</script>

<template>
  <FormDialog
    :title="t('audit.claim.title', { supplier: claim.supplier })"
    :subtitle="n(claim.amount, 'euro')"
    :draft
    :save
    @close="$emit('close')"
  >
    <div class="grid-2">
      <DateField v-model="form.sentOn" :label="t('audit.claim.sentOn')" :max="settings.today" />
      <DateField v-model="form.answeredOn" :label="t('audit.claim.answeredOn')" :max="settings.today" />
      <div class="row">
        <NumberField
          v-model="form.refunded"
          class="grow"
          :label="t('audit.claim.refundedSoFar')"
          v-bind="eurosUpTo(1e9)"
        />
        <UiButton class="by-control" @click="form.refunded = claim.amount">{{
          t('audit.claim.inFull')
        }}</UiButton>
      </div>
      <DateField v-model="form.refundedOn" :label="t('audit.claim.refundedOn')" :max="settings.today" />
    </div>
    <TextField v-model="form.note" :label="t('audit.column.note')" :maxlength="2000" />
    <CheckField v-model="form.closed" :label="t('audit.claim.closed')" />
  </FormDialog>
</template>
