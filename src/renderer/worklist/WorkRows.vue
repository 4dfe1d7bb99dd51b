<script setup lang="ts">
import { CalendarCheck } from 'lucide-vue-next';
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { searcher } from '@/domain/search';
import { REASON_KINDS, type ReasonKind } from '@/domain/worklist/reasons';
import { ROW_STATES, type RowState, type WorkRow } from '@/domain/worklist/rows';
import { EmptyState, SearchField, SelectField, UiTabs, useT, VirtualList } from '../ui';
import ClientLine from './ClientLine.vue';
import RowPanel from './RowPanel.vue';

/** `isComplete`: no saving is still being worked out. */
const { rows } = defineProps<{ rows: readonly WorkRow[]; isComplete: boolean }>();
defineEmits<{ marked: [row: WorkRow] }>();
const { t, choices } = useT();

const state = shallowRef<RowState>('open');
const kind = shallowRef<ReasonKind>();
const query = shallowRef('');
const search = computed(() => searcher(rows, ({ client, contact, phone }) => [client, contact, phone]));
const found = computed(() =>
  Map.groupBy(
    search
      .value(query.value)
      .filter(({ reasons }) => !kind.value || reasons.some((one) => one.kind === kind.value)),
    (row) => row.state,
  ),
);
const shown = computed(() => found.value.get(state.value) ?? []);
const tabs = computed(() =>
  choices('worklist.rows', ROW_STATES).map((tab) => ({
    ...tab,
    count: found.value.get(tab.value)?.length ?? 0,
  })),
);

const chosenId = shallowRef<number>();
const positionIn = (list: readonly WorkRow[]): number =>
  list.findIndex(({ clientId }) => clientId === chosenId.value);
const chosen = computed(() => shown.value[Math.max(0, positionIn(shown.value))]);
// The row in hand stays in hand as the order changes. When it leaves, the next takes its place.
watch(
  shown,
  (now, before = []) => {
    if (chosenId.value !== undefined && positionIn(now) < 0)
      chosenId.value = (now[positionIn(before)] ?? now.at(-1))?.clientId;
  },
  { flush: 'sync' },
);
watch([state, kind, query], () => (chosenId.value = undefined));

const [list, frame] = [useTemplateRef('list'), useTemplateRef('frame')];
async function step(by: number): Promise<void> {
  const at = Math.max(0, positionIn(shown.value)) + by;
  if (!shown.value[at]) return;
  chosenId.value = shown.value[at].clientId;
  list.value?.scrollTo(at);
  await nextTick();
  frame.value?.querySelector<HTMLElement>('[aria-current=true]')?.focus();
}
</script>

<template>
  <div class="row snug">
    <div class="grow"><UiTabs v-model="state" :label="t('proposals.state')" :tabs /></div>
    <SelectField
      v-model="kind"
      :label="t('worklist.column.reasons')"
      hide-label
      :none="t('worklist.anyReason')"
      :options="choices('worklist.kind', REASON_KINDS)"
    />
    <SearchField v-model="query" :label="t('ui.search')" />
  </div>
  <div v-if="chosen" class="columns split grow">
    <div ref="frame" class="pane" @keydown.down.prevent="step(1)" @keydown.up.prevent="step(-1)">
      <VirtualList
        ref="list"
        v-slot="{ item }"
        class="grow"
        :items="shown"
        :row-height="64"
        :label="t(`worklist.rows.${state}`)"
      >
        <ClientLine :row="item" :selected="item === chosen" @click="chosenId = item.clientId" />
      </VirtualList>
    </div>
    <RowPanel
      :key="chosen.clientId"
      :row="chosen"
      @marked="$emit('marked', $event)"
      @focusin="chosenId = chosen.clientId"
    />
  </div>
  <div v-else class="pane grow">
    <EmptyState v-if="query || kind" class="grow" :title="t('worklist.empty.match')" />
    <EmptyState
      v-else-if="isComplete"
      class="grow"
      :icon="CalendarCheck"
      :title="t(`worklist.empty.${state}`)"
      :text="t(state === 'open' ? 'worklist.empty.openText' : 'worklist.returns')"
    />
  </div>
</template>

<style scoped>
.columns {
  grid-template-rows: minmax(0, 1fr);
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: stretch;
}
</style>
