<script setup lang="ts">
import { computed } from 'vue';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import type { SupplyCase } from '@/domain/clients/client';
import { latestYear } from '@/domain/commodity';
import { usedIn } from '@/domain/pricing/billing-period';
import { orRefusal, Refusal } from '@/domain/refusal';
import { useSettingsStore } from '../ui/settings';
import { UiStat, useT } from '../ui';

const props = defineProps<{ supplyCase: SupplyCase }>();
const { t, n, d, said } = useT();
const settings = useSettingsStore();

const year = computed(() => {
  const { consumption, supplyPoint } = props.supplyCase;
  return orRefusal(() => latestYear(consumption, supplyPoint.supply, addMonths(monthOf(settings.today), -1)));
});
const months = computed(() => (year.value instanceof Refusal ? [] : year.value.months));
const highest = computed(() => Math.max(1, ...months.value.map(usedIn)));
const hint = computed(() =>
  t('clients.consumption.basis', {
    read: months.value.filter(({ reading }) => reading).length,
    from: months.value[0]?.month ?? '',
    to: months.value.at(-1)?.month ?? '',
  }),
);
</script>

<template>
  <p v-if="year instanceof Refusal" class="muted">{{ t(year.reason) }}</p>
  <div v-else class="stack tight">
    <UiStat :label="t('clients.field.yearlyKwh')" :value="n(year.total, 'whole')" :unit="said.unit" :hint />
    <div class="bars" aria-hidden="true">
      <div
        v-for="{ month, used, origin } in months"
        :key="month"
        :class="{ estimated: origin !== 'read' }"
        :title="`${d(month)}: ${n(usedIn({ used }), 'whole')} ${said.unit}`"
      >
        <span
          v-for="(part, band) in used"
          :key="band"
          :style="{ height: `${(100 * part) / highest}%`, background: `var(--band-${band})` }"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.bars {
  display: flex;
  gap: 4px;
  max-width: 280px;
  height: 48px;
}

.bars div {
  display: flex;
  flex: 1;
  flex-direction: column-reverse;
}

.bars span:last-child {
  border-radius: 2px 2px 0 0;
}

.estimated {
  opacity: 0.4;
}
</style>
