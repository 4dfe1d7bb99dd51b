<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '@/domain/comparison/compare';
import { monthsRanked } from '@/domain/comparison/outcome';
import { meanIndex } from '@/domain/pricing/billing-period';
import { UiNotice, useT } from '../ui';

const props = defineProps<{ comparison: Comparison }>();
const { t, n, d, said } = useT();

const facts = computed(() => {
  const { input, period } = props.comparison;
  const { directDebit, eBill, withGas, green, memberOf } = input.preferences;
  const { costOfMoney } = input.assumptions;
  const accepted = [
    directDebit && t('compare.directDebit'),
    eBill && t('compare.eBill'),
    withGas && t('compare.withGas'),
    green && t('compare.green'),
    ...(memberOf === 'all'
      ? [t('compare.member')]
      : memberOf.map((seller) => t('compare.member.of', { seller }))),
  ];
  return [
    [t('clients.field.yearlyKwh'), `${n(period.year.total, 'whole')} ${said.value.unit}`],
    [t('compare.basis'), t(`compare.basis.${input.assumptions.basis}`)],
    [t('compare.signOn'), d(input.assumptions.on, 'longDay')],
    [t('compare.start'), d(period.from)],
    [t('compare.scenario'), t(`compare.scenario.${period.index.kind}`)],
    [t('compare.index.mean'), `${n(meanIndex(period.billing), 'index')} €/${said.value.unit}`],
    [t('compare.rankOver'), t('compare.months', { months: monthsRanked(props.comparison) })],
    ...(costOfMoney ? [[t('compare.costOfMoney'), `${n(costOfMoney, 'quantity')} %`]] : []),
    [t('compare.accepts'), accepted.filter(Boolean).join(', ') || '–'],
  ];
});
</script>

<template>
  <UiNotice tone="neutral" class="small">{{ t('compare.saved.frozen') }}</UiNotice>
  <h2 class="eyebrow">{{ t('compare.assumptions') }}</h2>
  <dl class="stack tight">
    <div v-for="[label, value] in facts" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>
