<script setup lang="ts">
import { SearchX } from 'lucide-vue-next';
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { RankedOffer } from '@/domain/comparison/ranked';
import { monthsRanked } from '@/domain/comparison/outcome';
import { useCatalogueStore } from '../stores/catalogue';
import { EmptyState, SearchField, UiChip, useT, VirtualList } from '../ui';
import { billRows } from './bill-rows';
import type { Shown } from '../stores/comparison';
import type { Inspection } from './inspection';
import { awaitsConfirmation, matchingPositions, QUICK_FILTERS, type QuickFilter } from './ranking-filter';
import RankingRow from './RankingRow.vue';

const ROW_HEIGHT = 52;
/** Bars are cut at this many times the cheapest, so that one wild offer does not flatten the rest. */
const LONGEST_BAR = 1.4;

const props = defineProps<{ shown: Shown; frozen?: boolean }>();
defineEmits<{ inspect: [Inspection]; pin: [id: string]; confirm: [id: string] }>();

const { t } = useT();
const catalogue = useCatalogueStore();
const search = ref('');
const filters = reactive(new Set<QuickFilter>());
const list = useTemplateRef('list');

const comparison = computed(() => props.shown.comparison);
const vat = computed(() => comparison.value.costBasis);
const entryOf = (id: string): CatalogueEntry | undefined => catalogue.byId.get(Number(id));
const positions = computed(() => matchingPositions(comparison.value.ranking, search.value, filters, entryOf));
const rankedAt = (position: number): RankedOffer => comparison.value.ranking[position] as RankedOffer;
const openCount = computed(() => comparison.value.ranking.findLastIndex((ranked) => ranked.eligible) + 1);
const flaggedCount = computed(() => comparison.value.ranking.filter(awaitsConfirmation).length);

const quickFilters = computed(() =>
  QUICK_FILTERS.filter(
    (filter) => filters.has(filter) || (filter === 'flagged' ? flaggedCount.value > 0 : filter !== 'own'),
  ),
);

const ownOffers = computed(
  () => new Set(catalogue.entries.filter(({ origin }) => origin === 'own').map(({ offer }) => offer)),
);
const ownClosedCount = computed(() => {
  const own = ownOffers.value;
  return comparison.value.ranking.filter(({ eligible, offer }) => !eligible && own.has(offer)).length;
});
function showOwnClosed(): void {
  search.value = '';
  filters.clear();
  filters.add('own').add('closed');
}

const legend = computed(() =>
  billRows(comparison.value.period.billing).flatMap(({ heading }) =>
    heading === 'vat' && vat.value === 'exVat' ? [] : (heading ?? []),
  ),
);

const barScale = computed(() => {
  const { current, ranking } = comparison.value;
  const [cheapest = 0, dearest = 0, present = 0] = [ranking[0], ranking.at(openCount.value - 1), current].map(
    (priced) => (priced ? priced.rankedCost : 0),
  );
  return Math.max(1, present, cheapest, Math.min(dearest, cheapest * LONGEST_BAR)) * 1.08;
});

watch([search, filters], () => list.value?.scrollTo(0));
</script>

<template>
  <div class="ranking grow" role="tabpanel" :aria-label="t('compare.tab.ranking')">
    <div class="tools row wrap">
      <SearchField v-model="search" class="grow" :label="t('compare.search')" />
      <UiChip
        v-for="filter in quickFilters"
        :key="filter"
        :model-value="filters.has(filter)"
        @update:model-value="filters.delete(filter) || filters.add(filter)"
      >
        {{ t(`compare.filter.${filter}`, { count: flaggedCount }) }}
      </UiChip>
    </div>

    <p v-if="!frozen && ownClosedCount > 0" class="inset small">
      <button type="button" class="link" @click="showOwnClosed">
        {{ t('compare.ownClosed', { count: ownClosedCount }) }}
      </button>
    </p>

    <div class="columns muted small">
      <span class="span-2 truncate">{{
        t('compare.counts', { open: openCount, all: comparison.ranking.length })
      }}</span>
      <span class="num span-2">{{
        t('compare.column.costOver', { months: monthsRanked(comparison), vat })
      }}</span>
      <span class="num">{{ comparison.current ? t('compare.column.saving') : t('compare.column.gap') }}</span>
    </div>
    <RankingRow
      v-if="comparison.current"
      class="present"
      :comparison
      :priced="comparison.current"
      :bar-scale
      @inspect="$emit('inspect', $event)"
    />
    <VirtualList
      v-if="positions.length > 0"
      ref="list"
      v-slot="{ item: position }"
      class="list"
      :items="positions"
      :row-height="ROW_HEIGHT"
      :label="t('compare.tab.ranking')"
    >
      <RankingRow
        :comparison
        :priced="rankedAt(position)"
        :rank="position + 1"
        :bar-scale
        :frozen
        :pinned="shown.pinned.includes(rankedAt(position))"
        @inspect="$emit('inspect', $event)"
        @pin="$emit('pin', rankedAt(position).id)"
        @confirm="$emit('confirm', rankedAt(position).id)"
      />
    </VirtualList>
    <EmptyState v-else :icon="SearchX" :title="t('compare.noMatch')" :text="t('compare.noMatchText')" />

    <p class="legend row muted small">
      <span v-for="heading in legend" :key="heading" class="row">
        <span class="swatch" :style="{ background: `var(--heading-${heading})` }" />
        {{ t(`pricing.heading.${heading}`) }}
      </span>
    </p>
  </div>
</template>

<style scoped>
.ranking {
  display: flex;
  flex-direction: column;
  --ranking-columns: 26px minmax(0, 1fr) minmax(70px, 20%) 104px 92px 28px;
}

.tools {
  gap: 6px;
  padding: 10px var(--space-4) 6px;
  --control: 30px;
}

.tools > :first-child {
  min-width: 150px;
  margin-right: var(--space-1);
}

.columns {
  display: grid;
  flex: none;
  grid-template-columns: var(--ranking-columns);
  gap: 10px;
  padding: var(--space-1) var(--space-2) 6px var(--space-4);
  border-bottom: 1px solid var(--line);
}

/* The same gutter as the list's scroll bar keeps the columns in line. */
.columns,
.present,
.list {
  overflow-y: auto;
  scrollbar-gutter: stable;
}

.present {
  flex: none;
  height: 52px;
  border-bottom: 1px solid var(--line);
  background: var(--sunken);
}

.list {
  flex-basis: 0;
}

.legend {
  justify-content: center;
  gap: var(--space-4);
  padding: 5px var(--space-4);
  border-top: 1px solid var(--line);
  font-size: 11.5px;
}

.legend .row {
  gap: 5px;
}
</style>
