<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '@/domain/comparison/compare';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { savingOverRanking } from '@/domain/comparison/outcome';
import { roundEuro } from '@/domain/numbers';
import { useT } from '../ui';
import { billRows } from './bill-rows';
import { idOf, PRESENT, type Inspection } from './inspection';

const props = defineProps<{ comparison: Comparison; priced: PricedOffer }>();
defineEmits<{ open: [Inspection] }>();
const { t, n } = useT();

const vat = computed(() => props.comparison.costBasis);

const rows = computed(() => {
  const { current } = props.comparison;
  const { totals, secondYear } = props.priced;
  if (!current) return [];
  const firstYear = billRows(props.comparison.period.billing).map(({ field, heading, isHeadline }) => ({
    label: t(`pricing.heading.${field}`),
    isHeadline,
    present: current.totals[field],
    offered: totals[field],
    opens: { heading },
  }));
  if (!secondYear || !current.secondYear) return firstYear;
  const later = {
    label: t('compare.secondYear', { vat: vat.value }),
    isHeadline: true,
    present: current.secondYear.cost,
    offered: secondYear.cost,
    opens: { secondYear: true },
  };
  return [...firstYear, later];
});
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th>{{ t('market.item') }}</th>
        <th class="num">{{ t('clients.contract.title') }}</th>
        <th class="num">− {{ t('compare.workings.thisOffer') }}</th>
        <th class="num">= {{ t('compare.column.saving') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ label, isHeadline, present, offered, opens } in rows"
        :key="label"
        :class="{ total: isHeadline }"
      >
        <th scope="row">{{ label }}</th>
        <td v-for="(amount, side) in [present, offered]" :key="side" class="num">
          <button
            type="button"
            class="figure"
            @click="$emit('open', { id: side === 0 ? PRESENT : idOf(priced), tab: 'lines', ...opens })"
          >
            {{ n(amount, 'euro') }}
          </button>
        </td>
        <td class="num" :class="present > offered ? 'good' : 'muted'">
          {{ n(roundEuro(present - offered), 'euro') }}
        </td>
      </tr>
    </tbody>
    <tfoot>
      <tr class="selected">
        <th scope="row" colspan="3">{{ t('compare.savingFor', { vat }) }}</th>
        <td class="num">{{ n(savingOverRanking(comparison, priced) ?? 0, 'euro') }}</td>
      </tr>
    </tfoot>
  </table>
</template>
