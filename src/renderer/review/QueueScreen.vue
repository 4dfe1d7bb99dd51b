<script setup lang="ts">
import { ArrowRight, CheckCheck, FileSearch, FolderOpen, GraduationCap, Upload, X } from 'lucide-vue-next';
import { computed, onMounted } from 'vue';
import type { SheetMapping } from '@/domain/bill/sheet';
import { api } from '../api';
import BillingSheetDialog from '../bills/BillingSheetDialog.vue';
import { useClientData } from '../stores/client-changes';
import { sortFiles } from '../drop/sorted';
import { useSettingsStore } from '../ui/settings';
import {
  EmptyState,
  IconButton,
  JobProgress,
  UiButton,
  UiCard,
  UiNotice,
  UiPage,
  UiTable,
  useJob,
  useT,
} from '../ui';
import QueueRow from './QueueRow.vue';
import { LONG_LIST, useQueueStore } from '../stores/review';

const { t } = useT();
const queue = useQueueStore();
const settings = useSettingsStore();
const MOST_NEXT = 3;

onMounted(queue.reload);
const ready = computed(() => queue.waiting.filter(({ questions }) => questions.length === 0));
const unread = computed(() => queue.listing?.unread ?? []);
const refused = computed(() => (queue.listing?.refused ?? []).filter((row) => !queue.sheets.includes(row)));

/** The supply points whose bills were filed today. */
const { data: next } = useClientData(async () => {
  const filed = (await api.call('bills.list', {})).filter(({ madeOn }) => madeOn === settings.today);
  return [...new Map(filed.map((bill) => [bill.supplyPointId, bill])).values()];
});

const accepting = useJob();
const acceptReady = (): Promise<unknown> =>
  accepting.run((options) =>
    queue.accept(
      ready.value.map(({ id }) => id),
      options,
    ),
  );

async function fileSheet(id: number, mapping: SheetMapping): Promise<void> {
  queue.shownSheet = undefined;
  await accepting.run((options) => queue.fileSheet(id, mapping, options));
}

const pickFolder = async (): Promise<void> => sortFiles(await api.call('files.pick', { folder: true }));
</script>

