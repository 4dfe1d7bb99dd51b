<script setup lang="ts">
import { FileSearch, FolderOpen, Upload, X } from 'lucide-vue-next';
import { onMounted } from 'vue';
import { DOCUMENT_EXTENSIONS } from '@/domain/document';
import { api } from '../api';
import { useDropTarget } from '../drop/store';
import { EmptyState, JobProgress, UiButton, UiCard, UiPage, useT } from '../ui';
import QueueRow from './QueueRow.vue';
import { useReviewStore } from './store';

const { t } = useT();
const review = useReviewStore();

onMounted(review.reload);
// Offer files and the portal's files belong to the catalogue.
useDropTarget(
  (grants) => !grants.some(({ name }) => /\.(json|xml|csv|gz)$/i.test(name)) && void review.read(grants),
);

async function pick(folder: boolean): Promise<void> {
  await review.read(
    await api.call(
      'files.pick',
      folder ? { folder } : { multiple: true, extensions: [...DOCUMENT_EXTENSIONS, 'zip'] },
    ),
  );
}
</script>

<template>
  <UiPage :title="t('shell.review')" :subtitle="t('review.subtitle')">
    <template #actions>
      <UiButton :icon="FolderOpen" @click="pick(true)">{{ t('review.addFolder') }}</UiButton>
      <UiButton variant="primary" :icon="Upload" @click="pick(false)">{{ t('review.addFiles') }}</UiButton>
    </template>

    <JobProgress :job="review.job" :label="t('review.working')" />

    <UiCard
      v-if="review.waiting.length > 0"
      :title="t('review.waiting', { count: review.waiting.length })"
      flush
    >
      <table class="table queue">
        <thead>
          <tr>
            <th>{{ t('review.column.offer') }}</th>
            <th>{{ t('review.column.price') }}</th>
            <th class="state">{{ t('review.column.state') }}</th>
            <th class="actions">
              <span class="visually-hidden">{{ t('ui.more') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <QueueRow v-for="sheet in review.waiting" :key="sheet.id" :sheet />
        </tbody>
      </table>
    </UiCard>
    <UiCard v-else-if="review.loaded && !review.job.running">
      <EmptyState :icon="FileSearch" :title="t('review.empty')" :text="t('review.emptyText')" />
    </UiCard>

    <UiCard
      v-if="review.refused.length > 0"
      :title="t('review.refused', { count: review.refused.length })"
      flush
    >
      <template #actions>
        <UiButton small @click="review.discard(review.refused.map(({ id }) => id))">{{
          t('review.clearRefused')
        }}</UiButton>
      </template>
      <table class="table queue">
        <tbody>
          <tr v-for="{ id, name, refusal } in review.refused" :key="id">
            <th scope="row" class="truncate file" :title="name">{{ name }}</th>
            <td class="muted">{{ refusal && t(refusal) }}</td>
            <td class="num remove">
              <UiButton
                small
                variant="ghost"
                :icon="X"
                :label="t('review.discard', { name })"
                @click="review.discard([id])"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </UiCard>
  </UiPage>
</template>

<style scoped>
.queue {
  table-layout: fixed;
}

.state {
  width: 180px;
}

.actions {
  width: 150px;
}

.file {
  width: 32%;
}

.remove {
  width: 60px;
}
</style>
