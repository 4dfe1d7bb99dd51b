<script lang="ts">
export interface Opened {
  readonly siteId: number;
  readonly billIds: readonly number[];
  readonly month?: string;
}
</script>

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ClientAudit } from '@/contract/audit';
import { nameOfBill } from '@/domain/audit/netting';
import { dotted } from '@/domain/message';
import { api } from '../api';
import BillOriginal from '../bills/BillOriginal.vue';
import CheckResult from '../bills/CheckResult.vue';
import { useClientData } from '../stores/client-changes';
import { UiButton, UiDialog, UiNotice, UiTabs, useT } from '../ui';
import { KIND_TONES } from './audited';

const { audit, opened } = defineProps<{ audit: ClientAudit; opened: Opened }>();
defineEmits<{ close: [] }>();

const site = computed(() => audit.sites.find(({ id }) => id === opened.siteId));
const { t, d, n } = useT(() => site.value);
const { data: kept } = useClientData(() => api.call('bills.list', { supplyPointId: opened.siteId }));

/** With the documents that correct them. */
const bills = computed(() => {
  const own = audit.bills.filter(({ id }) => opened.billIds.includes(id));
  const correcting = audit.bills.filter(
    (one) =>
      one.siteId === opened.siteId && own.some(({ correctedBy }) => correctedBy.includes(nameOfBill(one))),
  );
  return [
    ...new Set([
      ...own.toSorted((a, b) => Number(a.role !== 'bill') - Number(b.role !== 'bill')),
      ...correcting,
    ]),
  ];
});
const tabs = computed(() =>
  bills.value.map((one) => ({
    value: String(one.id),
    label: dotted(nameOfBill(one), one.role !== 'bill' && t(`audit.role.${one.role}`)),
  })),
);
const chosenId = ref(tabs.value[0]?.value ?? '');
const chosen = computed(() => bills.value.find(({ id }) => String(id) === chosenId.value));
const check = computed(() => {
  const { result } = kept.value?.find(({ id }) => id === chosen.value?.id) ?? {};
  return result && 'check' in result && !chosen.value?.reason ? result.check : undefined;
});
const cell = computed(() => site.value?.cells.find(({ month }) => month === opened.month));
/** What the bill's own check cannot know. */
const remarks = computed(() =>
  audit.findings.flatMap(({ cause, kind, items }) =>
    items.flatMap((item) =>
      item.billId === chosen.value?.id && (kind === 'contest' || cause === 'double')
        ? { ...item, cause, kind }
        : [],
    ),
  ),
);
</script>

<template>
  <UiDialog
    :title="dotted(site?.pod, site?.label, opened.month && d(opened.month))"
    :subtitle="
      chosen &&
      dotted(chosen.bill.supplier, nameOfBill(chosen), chosen.bill.issuedOn && d(chosen.bill.issuedOn))
    "
    :size="chosen ? 'full' : 'small'"
    @close="$emit('close')"
  >
    <UiNotice v-if="cell?.state === 'missing'" tone="warning">{{
      t('audit.cell.missing', { whole: String(cell.coverage === 0) })
    }}</UiNotice>
    <UiTabs v-if="tabs.length > 1" v-model="chosenId" :label="t('shell.bills')" :tabs />
    <div v-if="chosen" :key="chosen.id" class="split" :class="{ waiting: chosen.id < 0 }">
      <BillOriginal v-if="chosen.id > 0" class="original" :bill-id="chosen.id" />
      <div class="stack">
        <UiNotice
          v-if="chosen.reason"
          tone="neutral"
          :title="chosen.role === 'bill' ? t('audit.state.unchecked') : t(`audit.role.${chosen.role}`)"
          >{{ t(chosen.reason) }}</UiNotice
        >
        <UiNotice
          v-for="{ key, cause, kind, amount, detail } in remarks"
          :key
          :tone="KIND_TONES[kind]"
          :title="`${t(`audit.kind.${kind}`)}: ${n(amount, 'euro')}`"
        >
          {{ t(`audit.cause.${cause}`) }}. {{ t(detail) }}
        </UiNotice>
        <UiNotice
          v-if="check && check.excess !== chosen.excess"
          :title="t('audit.revised', { verdict: chosen.verdict, excess: Math.abs(chosen.excess) })"
        >
          <template v-if="chosen.adjusted !== 0">{{
            t('audit.cell.netted', { adjusted: chosen.adjusted, by: chosen.correctedBy.join(', ') })
          }}</template>
        </UiNotice>
        <CheckResult v-if="check" :check />
      </div>
    </div>
    <template v-if="chosen" #actions>
      <UiButton v-if="chosen.id < 0" variant="primary" :to="`/review/${-chosen.id}`">{{
        t('review.open')
      }}</UiButton>
      <UiButton v-else :to="`/supplies/${opened.siteId}/bills?bill=${chosen.id}`">{{
        t('audit.cell.correct')
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.split:not(.waiting) {
  grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
}

.waiting {
  --columns: 1;
}

.original {
  position: sticky;
  top: 0;
  height: calc(100vh - 270px);
}
</style>
