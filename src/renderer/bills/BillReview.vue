<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { BillAcceptance, BillOwner } from '@/contract/bills';
import type { Bill } from '@/domain/bill/bill';
import { billFaults, contractAssumptions, energyOfBill } from '@/domain/bill/records';
import { api } from '../api';
import DocumentPane from '../documents/DocumentPane.vue';
import { CheckField, UiButton, UiNotice, useT } from '../ui';
import BillField from './BillField.vue';
import ContractItems from './ContractItems.vue';
import { FIELDS, isShown, labelKeyOf, sourceOf, tidied, valueAt, type FieldSpec, type Group } from './fields';
import HistoryRows from './HistoryRows.vue';
import type { QueuedBill } from './queue';

const props = defineProps<{
  queued: QueuedBill;
  /** Written `@accept`. It is awaited, so that it cannot be sent twice. */
  onAccept: (acceptance: BillAcceptance) => Promise<void>;
}>();
const emit = defineEmits<{ change: [draft: Bill]; discard: [] }>();
const { t, n } = useT();
const form = useTemplateRef('form');

const GROUPS: readonly Group[] = ['holder', 'supply', 'consumption', 'contract', 'amounts', 'extras'];
const { evidence, doubts } = props.queued.reading;
const bill = shallowRef(props.queued.draft);
const focused = ref<string>();
const match = shallowRef<BillOwner | null>(null);
const asNew = ref(false);
const replaceContract = ref(false);
const saving = ref(false);

watch(bill, (draft) => emit('change', draft));
watch(
  () => JSON.stringify([bill.value.pod, bill.value.taxCode, bill.value.vatNumber, bill.value.to]),
  async () => {
    const { pod, taxCode, vatNumber, to } = tidied(bill.value);
    match.value = await api.call('bills.owner', {
      pod,
      taxCode,
      vatNumber,
      to,
      supplyPointId: props.queued.supplyPointId,
    });
  },
  { immediate: true },
);

const owner = computed(() => (asNew.value ? null : match.value));
const faults = computed(() => billFaults(bill.value));
const keepsContract = computed(() => Boolean(owner.value?.contractName) && !replaceContract.value);
const hasContract = computed(
  () => Boolean(energyOfBill(bill.value)) || ['protected', 'gradual'].includes(bill.value.priceKind ?? ''),
);
const required = computed(() => [
  ...(owner.value ? [] : ['holder']),
  ...(owner.value?.supplyPointId
    ? []
    : ['use', 'kW', ...(bill.value.use === 'business' ? [] : ['resident'])]),
]);

/** What the reader doubts, and what the next step needs that the bill did not give. */
const questions = computed(() => {
  const blank = (path: string): boolean => valueAt(bill.value, path) === undefined;
  const wanted = [
    ...required.value,
    'pod',
    ...(bill.value.creditNote || bill.value.history.length > 0 ? [] : ['from', 'to', 'kWh']),
  ].filter(blank);
  const asksKind = !bill.value.priceKind && doubts.some(({ field }) => field === 'priceKind');
  const noPrice = !hasContract.value && !keepsContract.value && !asksKind;
  return [
    ...wanted.map((field) => ({ field, text: t('bills.review.notFound') })),
    ...(noPrice
      ? [{ field: bill.value.priceKind ? 'price' : 'priceKind', text: t('bills.review.noPrice') }]
      : []),
    ...doubts.map(({ field, message }) => ({ field, text: t(message) })),
  ];
});

const fieldsOf = (group: Group): FieldSpec[] =>
  FIELDS.filter(
    (field) =>
      field.group === group && isShown(field, group === 'amounts' ? props.queued.reading.bill : bill.value),
  );
const errorOf = ({ path }: FieldSpec): string | undefined => faults.value[path] && t(faults.value[path]);

function goTo(field: string): void {
  focused.value = field;
  const input = form.value?.querySelector<HTMLElement>(`[name="${field}"], [name^="${field}."]`);
  input?.focus({ preventScroll: true });
  input?.scrollIntoView({ block: 'center' });
}

function pick(offset: number): void {
  const [nearest] = Object.entries(evidence)
    .filter(([, { start, end }]) => start <= offset && offset < end)
    .sort(([, a], [, b]) => a.end - a.start - (b.end - b.start));
  if (nearest) goTo(nearest[0]);
}

function follow({ target }: FocusEvent): void {
  const name = (target as HTMLElement).getAttribute('name');
  if (name) focused.value = sourceOf(name);
}

