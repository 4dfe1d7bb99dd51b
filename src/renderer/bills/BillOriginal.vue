<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { BillOriginal } from '@/contract/bills';
import { valueAt } from '@/domain/paths';
import { fieldsFor, labelKeyOf, type FieldSpec } from '@/domain/review/bill-fields';
import { lookUp } from '@/locales/translate';
import { api } from '../api';
import DocumentPane from '../document-pane/DocumentPane.vue';
import { UiTable, useT } from '../ui';

// It fills the height that it is given, and scrolls inside it.
const props = defineProps<{ billId: number }>();
const original = shallowRef<BillOriginal & { id: number }>();
const { t, n, d } = useT(() => original.value?.bill ?? {});

watch(
  () => props.billId,
  async (id) => {
    const found = await api.call('bills.original', { id });
    if (id === props.billId) original.value = { ...found, id };
  },
  { immediate: true },
);

function shown({ kind, unit }: FieldSpec, value: string | number | boolean): string {
  if (typeof value === 'boolean') return t(value ? 'ui.yes' : 'ui.no');
  if (typeof value === 'number')
    return unit === '€'
      ? n(value, 'euro')
      : `${n(value, Math.abs(value) < 2 ? 'price' : 'quantity')} ${unit ?? ''}`;
  return kind === 'day'
    ? d(value, 'day')
    : kind === 'choice'
      ? t(lookUp(`bills.choice.${value}`, value))
      : value;
}

const rows = computed(() => {
  const bill = original.value?.bill;
  return (bill ? fieldsFor(bill) : []).flatMap((field) => {
    const value = valueAt(bill, field.path) as string | number | boolean | undefined;
    const label = lookUp(labelKeyOf(field.path), field.path, { kind: bill?.priceKind ?? 'fixed' });
    return value === undefined ? [] : { path: field.path, label: t(label), text: shown(field, value) };
  });
});
</script>

<template>
  <DocumentPane
    v-if="original?.page"
    :key="original.id"
    v-bind="original.page"
    :highlight="original.page.passages.find(({ field }) => field === 'pod')"
    @open="api.call('bills.openOriginal', { id: billId })"
  />
  <section v-else class="pane fields" :aria-label="t('documents.source')">
    <template v-if="original">
      <p class="muted">{{ t('intake.noOriginal') }}</p>
      <div class="grow scrolls" tabindex="0">
        <UiTable class="compact">
          <tr v-for="{ path, label, text } in rows" :key="path">
            <th scope="row">{{ label }}</th>
            <td class="breaks">{{ text }}</td>
          </tr>
        </UiTable>
      </div>
    </template>
  </section>
</template>

<style scoped>
.fields {
  min-width: 0;
  min-height: 0;
}

p {
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--line);
}
</style>
