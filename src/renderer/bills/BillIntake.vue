<script setup lang="ts">
import { FileDown, FolderOpen, Undo2, Upload } from 'lucide-vue-next';
import type { PickOptions } from '@/contract/files';
import { api } from '../api';
import { useDropTarget } from '../stores/drop';
import { BILL_EXTENSIONS } from '../stores/review';
import { JobProgress, UiButton, useT } from '../ui';
import BillingSheetDialog from './BillingSheetDialog.vue';
import { useIntakeStore } from './intake';

const { t } = useT();
const intake = useIntakeStore();

useDropTarget((grants) => void intake.add(grants));
const pick = async (options: PickOptions): Promise<void> => intake.add(await api.call('files.pick', options));
</script>

<template>
  <JobProgress v-if="intake.job.running" :job="intake.job" :label="t('intake.storing')" />
  <div v-else class="intake row">
    <FileDown :size="20" class="icon" aria-hidden="true" />
    <p v-if="intake.result && intake.canUndo" class="grow result" role="status">
      <strong>{{ t('intake.filed', { count: intake.result.change.bills.length }) }}</strong>
      <span v-if="intake.result.known">{{ t('intake.known', { count: intake.result.known }) }}</span>
      <template v-for="what in ['waiting', 'refused'] as const" :key="what">
        <span v-if="intake.result[what]">
          <RouterLink to="/review">{{ t(`intake.${what}`, { count: intake.result[what] }) }}</RouterLink>
        </span>
      </template>
    </p>
    <p v-else class="grow muted">{{ t('intake.hint') }}</p>
    <UiButton v-if="intake.result && intake.canUndo" variant="ghost" :icon="Undo2" @click="intake.undo()">{{
      t('ui.undo')
    }}</UiButton>
    <UiButton :icon="FolderOpen" @click="pick({ folder: true })">{{ t('review.addFolder') }}</UiButton>
    <UiButton :icon="Upload" @click="pick({ multiple: true, extensions: BILL_EXTENSIONS })">{{
      t('intake.addFiles')
    }}</UiButton>
  </div>
  <BillingSheetDialog
    v-for="sheet in intake.job.running ? [] : intake.sheets.slice(0, 1)"
    :key="sheet.id"
    v-bind="sheet"
    @confirm="intake.settleSheet(sheet.id, $event)"
    @close="intake.settleSheet(sheet.id)"
  />
</template>

<style scoped>
.intake {
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}

.icon {
  flex: none;
  color: var(--accent);
}

.result span::before {
  content: ' · ';
}
</style>
