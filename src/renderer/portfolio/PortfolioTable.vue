<script setup lang="ts">
import { computed } from 'vue';
import { describeLeaving } from '@/domain/advice/exit-fee';
import { describeSupply, nameOfSupplyPoint } from '@/domain/clients/describe';
import type { Comparison } from '@/domain/comparison/compare';
import { dotted, type PlainKey } from '@/domain/message';
import { describeOfferPrice } from '@/domain/offer/describe';
import { titleOf } from '@/domain/offer/names';
import type { PortfolioComparison } from '@/domain/proposal/portfolio';
import { BID_KINDS, NO_PLACE } from '@/domain/proposal/proposal';
import { wordsOf } from '@/domain/units';
import { useT } from '../ui';

const props = defineProps<{ portfolio: PortfolioComparison }>();
const { t, n, sentences } = useT();

function describeFee(comparison: Comparison): string | null {
  const [{ best }, said] = [comparison, sentences(describeLeaving(comparison))];
  return best && said && `${titleOf(best.offer)}: ${said}`;
}

const lines = computed(() =>
  props.portfolio.sites.map((comparison, at) => ({
    comparison,
    place: props.portfolio.places[at] ?? NO_PLACE,
    present: props.portfolio.present.costs[at] ?? null,
    leaving: describeFee(comparison),
    bids: BID_KINDS.map((kind) => {
      const bid = props.portfolio[kind];
      const none: PlainKey = !comparison.best
        ? 'proposal.noneOpen'
        : kind === 'best'
          ? 'proposal.staysPut'
          : 'portfolio.noSupplier';
      return {
        kind,
        offer: bid?.offers[at]?.offer,
        cost: bid?.costs[at] ?? null,
        saving: bid?.savings[at],
        none,
      };
    }),
  })),
);

const describeSaving = (saving: number): string =>
  t(saving < 0 ? 'portfolio.extra' : 'portfolio.saves', { amount: Math.abs(saving) });
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th class="place">{{ t('proposal.supplyPoint') }}</th>
        <th class="num">{{ t('shell.today') }}</th>
        <template v-for="plan in BID_KINDS" :key="plan">
          <th class="plan">{{ t(`proposal.plan.${plan}`) }}</th>
          <th class="num">{{ t('compare.column.cost') }}</th>
        </template>
      </tr>
    </thead>
    <tbody v-for="line in lines" :key="line.place.id ?? line.place.pod">
      <tr>
        <td :rowspan="line.leaving ? 2 : 1">
          <RouterLink class="link" :to="`/supplies/${line.place.id}/compare`">{{
            t(nameOfSupplyPoint(line.place))
          }}</RouterLink>
          <p v-if="line.place.label || line.place.address" class="muted small">{{ line.place.pod }}</p>
          <p class="muted small">
            {{ t(describeSupply(line.comparison.input.supply)) }} ·
            {{ n(line.comparison.period.year.total, 'whole') }}&nbsp;{{
              wordsOf(line.comparison.input.supply).unit
            }}
          </p>
        </td>
        <td class="num">{{ n(line.present, 'euro') }}</td>
        <template v-for="{ kind, offer, cost, saving, none } in line.bids" :key="kind">
          <td v-if="offer" class="plan">
            {{ offer.name }}
            <p class="muted small">{{ dotted(offer.supplier, t(describeOfferPrice(offer))) }}</p>
          </td>
          <td v-else class="plan muted">{{ t(none) }}</td>
          <td class="num">
            {{ n(cost, 'euro') }}
            <p v-if="saving" class="small" :class="saving > 0 ? 'good' : 'bad'">
              {{ describeSaving(saving) }}
            </p>
          </td>
        </template>
      </tr>
      <tr v-if="line.leaving">
        <td colspan="5" class="muted small">{{ line.leaving }}</td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <td>{{ t('proposal.total') }}</td>
        <td class="num">{{ n(portfolio.present.cost, 'euro') }}</td>
        <template v-for="plan in BID_KINDS" :key="plan">
          <td class="plan" />
          <td class="num">{{ n(portfolio[plan]?.cost, 'euro') }}</td>
        </template>
      </tr>
    </tfoot>
  </table>
</template>

<style scoped>
td {
  vertical-align: top;
  overflow-wrap: anywhere;
}

tbody + tbody {
  border-top: 1px solid var(--line);
}

.place {
  width: 24%;
}

.plan {
  width: 21%;
  border-left: 1px solid var(--line);
}
</style>
