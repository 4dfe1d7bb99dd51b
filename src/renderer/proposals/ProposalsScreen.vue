<script setup lang="ts">
import { FileSpreadsheet } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import { searcher } from '@/domain/search';
import { PROPOSAL_STATES, type ProposalState } from '@/domain/proposal/proposal';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { EmptyState, ErrorNotice, SearchField, UiButton, UiCard, UiPage, UiTabs, useT } from '../ui';
import ProposalTable from './ProposalTable.vue';

const PAGE = 100;

const { t } = useT();
const opened = Number(useRoute().query.open) || undefined;
const { data: proposals, error } = useClientData(() => api.call('proposals.list', {}));
const state = shallowRef<ProposalState | 'all'>('all');
const query = shallowRef('');
const limit = shallowRef(PAGE);

const search = computed(() =>
  searcher(proposals.value ?? [], (kept) => [kept.number, kept.clientName ?? '', kept.offerName ?? '']),
);
const found = computed(() => search.value(query.value));
const inState = (wanted: ProposalState | 'all'): typeof found.value =>
  found.value.filter((kept) => wanted === 'all' || kept.state === wanted);
const tabs = computed(() =>
  (['all', ...PROPOSAL_STATES] as const).map((value) => ({
    value,
    label: t(`proposals.tab.${value}`),
    count: inState(value).length,
  })),
);
const listed = computed(() => inState(state.value));
const shown = computed(() => listed.value.slice(0, limit.value));
</script>

<template>
  <UiPage :title="t('shell.proposals')" :subtitle="t('proposals.subtitle')">
    <template v-if="proposals?.length" #actions>
      <SearchField v-model="query" :label="t('proposals.search')" />
    </template>
    <ErrorNotice v-if="error" :error />
    <UiCard v-else-if="proposals?.length === 0">
      <EmptyState :icon="FileSpreadsheet" :title="t('proposals.none')" :text="t('proposals.noneText')">
        <UiButton variant="primary" to="/clients">{{ t('proposals.toClients') }}</UiButton>
      </EmptyState>
    </UiCard>
    <template v-else-if="proposals">
      <UiTabs v-model="state" :label="t('proposals.state')" :tabs />
      <UiCard flush>
        <ProposalTable :proposals="shown" :opened with-client />
        <EmptyState
          v-if="listed.length === 0"
          :title="t('proposals.noMatch')"
          :text="t('proposals.noMatchText')"
        />
      </UiCard>
      <div v-if="listed.length > limit">
        <UiButton @click="limit += PAGE">{{ t('proposals.showMore') }}</UiButton>
      </div>
    </template>
  </UiPage>
</template>