<template>
  <UiPage :title="t('shell.review')" :subtitle="t('review.subtitle')">
    <template #actions>
      <UiButton variant="ghost" :icon="GraduationCap" to="/layouts">{{ t('layouts.title') }}</UiButton>
      <UiButton :icon="FolderOpen" @click="pickFolder">{{ t('review.addFolder') }}</UiButton>
      <UiButton
        :variant="queue.waiting.length > 0 ? undefined : 'primary'"
        :icon="Upload"
        @click="queue.pick()"
        >{{ t('review.addFiles') }}</UiButton
      >
    </template>

    <JobProgress :job="queue.job" :label="t('review.working')" />
    <JobProgress v-if="accepting.progress" :job="accepting" />
    <UiNotice v-if="unread.length > 0 && !queue.job.running">
      {{ t('review.unread', { count: unread.length }) }}
      <template #actions>
        <UiButton small @click="queue.discard(unread)">{{ t('review.discardThis') }}</UiButton>
        <UiButton small variant="primary" @click="queue.read">{{ t('review.readNow') }}</UiButton>
      </template>
    </UiNotice>
    <UiNotice v-for="{ id, name, reason } in queue.sheets" :key="id" :title="name">
      {{ t(reason) }}
      <template #actions>
        <UiButton small @click="queue.discard([id])">{{ t('review.discardThis') }}</UiButton>
        <UiButton small variant="primary" :disabled="accepting.running" @click="queue.shownSheet = id">{{
          t('intake.sheet.open')
        }}</UiButton>
      </template>
    </UiNotice>
    <BillingSheetDialog
      v-for="{ id, name } in queue.sheets.filter((sheet) => sheet.id === queue.shownSheet)"
      :id
      :key="id"
      :name
      @confirm="fileSheet(id, $event)"
      @close="queue.shownSheet = undefined"
    />
    <UiNotice v-if="next?.length" tone="good">
      {{ t('review.next') }}
      <template #actions>
        <UiButton
          v-for="{ supplyPointId, clientName, bill } in next.slice(0, MOST_NEXT)"
          :key="supplyPointId"
          small
          :icon="ArrowRight"
          :to="`/supplies/${supplyPointId}/compare`"
        >
          <span class="truncate client">{{ clientName }}</span>
          <span v-if="next.filter((other) => other.clientName === clientName).length > 1" class="muted"
            >…{{ bill.pod?.slice(-4) }}</span
          >
        </UiButton>
        <UiButton v-if="next.length > MOST_NEXT" small variant="ghost" to="/clients">{{
          t('review.nextMore', { count: next.length - MOST_NEXT })
        }}</UiButton>
      </template>
    </UiNotice>

    <UiCard
      v-if="queue.waiting.length > 0"
      :title="t('review.waiting', { count: queue.waiting.length })"
      :subtitle="t('review.split', { asked: queue.waiting.length - ready.length, ready: ready.length })"
      flush
    >
      <template #actions>
        <UiButton
          v-if="ready.length > 0"
          variant="primary"
          :icon="CheckCheck"
          :disabled="accepting.running"
          @click="acceptReady"
          >{{ t('review.acceptReady', { count: ready.length }) }}</UiButton
        >
      </template>
      <UiTable class="queue fixed">
        <template #head>
          <th>{{ t('review.column.document') }}</th>
          <th>{{ t('review.column.read') }}</th>
          <th class="state">{{ t('review.column.state') }}</th>
          <th class="buttons">
            <span class="visually-hidden">{{ t('ui.more') }}</span>
          </th>
        </template>
        <QueueRow v-for="item in queue.waiting.slice(0, LONG_LIST)" :key="item.id" :item />
      </UiTable>
      <p v-if="queue.waiting.length > LONG_LIST" class="muted more">
        {{ t('intake.more', { count: queue.waiting.length - LONG_LIST }) }}
      </p>
    </UiCard>
    <UiCard v-else-if="queue.listing && unread.length + queue.sheets.length === 0">
      <EmptyState :icon="FileSearch" :title="t('review.empty')" :text="t('review.emptyText')" />
    </UiCard>

    <UiCard v-if="refused.length > 0" :title="t('review.refused', { count: refused.length })" flush>
      <template #actions>
        <UiButton small @click="queue.discard(refused.map(({ id }) => id))">{{
          t('review.clearRefused')
        }}</UiButton>
      </template>
      <UiTable class="queue fixed">
        <tr v-for="{ id, fileId, name, reason } in refused.slice(0, LONG_LIST)" :key="id">
          <th scope="row" class="truncate file" :title="name">{{ name }}</th>
          <td class="muted">
            {{ t(reason) }}
            <UiButton v-if="queue.isQuote(id)" small @click="queue.asQuotes([fileId])">{{
              t('quotes.fromQueue')
            }}</UiButton>
          </td>
          <td class="num remove">
            <IconButton :icon="X" :label="t('review.discard', { name })" @click="queue.discard([id])" />
          </td>
        </tr>
      </UiTable>
      <p v-if="refused.length > LONG_LIST" class="muted more">
        {{ t('intake.more', { count: refused.length - LONG_LIST }) }}
      </p>
    </UiCard>
  </UiPage>
</template>

<style scoped>
/* Over the page's own padding, through which the rows would show. */
thead th {
  top: calc(-1 * var(--space-1));
}

.state {
  width: 34%;
}

.buttons {
  width: 132px;
}

.file {
  width: 32%;
}

.more {
  padding: var(--space-3) var(--space-4);
}

.remove {
  width: 60px;
}

.client {
  max-width: 24ch;
}
</style>
