<script setup lang="ts">
import { FileSpreadsheet, FileText, ShieldCheck } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import { amountOf } from '@/domain/audit/audit';
import { sumBy } from '@/domain/numbers';
import { api } from '../api';
import BillIntake from '../bills/BillIntake.vue';
import { EmptyState, JobProgress, UiButton, UiCard, UiNotice, UiPage, UiStat, useJob, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import { useAudited } from './audited';
import AuditGrid from './AuditGrid.vue';
import AuditProgress from './AuditProgress.vue';
import BillsDialog, { type Opened } from './BillsDialog.vue';
import ClaimList from './ClaimList.vue';
import ComplaintDialog from './ComplaintDialog.vue';
import FindingList from './FindingList.vue';
import UnsignedNotice from './UnsignedNotice.vue';

const { t, n, language } = useT();
const clientId = Number(useRoute().params.id);
const { data: audit, job } = useAudited((options) => api.call('audit.get', { clientId }, options));
const saving = useJob();
const opened = shallowRef<Opened>();
const isWriting = shallowRef(false);

const bills = computed(() => audit.value?.bills.filter(({ role }) => role === 'bill') ?? []);
const counted = (verdict: string): number => bills.value.filter((bill) => bill.verdict === verdict).length;
const waiting = computed(() => audit.value?.bills.filter(({ id }) => id < 0).length ?? 0);
const claimed = computed(() => new Set(audit.value?.claims.flatMap(({ items }) => items)));
const unclaimed = computed(() =>
  (audit.value?.findings ?? []).flatMap((finding) => {
    const items = finding.items.filter(({ key }) => !claimed.value.has(key));
    return finding.kind === 'advice' || items.length === 0
      ? []
      : { ...finding, items, amount: amountOf(items) };
  }),
);
const subtitle = computed(() => {
  const { months = [], sites = [] } = audit.value ?? {};
  const [from, to] = [months[0], months.at(-1)];
  return from && to
    ? t('audit.brief', { bills: bills.value.length, sites: sites.length, from, to })
    : t('audit.title');
});

async function saveWorkbook(): Promise<void> {
  announceSaved(
    await saving.run((options) =>
      api.call('audit.workbook', { clientId, language: language.value }, options),
    ),
  );
}
</script>

<template>
  <UiPage :title="audit?.clientName ?? t('audit.title')" :subtitle :back="`/clients/${clientId}`">
    <template v-if="audit?.bills.length" #actions>
      <UiButton :icon="FileSpreadsheet" @click="saveWorkbook">{{ t('audit.workbook') }}</UiButton>
      <UiButton
        variant="primary"
        :icon="FileText"
        :disabled="unclaimed.length === 0"
        @click="isWriting = true"
        >{{ t('audit.write') }}</UiButton
      >
    </template>
    <BillIntake />
    <AuditProgress :job :has-result="audit !== undefined" />
    <JobProgress :job="saving" />
    <template v-if="audit">
      <UiCard v-if="audit.bills.length > 0">
        <div class="grid-4">
          <UiStat
            :label="t('audit.stillOwed')"
            :value="n(audit.stillOwed, 'euro')"
            :tone="audit.stillOwed > 0 ? 'danger' : undefined"
            :hint="t('audit.withVat')"
          />
          <UiStat
            :label="t('audit.kind.contest')"
            :value="n(audit.stillContested, 'euro')"
            :hint="t('audit.toConfirm')"
          />
          <UiStat
            :label="t('audit.refunded')"
            :value="
              n(
                sumBy(audit.claims, ({ refunded }) => refunded),
                'euro',
              )
            "
            :hint="
              t('audit.openClaims', {
                count: audit.claims.filter(({ outstanding }) => outstanding > 0).length,
              })
            "
          />
          <UiStat
            :label="t('audit.checked')"
            :value="t('audit.checkedOf', { done: bills.length - counted('unchecked'), total: bills.length })"
            :hint="t('audit.checkedPartly', { count: counted('partly') })"
          />
        </div>
      </UiCard>
      <UnsignedNotice
        v-for="unsigned in audit.unsigned"
        :key="unsigned.commodity + unsigned.name"
        :unsigned
        :client-id
        :supply="audit.sites.find(({ id }) => id === unsigned.siteIds[0])?.supply"
      />
      <UiNotice v-if="waiting > 0" tone="warning">
        {{ t('audit.waiting', { count: waiting }) }}
        <template #actions
          ><UiButton small to="/review">{{ t('review.open') }}</UiButton></template
        >
      </UiNotice>
      <ClaimList v-if="audit.claims.length > 0" :claims="audit.claims" />
      <template v-if="audit.bills.length > 0">
        <FindingList :audit :claimed @open="opened = $event" />
        <AuditGrid :audit @open="opened = $event" />
      </template>
      <UiCard v-else>
        <EmptyState :icon="ShieldCheck" :title="t('audit.empty.title')" :text="t('audit.empty.text')" />
      </UiCard>
      <BillsDialog v-if="opened" :audit :opened @close="opened = undefined" />
      <ComplaintDialog v-if="isWriting" :client-id :findings="unclaimed" @close="isWriting = false" />
    </template>
  </UiPage>
</template>
