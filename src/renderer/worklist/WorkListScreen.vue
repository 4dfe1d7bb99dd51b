<script setup lang="ts">
import { CalendarDays, Download, HandCoins, ListChecks, Plus, Sheet, Zap } from 'lucide-vue-next';
import { ref, shallowRef, watch } from 'vue';
import type { WorkRow } from '@/domain/worklist/rows';
import { describeBasis, ORDER_RULE, type WorkList } from '@/domain/worklist/worklist';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import ExamplesNotice from '../clients/ExamplesNotice.vue';
import RepresentedSwitch from '../compare/RepresentedSwitch.vue';
import { announceSaved } from '../ui/saved-file';
import { useDeskStore } from '../stores/desk';
import { useSettingsStore } from '../ui/settings';
import { EmptyState, JobProgress, UiButton, UiDialog, UiMenu, UiPage, useJob, useT } from '../ui';
import WorkRows from './WorkRows.vue';

const { t, d, sentences } = useT();
const settings = useSettingsStore();
const desk = useDeskStore();
const changes = useClientChanges();
const pricing = useJob();
const exporting = useJob();

const list = shallowRef<WorkList>();
const upToDate = ref(false);
const explains = ref(false);

let edits = 0;

/** Shows a row as it has just been marked, without waiting for the whole list. */
function replaceRow(row: WorkRow): void {
  edits++;
  if (list.value)
    list.value = {
      ...list.value,
      rows: list.value.rows.map((one) => (one.clientId === row.clientId ? row : one)),
    };
}

async function refresh(): Promise<void> {
  const fresh = await pricing.run(async (options) => {
    // The pricing takes every core, so what is known already is painted first.
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return api.call('worklist.refresh', { rowsOnly: true }, options);
  });
  if (fresh) [list.value, upToDate.value] = [fresh, true];
}

watch(
  [() => changes.count, () => settings.today, () => settings.settings.representedOnly],
  async () => {
    const before = edits;
    const read = await api.call('worklist.get', { rowsOnly: true });
    // A row that was set aside meanwhile must not come back.
    if (edits === before) list.value = read.list;
    upToDate.value = read.upToDate;
    if (!read.upToDate && read.list.supplyPoints > 0) await refresh();
  },
  { immediate: true },
);

async function exportAs(format: 'xlsx' | 'ics'): Promise<void> {
  announceSaved(await exporting.run((options) => api.call('worklist.export', { format }, options)));
}
</script>

<template>
  <UiPage
    :title="t(desk.on ? 'shell.today' : 'worklist.title')"
    :subtitle="desk.on ? t('clients.desk.others') : d(settings.today, 'longDay')"
    fill
  >
    <template v-if="!desk.on" #actions>
      <RepresentedSwitch />
      <UiButton :icon="HandCoins" to="/commissions">{{ t('worklist.commission.title') }}</UiButton>
      <UiMenu v-if="list?.supplyPoints" :label="t('worklist.export')" :icon="Download">
        <UiButton :icon="Sheet" @click="exportAs('xlsx')">{{ t('worklist.export.xlsx') }}</UiButton>
        <UiButton :icon="CalendarDays" @click="exportAs('ics')">{{ t('worklist.export.ics') }}</UiButton>
      </UiMenu>
    </template>
    <ExamplesNotice />
    <JobProgress :job="exporting" />
    <EmptyState
      v-if="list?.supplyPoints === 0 && list.rows.length === 0"
      class="grow"
      :icon="ListChecks"
      :title="t(desk.on ? 'worklist.desk' : 'worklist.start')"
      :text="desk.on ? undefined : t('worklist.startText')"
    >
      <UiButton variant="primary" :icon="Plus" to="/clients?new">{{ t('clients.new') }}</UiButton>
      <UiButton :icon="Zap" to="/quote">{{ t('shell.quote') }}</UiButton>
    </EmptyState>
    <template v-else-if="list">
      <WorkRows :rows="list.rows" :is-complete="upToDate || !pricing.running" @marked="replaceRow" />
      <JobProgress v-if="pricing.running" :job="pricing" :label="t('worklist.working')" />
      <p v-else-if="!upToDate" class="muted small">
        {{ t('worklist.stale') }}
        <button type="button" class="link" @click="refresh">{{ t('worklist.refresh') }}</button>
      </p>
      <p v-else class="muted small">
        {{ t('worklist.orderBrief') }}
        <button type="button" class="link" @click="explains = true">{{ t('worklist.how') }}</button>
        <span v-if="list.scenario && list.openOffers === 0" class="doubt"> {{ t('worklist.noOffers') }}</span>
        <span v-else-if="list.incomplete > 0">
          {{ t('worklist.incomplete', { count: list.incomplete }) }}</span
        >
      </p>
      <UiDialog v-if="explains" :title="t('worklist.how')" @close="explains = false">
        <p>{{ t(ORDER_RULE) }}</p>
        <p>{{ t('worklist.returns') }}</p>
        <p>{{ sentences(describeBasis(list)) }}</p>
      </UiDialog>
    </template>
  </UiPage>
</template>
