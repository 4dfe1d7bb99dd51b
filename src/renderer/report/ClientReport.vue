<script setup lang="ts">
import { FileChartColumn } from 'lucide-vue-next';
import { onScopeDispose } from 'vue';
import { msg } from '@/domain/message';
import { api } from '../api';
import { JobProgress, UiButton, UiCard, useJob, useT, useToasts } from '../ui';
import { announceSaved } from '../ui/saved-file';
import { useReportChoices } from './choices';
import ReportFields from './ReportFields.vue';

const { clientId } = defineProps<{ clientId: number }>();
const { t } = useT();
const job = useJob();
const choices = useReportChoices();
const toasts = useToasts();
onScopeDispose(() => {
  if (job.running) toasts.show(msg('report.cut'));
  job.cancel();
});

async function write(): Promise<void> {
  const saved = await job.run((options) => api.call('report.write', { clientId, ...choices.value }, options));
  if (!saved) return;
  const run = (): Promise<void> => api.call('files.open', { token: saved.workbook.token });
  announceSaved(saved.pdf, { label: msg('report.openWorkbook'), run });
}
</script>

<template>
  <UiCard :title="t('report.title')" :subtitle="t('report.intro')">
    <ReportFields v-model="choices" />
    <JobProgress :job :label="t('report.writing')" />
    <UiButton v-if="!job.running" :icon="FileChartColumn" @click="write">{{ t('report.write') }}</UiButton>
  </UiCard>
</template>
