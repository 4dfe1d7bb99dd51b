<script setup lang="ts">
import { shallowRef } from 'vue';
import { DraftNotice, ErrorNotice, UiButton, UiDialog, useT } from '../ui';
import type { Draft } from '../ui/draft';

// A form with a draft: Cancel drops it, while Esc or leaving the screen keeps it for next time.
const props = defineProps<{
  title: string;
  subtitle?: string;
  size?: 'small' | 'medium' | 'large';
  draft: Draft<object>;
  /** A refusal is shown in the dialog, which stays open. */
  save: () => unknown;
}>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const error = shallowRef<unknown>();
const saving = shallowRef(false);

async function submit(): Promise<void> {
  saving.value = true;
  try {
    await props.save();
    props.draft.clear();
    emit('close');
  } catch (cause) {
    error.value = cause;
  } finally {
    saving.value = false;
  }
}

function cancel(): void {
  props.draft.clear();
  emit('close');
}
</script>

<template>
  <UiDialog :title :subtitle :size @close="emit('close')" @submit="submit">
    <DraftNotice v-if="draft.restored.value" @discard="draft.reset()" />
    <slot />
    <template #actions>
      <ErrorNotice v-if="error" class="grow" :error />
      <UiButton @click="cancel">{{ t('ui.cancel') }}</UiButton>
      <UiButton variant="primary" type="submit" :disabled="saving">{{ t('ui.save') }}</UiButton>
    </template>
  </UiDialog>
</template>
