<script setup lang="ts">
import { computed } from 'vue';
import type { WeighedBid } from '@/domain/tender/weigh';
import { UiTable, useT } from '../ui';
import BidName from './BidName.vue';

// A row of amounts for each bid.
const { bids, amountsOf, titles } = defineProps<{
  bids: readonly WeighedBid[];
  titles: readonly string[];
  amountsOf: (weighed: WeighedBid) => readonly (number | null)[];
  /** Marks the least of each column, among the bids for every site. */
  marksLeast?: boolean;
}>();
const { t, n } = useT();

const rows = computed(() =>
  bids.filter(({ fitting }) => fitting > 0).map((weighed) => ({ weighed, amounts: amountsOf(weighed) })),
);
const least = computed(() =>
  titles.map((_, at) =>
    Math.min(
      ...rows.value.map(({ weighed, amounts }) => (weighed.isWhole ? (amounts[at] ?? Infinity) : Infinity)),
    ),
  ),
);
</script>

<template>
  <UiTable class="compact">
    <template #head>
      <th>{{ t('tender.bid') }}</th>
      <th v-for="title in titles" :key="title" class="num wraps">{{ title }}</th>
    </template>
    <tr v-for="{ weighed, amounts } in rows" :key="weighed.bid.key">
      <th scope="row">
        <BidName :weighed />
        <span v-if="!weighed.isWhole" class="doubt small">{{
          weighed.served > 0 ? t('tender.forSites', { count: weighed.served }) : t('tender.notOpen')
        }}</span>
      </th>
      <td
        v-for="(_, at) in titles"
        :key="at"
        class="num"
        :class="{ 'good strong': marksLeast && weighed.isWhole && amounts[at] === least[at] }"
      >
        {{ n(amounts[at], 'euro') }}
      </td>
    </tr>
  </UiTable>
</template>

<style scoped>
.wraps {
  white-space: normal;
}
</style>
