<script setup lang="ts">
import { Pin, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { markIn } from '@/domain/advice/names';
import { MAX_SHOWN_OFFERS, withPresent } from '@/domain/comparison/compare';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { savingOverRanking } from '@/domain/comparison/outcome';
import { EmptyState, IconButton, UiBadge, UiButton, useT } from '../ui';
import { billRows } from './bill-rows';
import type { Shown } from '../stores/comparison';
import { idOf, isRanked, isWinner, type Inspection } from './inspection';
import { factsOf, topicsOf } from './offer-facts';

interface FigureRow {
  readonly label: string;
  readonly kind?: 'total' | 'saving';
  readonly opens: Omit<Inspection, 'id'>;
  value(priced: PricedOffer): number | null;
}

const props = defineProps<{ shown: Shown }>();
defineEmits<{ inspect: [Inspection]; unpin: [id: string]; reset: [] }>();
const { t, n } = useT();

const columns = computed(() => withPresent(props.shown.comparison, props.shown.pinned));

const figures = computed((): FigureRow[] => {
  const { comparison } = props.shown;
  const vat = comparison.costBasis;
  const rows = billRows(comparison.period.billing).map(({ field, heading, isHeadline }): FigureRow => ({
    label: t(`pricing.heading.${field}`),
    kind: isHeadline ? 'total' : undefined,
    opens: { tab: 'lines', heading },
    value: ({ totals }) => totals[field],
  }));
  if (comparison.input.assumptions.rankOver === 24)
    rows.push(
      {
        label: t('compare.secondYear', { vat }),
        opens: { tab: 'lines', secondYear: true },
        value: ({ secondYear }) => (secondYear ? secondYear.cost : null),
      },
      {
        label: t('compare.bothYears', { vat }),
        kind: 'total',
        opens: { tab: 'lines' },
        value: (priced) => priced.rankedCost,
      },
    );
  if (comparison.current)
    rows.push({
      label: t('compare.savingFor', { vat }),
      kind: 'saving',
      opens: { tab: 'saving' },
      value: (priced) => (isRanked(priced) ? savingOverRanking(comparison, priced) : null),
    });
  return rows;
});

const wins = (priced: PricedOffer): boolean => isWinner(props.shown.comparison, priced);
const markOf = ({ offer }: PricedOffer): string => markIn(props.shown.comparison, offer);
</script>

<template>
  <EmptyState
    v-if="shown.pinned.length === 0"
    :icon="Pin"
    :title="t('compare.pin.none')"
    :text="t('compare.pin.noneText', { most: MAX_SHOWN_OFFERS })"
  >
    <UiButton v-if="shown.comparison.best" @click="$emit('reset')">{{ t('compare.pin.reset') }}</UiButton>
  </EmptyState>
  <table v-else class="table compact fixed" :style="{ minWidth: `${132 + 116 * columns.length}px` }">
    <colgroup>
      <col class="labels" />
      <col v-for="priced in columns" :key="idOf(priced)" :class="{ winner: wins(priced) }" />
    </colgroup>
    <thead>
      <tr>
        <td>
          <button type="button" class="link small" @click="$emit('reset')">
            {{ t('compare.pin.reset') }}
          </button>
        </td>
        <th v-for="priced in columns" :key="idOf(priced)" scope="col" :class="{ winner: wins(priced) }">
          <div class="status row end">
            <UiBadge v-if="!isRanked(priced)">{{ t('compare.presentShort') }}</UiBadge>
            <template v-else>
              <UiBadge v-if="!priced.eligible" tone="warning">{{ t('compare.outOfReach') }}</UiBadge>
              <UiBadge v-else-if="priced.stale" tone="warning">{{ t('pricing.stale') }}</UiBadge>
              <UiBadge v-else-if="wins(priced)" tone="accent">{{ t('compare.cheapest') }}</UiBadge>
              <IconButton
                :icon="X"
                :label="t('compare.unpin', { name: priced.offer.name })"
                @click="$emit('unpin', priced.id)"
              />
            </template>
          </div>
          <button
            type="button"
            class="link name"
            :title="priced.offer.name"
            @click="$emit('inspect', { id: idOf(priced), tab: 'terms' })"
          >
            <span class="clamped">{{ priced.offer.name }}</span>
          </button>
          <p class="truncate" :title="priced.offer.supplier">{{ priced.offer.supplier }}</p>
          <p v-if="markOf(priced)" class="breaks small">{{ markOf(priced) }}</p>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in figures" :key="row.label" :class="{ total: row.kind }">
        <th scope="row">{{ row.label }}</th>
        <td v-for="priced in columns" :key="idOf(priced)" class="num">
          <button
            v-if="row.value(priced) !== null"
            type="button"
            class="figure"
            :class="{ good: row.kind === 'saving' && (row.value(priced) ?? 0) > 0 }"
            @click="$emit('inspect', { id: idOf(priced), ...row.opens })"
          >
            {{ n(row.value(priced) ?? 0, 'euro') }}
          </button>
        </td>
      </tr>
    </tbody>
    <tbody class="terms small">
      <tr v-if="shown.pinned.some((ranked) => !ranked.eligible)">
        <th scope="row" class="muted">{{ t('compare.outOfReach') }}</th>
        <td v-for="priced in columns" :key="idOf(priced)" class="bad">
          <p v-for="(reason, index) in isRanked(priced) ? priced.reasons : []" :key="index">
            {{ t(reason) }}
          </p>
        </td>
      </tr>
      <tr v-for="topic in topicsOf(columns)" :key="topic">
        <th scope="row" class="muted">{{ t(topic) }}</th>
        <td v-for="priced in columns" :key="idOf(priced)">
          <p
            v-for="(words, index) in factsOf(priced.offer, topic)"
            :key="index"
            class="clamped"
            :title="t(words)"
          >
            {{ t(words) }}
          </p>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  font-size: 13px;
}

.labels {
  width: 156px;
}

.winner {
  background: var(--accent-soft);
}

thead :is(th, td) {
  padding-bottom: var(--space-2);
  text-align: right;
  vertical-align: top;
}

thead td {
  position: sticky;
  top: 0;
  background: var(--surface);
  text-align: left;
  vertical-align: bottom;
}

.status {
  gap: 0;
  height: 28px;
}

.status .button {
  margin-right: -8px;
}

.name {
  color: var(--text);
  font-size: 13px;
  font-weight: 600;
  line-height: 1.25;
}

.clamped {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 6;
}

.name .clamped {
  -webkit-line-clamp: 3;
}

.terms :is(th, td) {
  padding-block: var(--space-2);
  vertical-align: top;
}

.terms td {
  text-align: right;
}

.terms p + p {
  margin-top: 5px;
}
</style>
