<script setup lang="ts">
import { Pencil, Plug, Plus, Trash2 } from 'lucide-vue-next';
import { defineAsyncComponent, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Client } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import { api } from '../api';
import ClientBills from '../bills/ClientBills.vue';
import ClientDocuments from '../client-documents/ClientDocuments.vue';
import SavedComparisons from '../compare/SavedComparisons.vue';
import { useDeskStore } from '../stores/desk';
import ClientPrivacy from '../privacy/ClientPrivacy.vue';
import ClientProposals from '../proposals/ClientProposals.vue';
import ClientQuotes from '../quotes/ClientQuotes.vue';
import ProposalSwitches from '../switches/ProposalSwitches.vue';
import ClientReport from '../report/ClientReport.vue';
import ClientTenders from '../tenders/ClientTenders.vue';
import CallLog from '../worklist/CallLog.vue';
import { EmptyState, ErrorNotice, UiBadge, UiButton, UiCard, UiMenu, UiPage, useT } from '../ui';
import { useClientChanges, useClientData } from '../stores/client-changes';
import ClientDetails from './ClientDetails.vue';
import SupplyCard from './SupplyCard.vue';

const ClientDialog = defineAsyncComponent(() => import('./ClientDialog.vue'));
const SupplyDialog = defineAsyncComponent(() => import('../clients/SupplyDialog.vue'));

const { t } = useT();
const router = useRouter();
const desk = useDeskStore();
const changes = useClientChanges();
const clientId = Number(useRoute().params.id);
const { data: file, error } = useClientData(() => api.call('clients.get', { id: clientId }));

const editingClient = shallowRef(false);
const editingSupply = shallowRef<number | 'new'>();

async function remove({ id, name }: Client): Promise<void> {
  const undo = await api.call('clients.delete', { id });
  await router.push('/clients');
  changes.offerUndo(msg('clients.deleted', { name }), undo);
}

/** With more, their cards would push the tenders out of sight. */
const FEW_SITES = 3;
</script>

<template>
  <UiPage :title="file?.client.name ?? (error ? t('shell.clients') : '')" back="/clients">
    <template #badges>
      <UiBadge v-if="file?.client.example" tone="accent">{{ t('clients.example') }}</UiBadge>
    </template>
    <template v-if="file" #actions>
      <UiButton :icon="Plus" @click="editingSupply = 'new'">{{ t('clients.supply.new') }}</UiButton>
      <UiMenu :label="t('clients.more')" icon-only>
        <UiButton :icon="Pencil" @click="editingClient = true">{{ t('clients.edit') }}</UiButton>
        <UiButton :icon="Trash2" @click="remove(file.client)">{{ t('clients.delete') }}</UiButton>
      </UiMenu>
    </template>
    <ErrorNotice v-if="error" :error />
    <div v-if="file" class="columns split">
      <div class="stack">
        <ProposalSwitches :of="{ clientId }" />
        <ClientTenders v-if="file.cases.length > FEW_SITES" :file />
        <SupplyCard
          v-for="(supplyCase, index) in file.cases"
          :key="supplyCase.supplyPoint.id"
          :supply-case
          :primary="index === 0"
          @edit="editingSupply = supplyCase.supplyPoint.id"
        />
        <UiCard v-if="file.cases.length === 0">
          <EmptyState :icon="Plug" :title="t('clients.supply.none')" :text="t('clients.supply.noneText')">
            <UiButton variant="primary" :icon="Plus" @click="editingSupply = 'new'">{{
              t('clients.supply.add')
            }}</UiButton>
          </EmptyState>
        </UiCard>
        <ClientQuotes :client-id />
        <ClientProposals v-if="file.cases.length > 0" :client-id :supply-points="file.cases.length" />
        <ClientTenders v-if="file.cases.length > 0 && file.cases.length <= FEW_SITES" :file />
        <SavedComparisons v-if="file.cases.length > 0" :client-id />
        <ClientBills
          v-if="file.cases.length > 0"
          :client-id
          :supply-point-ids="file.cases.map(({ supplyPoint }) => supplyPoint.id)"
        />
      </div>
      <div class="stack">
        <ClientDetails :client="file.client" @edit="editingClient = true" />
        <UiCard v-if="!desk.on" :title="t('calls.title')"><CallLog :client-id /></UiCard>
        <ClientDocuments :client-id />
        <ClientReport v-if="file.cases.length > 0" :client-id />
        <ClientPrivacy :client-id :name="file.client.name" />
      </div>
    </div>
    <ClientDialog v-if="file && editingClient" :client="file.client" @close="editingClient = false" />
    <SupplyDialog
      v-if="editingSupply"
      :client-id
      :supply-point="file?.cases.find(({ supplyPoint }) => supplyPoint.id === editingSupply)?.supplyPoint"
      @close="editingSupply = undefined"
    />
  </UiPage>
</template>

<style scoped>
.columns {
  grid-template-columns: minmax(0, 1fr) 290px;
}

@media (width < 1050px) {
  .columns {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
