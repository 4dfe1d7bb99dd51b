<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { ReportBatch } from '@/contract/report';
import { msg, type Message } from '@/domain/message';
import { api } from '../api';
import { JobProgress, UiButton, UiDialog, UiNotice, UiTable, useJob, useT, useToasts } from '../ui';
import { useReportChoices } from './choices';
import ReportFields from './ReportFields.vue';

defineEmits<{ close: [] }>();
const { t } = useT();
const job = useJob();
const choices = useReportChoices();
const batch = shallowRef<ReportBatch | null>();
const toasts = useToasts();
const cut = shallowRef<Message>();

/** There is no progress until a folder is chosen. */
const stoppedAt = (): Message | undefined =>
  job.progress && msg('report.all.cut', { at: job.progress.done + 1, total: job.progress.total });

onScopeDispose(() => {
  const stopped = job.running && stoppedAt();
  if (stopped) toasts.show(stopped);
  job.cancel();
});

async function write(): Promise<void> {
  cut.value = undefined;
  batch.value = await job.run((options) => api.call('report.writeAll', { ...choices.value }, options));
  if (batch.value === undefined) cut.value = stoppedAt();
}

const reveal = (token: string): Promise<void> => api.call('files.reveal', { token });
</script>

<template>
  <UiDialog
    :title="t('report.all')"
    :subtitle="t('report.all.intro')"
    @close="$emit('close')"
    @submit="batch || write()"
  >
    <template v-if="batch">
      <UiNotice :tone="batch.written > 0 ? 'good' : 'warning'">
        <span class="breaks">{{ t('report.all.done', { count: batch.written, folder: batch.folder }) }}</span>
      </UiNotice>
      <UiTable v-if="batch.skipped.length > 0" class="compact">
        <template #head>
          <th scope="col">{{ t('report.all.skipped', { count: batch.skipped.length }) }}</th>
          <th scope="col">{{ t('report.all.why') }}</th>
        </template>
        <tr v-for="{ clientId, name, reason } in batch.skipped" :key="clientId">
          <th scope="row" class="breaks">
            <RouterLink :to="`/clients/${clientId}`">{{ name }}</RouterLink>
          </th>
          <td>{{ t(reason) }}</td>
        </tr>
      </UiTable>
    </template>
    <template v-else>
      <ReportFields v-if="!job.running" v-model="choices" />
      <UiNotice v-if="cut" tone="warning">{{ t(cut) }}</UiNotice>
      <JobProgress :job :label="t('report.writing')" />
    </template>
    <template v-if="!job.running" #actions>
      <UiButton v-if="batch?.first" @click="reveal(batch.first.token)">{{ t('ui.reveal') }}</UiButton>
      <UiButton @click="$emit('close')">{{ t('ui.close') }}</UiButton>
      <UiButton v-if="!batch" variant="primary" type="submit">{{ t('report.all.write') }}</UiButton>
    </template>
  </UiDialog>
</template>
