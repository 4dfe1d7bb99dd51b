<script setup lang="ts">
import { computed } from 'vue';
import { dotted } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { describeBidPrice, describeBidTerms, describeCaveats, perMwh } from '@/domain/tender/describe';
import type { WeighedBid, WeighedTender } from '@/domain/tender/weigh';
import { useTimeLeft } from '../quotes/time-left';
import { UiBadge, UiTable, useT } from '../ui';
import BidName from './BidName.vue';

const { tender, bids } = defineProps<{ tender: WeighedTender; bids: readonly WeighedBid[] }>();
defineEmits<{ prefer: [WeighedBid]; open: [WeighedBid] }>();
const { t, n } = useT();
const timeLeft = useTimeLeft();

const rows = computed(() =>
  bids.map((weighed) => ({
    weighed,
    terms: dotted(...describeBidTerms(weighed.offer).map((term) => t(term))),
    caveats: describeCaveats(tender, weighed).map((caveat) => t(caveat)),
  })),
);
</script>

<template>
  <UiTable class="align-top">
    <template #head>
      <th>
        <span class="visually-hidden">{{ t('tender.winner') }}</span>
      </th>
      <th class="name">{{ t('tender.bid') }}</th>
      <th>{{ t('tender.terms') }}</th>
      <th>{{ t('tender.column.left') }}</th>
      <th class="num">{{ t('compare.column.cost') }}</th>
      <th class="num wraps">{{ t('tender.column.allIn') }}</th>
    </template>
    <tr
      v-for="{ weighed, terms, caveats } in rows"
      :key="weighed.bid.key"
      :class="{ selected: tender.winners.includes(weighed) }"
    >
      <td class="pick">
        <input
          type="radio"
          :name="weighed.bid.commodity"
          :checked="tender.winners.includes(weighed)"
          :disabled="!weighed.isWhole"
          :aria-label="t('tender.awardTo', { name: titleOf(weighed.offer) })"
          @change="$emit('prefer', weighed)"
        />
      </td>
      <td>
        <button type="button" class="link" @click="$emit('open', weighed)"><BidName :weighed /></button>
        <UiBadge v-if="weighed.bid.rounds > 1">{{
          t('tender.round', { round: weighed.bid.rounds })
        }}</UiBadge>
      </td>
      <td class="breaks">
        {{ t(describeBidPrice(weighed)) }}
        <p class="muted small">{{ terms }}</p>
        <p v-for="caveat in caveats" :key="caveat" class="doubt small">{{ caveat }}</p>
      </td>
      <td>
        <UiBadge v-if="timeLeft(weighed.offer)" :tone="timeLeft(weighed.offer)?.tone">{{
          timeLeft(weighed.offer)?.words
        }}</UiBadge>
        <span v-else class="muted">–</span>
      </td>
      <td class="num" :class="weighed.isWhole ? 'strong' : 'muted'">
        {{ n(weighed.fitting ? weighed.cost : null, 'euro') }}
        <p v-if="weighed.saving !== null" class="small regular" :class="weighed.saving < 0 ? 'bad' : 'good'">
          {{
            t(weighed.saving < 0 ? 'portfolio.extra' : 'portfolio.saves', {
              amount: Math.abs(weighed.saving),
            })
          }}
        </p>
      </td>
      <td class="num">{{ n(perMwh(weighed.cost, weighed), 'euro') }}</td>
    </tr>
  </UiTable>
</template>

<style scoped>
.name {
  width: 19%;
}

.wraps {
  width: 110px;
  white-space: normal;
}

.pick {
  width: 1px;
  padding-right: 0;
}

.link {
  display: block;
}
</style>
