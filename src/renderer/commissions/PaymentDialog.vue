<script setup lang="ts">
import { ref, useId } from 'vue';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import { PAYMENT_KINDS, type Payment, type StatementRow } from '@/domain/worklist/statement';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import {
  DateField,
  ErrorNotice,
  eurosUpTo,
  MonthField,
  NumberField,
  SegmentedField,
  TextField,
  UiDialog,
  useAttempt,
  useT,
} from '../ui';

/** With a `row`, it starts as the payment that would settle it. */
const { row = undefined, kind = 'payment' } = defineProps<{
  row?: StatementRow;
  kind?: Payment['kind'];
  suppliers: readonly string[];
}>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const [settings, changes] = [useSettingsStore(), useClientChanges()];
const { error, attempt } = useAttempt();
const list = useId();

const amount = ref(row && row.balance > 0 ? row.balance : undefined);
const form = ref<Omit<Payment, 'amount'>>({
  kind,
  supplier: row?.supplier ?? '',
  month: row?.month ?? addMonths(monthOf(settings.today), -1),
  paidOn: settings.today,
  note: '',
});

async function save(): Promise<void> {
  await api.call('commissions.pay', { ...form.value, amount: amount.value ?? 0 });
  changes.announce();
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="t(form.kind === 'payment' ? 'commission.pay' : `commission.kind.${form.kind}`)"
    :confirm="t('ui.save')"
    :disabled="!amount || (amount < 0 && form.kind !== 'payment')"
    @close="emit('close')"
    @submit="attempt(save)"
  >
    <SegmentedField
      v-model="form.kind"
      :label="t('commission.kind')"
      hide-label
      :options="choices('commission.kind', PAYMENT_KINDS)"
    />
    <p class="muted small">{{ t(`commission.effect.${form.kind}`) }}</p>
    <div class="grid-2">
      <TextField
        v-model="form.supplier"
        :label="t('commission.supplier')"
        :list
        :required="!row"
        maxlength="200"
      />
      <MonthField v-model="form.month" :label="t('commission.forMonth')" />
      <NumberField
        v-model="amount"
        :label="t('commission.amount')"
        v-bind="{ ...eurosUpTo(1e8), min: form.kind === 'payment' ? -1e8 : 0 }"
        :autofocus="Boolean(row)"
        required
      />
      <DateField v-model="form.paidOn" :label="t('commission.day')" :max="settings.today" required />
      <TextField v-model="form.note" class="span-all" :label="t('clients.field.notes')" maxlength="200" />
    </div>
    <datalist :id="list"><option v-for="name in suppliers" :key="name" :value="name" /></datalist>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
