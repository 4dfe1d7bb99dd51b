<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { roundEuro } from '@/domain/numbers';
import { FOOTING } from '@/domain/proposal/bids';
import { describeGain, describeMove, perMwh } from '@/domain/tender/describe';
import { INDEX_MOVES } from '@/domain/tender/site';
import type { WeighedBid, WeighedTender } from '@/domain/tender/weigh';
import { COMMODITY_IDS } from '@/domain/units';
import { UiCard, UiTabs, useT } from '../ui';
import BidDialog from './BidDialog.vue';
import BidTable from './BidTable.vue';
import FigureTable from './FigureTable.vue';
import SiteMatrix from './SiteMatrix.vue';

const TABS = ['bids', 'sites', 'footing', 'moves', 'rounds'] as const;

const { tender } = defineProps<{ tender: WeighedTender }>();
defineEmits<{ prefer: [WeighedBid] }>();
const { t, choices } = useT();

const tab = shallowRef<(typeof TABS)[number]>('bids');
const openKey = shallowRef<string>();
const opened = computed(() => tender.bids.find(({ bid }) => bid.key === openKey.value));
const groups = computed(() =>
  COMMODITY_IDS.map((commodity) => ({
    commodity,
    bids: tender.bids.filter(
      ({ bid }) => bid.commodity === commodity && (tab.value !== 'rounds' || bid.rounds > 1),
    ),
  })).filter(({ bids }) => bids.length > 0),
);
const isDual = computed(() => new Set(tender.bids.map(({ bid }) => bid.commodity)).size > 1);
const rounds = computed(() =>
  Array.from({ length: Math.max(...tender.bids.map(({ bid }) => bid.rounds)) }, (_, at) => at),
);

const remark = computed(
  () =>
    ({
      bids: t('tender.bids.help'),
      sites: t('tender.sites.help'),
      footing: `${t('tender.footing.method')} ${t(tender.bids.some(({ margin }) => margin !== null) ? 'tender.margin.method' : 'tender.noForward')}`,
      moves: t('tender.moves.method'),
      rounds: groups.value.length > 0 ? t(describeGain(tender.gained)) : t('tender.noRounds'),
    })[tab.value],
);

function footingOf(weighed: WeighedBid): (number | null)[] {
  const { footing, cost, margin } = weighed;
  return [...FOOTING.map((part) => footing[part]), cost, margin].map((amount) =>
    amount === null ? null : perMwh(amount, weighed),
  );
}

const roundsOf = ({ rounds: costs, cost }: WeighedBid): (number | null)[] => [
  ...rounds.value.map((at) => costs[at] ?? null),
  roundEuro((costs[0] ?? cost) - cost),
];
</script>

<template>
  <UiCard flush>
    <UiTabs v-model="tab" class="inset" :label="t('tender.bids')" :tabs="choices('tender', TABS)" />
    <p class="remark muted small">{{ remark }}</p>
    <template v-for="{ commodity, bids } in groups" :key="commodity">
      <h2 v-if="isDual" class="eyebrow remark">{{ t(`pricing.commodity.${commodity}`) }}</h2>
      <BidTable
        v-if="tab === 'bids'"
        :tender
        :bids
        @prefer="$emit('prefer', $event)"
        @open="openKey = $event.bid.key"
      />
      <SiteMatrix v-else-if="tab === 'sites'" :tender :bids />
      <FigureTable
        v-else-if="tab === 'footing'"
        :bids
        :titles="[
          ...FOOTING.map((part) => t(`tender.footing.${part}`)),
          t('tender.column.allIn'),
          t('tender.margin'),
        ]"
        :amounts-of="footingOf"
      />
      <FigureTable
        v-else-if="tab === 'moves'"
        :bids
        :titles="INDEX_MOVES.map((move) => t(describeMove(move)))"
        :amounts-of="({ moved }) => moved"
        marks-least
      />
      <FigureTable
        v-else
        :bids
        :titles="[...rounds.map((at) => t('tender.round', { round: at + 1 })), t('tender.rounds.gained')]"
        :amounts-of="roundsOf"
      />
    </template>
    <BidDialog v-if="opened" :weighed="opened" @close="openKey = undefined" />
  </UiCard>
</template>

<style scoped>
.remark {
  padding: var(--space-3) var(--space-4);
}

h2.remark {
  padding-bottom: 0;
}
</style>
