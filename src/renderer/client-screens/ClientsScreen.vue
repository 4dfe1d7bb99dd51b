<script setup lang="ts">
import { FileChartColumn, Plus, SearchX, Users } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref, shallowRef, watchEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { searcher } from '@/domain/search';
import { api } from '../api';
import { startPageAfresh, useDeskStore } from '../stores/desk';
import {
  EmptyState,
  ErrorNotice,
  JobProgress,
  SearchField,
  UiButton,
  UiPage,
  useJob,
  useT,
  VirtualList,
} from '../ui';
import { useClientData } from '../stores/client-changes';
import ClientRow from './ClientRow.vue';
import ExamplesNotice from '../clients/ExamplesNotice.vue';
import LoadExamples from '../clients/LoadExamples.vue';
import ListMenu from './ListMenu.vue';
import { loadClients } from '../clients/summaries';

const AllReportsDialog = defineAsyncComponent(() => import('../report/AllReportsDialog.vue'));
const NewClientDialog = defineAsyncComponent(() => import('./NewClientDialog.vue'));
// Fetched now, so that opening a client waits for nothing but the client.
void import('./ClientScreen.vue');

const { t } = useT();
const router = useRouter();
const desk = useDeskStore();
const exporting = useJob();
const coming = shallowRef<{ value: number; max: number }>();
const { data: clients, error } = useClientData(() =>
  loadClients(({ length }, max) => (coming.value = { value: length, max })).finally(
    () => (coming.value = undefined),
  ),
);
const route = useRoute();
const creating = ref(false);
const reporting = ref(false);
const query = ref('');

const search = computed(() =>
  searcher(clients.value ?? [], ({ name, contact, phone, email, address, taxCode, vatNumber, supplies }) => [
    ...[name, contact, phone, email, address, taxCode, vatNumber],
    ...supplies.flatMap((supply) => [
      supply.pod,
      supply.label,
      supply.address,
      supply.contract?.name ?? '',
      supply.contract?.supplier ?? '',
    ]),
  ]),
);
const found = computed(() => search.value(query.value));

const subtitle = computed(() => {
  if (desk.on) return t('clients.desk.others');
  const count = clients.value?.length;
  if (!count) return undefined;
  return found.value.length < count
    ? t('clients.found', { found: found.value.length, count })
    : t('clients.count', { count });
});

// The menu's New client asks for the form by this query.
watchEffect(() => {
  if (!('new' in route.query)) return;
  creating.value = true;
  void router.replace('/clients');
});

async function openFirst(): Promise<void> {
  const seated = desk.on ? await api.call('desk.seat', { query: query.value }) : null;
  const id = seated ?? (query.value && found.value[0]?.id);
  if (id) await router.push(`/clients/${id}`);
  if (seated) startPageAfresh();
}
</script>

<template>
  <UiPage :title="t('shell.clients')" :subtitle fill>
    <template #actions>
      <SearchField
        v-if="clients?.length || desk.on"
        v-model="query"
        class="find"
        :label="t('clients.search')"
        @keydown.enter="openFirst"
      />
      <UiButton v-if="!desk.on && clients?.length" :icon="FileChartColumn" @click="reporting = true">{{
        t('report.all')
      }}</UiButton>
      <ListMenu v-if="!desk.on" :empty="clients?.length === 0" :job="exporting" />
      <UiButton variant="primary" :icon="Plus" @click="creating = true">{{ t('clients.new') }}</UiButton>
    </template>
    <ExamplesNotice />
    <JobProgress :job="exporting" />
    <progress v-if="coming" v-bind="coming" :aria-label="t('ui.working')" />
    <ErrorNotice v-if="error" :error />
    <EmptyState
      v-if="clients?.length === 0"
      class="grow"
      :icon="Users"
      :title="t(desk.on ? 'clients.desk.others' : 'clients.empty')"
      :text="t(desk.on ? 'clients.desk.seat' : 'clients.emptyText')"
    >
      <LoadExamples v-if="!desk.on" />
    </EmptyState>
    <EmptyState
      v-else-if="clients && found.length === 0"
      class="grow"
      :icon="SearchX"
      :title="t('clients.noMatch', { query })"
      :text="t(desk.on ? 'clients.desk.seat' : 'clients.noMatchText')"
    />
    <div v-else-if="clients" class="grow pane">
      <div class="columns cells head muted small" aria-hidden="true">
        <span>{{ t('clients.tab.client') }}</span>
        <span>{{ t('clients.supply.plural') }}</span>
        <span>{{ t('clients.contract.title') }}</span>
      </div>
      <VirtualList v-slot="{ item }" class="grow" :items="found" :row-height="58" :label="t('shell.clients')">
        <ClientRow :client="item" class="columns cells" />
      </VirtualList>
    </div>
    <AllReportsDialog v-if="reporting" @close="reporting = false" />
    <NewClientDialog v-if="creating" @close="creating = false" />
  </UiPage>
</template>

<style scoped>
progress {
  flex: none;
  width: 100%;
  height: 8px;
  accent-color: var(--accent);
}

.find {
  width: 300px;
}

.columns {
  grid-template-columns: minmax(0, 4fr) minmax(0, 3fr) minmax(0, 3fr) 190px;
}

.head {
  flex: none;
  height: 38px;
  border-bottom: 1px solid var(--line);
}
</style>
