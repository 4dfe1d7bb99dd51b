<script setup lang="ts">
import { Mail } from 'lucide-vue-next';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ClientSummary } from '@/contract/clients';
import type { FileGrant } from '@/contract/files';
import { searcher } from '@/domain/search';
import { loadClients } from '../clients/summaries';
import { onHeldFiles, useDropStore } from '../stores/drop';
import { useQueueStore } from '../stores/review';
import { EmptyState, ErrorNotice, SearchField, UiButton, UiCard, UiPage, useAttempt, useT } from '../ui';

const MOST_SHOWN = 30;

const { t } = useT();
const router = useRouter();
const { error, attempt } = useAttempt();
const grants = shallowRef<FileGrant[]>([]);
const clients = shallowRef<readonly ClientSummary[]>();
const query = ref('');

const stopTaking = onHeldFiles((more) => (grants.value = more));
onMounted(() => attempt(async () => (clients.value = await loadClients())));

const search = computed(() => searcher(clients.value ?? [], ({ name }) => [name]));
const shown = computed(() => search.value(query.value).slice(0, MOST_SHOWN));

async function giveTo({ id }: ClientSummary): Promise<void> {
  stopTaking();
  useDropStore().hold(grants.value);
  await router.replace(`/clients/${id}`);
}
</script>

<template>
  <UiPage :title="t('quotes.whose')" :subtitle="t('quotes.whoseText')" back="/clients">
    <template v-if="grants.length > 0 && !grants.some(({ name }) => /\.eml$/i.test(name))" #actions>
      <UiButton @click="useQueueStore().add(grants)">{{ t('quotes.asSheet') }}</UiButton>
    </template>
    <ErrorNotice v-if="error" :error />
    <UiCard v-if="grants.length > 0" :title="grants.map(({ name }) => name).join(', ')">
      <SearchField v-model="query" :label="t('quotes.findClient')" />
      <ul class="bare-list stack tight">
        <li v-for="client in shown" :key="client.id">
          <button type="button" class="link breaks" @click="giveTo(client)">{{ client.name }}</button>
        </li>
      </ul>
      <p v-if="clients && shown.length === 0" class="muted">{{ t('quotes.noClient') }}</p>
    </UiCard>
    <EmptyState v-else :icon="Mail" :title="t('shell.drop.title')" :text="t('shell.drop.text')" />
  </UiPage>
</template>
