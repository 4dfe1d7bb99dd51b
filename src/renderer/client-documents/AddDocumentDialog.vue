<script setup lang="ts">
import { shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import { DOCUMENT_KINDS, MAX_DOCUMENT_MB, type DocumentKind } from '@/domain/clients/documents';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useDropTarget } from '../stores/drop';
import { ErrorNotice, SelectField, UiDialog, useAttempt, useT } from '../ui';

const { clientId } = defineProps<{ clientId: number }>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const changes = useClientChanges();
const { error, attempt } = useAttempt();
const kind = shallowRef<DocumentKind>('mandate');

async function add(grants: readonly FileGrant[]): Promise<void> {
  if (grants.length === 0) return;
  await api.call('clientDocuments.add', {
    clientId,
    kind: kind.value,
    tokens: grants.map(({ token }) => token),
  });
  changes.announce();
  emit('close');
}

const choose = async (): Promise<void> => add(await api.call('files.pick', { multiple: true }));
useDropTarget((grants) => attempt(() => add(grants)));
</script>

<template>
  <UiDialog
    size="small"
    :title="t('clientDocuments.add')"
    :confirm="t('clientDocuments.choose')"
    @close="emit('close')"
    @submit="attempt(choose)"
  >
    <SelectField
      v-model="kind"
      :label="t('clientDocuments.kind')"
      :options="choices('clientDocuments.kind', DOCUMENT_KINDS)"
    />
    <p class="muted small">{{ t('clientDocuments.dropHint', { max: MAX_DOCUMENT_MB }) }}</p>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