async function accept(): Promise<void> {
  const [faulty] = Object.keys(faults.value);
  if (faulty) return goTo(faulty);
  saving.value = true;
  const target = { clientId: owner.value?.clientId, supplyPointId: owner.value?.supplyPointId ?? undefined };
  await props
    .onAccept({
      name: props.queued.name.slice(-500),
      bill: tidied(bill.value),
      ...target,
      replaceContract: replaceContract.value,
    })
    .finally(() => (saving.value = false));
}
</script>

<template>
  <div class="review">
    <DocumentPane
      :document="queued.document"
      :name="queued.name"
      :highlight="evidence[focused ?? '']"
      :marks="Object.values(evidence)"
      @pick="pick"
      @open="api.call('bills.openOriginal', { token: queued.token })"
    />
    <form ref="form" class="panel" @submit.prevent="accept" @focusin="follow">
      <div class="fields stack">
        <UiNotice
          v-if="questions.length > 0"
          tone="warning"
          :title="t('bills.review.toCheck', { count: questions.length })"
        >
          <ul>
            <li v-for="({ field, text }, at) in questions" :key="at">
              <button type="button" class="link" @click="goTo(field)">
                {{ t(labelKeyOf(field), { kind: bill.priceKind ?? 'fixed' }) }}</button>: {{ text }}
            </li>
          </ul>
          <button
            v-if="!hasContract && !keepsContract && bill.averagePrice"
            type="button"
            class="link"
            @click="bill = { ...bill, priceKind: 'average' }"
          >
            {{ t('bills.review.useAverage', { price: n(bill.averagePrice, 'price') }) }}
          </button>
        </UiNotice>
        <UiNotice v-else tone="good">{{ t('bills.review.noDoubts') }}</UiNotice>
        <UiNotice
          v-if="match"
          :title="
            t(match.supplyPointId ? 'bills.review.knownPod' : 'bills.review.knownClient', {
              name: match.clientName,
            })
          "
        >
          <CheckField v-model="asNew" :label="t('bills.review.asNew')" />
          <CheckField
            v-if="owner?.contractName && hasContract"
            v-model="replaceContract"
            :label="t('bills.review.replaceContract', { name: owner.contractName })"
          />
        </UiNotice>
        <section v-for="group in GROUPS" :key="group" class="stack tight">
          <h2 class="eyebrow">{{ t(`bills.group.${group}`) }}</h2>
          <div class="grid-3">
            <BillField
              v-for="field in fieldsOf(group)"
              :key="field.path"
              v-model="bill"
              :field
              :required="required.includes(field.path)"
              :error="errorOf(field)"
              :class="{ doubted: questions.some((question) => question.field === sourceOf(field.path)) }"
            />
            <ContractItems v-if="group === 'contract'" v-model="bill" @show="focused = $event" />
          </div>
          <template v-if="group === 'consumption' && bill.history.length > 0">
            <h3 class="eyebrow history">{{ t('bills.field.history') }}</h3>
            <HistoryRows
              :model-value="bill.history"
              @update:model-value="bill = { ...bill, history: $event }"
            />
          </template>
          <template v-if="group === 'contract' && !keepsContract">
            <p v-for="assumption in contractAssumptions(bill)" :key="assumption.key" class="muted small">
              {{ t(assumption) }}
            </p>
          </template>
        </section>
      </div>
      <footer class="row end">
        <UiButton @click="$emit('discard')">{{ t('bills.review.discard') }}</UiButton>
        <UiButton variant="primary" type="submit" :disabled="saving">
          {{
            t(
              owner?.supplyPointId
                ? 'bills.review.add'
                : owner
                  ? 'bills.review.createSupply'
                  : 'bills.review.create',
            )
          }}
        </UiButton>
      </footer>
    </form>
  </div>
</template>

<style scoped>
.review {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1.15fr);
  gap: var(--space-4);
}

.panel {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius-large, 12px);
  background: var(--surface);
}

.fields {
  position: relative;
  flex: 1;
  gap: var(--space-5);
  padding: var(--space-4);
  overflow: auto;
}

.grid-3 {
  gap: var(--space-3);
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

.history {
  margin-top: var(--space-3);
}

.doubted :deep(.input) {
  border-color: var(--warning);
  box-shadow: 0 0 0 1px var(--warning);
}

footer {
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--line);
}
</style>
