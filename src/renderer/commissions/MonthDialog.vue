<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { daysInMonth } from '@/domain/calendar/dates';
import { nameWithCommodity } from '@/domain/clients/describe';
import { dotted, msg } from '@/domain/message';
import { describeCommission } from '@/domain/offer/commission';
import { effectOf, type KeptPayment, type Sale, type StatementRow } from '@/domain/worklist/statement';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { IconButton, UiBadge, UiButton, UiDialog, UiTable, useT } from '../ui';

const { row, sales } = defineProps<{ row: StatementRow; sales: readonly Sale[] }>();
defineEmits<{ close: []; pay: [kind: KeptPayment['kind']] }>();
const { t, n, d } = useT();
const changes = useClientChanges();

const lines = computed(() => {
  const byId = new Map(sales.map((sale) => [sale.switch.id, sale]));
  return row.accruals.flatMap((accrual) => {
    const sale = byId.get(accrual.switchId);
    return sale ? { ...accrual, ...sale } : [];
  });
});

async function remove({ id, kind, amount }: KeptPayment): Promise<void> {
  changes.offerUndo(
    msg('commission.paymentDeleted', { kind, amount }),
    await api.call('commissions.deletePayment', { id }),
  );
}
</script>

<template>
  <UiDialog
    size="large"
    :title="row.supplier || t('commission.noSupplier')"
    :subtitle="d(row.month)"
    @close="$emit('close')"
  >
    <UiTable v-if="lines.length > 0">
      <template #head>
        <th>{{ t('clients.tab.client') }}</th>
        <th class="num">{{ t('commission.field.once') }}</th>
        <th class="num">{{ t('commission.field.monthly') }}</th>
        <th class="num">{{ t('commission.byVolume') }}</th>
        <th class="num">{{ t('commission.due') }}</th>
      </template>
      <tr v-for="line in lines" :key="line.switchId">
        <th scope="row" class="breaks">
          {{ dotted(line.client || t('shell.quote'), t(nameWithCommodity(line.switch, line.switch.offer))) }}
          <p class="muted small">{{ t(describeCommission(line.terms, line.switch.offer)) }}</p>
        </th>
        <td class="num">{{ n(line.once || null, 'euro') }}</td>
        <td class="num">
          {{ n(line.monthly || null, 'euro') }}
          <p v-if="line.monthly && line.days < daysInMonth(row.month)" class="muted small">
            {{ t('commission.days') }}: {{ line.days }}/{{ daysInMonth(row.month) }}
          </p>
        </td>
        <td class="num">
          {{ n(line.byVolume || null, 'euro') }}
          <p v-if="line.quantity !== null" class="muted small">
            {{ n(line.quantity, 'whole') }} {{ line.unit }}
            <UiBadge :tone="line.estimated ? 'warning' : 'neutral'">{{
              t(line.estimated ? 'commission.estimated' : 'commission.metered')
            }}</UiBadge>
          </p>
        </td>
        <td class="num">{{ n(line.due, 'euro') }}</td>
      </tr>
    </UiTable>
    <UiTable v-if="row.payments.length > 0" :actions="t('ui.more')">
      <template #head>
        <th>{{ t('commission.day') }}</th>
        <th>{{ t('commission.kind') }}</th>
        <th>{{ t('clients.field.notes') }}</th>
        <th class="num">{{ t('commission.due') }}</th>
        <th class="num">{{ t('commission.paid') }}</th>
      </template>
      <tr v-for="payment in row.payments" :key="payment.id">
        <td>{{ d(payment.paidOn) }}</td>
        <td>{{ t(`commission.kind.${payment.kind}`) }}</td>
        <td class="breaks">{{ payment.note }}</td>
        <td class="num">{{ n(effectOf(payment).due || null, 'euro') }}</td>
        <td class="num">{{ n(effectOf(payment).paid || null, 'euro') }}</td>
        <td class="num">
          <IconButton
            :icon="Trash2"
            :label="t('commission.deletePayment', { kind: payment.kind })"
            @click="remove(payment)"
          />
        </td>
      </tr>
    </UiTable>
    <template #actions>
      <p class="grow">
        {{ t('commission.balance') }}: <strong>{{ n(row.balance, 'euro') }}</strong>
      </p>
      <UiButton @click="$emit('pay', row.balance > 0 ? 'writeOff' : 'clawback')">{{
        t('commission.lower')
      }}</UiButton>
      <UiButton variant="primary" @click="$emit('pay', 'payment')">{{ t('commission.pay') }}</UiButton>
    </template>
  </UiDialog>
</template>
