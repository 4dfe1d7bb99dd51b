<script setup lang="ts">
import { msg } from '@/domain/message';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { UiButton, useT, useToasts } from '../ui';

const { t } = useT();
const changes = useClientChanges();
const toasts = useToasts();
const { data: hasPractice } = useClientData(() => api.call('examples.hasPractice'));

async function load(): Promise<void> {
  await api.call('examples.load');
  toasts.show(msg('examples.loaded'));
  changes.announce();
}
</script>

<template>
  <UiButton v-if="hasPractice === false" @click="load">{{ t('examples.load') }}</UiButton>
</template>
