<script setup lang="ts">
import { ref, useId } from 'vue';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import type { Payment, StatementRow } from '@/domain/worklist/statement';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import {
  DateField,
  ErrorNotice,
  eurosUpTo,
  MonthField,
  NumberField,
  TextField,
  UiDialog,
  useAttempt,
  useT,
} from '../ui';

/** With a `row`, it starts as the payment that would settle it. */
const { row = undefined } = defineProps<{ row?: StatementRow; suppliers: readonly string[] }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const [settings, changes] = [useSettingsStore(), useClientChanges()];
const { error, attempt } = useAttempt();
const list = useId();

const amount = ref(row && row.balance > 0 ? row.balance : undefined);
const form = ref<Omit<Payment, 'amount'>>({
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
    :title="t('commission.pay')"
    :confirm="t('ui.save')"
    :disabled="!amount"
    @close="emit('close')"
    @submit="attempt(save)"
  >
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
        :hint="t('commission.amountHint')"
        v-bind="{ ...eurosUpTo(1e8), min: -1e8 }"
        :autofocus="Boolean(row)"
        required
      />
      <DateField v-model="form.paidOn" :label="t('commission.paidOn')" :max="settings.today" required />
      <TextField v-model="form.note" class="span-all" :label="t('clients.field.notes')" maxlength="200" />
    </div>
    <datalist :id="list"><option v-for="name in suppliers" :key="name" :value="name" /></datalist>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
