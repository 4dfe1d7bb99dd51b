<script setup lang="ts">
import { Download, Sheet, Upload } from 'lucide-vue-next';
import { defineAsyncComponent, shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import { api } from '../api';
import { onHeldFiles, useDropTarget } from '../stores/drop';
import { unlessPriceList } from '../price-lists/drop';
import { UiButton, UiMenu, useT, type Job } from '../ui';
import { announceSaved } from '../ui/saved-file';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));

const props = defineProps<{ empty: boolean; job: Job }>();
const { t } = useT();
const file = shallowRef<FileGrant>();

onHeldFiles(([first]) => (file.value = first));

useDropTarget(
  unlessPriceList(async ([grant, ...others]) => {
    if (!grant || others.length > 0 || !(await api.call('clientList.recognise', { token: grant.token })))
      return false;
    file.value = grant;
    return true;
  }),
);

async function pick(): Promise<void> {
  [file.value] = await api.call('files.pick', { extensions: ['xlsx', 'xls', 'ods', 'csv', 'txt', 'tsv'] });
}

async function exportAll(): Promise<void> {
  announceSaved(await props.job.run((options) => api.call('clientList.export', undefined, options)));
}
</script>

<template>
  <UiMenu :label="t('clientList.menu')" :icon="Sheet">
    <UiButton :icon="Upload" @click="pick">{{ t('clientList.importTitle') }}</UiButton>
    <UiButton :icon="Download" @click="exportAll">{{
      t(empty ? 'clientList.blank' : 'clientList.export')
    }}</UiButton>
  </UiMenu>
  <ImportDialog v-if="file" :key="file.token" :file @close="file = undefined" />
</template>
