<script setup lang="ts">
import { HandCoins, Sheet } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { sumBy } from '@/domain/numbers';
import { supplierKey } from '@/domain/offer/suppliers';
import { isSupplied } from '@/domain/switch/switch';
import type { Payment, Statement, StatementRow } from '@/domain/worklist/statement';
import { api } from '../api';
import { EmptyState, SelectField, UiBadge, UiButton, UiCard, UiStat, UiTable, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import MonthDialog from './MonthDialog.vue';
import PaymentDialog from './PaymentDialog.vue';

const PAGE = 100;

const { statement } = defineProps<{ statement: Statement }>();
const { t, n, d } = useT();

const supplier = shallowRef<string>();
const isChosen = (name = ''): boolean => supplierKey(name) === supplierKey(supplier.value ?? name);
const nameOf = (name: string): string => name || t('commission.noSupplier');
const suppliers = computed(() => [...new Set(statement.rows.map((row) => row.supplier))].sort());
const rows = computed(() => statement.rows.filter((row) => isChosen(row.supplier)));
const totalOf = (field: 'due' | 'estimated' | 'paid' | 'balance'): number =>
  sumBy(rows.value, (row) => row[field]);
const awaited = computed(() =>
  statement.sales.filter(
    ({ switch: one, expected }) =>
      expected > 0 && !isSupplied(one, statement.today) && isChosen(one.offer.supplier),
  ),
);

const keyOf = (row: StatementRow): string => row.month + supplierKey(row.supplier);
const [limit, openKey] = [shallowRef(PAGE), shallowRef<string>()];
const opened = computed(() => statement.rows.find((row) => keyOf(row) === openKey.value));
const paying = shallowRef<{ row?: StatementRow; kind?: Payment['kind'] }>();

async function save(): Promise<void> {
  announceSaved(await api.call('commissions.export', { supplier: supplier.value }));
}
</script>

<template>
  <div class="grid-4">
    <UiCard>
      <UiStat
        :label="t('commission.due')"
        :value="n(totalOf('due'), 'euro')"
        :hint="
          totalOf('estimated') ? t('commission.estimatedPart', { amount: totalOf('estimated') }) : undefined
        "
      />
    </UiCard>
    <UiCard><UiStat :label="t('commission.paid')" :value="n(totalOf('paid'), 'euro')" /></UiCard>
    <UiCard><UiStat :label="t('commission.balance')" :value="n(totalOf('balance'), 'euro')" /></UiCard>
    <UiCard>
      <UiStat
        :label="t('commission.awaited')"
        :value="
          n(
            sumBy(awaited, ({ expected }) => expected),
            'euro',
          )
        "
        :hint="t('clients.supply.count', { count: awaited.length })"
      />
    </UiCard>
  </div>
  <EmptyState
    v-if="statement.rows.length === 0"
    :icon="HandCoins"
    :title="t('commission.noneDue')"
    :text="t('commission.noneDueText')"
  />
  <template v-else>
    <div class="row spread">
      <SelectField
        v-model="supplier"
        :label="t('commission.supplier')"
        hide-label
        :none="t('commission.allSuppliers')"
        :options="suppliers.map((value) => ({ value, label: nameOf(value) }))"
      />
      <div class="row">
        <UiButton @click="paying = {}">{{ t('commission.pay') }}</UiButton>
        <UiButton :icon="Sheet" @click="save">{{ t('proposals.saveWorkbook') }}</UiButton>
      </div>
    </div>
    <UiCard flush>
      <UiTable>
        <template #head>
          <th>{{ t('commission.month') }}</th>
          <th>{{ t('commission.supplier') }}</th>
          <th
            v-for="column in ['due', 'ofWhichEstimated', 'paid', 'balance'] as const"
            :key="column"
            class="num"
          >
            {{ t(`commission.${column}`) }}
          </th>
        </template>
        <tr
          v-for="row in rows.slice(0, limit)"
          :key="keyOf(row)"
          class="clickable"
          @click="openKey = keyOf(row)"
        >
          <td class="nowrap">
            <button
              type="button"
              class="link"
              :aria-label="t('commission.open', { supplier: nameOf(row.supplier), month: row.month })"
            >
              {{ d(row.month) }}
            </button>
          </td>
          <td class="breaks">{{ nameOf(row.supplier) }}</td>
          <td class="num">{{ n(row.due, 'euro') }}</td>
          <td class="num muted">{{ n(row.estimated || null, 'euro') }}</td>
          <td class="num">{{ n(row.paid || null, 'euro') }}</td>
          <td class="num">
            <UiBadge v-if="row.balance === 0" tone="good">{{ t('commission.settled') }}</UiBadge>
            <strong v-else>{{ n(row.balance, 'euro') }}</strong>
          </td>
        </tr>
      </UiTable>
    </UiCard>
    <div v-if="rows.length > limit">
      <UiButton @click="limit += PAGE">{{ t('proposals.showMore') }}</UiButton>
    </div>
    <p class="muted small">
      {{ t('commission.rule') }} {{ t('commission.estimateRule') }} {{ t('commission.netRule') }}
    </p>
  </template>
  <MonthDialog
    v-if="opened"
    :row="opened"
    :sales="statement.sales"
    @pay="paying = { row: opened, kind: $event }"
    @close="openKey = undefined"
  />
  <PaymentDialog v-if="paying" v-bind="paying" :suppliers @close="paying = undefined" />
</template>

<style scoped>
.grid-4 {
  align-items: stretch;
}
</style>
