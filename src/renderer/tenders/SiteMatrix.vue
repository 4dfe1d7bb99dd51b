<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { nameOfSupplyPoint } from '@/domain/clients/describe';
import type { Comparison } from '@/domain/comparison/compare';
import { sumOfKnown } from '@/domain/comparison/lot';
import { NO_PLACE } from '@/domain/proposal/proposal';
import { fitsSite } from '@/domain/tender/site';
import type { WeighedBid, WeighedTender } from '@/domain/tender/weigh';
import { commodityIdOf } from '@/domain/units';
import { PRESENT, type Inspection } from '../compare/inspection';
import { UiTable, useT } from '../ui';
import BidName from './BidName.vue';
import SiteWorkings from './SiteWorkings.vue';

const { tender, bids } = defineProps<{ tender: WeighedTender; bids: readonly WeighedBid[] }>();
const { t, n, sentences } = useT();

const rows = computed(() =>
  tender.sites.flatMap((site, at) =>
    commodityIdOf(site.input.supply) === bids[0]?.bid.commodity
      ? { site, at, place: tender.places[at] ?? NO_PLACE }
      : [],
  ),
);
const present = computed(() => sumOfKnown(rows.value.map(({ at }) => tender.present.costs[at] ?? null)));

const inspected = shallowRef<Comparison>();
const inspection = shallowRef<Inspection>();
function inspect(site: Comparison, id: string): void {
  [inspected.value, inspection.value] = [site, { id, tab: 'lines' }];
}
</script>

<template>
  <div class="scrolls matrix" tabindex="0">
    <UiTable class="compact">
      <template #head>
        <th class="site">{{ t('proposal.supplyPoint') }}</th>
        <th class="num">{{ t('shell.today') }}</th>
        <th v-for="weighed in bids" :key="weighed.bid.key" class="bid"><BidName :weighed /></th>
      </template>
      <tr v-for="{ site, at, place } in rows" :key="at">
        <th scope="row" class="site breaks">
          {{ t(nameOfSupplyPoint(place)) }}
          <p v-if="place.label || place.address" class="muted small">{{ place.pod }}</p>
        </th>
        <td class="num">
          <button v-if="site.current" type="button" class="figure" @click="inspect(site, PRESENT)">
            {{ n(site.current.rankedCost, 'euro') }}
          </button>
          <template v-else>–</template>
        </td>
        <td
          v-for="{ bid, cells: { [at]: ranked } } in bids"
          :key="bid.key"
          class="num"
          :class="{ 'good strong': ranked && ranked === site.best, muted: !ranked?.eligible }"
          :title="sentences(ranked?.reasons ?? []) || undefined"
        >
          <button
            v-if="ranked && fitsSite(ranked)"
            type="button"
            class="figure"
            @click="inspect(site, ranked.id)"
          >
            {{ n(ranked.rankedCost, 'euro') }}
          </button>
          <template v-else>–</template>
        </td>
      </tr>
      <template #foot>
        <th scope="row" class="site">{{ t('proposal.total') }}</th>
        <td class="num">{{ n(present, 'euro') }}</td>
        <td
          v-for="{ bid, cost, fitting, isWhole } in bids"
          :key="bid.key"
          class="num"
          :class="{ muted: !isWhole }"
        >
          {{ n(fitting ? cost : null, 'euro') }}
        </td>
      </template>
    </UiTable>
  </div>
  <SiteWorkings v-if="inspected" v-model="inspection" :comparison="inspected" />
</template>

<style scoped>
.matrix {
  max-height: calc(100vh - 180px);
}

.site {
  position: sticky;
  left: 0;
  min-width: 190px;
  background: var(--surface);
}

thead .site {
  z-index: 2;
}

.bid {
  min-width: 130px;
  text-align: right;
}
</style>
