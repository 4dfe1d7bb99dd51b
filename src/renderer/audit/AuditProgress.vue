<script setup lang="ts">
import { useClientChanges } from '../stores/client-changes';
import { JobProgress, UiButton, UiNotice, useT, type Job } from '../ui';

defineProps<{ job: Job; hasResult: boolean }>();
const { t } = useT();
const changes = useClientChanges();
</script>

<template>
  <JobProgress v-if="!hasResult || job.progress" :job :label="t('audit.title')" />
  <UiNotice v-if="!job.running && !hasResult" tone="neutral">
    {{ t('audit.cancelled') }}
    <template #actions
      ><UiButton small @click="changes.announce()">{{ t('audit.again') }}</UiButton></template
    >
  </UiNotice>
</template>
