<script setup lang="ts">
import { CalendarDays, Download, HandCoins, ListChecks, Plus, Sheet, Zap } from 'lucide-vue-next';
import { computed, ref, shallowRef, watch } from 'vue';
import { sumBy } from '@/domain/numbers';
import { DEADLINE_KINDS, type Deadline } from '@/domain/worklist/deadlines';
import { describeBasis, type WorkList } from '@/domain/worklist/worklist';
import { api } from '../api';
import { useClientChanges } from '../clients/changes';
import ExamplesNotice from '../clients/ExamplesNotice.vue';
import RepresentedSwitch from '../compare/RepresentedSwitch.vue';
import { announceSaved } from '../ui/saved-file';
import { useDeskStore } from '../desk/store';
import { useSettingsStore } from '../settings/store';
import { EmptyState, JobProgress, UiButton, UiMenu, UiPage, useJob, useT } from '../ui';
import DeadlineList from './DeadlineList.vue';
import SavingList from './SavingList.vue';

const { t, n, d, sentences } = useT();
const settings = useSettingsStore();
const desk = useDeskStore();
const changes = useClientChanges();
const pricing = useJob();
const exporting = useJob();

const list = shallowRef<WorkList>();
const upToDate = ref(false);

async function refresh(): Promise<void> {
  const fresh = await pricing.run((options) => api.call('worklist.refresh', undefined, options));
  if (fresh) [list.value, upToDate.value] = [fresh, true];
}

watch(
  [() => changes.count, () => settings.today, () => settings.settings.representedOnly],
  async () => {
    ({ list: list.value, upToDate: upToDate.value } = await api.call('worklist.get'));
    if (!upToDate.value && list.value.supplyPoints > 0) await refresh();
  },
  { immediate: true },
);

const topics = computed(() => {
  const { deadlines = [], savings = [] } = list.value ?? {};
  const total = sumBy(savings, ({ net }) => net);
  const isPriced = upToDate.value || savings.length > 0;
  const hint = isPriced
    ? t('worklist.hint.savings', { total })
    : t(pricing.running ? 'ui.working' : 'worklist.stale');
  return [
    ...DEADLINE_KINDS.map((topic) => ({
      topic,
      count: deadlines.filter(({ kind }) => kind === topic).length,
      hint: t(`worklist.hint.${topic}`),
    })),
    { topic: 'savings' as const, count: isPriced ? savings.length : undefined, hint },
  ];
});
const chosen = ref<Deadline['kind'] | 'savings'>();
const shown = computed(() => chosen.value ?? topics.value.find(({ count }) => count)?.topic ?? 'savings');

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
      v-if="list?.supplyPoints === 0"
      class="grow"
      :icon="ListChecks"
      :title="t(desk.on ? 'worklist.desk' : 'worklist.start')"
      :text="desk.on ? undefined : t('worklist.startText')"
    >
      <UiButton variant="primary" :icon="Plus" to="/clients?new">{{ t('clients.new') }}</UiButton>
      <UiButton :icon="Zap" to="/quote">{{ t('shell.quote') }}</UiButton>
    </EmptyState>
    <template v-else-if="list">
      <div class="grid-4">
        <button
          v-for="{ topic, count, hint } in topics"
          :key="topic"
          type="button"
          class="topic framed"
          :aria-pressed="topic === shown"
          @click="chosen = topic"
        >
          <span class="truncate">{{ t(`worklist.tab.${topic}`) }}</span>
          <span class="count" :class="{ muted: !count }">{{
            count === undefined ? '…' : n(count, 'whole')
          }}</span>
          <span class="muted small truncate regular">{{ hint }}</span>
        </button>
      </div>
      <section class="grow pane" :aria-label="t(`worklist.tab.${shown}`)">
        <SavingList v-if="shown === 'savings'" :list :up-to-date />
        <DeadlineList v-else :key="shown" :list :kind="shown" />
      </section>
      <JobProgress v-if="pricing.running" :job="pricing" :label="t('worklist.working')" />
      <p v-else-if="!upToDate" class="muted small">
        {{ t('worklist.stale') }}
        <button type="button" class="link" @click="refresh">{{ t('worklist.refresh') }}</button>
      </p>
      <p v-else class="muted small">
        {{ sentences(describeBasis(list)) }}
      </p>
    </template>
  </UiPage>
</template>

<style scoped>
.topic {
  display: grid;
  padding: var(--space-3) var(--space-4);
  font-weight: 500;
  text-align: left;
}

.topic:hover {
  border-color: var(--line-strong);
}

.topic[aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

.count {
  font-size: 28px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  letter-spacing: -0.02em;
}
</style>
