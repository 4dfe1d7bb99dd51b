<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '@/domain/comparison/compare';
import { dotted } from '@/domain/message';
import { secondYearOf } from '@/domain/pricing/plan';
import { statementOf } from '@/domain/pricing/statement';
import { SegmentedField, SelectField, UiDialog, UiTabs, useT } from '../ui';
import { isRanked, pricedById, type Inspection } from './inspection';
import WorkingsLines from './WorkingsLines.vue';
import WorkingsMonths from './WorkingsMonths.vue';
import WorkingsSaving from './WorkingsSaving.vue';
import WorkingsTerms from './WorkingsTerms.vue';

const props = defineProps<{ comparison: Comparison; frozen?: boolean }>();
defineEmits<{ confirm: [id: string] }>();
/** Closing sets it to `undefined`. */
const inspection = defineModel<Inspection>();
const { t, d, choices } = useT();

const priced = computed(() => inspection.value && pricedById(props.comparison, inspection.value.id));

const statement = computed(() => {
  const plan = priced.value?.plan;
  return (
    plan && statementOf(props.comparison.pricer, inspection.value?.secondYear ? secondYearOf(plan) : plan)
  );
});

const tabs = computed(() => {
  const hasSaving = props.comparison.current && priced.value && isRanked(priced.value);
  const all = choices('compare.workings', ['lines', 'months', 'saving', 'terms']);
  return all.filter(({ value }) => value !== 'saving' || hasSaving);
});

const months = computed(() =>
  props.comparison.period.billing.months.map(({ month }) => ({ value: month, label: d(month) })),
);
const years = computed(() =>
  [false, true].map((value) => ({ value, label: t('compare.workings.year', { year: value ? 2 : 1 }) })),
);

function change(changes: Partial<Inspection>): void {
  if (inspection.value) inspection.value = { ...inspection.value, ...changes };
}
</script>

<template>
  <UiDialog
    v-if="inspection && priced && statement"
    size="large"
    :title="priced.offer.name"
    :subtitle="
      dotted(
        priced.offer.supplier,
        t('common.months', { from: comparison.period.from, to: comparison.period.to }),
      )
    "
    @close="inspection = undefined"
  >
    <div class="row">
      <UiTabs
        class="views"
        :model-value="inspection.tab"
        :label="t('compare.workings.open')"
        :tabs
        @update:model-value="change({ tab: $event, heading: undefined })"
      />
      <SegmentedField
        v-if="priced.secondYear && (inspection.tab === 'lines' || inspection.tab === 'months')"
        :model-value="inspection.secondYear ?? false"
        :label="t('market.period')"
        hide-label
        :options="years"
        @update:model-value="change({ secondYear: $event })"
      />
      <SelectField
        v-if="inspection.tab === 'lines'"
        :model-value="inspection.month"
        :label="t('market.period')"
        hide-label
        :none="t('compare.workings.allMonths')"
        :options="months"
        @update:model-value="change({ month: $event })"
      />
    </div>
    <div
      class="sheet scrolls"
      tabindex="0"
      autofocus
      role="tabpanel"
      :aria-label="t(`compare.workings.${inspection.tab}`)"
    >
      <WorkingsLines
        v-if="inspection.tab === 'lines'"
        :offer="priced.offer"
        :statement
        :billing="comparison.period.billing"
        :month="inspection.month"
        :focus="inspection.heading"
      />
      <WorkingsMonths
        v-else-if="inspection.tab === 'months'"
        :statement
        :billing="comparison.period.billing"
        @open="change({ tab: 'lines', ...$event })"
      />
      <WorkingsSaving
        v-else-if="inspection.tab === 'saving'"
        :comparison
        :priced
        @open="inspection = $event"
      />
      <WorkingsTerms v-else :priced :frozen @confirm="$emit('confirm', $event)" />
    </div>
  </UiDialog>
</template>

<style scoped>
.views {
  flex: 1;
}

.sheet {
  height: min(560px, 100vh - 220px);
  margin-top: -8px;
}
</style>
