<script setup lang="ts">
import { FileDown } from 'lucide-vue-next';
import { watch } from 'vue';
import { useRouter } from 'vue-router';
import type { FileGrant } from '@/contract/files';
import { api } from '../api';
import { EmptyState, JobProgress, UiButton, UiCard, UiPage, useJob, useT, useToasts } from '../ui';
import { DESTINATIONS, piles, type Pile } from './sorted';
import { useDropStore } from './store';

const { t } = useT();
const router = useRouter();
const toasts = useToasts();
const drop = useDropStore();
const job = useJob();

async function open(pile: Pile): Promise<void> {
  piles.value = piles.value.filter((other) => other !== pile);
  stopSorting();
  drop.hold(pile.grants);
  await router.replace(DESTINATIONS[pile.content]);
  const count = piles.value.flatMap(({ grants }) => grants).length;
  if (count > 0)
    toasts.show(t('drop.waiting', { count }), { label: t('ui.open'), run: () => router.push('/import') });
}

async function sort(grants: FileGrant[]): Promise<void> {
  if (grants.length === 0) return;
  const contents = await job.run((options) =>
    api.call('files.identify', { tokens: grants.map(({ token }) => token) }, options),
  );
  if (!contents) return;
  const grouped = Map.groupBy(grants, (_, at) => contents[at] ?? 'consumption');
  piles.value = [...grouped].map(([content, alike]) => ({ content, grants: alike }));
  const [only, ...others] = piles.value;
  if (only && others.length === 0) await open(only);
}

const stopSorting = watch(
  () => drop.pending,
  () => sort(drop.take()),
  { immediate: true },
);
</script>

<template>
  <UiPage :title="t('drop.title')" :subtitle="piles.length > 1 ? t('drop.mixed') : undefined">
    <JobProgress :job />
    <template v-if="!job.running">
      <UiCard v-for="pile in piles" :key="pile.content" :title="t(`drop.${pile.content}`)">
        <template #actions>
          <UiButton @click="open(pile)">{{ t('drop.read', { count: pile.grants.length }) }}</UiButton>
        </template>
        <p class="muted">{{ pile.grants.map(({ name }) => name).join(', ') }}</p>
      </UiCard>
      <EmptyState
        v-if="piles.length === 0"
        :icon="FileDown"
        :title="t('shell.drop.title')"
        :text="t('shell.drop.text')"
      />
    </template>
  </UiPage>
</template>
