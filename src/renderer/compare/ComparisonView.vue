<script setup lang="ts">
import { CircleCheck, PanelLeftClose, PanelLeftOpen } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref, shallowRef } from 'vue';
import { MAX_SHOWN_OFFERS, withPresent } from '@/domain/comparison/compare';
import { comparisonWarnings } from '@/domain/comparison/warnings';
import { EmptyState, IconButton, UiCard, UiNotice, UiTabs, useT, useToasts } from '../ui';
import type { Shown } from '../stores/comparison';
import type { Inspection } from './inspection';
import { PANELS } from './panels';
import RankingPanel from './RankingPanel.vue';
import SideBySide from './SideBySide.vue';
import VerdictCard from './VerdictCard.vue';
import WorkingsDialog from './WorkingsDialog.vue';

const ConfirmOfferDialog = defineAsyncComponent(() => import('../catalogue/ConfirmOfferDialog.vue'));

const props = defineProps<{
  shown: Shown | undefined;
  /** A saved comparison: nothing in it can be changed. */
  frozen?: boolean;
}>();
const emit = defineEmits<{ pin: [ids: string[] | undefined]; editContract: [] }>();

const { t } = useT();
const toasts = useToasts();
const tab = ref('ranking');
const isWide = ref(false);
const inspection = shallowRef<Inspection>();
const confirming = ref<string>();

/** The ranking's own, and those of any pinned offer that is further down. */
const warnings = computed(() => {
  if (!props.shown) return [];
  const { comparison, pinned, market } = props.shown;
  const { input, period, ranking } = comparison;
  const first = ranking.slice(0, MAX_SHOWN_OFFERS);
  const plans = [...new Set(withPresent(comparison, [...first, ...pinned]))].map(({ plan }) => plan);
  const others = comparison.warnings.filter(({ key }) => key !== 'pricing.warning.carried');
  return [
    ...new Set([...comparisonWarnings(input, period, market, plans), ...others].map((text) => t(text))),
  ];
});

const tabs = computed(() => [
  { value: 'ranking', label: t('compare.tab.ranking') },
  { value: 'pinned', label: t('compare.tab.pinned'), count: props.shown?.pinned.length },
  ...PANELS.map(({ label }) => ({ value: label, label: t(label) })),
  { value: 'warnings', label: t('clients.field.notes'), count: warnings.value.length },
]);
const panel = computed(() => PANELS.find(({ label }) => label === tab.value));

function togglePin(id: string): void {
  const ids = props.shown?.pinned.map((ranked) => ranked.id) ?? [];
  if (ids.includes(id)) emit('pin', ids.toSpliced(ids.indexOf(id), 1));
  else if (ids.length < MAX_SHOWN_OFFERS) emit('pin', [...ids, id]);
  else toasts.show(t('compare.pin.full', { most: MAX_SHOWN_OFFERS }));
}
</script>

<template>
  <div class="comparison grow">
    <aside
      v-show="!isWide"
      class="side snug scrolls stack"
      :aria-label="t('compare.assumptions')"
      tabindex="0"
    >
      <slot name="side" />
    </aside>
    <div class="snug stack grow">
      <slot name="notices" />
      <template v-if="shown">
        <VerdictCard
          :shown
          :frozen
          :warning-count="warnings.length"
          @inspect="inspection = $event"
          @show-warnings="tab = 'warnings'"
          @edit-contract="emit('editContract')"
        />
        <UiCard flush class="grow">
          <div class="tab-bar row">
            <IconButton
              :icon="isWide ? PanelLeftOpen : PanelLeftClose"
              :label="isWide ? t('compare.side.show') : t('compare.side.hide')"
              @click="isWide = !isWide"
            />
            <UiTabs v-model="tab" class="tab-list" :label="t('compare.views')" :tabs />
          </div>
          <RankingPanel
            v-if="tab === 'ranking'"
            :shown
            :frozen
            @inspect="inspection = $event"
            @pin="togglePin"
            @confirm="confirming = $event"
          />
          <div
            v-else
            :key="tab"
            class="scrolls grow"
            role="tabpanel"
            :aria-label="t('compare.views')"
            tabindex="0"
          >
            <SideBySide
              v-if="tab === 'pinned'"
              :shown
              @inspect="inspection = $event"
              @unpin="togglePin"
              @reset="emit('pin', undefined)"
            />
            <div v-else class="padded">
              <component :is="panel.component" v-if="panel" v-bind="panel.props(shown)" />
              <div v-else-if="warnings.length > 0" class="stack tight">
                <p class="muted">{{ t('compare.warnings.intro') }}</p>
                <UiNotice v-for="warning in warnings" :key="warning" tone="neutral">{{ warning }}</UiNotice>
              </div>
              <EmptyState
                v-else
                :icon="CircleCheck"
                :title="t('compare.warnings.none')"
                :text="t('compare.warnings.noneText')"
              />
            </div>
          </div>
        </UiCard>
        <WorkingsDialog
          v-if="inspection"
          v-model="inspection"
          :comparison="shown.comparison"
          :frozen
          @confirm="confirming = $event"
        />
        <ConfirmOfferDialog v-if="confirming" :id="Number(confirming)" @close="confirming = undefined" />
      </template>
      <slot v-else name="empty" />
    </div>
  </div>
</template>

<style scoped>
.comparison {
  display: flex;
  min-height: 520px;
  gap: var(--space-3);
}

.side {
  flex: none;
  width: 258px;
  margin-left: -4px;
  padding: 2px var(--space-2) var(--space-1) 4px;
}

.tab-bar {
  padding: 0 var(--space-4) 0 var(--space-2);
  box-shadow: inset 0 -1px var(--line);
}

.tab-list {
  flex: 1;
}

.padded {
  padding: var(--space-4);
}

/* A panel's cards are sections of this one. */
.padded :deep(.card) {
  margin: -16px -16px 0;
  border-width: 0 0 1px;
  border-radius: 0;
  box-shadow: none;
}

.padded :deep(.card:last-child) {
  margin-bottom: -16px;
  border: 0;
}
</style>
