<script setup lang="ts">
import { ClipboardList, Download, Plus, Trash2 } from 'lucide-vue-next';
import { defineAsyncComponent, shallowRef } from 'vue';
import type { ClientDocument } from '@/domain/clients/documents';
import { DOCUMENT_EXTENSIONS } from '@/domain/document';
import { dotted, msg } from '@/domain/message';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { ErrorNotice, IconButton, UiButton, UiCard, UiMenu, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import AddDocumentDialog from './AddDocumentDialog.vue';

const DataSheetDialog = defineAsyncComponent(() => import('./DataSheetDialog.vue'));

const { clientId } = defineProps<{ clientId: number }>();
const { t, d } = useT();
const changes = useClientChanges();
const { data: documents, error } = useClientData(() => api.call('clientDocuments.list', { clientId }));
const dialog = shallowRef<'add' | 'sheet'>();

async function save({ id }: ClientDocument): Promise<void> {
  announceSaved(await api.call('clientDocuments.save', { id }));
}

/** The system might run a file of another kind, so that is only ever saved. */
async function open(kept: ClientDocument): Promise<void> {
  const isViewable = DOCUMENT_EXTENSIONS.some((extension) =>
    kept.name.toLowerCase().endsWith(`.${extension}`),
  );
  await (isViewable ? api.call('clientDocuments.open', { id: kept.id }) : save(kept));
}

async function remove({ id, name }: ClientDocument): Promise<void> {
  changes.offerUndo(
    msg('clientDocuments.deleted', { name }),
    await api.call('clientDocuments.delete', { id }),
  );
}
</script>

<template>
  <UiCard :title="t('clientDocuments.title')">
    <template #actions>
      <IconButton :icon="Plus" :label="t('clientDocuments.add')" @click="dialog = 'add'" />
    </template>
    <div class="stack snug">
      <ErrorNotice v-if="error" :error />
      <p v-else-if="documents?.length === 0" class="muted small">{{ t('clientDocuments.none') }}</p>
      <div v-for="kept in documents" :key="kept.id" class="row">
        <div class="lines grow">
          <button type="button" class="link truncate" :title="kept.name" @click="open(kept)">
            {{ kept.name }}
          </button>
          <span class="muted small">{{
            dotted(t(`clientDocuments.kind.${kept.kind}`), d(kept.addedOn))
          }}</span>
        </div>
        <UiMenu :label="t('clientDocuments.more', { name: kept.name })" icon-only small>
          <UiButton :icon="Download" @click="save(kept)">{{ t('clientDocuments.saveCopy') }}</UiButton>
          <UiButton :icon="Trash2" @click="remove(kept)">{{ t('ui.delete') }}</UiButton>
        </UiMenu>
      </div>
      <div>
        <UiButton small :icon="ClipboardList" @click="dialog = 'sheet'">{{ t('dataSheet.open') }}</UiButton>
      </div>
    </div>
    <AddDocumentDialog v-if="dialog === 'add'" :client-id @close="dialog = undefined" />
    <DataSheetDialog v-if="dialog === 'sheet'" :client-id @close="dialog = undefined" />
  </UiCard>
</template>
