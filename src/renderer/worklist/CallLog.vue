<script setup lang="ts">
import { CornerDownLeft, X } from 'lucide-vue-next';
import { shallowRef } from 'vue';
import { msg } from '@/domain/message';
import { MAX_CALL_LENGTH } from '@/domain/worklist/rows';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { ErrorNotice, IconButton, TextField, useDraft, useT } from '../ui';

const FEW = 3;

const { clientId } = defineProps<{ clientId: number }>();
const { t, d } = useT();
const changes = useClientChanges();
const { data: calls, error } = useClientData(() => api.call('calls.list', { clientId }));
const draft = useDraft(`client:${clientId}:call`, () => ({ text: '' }));
const { form } = draft;
const showsAll = shallowRef(false);

/** Logs what is typed, if anything. */
async function log(): Promise<void> {
  const text = form.value.text.trim();
  if (!text) return;
  draft.reset();
  try {
    await api.call('calls.add', { clientId, text });
  } catch (cause) {
    form.value.text = text;
    throw cause;
  }
  changes.announce();
}
defineExpose({ log });

async function remove(id: number): Promise<void> {
  changes.offerUndo(msg('calls.deleted'), await api.call('calls.delete', { id }));
}
</script>

<template>
  <div class="stack tight">
    <form class="row" @submit.prevent="log">
      <TextField
        v-model="form.text"
        class="grow"
        :label="t('calls.log')"
        hide-label
        :placeholder="t('calls.placeholder')"
        :maxlength="MAX_CALL_LENGTH"
      />
      <IconButton v-if="form.text" type="submit" :icon="CornerDownLeft" :label="t('ui.save')" />
    </form>
    <ErrorNotice v-if="error" :error />
    <div v-for="call in showsAll ? calls : calls?.slice(0, FEW)" :key="call.id" class="row">
      <p class="grow breaks small">
        <span class="muted">{{ d(call.madeOn) }}</span> {{ call.text }}
      </p>
      <IconButton :icon="X" :label="t('calls.delete', { day: call.madeOn })" @click="remove(call.id)" />
    </div>
    <button
      v-if="calls && calls.length > FEW && !showsAll"
      type="button"
      class="link small"
      @click="showsAll = true"
    >
      {{ t('calls.earlier', { count: calls.length - FEW }) }}
    </button>
  </div>
</template>
