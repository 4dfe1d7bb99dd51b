<script setup lang="ts">
import { shallowRef } from 'vue';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import { UiButton, UiDialog, UiNotice, useT } from '../ui';
import { useClientChanges, useClientData } from '../stores/client-changes';
import LoadExamples from './LoadExamples.vue';

const { t } = useT();
const desk = useDeskStore();
const changes = useClientChanges();
const { data: present } = useClientData(() => api.call('examples.present'));
const { data: hasPractice } = useClientData(() => api.call('examples.hasPractice'));
/** An example may have been renamed and put to real use, so the question gives today's names. */
const going = shallowRef<readonly string[]>();

async function ask(): Promise<void> {
  going.value = await api.call('examples.names');
}

async function remove(): Promise<void> {
  const undo = await api.call('examples.remove');
  going.value = undefined;
  changes.offerUndo(msg('clients.examples.removed'), undo);
}
</script>

<template>
  <template v-if="present && !desk.on">
    <UiNotice>
      {{ t(hasPractice ? 'examples.notice' : 'clients.examples.notice') }}
      <template #actions>
        <LoadExamples small />
        <UiButton small @click="ask">{{ t('clients.examples.remove') }}</UiButton>
      </template>
    </UiNotice>
    <UiDialog
      v-if="going"
      size="small"
      :title="t('examples.remove.title')"
      :confirm="t('clients.examples.remove')"
      @close="going = undefined"
      @submit="remove"
    >
      <p>{{ t('examples.remove.who', { count: going.length }) }}</p>
      <ul>
        <li v-for="(name, at) in going" :key="at" class="breaks">
          <strong>{{ name }}</strong>
        </li>
      </ul>
      <UiNotice tone="warning">{{ t('examples.remove.warning', { count: going.length }) }}</UiNotice>
    </UiDialog>
  </template>
</template>
