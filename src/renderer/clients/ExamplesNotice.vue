<script setup lang="ts">
import { msg } from '@/domain/message';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import { UiButton, UiNotice, useT, useToasts } from '../ui';
import { useClientChanges, useClientData } from '../stores/client-changes';

const { t } = useT();
const desk = useDeskStore();
const changes = useClientChanges();
const { data: present } = useClientData(() => api.call('examples.present'));
const { data: hasPractice } = useClientData(() => api.call('examples.hasPractice'));
const toasts = useToasts();

async function load(): Promise<void> {
  await api.call('examples.load');
  toasts.show(msg('examples.loaded'));
  changes.announce();
}

async function remove(): Promise<void> {
  changes.offerUndo(msg('clients.examples.removed'), await api.call('examples.remove'));
}
</script>

<template>
  <UiNotice v-if="present && !desk.on">
    {{ t(hasPractice ? 'examples.notice' : 'clients.examples.notice') }}
    <template #actions>
      <UiButton v-if="hasPractice === false" small @click="load">{{ t('examples.load') }}</UiButton>
      <UiButton small @click="remove">{{ t('clients.examples.remove') }}</UiButton>
    </template>
  </UiNotice>
</template>
