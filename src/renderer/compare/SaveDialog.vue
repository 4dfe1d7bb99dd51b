<script setup lang="ts">
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { api } from '../api';
import { useSettingsStore } from '../ui/settings';
import { TextField, UiDialog, useJob, useT, useToasts } from '../ui';
import type { Shown } from '../stores/comparison';
import SavedComparisons from './SavedComparisons.vue';

const props = defineProps<{ shown: Shown; supplyPointId: number; clientId: number }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const router = useRouter();
const toasts = useToasts();
const job = useJob();
const suggested = t('compare.save.suggested', { day: useSettingsStore().today });
const name = ref(suggested);

async function save(): Promise<void> {
  const saved = await job.run(() =>
    api.call('comparisons.save', {
      supplyPointId: props.supplyPointId,
      name: name.value.trim() || suggested,
      input: props.shown.comparison.input,
      pinned: props.shown.pinned.map(({ id }) => id),
    }),
  );
  if (!saved) return;
  emit('close');
  toasts.show(t('compare.save.done'), {
    label: t('ui.open'),
    run: () => router.push(`/comparisons/${saved.id}`),
  });
}
</script>

<template>
  <UiDialog
    :title="t('compare.save.title')"
    :subtitle="t('compare.save.text')"
    :confirm="t('ui.save')"
    :disabled="job.running"
    @close="emit('close')"
    @submit="save"
  >
    <TextField v-model="name" :label="t('compare.save.name')" maxlength="200" />
    <SavedComparisons :client-id :supply-point-id />
  </UiDialog>
</template>
