<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import {
  LIST_VIEWS,
  MOST_PREVIEWED,
  type ListPreview,
  type ListView,
  type PreviewRow,
} from '@/contract/client-list';
import type { FileGrant } from '@/contract/files';
import { dotted, msg } from '@/domain/message';
import { keysOf } from '@/domain/records';
import { api } from '../api';
import {
  JobProgress,
  UiBadge,
  UiButton,
  UiDialog,
  UiNotice,
  UiTable,
  UiTabs,
  useJob,
  useT,
  useToasts,
} from '../ui';
import { useClientChanges } from '../stores/client-changes';

const props = defineProps<{ file: FileGrant }>();
const emit = defineEmits<{ close: [] }>();
const { t, n } = useT();
const toasts = useToasts();
const changes = useClientChanges();
const job = useJob();

const PAGE_ROWS = 100;

const preview = shallowRef<ListPreview>();
const view = ref<ListView>('all');
const pages = ref(1);
const countOf = (name: ListView): number => preview.value?.counts[name] ?? 0;
const tabs = computed(() =>
  keysOf(LIST_VIEWS).map((value) => {
    const count = countOf(value);
    return { value, label: t(`clientList.view.${value}`), count, disabled: count === 0 };
  }),
);
const rows = computed(
  () => preview.value?.rows.filter(LIST_VIEWS[view.value]).slice(0, MOST_PREVIEWED) ?? [],
);
const faulty = computed(() => countOf('errors'));
const adds = computed(() => preview.value?.adds ?? { clients: 0, supplies: 0 });

async function read(): Promise<void> {
  preview.value = await job.run((options) =>
    api.call('clientList.preview', { token: props.file.token }, options),
  );
  if (!preview.value) emit('close');
  view.value = faulty.value > 0 ? 'errors' : 'all';
}
void read();

async function importAll(): Promise<void> {
  const imported = await job.run((options) =>
    api.call('clientList.import', { token: props.file.token }, options),
  );
  if (!imported) return;
  const counts = { clients: imported.clientIds.length, supplies: imported.supplyPointIds.length };
  toasts.undoable(msg('clientList.imported', counts), () =>
    api.call('clientList.undoImport', imported).then(changes.announce),
  );
  changes.announce();
  emit('close');
}

function close(): void {
  job.cancel();
  emit('close');
}

const contractText = ({ contract, price }: PreviewRow): string =>
  dotted(price && t(price), contract?.endsOn && t('clients.contract.ends', { day: contract.endsOn }));
</script>

<template>
  <UiDialog
    :title="t('clientList.importTitle')"
    :subtitle="file.name"
    size="full"
    :confirm="t('clientList.import')"
    :disabled="job.running || faulty > 0 || adds.clients + adds.supplies === 0"
    @close="close"
    @submit="importAll"
  >
    <JobProgress :job />
    <template v-if="preview">
      <UiNotice v-if="faulty > 0" tone="danger">{{ t('clientList.faulty', { count: faulty }) }}</UiNotice>
      <UiNotice v-else>{{
        adds.clients + adds.supplies > 0 ? t('clientList.adds', adds) : t('clientList.nothingNew')
      }}</UiNotice>
      <UiNotice v-for="(warning, index) in preview.warnings" :key="index" tone="warning">{{
        t(warning)
      }}</UiNotice>
      <div>
        <UiTabs v-model="view" :label="t('clientList.view.label')" :tabs />
        <UiTable class="compact align-top">
          <template #head>
            <th class="num">{{ t('clientList.row') }}</th>
            <th>{{ t('clients.tab.client') }}</th>
            <th>{{ t('clients.supply.unnamed') }}</th>
            <th class="num">{{ t('worklist.column.yearlyKwh') }}</th>
            <th>{{ t('clients.contract.title') }}</th>
            <th class="outcome">{{ t('clientList.outcome') }}</th>
          </template>
          <tr v-for="(row, at) in rows.slice(0, pages * PAGE_ROWS)" :key="at" class="breaks">
            <td class="num muted">{{ row.row }}</td>
            <th scope="row">{{ row.name }}</th>
            <td>
              {{ row.pod }}
              <p v-if="row.supply && row.errors.length === 0" class="muted small">{{ t(row.supply) }}</p>
            </td>
            <td class="num">{{ row.yearlyKwh === null ? '' : n(row.yearlyKwh, 'whole') }}</td>
            <td>
              {{ dotted(...new Set([row.contract?.name, row.contract?.supplier])) }}
              <p class="muted small">{{ contractText(row) }}</p>
            </td>
            <td class="small">
              <UiBadge v-if="row.errors.length === 0" :tone="row.outcome === 'known' ? 'neutral' : 'good'">{{
                t(`clientList.outcome.${row.outcome}`)
              }}</UiBadge>
              <p v-for="(error, index) in row.errors" :key="index" class="bad">{{ t(error) }}</p>
              <p v-for="(warning, index) in row.warnings" :key="index" class="doubt">{{ t(warning) }}</p>
            </td>
          </tr>
        </UiTable>
      </div>
      <div v-if="rows.length > pages * PAGE_ROWS">
        <UiButton small @click="pages++">{{
          t('clientList.moreRows', { count: countOf(view) - pages * PAGE_ROWS })
        }}</UiButton>
      </div>
      <p v-else-if="countOf(view) > rows.length" class="muted small">
        {{ t('clientList.firstRows', { count: rows.length }) }}
      </p>
    </template>
    <template #actions>
      <UiButton v-if="faulty > 0" :disabled="job.running" @click="read">{{
        t('clientList.readAgain')
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.outcome {
  width: 32%;
}
</style>
