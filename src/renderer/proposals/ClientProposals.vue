<script setup lang="ts">
import { Layers } from 'lucide-vue-next';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { ErrorNotice, UiButton, UiCard, useT } from '../ui';
import ProposalTable from './ProposalTable.vue';

const { clientId } = defineProps<{ clientId: number; supplyPoints: number }>();
const { t } = useT();
const { data: proposals, error } = useClientData(() => api.call('proposals.list', { clientId }));
</script>

<template>
  <UiCard :title="t('shell.proposals')" :flush="Boolean(proposals?.length)">
    <template v-if="supplyPoints > 1" #actions>
      <UiButton small :icon="Layers" :to="`/clients/${clientId}/portfolio`">{{
        t('portfolio.open')
      }}</UiButton>
    </template>
    <ErrorNotice v-if="error" :error />
    <ProposalTable v-else-if="proposals?.length" :proposals />
    <p v-else class="muted">{{ t('proposals.noneForClient') }}</p>
  </UiCard>
</template>
