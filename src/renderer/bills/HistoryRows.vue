<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { bandsTotal, type Usage } from '@/domain/bill/bill';
import { wholeMonths } from '@/domain/bill/usage';
import { monthOf } from '@/domain/calendar/dates';
import { bandsOf } from '@/domain/calendar/bands';
import { IconButton, NumberField, UiTable, useT } from '../ui';

const rows = defineModel<Usage[]>({ required: true });
const { t, d, n, said } = useT();

const columns = [...bandsOf(said.value), 'kWh'] as const;
const titleOf = (column: string): string => (column === 'kWh' ? said.value.unit : column);

function periodOf({ from, to }: Usage): string {
  const whole = wholeMonths(monthOf(from), monthOf(to));
  if (whole.from !== from || whole.to !== to) return `${d(from)} – ${d(to)}`;
  return [...new Set([from, to].map((day) => d(monthOf(day), 'briefMonth')))].join(' – ');
}

/** A total is typed only where there are no bands to add up. */
const isTyped = (row: Usage, column: (typeof columns)[number]): boolean =>
  column === 'kWh' ? row.F1 === undefined : row[column] !== undefined;

function change(row: Usage, column: (typeof columns)[number], value: number | null | undefined): void {
  if (typeof value !== 'number') return;
  const next = { ...row, [column]: value };
  rows.value = rows.value.map((other) =>
    other === row ? { ...next, kWh: column === 'kWh' ? value : bandsTotal(next) } : other,
  );
}
</script>

<template>
  <UiTable class="compact" :actions="t('ui.remove')">
    <template #head>
      <th>{{ t('market.period') }}</th>
      <th v-for="column in columns" :key="column" class="num">{{ titleOf(column) }}</th>
    </template>
    <tr v-for="(row, at) in rows" :key="row.from + row.to">
      <th scope="row" class="nowrap">{{ periodOf(row) }}</th>
      <td v-for="column in columns" :key="column" class="num">
        <NumberField
          v-if="isTyped(row, column)"
          :model-value="row[column]"
          :label="`${periodOf(row)} ${titleOf(column)}`"
          :data-field="`history.${at}.${column}`"
          hide-label
          required
          :min="0"
          :max="2e7"
          :decimals="2"
          @update:model-value="change(row, column, $event)"
        />
        <template v-else>{{ column === 'kWh' ? n(row.kWh, 'quantity') : '–' }}</template>
      </td>
      <td class="num">
        <IconButton
          :icon="X"
          :label="`${t('ui.remove')}: ${periodOf(row)}`"
          @click="rows = rows.filter((other) => other !== row)"
        />
      </td>
    </tr>
  </UiTable>
</template>

<style scoped>
.table :deep(:is(th, td)) {
  position: static;
  padding: 2px var(--space-1);
  border: 0;
}

td.num:has(input) {
  width: 19%;
}
</style>
