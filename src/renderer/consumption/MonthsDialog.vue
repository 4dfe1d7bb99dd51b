<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import { addMonths, monthOf, monthRange, type Month } from '@/domain/calendar/dates';
import { MAX_MONTHLY_KWH, REACTIVE_FIELDS, type MonthReading } from '@/domain/consumption/history';
import type { PastedCells } from '@/domain/consumption/import';
import { msg } from '@/domain/message';
import { recordOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { paysReactive, type Supply } from '@/domain/supply';
import FormDialog from '../clients/FormDialog.vue';
import { useSettingsStore } from '../ui/settings';
import { MonthField, NumberField, useDraft, useT } from '../ui';
import { useImports } from './imports';
import {
  bandSum,
  GRID_COLUMNS,
  pastedRows,
  rowOf,
  typedPeriods,
  type GridColumn,
  type GridRow,
} from './month-grid';
import OverdrawnQuestion from '../clients/OverdrawnQuestion.vue';
import PasteReading from './PasteReading.vue';

const props = defineProps<{ supplyPointId: number; supply: Supply; months: readonly MonthReading[] }>();
const emit = defineEmits<{ close: []; table: [text: string] }>();
const { t, n, d } = useT();
const imports = useImports();
const thisMonth = monthOf(useSettingsStore().today);

const isGas = props.supply.commodity === 'gas';
const columns = isGas
  ? (['kWh'] as const)
  : GRID_COLUMNS.filter((column) => paysReactive(props.supply) || !column.startsWith('reactive'));
const stored = new Map(props.months.map((reading) => [reading.month, reading]));
const draft = useDraft(`supply:${props.supplyPointId}:months`, () => ({
  rows: {} as Record<Month, GridRow>,
}));
const last = ref<Month | null>(
  Object.keys(draft.form.value.rows).sort().at(-1) ?? props.months.at(-1)?.month ?? addMonths(thisMonth, -1),
);
/** Twelve months, and any others that have been filled in: nothing is saved unseen. */
const shown = computed(() => {
  const end = last.value ?? thisMonth;
  return [
    ...new Set([...monthRange(addMonths(end, -11), end), ...Object.keys(draft.form.value.rows)]),
  ].sort();
});
const titleOf = (column: GridColumn): string =>
  ({
    kWh: t('consumption.type.total'),
    peakKw: t('meter.cli.peak'),
    ...recordOf(REACTIVE_FIELDS, (field) => t(`consumption.${field}`)),
  })[column as string] ?? column;
const rowFor = (month: Month): GridRow => draft.form.value.rows[month] ?? rowOf(stored.get(month));

const typed = computed(() =>
  Object.entries(draft.form.value.rows).map(([month, row]) => ({ month, kWh: bandSum(row) ?? row.kWh ?? 0 })),
);

function change(month: Month, changes: GridRow): void {
  draft.form.value.rows[month] = { ...rowFor(month), ...changes };
  gaps.value.delete(month);
}

const pasted = shallowRef<{ key: number; text: string; month: Month; column: GridColumn }>();
const reading = useTemplateRef('reading');
const intro = useTemplateRef('intro');
const gaps = ref(new Map<Month, string>());

/** Whatever is more than plain digits goes to the table reader. Outside the cells, only a table does. */
function paste(event: ClipboardEvent, month?: Month, column?: GridColumn): void {
  const text = event.clipboardData?.getData('text/plain').trimEnd() ?? '';
  if (!(month ? /\D/ : /[\n\t;]/).test(text)) return;
  event.preventDefault();
  gaps.value.clear();
  intro.value?.scrollIntoView({ block: 'nearest' });
  const key = (pasted.value?.key ?? 0) + 1;
  pasted.value = { key, text, month: month ?? shown.value[0] ?? thisMonth, column: column ?? 'kWh' };
}

function fill(cells: PastedCells, cursor: GridColumn): void {
  for (const [month, changes] of pastedRows(cells, cursor)) change(month, changes);
  gaps.value = new Map(cells.gaps.map((gap) => [gap.month, t('consumption.paste.noFigure', gap)]));
}

async function save(): Promise<void> {
  if (reading.value?.isPending) throw new Refusal(msg('consumption.paste.pending'));
  const periods = typedPeriods(draft.form.value.rows, stored);
  const absurd = periods.find(({ kWh }) => kWh > MAX_MONTHLY_KWH);
  const wrong = periods.find((period) => GRID_COLUMNS.some((column) => (period[column] ?? 0) < 0));
  const ahead = periods
    .filter(({ from }) => monthOf(from) > thisMonth)
    .map(({ from }) => monthOf(from))
    .sort();
  if (ahead[0]) throw new Refusal(msg('meter.future', { month: ahead[0], count: ahead.length }));
  if (absurd) throw new Refusal(msg('meter.absurd', { kWh: absurd.kWh }));
  if (wrong) throw new Refusal(msg('meter.negative', { text: d(wrong.from, 'month') }));
  if (periods.length > 0)
    await imports.add({
      supplyPointId: props.supplyPointId,
      kind: 'typed',
      name: '',
      sources: [{ name: '', periods, curve: [], ...(isGas && { unit: 'Smc' }) }],
    });
}
</script>

<template>
  <FormDialog
    :title="t('consumption.type')"
    :size="isGas ? 'medium' : 'large'"
    :draft
    :save
    @close="emit('close')"
    @paste="paste"
  >
    <div ref="intro" class="intro">
      <p class="muted">{{ t('consumption.type.text') }}</p>
      <MonthField v-model="last" :label="t('consumption.type.last')" :max="thisMonth" />
    </div>
    <PasteReading
      v-if="pasted"
      ref="reading"
      :key="pasted.key"
      :text="pasted.text"
      :month="pasted.month"
      :supply
      :under-f1="pasted.column === 'F1'"
      @read="fill($event, pasted.column)"
      @discard="pasted = undefined"
      @dated="emit('table', pasted.text)"
    />
    <OverdrawnQuestion :supply :months="typed" />
    <table class="grid">
      <thead>
        <tr class="muted small">
          <th scope="col">{{ t('market.month') }}</th>
          <th v-for="column in columns" :key="column" scope="col" class="num">{{ titleOf(column) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="month in shown" :key="month">
          <th scope="row">{{ d(month, 'month') }}</th>
          <td v-for="column in columns" :key="column" @paste.stop="paste($event, month, column)">
            <b v-if="column === 'kWh' && bandSum(rowFor(month)) !== undefined" class="sum num">{{
              n(bandSum(rowFor(month)) ?? 0, 'quantity')
            }}</b>
            <NumberField
              v-else
              :model-value="rowFor(month)[column]"
              :label="`${titleOf(column)}, ${d(month, 'month')}`"
              hide-label
              :error="column === pasted?.column ? gaps.get(month) : undefined"
              :min="0"
              :max="column === 'peakKw' ? 100_000 : MAX_MONTHLY_KWH"
              :autofocus="month === shown[0] && column === columns[0]"
              @update:model-value="change(month, { [column]: $event })"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </FormDialog>
</template>

<style scoped>
.intro {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 180px;
  align-items: end;
  gap: var(--space-5);
}

.grid {
  --control: 30px;
  width: 100%;
  table-layout: fixed;
  border-collapse: collapse;
}

.grid :deep(.input) {
  padding-block: 3px;
}

th {
  font-weight: inherit;
}

th:not(.num) {
  text-align: left;
}

td {
  padding: 2px 0 2px var(--space-2);
  vertical-align: top;
}

.sum {
  display: block;
  padding: 5px 11px;
}

thead .num {
  vertical-align: bottom;
  white-space: normal;
  padding-right: 11px;
}
</style>
