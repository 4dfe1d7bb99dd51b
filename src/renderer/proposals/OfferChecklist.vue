<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { searcher } from '@/domain/search';
import { MAX_SHOWN_OFFERS, type Comparison } from '@/domain/comparison/compare';
import { supplierBeside } from '@/domain/offer/names';
import { SearchField, useT } from '../ui';

const props = defineProps<{ comparison: Comparison }>();
const chosen = defineModel<readonly string[]>({ required: true });
const { t, n } = useT();

const LISTED = 30;
const query = shallowRef('');

const open = computed(() => props.comparison.ranking.filter(({ eligible }) => eligible));
const search = computed(() => searcher(open.value, ({ offer }) => [offer.name, offer.supplier ?? '']));

/** The first of the ranking or of the search, and whatever is ticked. */
const listed = computed(() => {
  const found = new Set(search.value(query.value).slice(0, LISTED));
  return open.value.filter((ranked) => found.has(ranked) || chosen.value.includes(ranked.id));
});

/** There is room for five, and one must stay. */
function isLocked(id: string): boolean {
  return chosen.value.includes(id) ? chosen.value.length === 1 : chosen.value.length >= MAX_SHOWN_OFFERS;
}
</script>

<template>
  <fieldset class="stack tight">
    <legend>{{ t('proposals.offers', { count: chosen.length, max: MAX_SHOWN_OFFERS }) }}</legend>
    <SearchField
      v-if="open.length > LISTED"
      v-model="query"
      :label="t('proposals.findOffer')"
      @keydown.enter.prevent
    />
    <div class="list outlined">
      <label v-for="{ id, offer, rankedCost, stale } in listed" :key="id" class="row">
        <input v-model="chosen" type="checkbox" :value="id" :disabled="isLocked(id)" />
        <span class="grow lines">
          <span class="truncate" :title="offer.name">{{ offer.name }}</span>
          <span class="truncate muted small">{{ stale ? t('pricing.stale') : supplierBeside(offer) }}</span>
        </span>
        <span class="num">{{ n(rankedCost, 'euro') }}</span>
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.list {
  max-height: 172px;
  overflow: auto;
}

label {
  gap: var(--space-3);
  padding: 4px var(--space-3);
  line-height: 1.3;
  cursor: pointer;
}

label + label {
  border-top: 1px solid var(--line);
}
</style>
