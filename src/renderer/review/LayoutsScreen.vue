<script setup lang="ts">
import { Download, GraduationCap, Trash2, Upload } from 'lucide-vue-next';
import type { FileGrant } from '@/contract/files';
import type { LearnedLayout } from '@/contract/queue';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { onHeldFiles } from '../stores/drop';
import { EmptyState, IconButton, UiButton, UiCard, UiPage, UiTable, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import { fieldName } from './field-names';
import { useQueueStore } from '../stores/review';

const { t, d } = useT();
const queue = useQueueStore();
const { announce } = useClientChanges();
const { data: layouts } = useClientData(() => api.call('layouts.list'));

const nameOf = ({ supplier }: LearnedLayout): string => supplier ?? t('layouts.unnamed');
const fieldsOf = ({ kind, fields }: LearnedLayout): string =>
  [...new Set(fields.map((field) => fieldName(t, kind, field)))].filter(Boolean).join(', ');

async function load(grants: readonly FileGrant[]): Promise<void> {
  if (grants.length === 0) return;
  const change = await api.call('layouts.import', { tokens: grants.map(({ token }) => token) });
  queue.offerUndo(msg('layouts.imported', { count: change.layouts.length }), change);
  announce();
}
onHeldFiles(load);

async function forget(layout: LearnedLayout): Promise<void> {
  const change = await api.call('layouts.forget', { ids: [layout.id] });
  queue.offerUndo(msg('layouts.forgotten', { name: nameOf(layout) }), change);
  announce();
}

const pick = async (): Promise<void> =>
  load(await api.call('files.pick', { multiple: true, extensions: ['json'] }));
const save = async (chosen: readonly LearnedLayout[]): Promise<void> =>
  announceSaved(await api.call('layouts.export', { ids: chosen.map(({ id }) => id) }));
</script>

<template>
  <UiPage :title="t('layouts.title')" :subtitle="t('layouts.subtitle')" back="/review">
    <template #actions>
      <UiButton :icon="Upload" @click="pick">{{ t('layouts.import') }}</UiButton>
      <UiButton v-if="layouts?.length" :icon="Download" @click="save(layouts)">{{
        t('layouts.exportAll')
      }}</UiButton>
    </template>
    <UiCard v-if="layouts?.length" flush>
      <UiTable :actions="t('ui.more')">
        <template #head>
          <th>{{ t('editor.field.supplier') }}</th>
          <th>{{ t('review.column.document') }}</th>
          <th>{{ t('layouts.column.fields') }}</th>
          <th>{{ t('layouts.column.added') }}</th>
        </template>
        <tr v-for="layout in layouts" :key="layout.id">
          <th scope="row">
            <strong>{{ nameOf(layout) }}</strong>
          </th>
          <td>{{ t('review.kind', { kind: layout.kind }) }}</td>
          <td class="muted">{{ fieldsOf(layout) }}</td>
          <td>{{ d(layout.addedOn) }}</td>
          <td>
            <div class="row end">
              <IconButton
                :icon="Download"
                :label="t('layouts.export', { name: nameOf(layout) })"
                @click="save([layout])"
              />
              <IconButton
                :icon="Trash2"
                :label="t('layouts.forget', { name: nameOf(layout) })"
                @click="forget(layout)"
              />
            </div>
          </td>
        </tr>
      </UiTable>
    </UiCard>
    <UiCard v-else-if="layouts">
      <EmptyState :icon="GraduationCap" :title="t('layouts.empty')" :text="t('layouts.emptyText')" />
    </UiCard>
  </UiPage>
</template>
