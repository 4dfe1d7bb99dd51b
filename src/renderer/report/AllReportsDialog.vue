<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { ReportBatch } from '@/contract/report';
import { api } from '../api';
import { JobProgress, UiButton, UiDialog, UiNotice, UiTable, useJob, useT } from '../ui';
import { useReportChoices } from './choices';
import ReportFields from './ReportFields.vue';

defineEmits<{ close: [] }>();
const { t } = useT();
const job = useJob();
const choices = useReportChoices();
const batch = shallowRef<ReportBatch | null>();
const wasCut = shallowRef(false);
onScopeDispose(() => job.cancel());

async function write(): Promise<void> {
  wasCut.value = false;
  batch.value = await job.run((options) => api.call('report.writeAll', { ...choices.value }, options));
  wasCut.value = batch.value === undefined && job.progress !== undefined;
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
      <UiNotice v-if="wasCut" tone="warning">{{ t('report.all.cut') }}</UiNotice>
      <JobProgress :job :label="t('report.writing')" />
    </template>
    <template v-if="!job.running" #actions>
      <UiButton v-if="batch?.first" @click="reveal(batch.first.token)">{{ t('ui.reveal') }}</UiButton>
      <UiButton @click="$emit('close')">{{ t('ui.close') }}</UiButton>
      <UiButton v-if="!batch" variant="primary" type="submit">{{ t('report.all.write') }}</UiButton>
    </template>
  </UiDialog>
</template>
