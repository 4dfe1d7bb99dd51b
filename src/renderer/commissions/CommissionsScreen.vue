<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { OfferIdentity } from '@/domain/offer/commission';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { useDeskStore } from '../stores/desk';
import { ErrorNotice, UiButton, UiPage, UiTabs, useT, useToasts } from '../ui';
import CommissionDialog from './CommissionDialog.vue';
import OfferCommissions from './OfferCommissions.vue';
import SaleList from './SaleList.vue';
import StatementPanel from './StatementPanel.vue';

const TABS = ['statement', 'sales', 'offers'] as const;

const { t, choices } = useT();
const changes = useClientChanges();
const desk = useDeskStore();
// Even its title is not for a client's eyes.
if (desk.on) void useRouter().replace('/');

const { data, error } = useClientData(async () => ({
  statement: await api.call('commissions.statement'),
  report: await api.call('commissions.report'),
}));
void useToasts().attempt(() => api.call('worklist.refresh').then(changes.announce));
const tab = shallowRef<(typeof TABS)[number]>('statement');
const editing = shallowRef<{ offer?: OfferIdentity }>();

function saved(): void {
  tab.value = 'offers';
  changes.announce();
}
</script>

<template>
  <UiPage
    v-if="!desk.on"
    :title="t('worklist.commission.title')"
    :subtitle="t('worklist.commission.promise')"
    back="/"
  >
    <template #actions>
      <UiButton variant="primary" :icon="Plus" @click="editing = {}">{{
        t('worklist.commission.add')
      }}</UiButton>
    </template>
    <ErrorNotice v-if="error" :error />
    <template v-if="data">
      <UiTabs v-model="tab" :label="t('worklist.commission.title')" :tabs="choices('commission.tab', TABS)" />
      <StatementPanel v-if="tab === 'statement'" :statement="data.statement" />
      <SaleList v-else-if="tab === 'sales'" :sales="data.statement.sales" />
      <OfferCommissions v-else :report="data.report" @edit="editing = { offer: $event }" />
    </template>
    <CommissionDialog v-if="editing" :offer="editing.offer" @saved="saved" @close="editing = undefined" />
  </UiPage>
</template>
