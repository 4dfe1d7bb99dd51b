<script setup lang="ts">
import { computed } from 'vue';
import type { Award } from '@/domain/comparison/lot';
import { warningsNamed } from '@/domain/comparison/warnings';
import type { Scenario } from '@/domain/market/scenario';
import { distinctMessages, msg } from '@/domain/message';
import { costBasisOf } from '@/domain/pricing/totals';
import { describeSaving } from '@/domain/proposal/portfolio';
import { describeTender } from '@/domain/tender/describe';
import type { Tender } from '@/domain/tender/tender';
import type { WeighedTender } from '@/domain/tender/weigh';
import { commodityIdOf, onePerCommodity, type OfCommodity } from '@/domain/units';
import IndexControls from '../compare/IndexControls.vue';
import { useMarketStore } from '../stores/market';
import { NumberField, PERCENT, UiCard, UiNotice, UiStat, useT } from '../ui';

const { tender, weighed } = defineProps<{ tender: Tender; weighed: WeighedTender }>();
const emit = defineEmits<{ change: [Partial<Tender>] }>();
const { t, n } = useT();
const marketData = useMarketStore();

const leading = computed(() => onePerCommodity(weighed.sites, ({ input }) => input.supply));
const basis = computed(() =>
  t('tender.basis', {
    months: tender.months,
    start: tender.start,
    vat: msg('proposal.vat', { field: costBasisOf(...weighed.sites.map(({ period }) => period.billing)) }),
    scenario: distinctMessages(leading.value.map(({ period }) => period.index.description)),
  }),
);
const cautions = computed(() =>
  distinctMessages(
    warningsNamed(
      weighed.sites.flatMap(({ warnings }) => warnings),
      'noTariff',
    ),
  ),
);
const unknown = computed(() => weighed.sites.filter(({ current }) => !current).length);

function hintFor(award: Award | null): string | undefined {
  const saving = describeSaving(award);
  return saving && t(saving);
}

const assume = (supply: OfCommodity, scenario: Scenario | undefined): void =>
  emit('change', {
    scenarios: JSON.parse(
      JSON.stringify({ ...tender.scenarios, [commodityIdOf(supply)]: scenario }),
    ) as Tender['scenarios'],
  });
</script>

<template>
  <UiCard>
    <p class="verdict" role="status">{{ t(describeTender(weighed)) }}</p>
    <UiNotice tone="warning" :messages="cautions" />
    <div class="grid-3">
      <UiStat
        :label="t('proposal.presentAll')"
        :value="n(weighed.present.cost, 'euro')"
        :hint="
          unknown > 0 && unknown < weighed.sites.length
            ? t('proposal.someUnknown', { count: unknown })
            : undefined
        "
      />
      <UiStat
        :label="t('tender.winner')"
        :value="n(weighed.single?.cost, 'euro')"
        :hint="hintFor(weighed.single)"
      />
      <UiStat
        v-if="weighed.best.offers.some(Boolean)"
        :label="t('tender.split')"
        :value="n(weighed.best.cost, 'euro')"
        :hint="hintFor(weighed.best)"
      />
    </div>
    <details>
      <summary class="muted small">
        {{ basis }} <span class="link">{{ t('tender.assumptions') }}</span>
      </summary>
      <div class="grid-3 assumptions">
        <IndexControls
          v-for="comparison in leading"
          :key="comparison.period.billing.index"
          :shown="{ comparison, market: marketData.market, offers: [], pinned: [] }"
          @change="assume(comparison.input.supply, $event)"
        />
        <NumberField
          :model-value="tender.costOfMoney"
          :label="t('pricing.costOfMoney')"
          :hint="t('tender.costOfMoneyHint')"
          lazy
          clearable
          v-bind="{ ...PERCENT, max: 50 }"
          @update:model-value="emit('change', { costOfMoney: $event ?? undefined })"
        />
      </div>
    </details>
  </UiCard>
</template>

<style scoped>
.verdict {
  font-size: 17px;
  font-weight: 500;
}

summary {
  cursor: pointer;
}

.assumptions {
  margin-top: var(--space-3);
}
</style>
