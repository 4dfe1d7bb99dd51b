<script setup lang="ts">
import { FileSignature, Leaf, Pin } from 'lucide-vue-next';
import { computed } from 'vue';
import { paysToSwitch, type Comparison } from '@/domain/comparison/compare';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { savingOverRanking } from '@/domain/comparison/outcome';
import { msg } from '@/domain/message';
import { roundEuro } from '@/domain/numbers';
import { CHARGE_KINDS } from '@/domain/offer/charge-kinds';
import {
  describeItem,
  describeOfferPrice,
  describeProse,
  describeQuotedPrice,
  yearlyFee,
} from '@/domain/offer/describe';
import { IconButton, UiBadge, useT } from '../ui';
import CostBar from './CostBar.vue';
import { idOf, isRanked, isWinner, type Inspection } from './inspection';
import { awaitsConfirmation } from './ranking-filter';

const props = defineProps<{
  comparison: Comparison;
  priced: PricedOffer;
  barScale: number;
  /** Absent on the present contract. */
  rank?: number;
  pinned?: boolean;
  frozen?: boolean;
}>();
const emit = defineEmits<{ inspect: [Inspection]; pin: []; confirm: [] }>();
const { t, n } = useT();

const ranked = computed(() => (isRanked(props.priced) ? props.priced : undefined));
const isClosed = computed(() => ranked.value?.eligible === false);
const cost = computed(() => props.priced.rankedCost);
const saving = computed(() => (ranked.value ? savingOverRanking(props.comparison, props.priced) : null));
const gap = computed(() => {
  const { best } = props.comparison;
  return best && ranked.value?.eligible ? roundEuro(cost.value - best.rankedCost) : 0;
});

const detail = computed(() => {
  const { offer } = props.priced;
  const reasons = ranked.value?.reasons ?? [];
  const fee = yearlyFee(offer, props.comparison.pricer.billing.yearly);
  const perKwh = (offer.charges ?? [])
    .filter(({ per, bracket }) => CHARGE_KINDS[per].byUnit && !bracket)
    .map((charge) => describeItem(charge, offer));
  const price = offer.source?.kind === 'quote' ? describeQuotedPrice(offer) : describeOfferPrice(offer);
  const prices = [price, ...(fee > 0 ? [msg('compare.fee', { fee })] : []), ...perKwh];
  const parts = reasons.length > 0 ? [...reasons, offer.supplier] : [offer.supplier, ...prices];
  return parts.flatMap((part) => (typeof part === 'object' ? t(part) : (part ?? []))).join(' · ');
});

/** A quote's provisos, such as its start of supply, may undo its place. */
const unpriced = computed(() => {
  const { source, conditions = [] } = props.priced.offer;
  return source?.kind === 'quote' ? conditions.map((one) => t(describeProse(one))).join('\n') : '';
});

const isShortTerm = computed(
  () => ranked.value?.secondYear !== undefined && (props.priced.offer.termMonths ?? 0) < 24,
);

const inspect = (tab: Inspection['tab']): void => emit('inspect', { id: idOf(props.priced), tab });
</script>

<template>
  <div class="offer cells" :class="{ muted: isClosed }">
    <span class="rank" :class="{ winner: isWinner(comparison, priced) }">
      <FileSignature v-if="!ranked" :size="14" aria-hidden="true" />
      <template v-else>{{ isClosed ? '–' : rank }}</template>
    </span>
    <div>
      <div class="row">
        <button type="button" class="link name truncate" :title="priced.offer.name" @click="inspect('terms')">
          {{ priced.offer.name }}
        </button>
        <Leaf
          v-if="priced.offer.green"
          class="good"
          :size="13"
          role="img"
          :aria-label="t('compare.filter.green')"
        />
        <UiBadge v-if="!ranked" tone="accent">{{ t('clients.contract.title') }}</UiBadge>
        <UiBadge v-if="isShortTerm" tone="warning" :title="t('compare.shortTermHint')">
          {{ t('compare.shortTerm', { months: priced.offer.termMonths ?? 0 }) }}
        </UiBadge>
        <UiBadge v-if="unpriced" tone="warning" :title="unpriced">{{ t('quotes.unread.short') }}</UiBadge>
        <button
          v-if="ranked && awaitsConfirmation(ranked) && (!frozen || !isClosed)"
          type="button"
          class="link small check"
          :disabled="frozen"
          @click="emit('confirm')"
        >
          {{ t(isClosed ? 'compare.flag.check' : 'pricing.stale') }}
        </button>
      </div>
      <p class="muted small truncate" :title="detail">{{ detail }}</p>
    </div>
    <CostBar :priced :scale="barScale" :class="{ faded: isClosed }" @click="inspect('lines')" />
    <button
      type="button"
      class="figure cost strong"
      :title="t('compare.workings.open')"
      @click="inspect('lines')"
    >
      {{ n(cost, 'euro') }}
    </button>
    <button
      v-if="saving !== null"
      type="button"
      class="figure saving num"
      :class="paysToSwitch(comparison, priced) && !isClosed && !ranked?.stale ? 'good' : 'muted'"
      :title="t('compare.workings.open')"
      @click="inspect('saving')"
    >
      {{ n(saving, 'euro') }}
      <span v-if="comparison.switchingCost > 0 && saving > 0" class="net small regular">{{
        t('compare.afterFee', { net: saving - comparison.switchingCost })
      }}</span>
    </button>
    <span v-else class="num muted">{{ gap > 0 ? `+${n(gap, 'euro')}` : '' }}</span>
    <IconButton
      v-if="ranked"
      class="pin"
      :icon="Pin"
      :aria-pressed="pinned"
      :label="t('compare.pin', { name: priced.offer.name })"
      @click="emit('pin')"
    />
  </div>
</template>

<style scoped>
.offer {
  grid-template-columns: var(--ranking-columns);
  gap: 10px;
  padding: 0 var(--space-2) 0 var(--space-4);
}

.offer:hover {
  background-image: linear-gradient(var(--hover), var(--hover));
}

.rank {
  display: grid;
  place-content: center;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  color: var(--muted);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}

.winner {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}

.name {
  color: inherit;
  font-weight: 550;
}

.check {
  flex: none;
  color: var(--warning);
}

.muted .name,
.muted .cost {
  font-weight: 400;
}

.good.saving {
  font-weight: 550;
}

.net {
  display: block;
}

.faded {
  opacity: 0.4;
  filter: grayscale(1);
}

.pin[aria-pressed='true'] :deep(svg) {
  fill: currentColor;
}
</style>
