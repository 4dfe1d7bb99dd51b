<script setup lang="ts">
import { shallowRef } from 'vue';
import { LOSS_CAUSES, type Loss } from '@/domain/proposal/proposal';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { ErrorNotice, SelectField, TextField, UiDialog, useAttempt, useT } from '../ui';

const { id, loss = null } = defineProps<{ id: number; loss?: Loss | null }>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const changes = useClientChanges();
const { error, attempt } = useAttempt();
const [cause, note] = [shallowRef(loss?.cause), shallowRef(loss?.note ?? '')];

async function save(): Promise<void> {
  if (!cause.value) return;
  await api.call('proposals.mark', { id, state: 'declined', loss: { cause: cause.value, note: note.value } });
  changes.announce();
  emit('close');
}
</script>

<template>
  <UiDialog
    size="small"
    :title="t('loss.title')"
    :confirm="t('proposals.accept.confirm')"
    :disabled="!cause"
    @close="emit('close')"
    @submit="attempt(save)"
  >
    <SelectField
      v-model="cause"
      :label="t('loss.why')"
      none=""
      :options="choices('loss.cause', LOSS_CAUSES)"
    />
    <TextField v-model="note" :label="t('switch.note')" :required="cause === 'other'" maxlength="300" />
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
