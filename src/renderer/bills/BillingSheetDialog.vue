<script setup lang="ts">
import { computed, onUnmounted, shallowRef, watch } from 'vue';
import { BILLED_ITEMS, type Bill } from '@/domain/bill/bill';
import { SHEET_ROLES, type SheetMapping, type SheetPreview, type SheetRole } from '@/domain/bill/sheet';
import { wordsOf } from '@/domain/units';
import { lookUp } from '@/locales/translate';
import { api } from '../api';
import { JobProgress, SelectField, UiDialog, UiNotice, UiTable, useJob, useT } from '../ui';

const props = defineProps<{ id: number; name: string }>();
const emit = defineEmits<{ close: []; confirm: [mapping: SheetMapping] }>();
const { t, n, d } = useT();
const job = useJob();
const mapping = shallowRef<SheetMapping>({ roles: {} });
const preview = shallowRef<SheetPreview>();

watch(
  mapping,
  async () => {
    const read = await job.run((options) =>
      api.call('queue.previewSheet', { id: props.id, mapping: mapping.value }, options),
    );
    preview.value = read ?? preview.value;
  },
  { immediate: true },
);
onUnmounted(job.cancel);

/** Most roles are a bill's own fields, and go by their names. */
function labelOf(role: SheetRole): string {
  const isItem = (BILLED_ITEMS as readonly string[]).includes(role);
  const own = t(lookUp(`intake.role.${role}`, ''));
  return own || t(lookUp(`bills.${isItem ? 'item' : 'field'}.${role}`, role));
}
const roles = computed(() => SHEET_ROLES.map((value) => ({ value, label: labelOf(value) })));
const choose = (key: string, role: SheetRole = 'unknown'): unknown =>
  (mapping.value = { roles: { ...mapping.value.roles, [key]: role } });

function periodOf(bill: Bill): string {
  const { from, to } = bill.earlier?.[0] ?? bill;
  return from && to ? `${d(from, 'day')} – ${d(to, 'day')}` : '';
}
</script>

<template>
  <UiDialog
    size="full"
    :title="t('intake.sheet.title')"
    :subtitle="name"
    :confirm="t('intake.sheet.confirm', { count: preview?.counts.bills ?? 0 })"
    :disabled="job.running || !preview?.counts.bills"
    @submit="emit('confirm', mapping)"
    @close="emit('close')"
  >
    <JobProgress v-if="!preview" :job />
    <div v-else class="halves">
      <UiTable class="compact">
        <template #head>
          <th>{{ t('intake.sheet.column') }}</th>
          <th>{{ t('priceList.meaning') }}</th>
        </template>
        <tr v-for="{ key, heading, samples, role } in preview.columns" :key>
          <td class="breaks">
            <p :class="{ doubt: role === 'unknown' }">{{ heading }}</p>
            <p class="muted small">{{ samples.join(' | ') }}</p>
          </td>
          <td class="choice">
            <SelectField
              :model-value="mapping.roles[key] ?? role"
              :label="`${t('priceList.meaning')}: ${heading}`"
              hide-label
              :options="roles"
              @update:model-value="choose(key, $event)"
            />
          </td>
        </tr>
      </UiTable>
      <div class="stack snug outcome" aria-live="polite">
        <p class="muted">{{ t('intake.sheet.hint') }}</p>
        <UiNotice v-if="preview.lacks" tone="warning">{{ t(preview.lacks) }}</UiNotice>
        <template v-else>
          <UiNotice
            :tone="preview.faults.length > 0 ? 'warning' : 'good'"
            :title="t('intake.sheet.counts', preview.counts)"
          >
            <p v-for="(fault, at) in preview.faults" :key="at" class="small breaks">{{ t(fault) }}</p>
          </UiNotice>
          <UiNotice v-if="preview.counts.unsplit > 0">{{
            t('intake.sheet.unsplit', { count: preview.counts.unsplit })
          }}</UiNotice>
          <UiTable class="compact">
            <template #head>
              <th>{{ t('intake.role.pod') }}</th>
              <th>{{ t('intake.role.period') }}</th>
              <th class="num">{{ t('intake.role.kWh') }}</th>
              <th class="num">{{ t('intake.role.total') }}</th>
            </template>
            <tr v-for="(bill, at) in preview.bills" :key="at">
              <td>{{ bill.pod }}</td>
              <td>{{ periodOf(bill) }}</td>
              <td class="num">
                {{ bill.kWh === undefined ? '' : `${n(bill.kWh, 'quantity')} ${wordsOf(bill).unit}` }}
              </td>
              <td class="num">{{ n(bill.amounts.total, 'euro') }}</td>
            </tr>
          </UiTable>
        </template>
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: var(--space-5);
  align-items: start;
}

.outcome {
  position: sticky;
  top: 0;
}

.choice {
  width: 280px;
}
</style>
