<script setup lang="ts">
import { msg } from '@/domain/message';
import { api } from '../api';
import { useDeskStore } from '../desk/store';
import { UiButton, UiNotice, useT } from '../ui';
import { useClientChanges, useClientData } from './changes';

const { t } = useT();
const desk = useDeskStore();
const changes = useClientChanges();
const { data: present } = useClientData(() => api.call('examples.present'));

async function remove(): Promise<void> {
  changes.offerUndo(msg('clients.examples.removed'), await api.call('examples.remove'));
}
</script>

<template>
  <UiNotice v-if="present && !desk.on">
    {{ t('clients.examples.notice') }}
    <template #actions>
      <UiButton small @click="remove">{{ t('clients.examples.remove') }}</UiButton>
    </template>
  </UiNotice>
</template>
