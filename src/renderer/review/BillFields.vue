<script setup lang="ts">
import { computed } from 'vue';
import type { Bill } from '@/domain/bill/bill';
import { billFaults, contractAssumptions } from '@/domain/bill/records';
import { completeLocation } from '@/domain/places';
import { isWithin } from '@/domain/offer/draft';
import { givesContract, requiredFields } from '@/domain/review/assess-bill';
import { fieldsFor, isShown, type FieldSpec, type Group } from '@/domain/review/bill-fields';
import { openQuestions, type BillForm } from '@/domain/review/reading';
import BillField from '../bills/BillField.vue';
import ContractItems from '../bills/ContractItems.vue';
import HistoryRows from '../bills/HistoryRows.vue';
import PlaceFields from '../clients/PlaceFields.vue';
import { CheckField, UiCard, UiNotice, useT } from '../ui';
import type { Editing } from './editing';

const props = defineProps<{ editing: Editing; initial: Bill }>();
const { t, n } = useT();

const GROUPS: readonly Group[] = ['holder', 'supply', 'consumption', 'contract', 'amounts', 'extras'];
const { edit, context, assessment } = props.editing;
const bill = computed({
  get: () => edit.value.form as BillForm,
  set: (form) => (edit.value.form = form),
});

const location = computed({
  get: () => completeLocation(bill.value) ?? {},
  set: ({ region, province, municipality }) =>
    (bill.value = { ...bill.value, region, province, municipality }),
});

const match = computed(() => context.value.owner);
const owner = computed(() => (edit.value.asNew ? null : (match.value ?? null)));
const matchedBy = computed(() =>
  !owner.value ? 'newClient' : owner.value.supplyPointId ? 'knownPod' : 'knownClient',
);
const faults = computed(() => billFaults(bill.value));
const doubted = computed(() =>
  openQuestions(assessment.value, edit.value).flatMap(({ field }) => field ?? []),
);
const keepsContract = computed(() => Boolean(owner.value?.contractName) && !edit.value.replace);

const fieldsOf = (group: Group): FieldSpec[] =>
  fieldsFor(bill.value).filter(
    (field) => field.group === group && isShown(field, group === 'amounts' ? props.initial : bill.value),
  );
const errorOf = ({ path }: FieldSpec): string | undefined => faults.value[path] && t(faults.value[path]);
</script>

<template>
  <div class="stack snug">
    <UiNotice v-if="match" :title="t(`bills.review.${matchedBy}`, { name: match.clientName })">
      <CheckField v-model="edit.asNew" :label="t('bills.review.asNew')" />
      <CheckField
        v-if="owner?.contractName && givesContract(bill)"
        v-model="edit.replace"
        :label="t('bills.review.replaceContract', { name: owner.contractName })"
      />
    </UiNotice>
    <UiNotice v-if="!givesContract(bill) && !keepsContract" tone="warning">
      <p>{{ t('bills.review.noPrice') }}</p>
      <button
        v-if="bill.averagePrice"
        type="button"
        class="link"
        @click="bill = { ...bill, priceKind: 'average' }"
      >
        {{ t('bills.review.useAverage', { price: n(bill.averagePrice, 'price') }) }}
      </button>
    </UiNotice>
    <UiCard v-for="group in GROUPS" :key="group" :title="t(`bills.group.${group}`)">
      <div class="grid-3 snug">
        <BillField
          v-for="field in fieldsOf(group)"
          :key="field.path"
          v-model="bill"
          :field
          :required="requiredFields(bill, owner).includes(field.path)"
          :error="errorOf(field)"
          :data-doubt="doubted.some((path) => isWithin(field.path, path)) || undefined"
        />
        <ContractItems v-if="group === 'contract'" v-model="bill" />
      </div>
      <PlaceFields v-if="group === 'supply' && bill.commodity === 'gas'" v-model="location" />
      <div v-if="group === 'consumption' && bill.history.length > 0">
        <h3 class="eyebrow">{{ t('bills.field.history') }}</h3>
        <HistoryRows :model-value="bill.history" @update:model-value="bill = { ...bill, history: $event }" />
      </div>
      <div
        v-if="group === 'contract' && !keepsContract && contractAssumptions(bill).length > 0"
        class="muted small"
      >
        <p v-for="assumption in contractAssumptions(bill)" :key="assumption.key">{{ t(assumption) }}</p>
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
/* All sixteen characters show. */
:deep([data-field='taxCode']) {
  padding-inline: 6px;
  font-size: var(--text-small);
}
</style>
