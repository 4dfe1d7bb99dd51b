<script setup lang="ts">
import { shallowRef } from 'vue';
import { api } from '../api';
import { CheckField, JobProgress, LANGUAGE_CHOICES, SegmentedField, UiDialog, useJob, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';

const { id } = defineProps<{ id: number }>();
const anonymous = defineModel<boolean>('anonymous');
const emit = defineEmits<{ close: [] }>();
const { t, language: own } = useT();
const job = useJob();
const language = shallowRef(own.value);

async function save(): Promise<void> {
  const request = { id, anonymous: anonymous.value ?? false, language: language.value };
  const saved = await job.run((options) => api.call('tenders.request', request, options));
  announceSaved(saved);
  if (saved) emit('close');
}
</script>

<template>
  <UiDialog
    size="small"
    :title="t('tender.request')"
    :confirm="t('proposals.saveWorkbook')"
    @close="emit('close')"
    @submit="save"
  >
    <p class="muted">{{ t('tender.requestText') }}</p>
    <CheckField v-model="anonymous" :label="t('tender.anonymous')" :hint="t('tender.anonymousHint')" />
    <SegmentedField v-model="language" :label="t('settings.language')" :options="LANGUAGE_CHOICES" />
    <JobProgress :job />
  </UiDialog>
</template>
