<script setup lang="ts">
import { useThrottleFn } from '@vueuse/core';
import { FileSpreadsheet, FileUp, Gavel, Mail, Pencil, Plus, Send, Tags, Trash2 } from 'lucide-vue-next';
import { computed, defineAsyncComponent, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { FileGrant } from '@/contract/files';
import { dotted, msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { tenderWarnings } from '@/domain/tender/describe';
import type { Tender } from '@/domain/tender/tender';
import { commodityIdOf } from '@/domain/units';
import { api } from '../api';
import { useCatalogueStore } from '../stores/catalogue';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { useDropTarget } from '../stores/drop';
import { useMarketStore } from '../stores/market';
import {
  EmptyState,
  ErrorNotice,
  JobProgress,
  UiButton,
  UiCard,
  UiMenu,
  UiNotice,
  UiPage,
  useJob,
  useT,
  useToasts,
} from '../ui';
import ProposalTable from '../proposals/ProposalTable.vue';
import BidTabs from './BidTabs.vue';
import TenderSummary from './TenderSummary.vue';
import { useWeighing } from './weighing';

const AwardDialog = defineAsyncComponent(() => import('./AwardDialog.vue'));
const KnownOffersDialog = defineAsyncComponent(() => import('./KnownOffersDialog.vue'));
const LotDialog = defineAsyncComponent(() => import('./LotDialog.vue'));
const QuoteDialog = defineAsyncComponent(() => import('../quotes/QuoteDialog.vue'));
const RequestDialog = defineAsyncComponent(() => import('./RequestDialog.vue'));

/** A slider changes the scenario many times a second. */
const SAVE_EVERY_MS = 400;

const { t } = useT();
const [router, catalogue, marketData, changes, toasts, job] = [
  useRouter(),
  useCatalogueStore(),
  useMarketStore(),
  useClientChanges(),
  useToasts(),
  useJob(),
];
const id = Number(useRoute().params.id);
const { data, error } = useClientData(async () => {
  const kept = await api.call('tenders.get', { id });
  const { clientId } = kept;
  const proposals = (await api.call('proposals.list', { clientId })).filter((one) =>
    kept.tender.proposalIds?.includes(one.id),
  );
  return { kept, proposals, file: await api.call('clients.get', { id: clientId }) };
});
const proposals = computed(() => data.value?.proposals);
const tender = computed(() => data.value?.kept.tender);
const result = useWeighing(() => data.value);
const weighed = computed(() => (result.value instanceof Refusal ? undefined : result.value));
const subtitle = computed(() => {
  const { months = 0, start = '', supplyPointIds = [] } = tender.value ?? {};
  return (
    data.value &&
    dotted(data.value.file.client.name, t('tender.brief', { count: supplyPointIds.length, months, start }))
  );
});
const leftOut = computed(() =>
  weighed.value ? (tender.value?.supplyPointIds.length ?? 0) - weighed.value.sites.length : 0,
);

const dialog = shallowRef<'lot' | 'request' | 'known' | 'award'>();
const quoting = shallowRef<FileGrant[]>();
const refusals = shallowRef<readonly Message[]>([]);

const store = useThrottleFn(
  () => toasts.attempt(() => tender.value && api.call('tenders.update', { id, tender: tender.value })),
  SAVE_EVERY_MS,
  true,
);
function change(fields: Partial<Tender>): void {
  if (!data.value) return;
  const { kept } = data.value;
  data.value = { ...data.value, kept: { ...kept, tender: { ...kept.tender, ...fields } } };
  void store();
}

async function keepAward(proposalId: number): Promise<void> {
  if (!tender.value) return;
  const proposalIds = [...(tender.value.proposalIds ?? []), proposalId];
  change({ proposalIds });
  await api.call('tenders.update', { id, tender: tender.value });
}

async function receive(grants: FileGrant[]): Promise<void> {
  if (grants.length === 0) return;
  const read = await job.run((options) =>
    api.call('tenders.addReplies', { id, tokens: grants.map(({ token }) => token) }, options),
  );
  if (!read) return;
  catalogue.put(read.added);
  refusals.value = read.refusals;
  if (read.replies > 0) toasts.show(t('tender.added', { count: read.bids }));
  if (read.documents.length > 0) quoting.value = grants.filter(({ token }) => read.documents.includes(token));
}
useDropTarget(receive);
const pick = async (): Promise<void> => receive(await api.call('files.pick', { multiple: true }));

async function remove(name: string, clientId: number): Promise<void> {
  const undo = await api.call('tenders.delete', { id });
  await router.push(`/clients/${clientId}`);
  changes.offerUndo(msg('tender.deleted', { name }), undo);
}
</script>

<template>
  <UiPage
    :title="tender?.name ?? t('tender.tenders')"
    :subtitle
    :back="data ? `/clients/${data.kept.clientId}` : '/clients'"
  >
    <template v-if="data" #actions>
      <UiButton :icon="Send" @click="dialog = 'request'">{{ t('tender.request') }}</UiButton>
      <UiMenu :label="t('tender.addBids')" :icon="Plus">
        <UiButton :icon="FileUp" @click="pick">{{ t('tender.addReplies') }}</UiButton>
        <UiButton :icon="Mail" @click="quoting = []">{{ t('tender.addQuote') }}</UiButton>
        <UiButton :icon="Tags" @click="dialog = 'known'">{{ t('tender.addKnown') }}</UiButton>
      </UiMenu>
      <UiButton
        variant="primary"
        :icon="FileSpreadsheet"
        :disabled="!weighed?.best.offers.some(Boolean)"
        @click="dialog = 'award'"
        >{{ t('tender.award') }}</UiButton
      >
      <UiMenu :label="t('tender.more')" icon-only>
        <UiButton :icon="Pencil" @click="dialog = 'lot'">{{ t('tender.edit') }}</UiButton>
        <UiButton :icon="Trash2" @click="remove(data.kept.tender.name, data.kept.clientId)">{{
          t('tender.delete')
        }}</UiButton>
      </UiMenu>
    </template>
    <ErrorNotice v-if="error || (result && !weighed)" :error="error ?? result" />
    <JobProgress :job />
    <UiNotice tone="danger" :messages="refusals" />
    <UiNotice v-if="leftOut > 0" tone="warning">{{ t('tender.sitesGone', { count: leftOut }) }}</UiNotice>

    <template v-if="data && tender && weighed && weighed.sites.length > 0">
      <UiCard v-if="proposals?.length" :title="t('tender.proposals')" flush
        ><ProposalTable :proposals
      /></UiCard>
      <UiCard v-if="weighed.bids.length === 0">
        <EmptyState :icon="Gavel" :title="t('tender.empty')" :text="t('tender.emptyText')" />
      </UiCard>
      <template v-else>
        <TenderSummary :tender :weighed @change="change" />
        <BidTabs
          :tender="weighed"
          @prefer="change({ preferred: { ...tender.preferred, [$event.bid.commodity]: $event.bid.key } })"
        />
      </template>
      <UiCard :title="t('proposal.notes.estimates')">
        <div class="stack tight muted small">
          <p v-for="(warning, at) in tenderWarnings(weighed)" :key="at">{{ t(warning) }}</p>
        </div>
      </UiCard>
      <AwardDialog
        v-if="dialog === 'award'"
        :tender="weighed"
        :market="marketData.market"
        :client="data.file.client"
        @made="keepAward"
        @close="dialog = undefined"
      />
      <KnownOffersDialog
        v-if="dialog === 'known'"
        :kept="data.kept"
        :commodities="weighed.sites.map(({ input }) => commodityIdOf(input.supply))"
        @close="dialog = undefined"
      />
    </template>
    <template v-if="data">
      <LotDialog v-if="dialog === 'lot'" :file="data.file" :kept="data.kept" @close="dialog = undefined" />
      <RequestDialog
        v-if="dialog === 'request'"
        :id
        :anonymous="tender?.anonymous"
        @update:anonymous="change({ anonymous: $event })"
        @close="dialog = undefined"
      />
      <QuoteDialog
        v-if="quoting"
        :client-id="data.kept.clientId"
        :tender-id="id"
        :months="tender?.months"
        :grants="quoting"
        @close="quoting = undefined"
      />
    </template>
  </UiPage>
</template>
