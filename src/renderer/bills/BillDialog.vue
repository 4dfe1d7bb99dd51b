<script setup lang="ts">
import { computed } from 'vue';
import type { Bill, KeptBill } from '@/domain/bill/bill';
import { billFaults } from '@/domain/bill/records';
import type { SupplyPoint } from '@/domain/clients/client';
import { fieldsFor, isShown, tidied, type FieldSpec, type Group } from '@/domain/review/bill-fields';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { DraftNotice, UiDialog, useDraft, useT } from '../ui';
import BillField from './BillField.vue';

const props = defineProps<{ supplyPoint: SupplyPoint; kept?: KeptBill }>();
const emit = defineEmits<{ saved: [id: number]; close: [] }>();
const { t } = useT();
const changes = useClientChanges();

const GROUPS: readonly Group[] = ['consumption', 'amounts', 'extras'];
const REQUIRED = ['from', 'to', 'kWh'];

const isGas = props.supplyPoint.supply.commodity === 'gas';
const draft = useDraft(
  `supply:${props.supplyPoint.id}:bill:${props.kept?.id ?? 'new'}`,
  (): Bill => props.kept?.bill ?? { history: [], amounts: {}, ...(isGas && { commodity: 'gas' }) },
);
const { form } = draft;
// Fields that came and went as others were filled would move under the cursor.
const opening = { ...form.value, use: props.supplyPoint.supply.use };
const faults = computed(() => billFaults(form.value));

const fieldsOf = (group: Group): FieldSpec[] =>
  fieldsFor(opening).filter(
    (field) =>
      (field.path === 'pcs' ? 'consumption' : field.group) === group &&
      !/^(yearlyKwh|reading)/.test(field.path) &&
      isShown(field, opening),
  );
const errorOf = ({ path }: FieldSpec): string | undefined => faults.value[path] && t(faults.value[path]);

async function save(): Promise<void> {
  const bill = tidied(JSON.parse(JSON.stringify(form.value)) as Bill);
  const { kept, supplyPoint } = props;
  const { id } = await changes.saved(
    api.call('bills.save', { id: kept?.id, supplyPointId: supplyPoint.id, bill, was: kept?.bill }),
  );
  draft.clear();
  emit('saved', id);
}
</script>

<template>
  <UiDialog
    :title="t(kept ? 'bills.edit' : 'bills.type')"
    :subtitle="t('bills.typeHint')"
    size="large"
    :confirm="t('bills.checkIt')"
    @close="emit('close')"
    @submit="save"
  >
    <DraftNotice :draft />
    <section v-for="group in GROUPS" :key="group" class="stack tight">
      <h3 class="eyebrow">{{ t(`bills.group.${group}`) }}</h3>
      <div class="grid-4">
        <BillField
          v-for="field in fieldsOf(group)"
          :key="field.path"
          v-model="form"
          :field
          :required="REQUIRED.includes(field.path)"
          :error="errorOf(field)"
        />
      </div>
    </section>
  </UiDialog>
</template>
