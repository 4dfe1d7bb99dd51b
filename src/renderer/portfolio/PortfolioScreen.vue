<script setup lang="ts">
import { FileSpreadsheet, Layers } from 'lucide-vue-next';
import { computed, defineAsyncComponent, shallowReactive, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { monthOf, type Day, type Month } from '@/domain/calendar/dates';
import type { SupplyCase } from '@/domain/clients/client';
import { nameOfSupplyPoint } from '@/domain/clients/describe';
import { latestYear } from '@/domain/commodity';
import { describeCoverage } from '@/domain/comparison/coverage';
import { earliestStart } from '@/domain/comparison/start';
import { warningsNamed } from '@/domain/comparison/warnings';
import type { Scenario } from '@/domain/market/scenario';
import { distinctMessages, msg } from '@/domain/message';
import { costBasisOf } from '@/domain/pricing/totals';
import { describePortfolio, describeSaving, portfolioWarnings } from '@/domain/proposal/portfolio';
import { BID_KINDS, MAX_POINTS, placeOf, type BidKind } from '@/domain/proposal/proposal';
import { orRefusal, Refusal } from '@/domain/refusal';
import { commodityIdOf, onePerCommodity, type CommodityId } from '@/domain/units';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { useCircumstances, useLiveSources } from '../stores/comparison';
import IndexControls from '../compare/IndexControls.vue';
import RepresentedSwitch from '../compare/RepresentedSwitch.vue';
import StartFields from '../compare/StartFields.vue';
import { useSettingsStore } from '../ui/settings';
import {
  EmptyState,
  ErrorNotice,
  JobProgress,
  UiButton,
  UiCard,
  UiNotice,
  UiPage,
  UiStat,
  useT,
} from '../ui';
import { useLot } from './lot';
import PortfolioTable from './PortfolioTable.vue';

const PortfolioExport = defineAsyncComponent(() => import('./PortfolioExport.vue'));

const { t, n, sentences } = useT();
const router = useRouter();
const clientId = Number(useRoute().params.id);
const { data: file, error } = useClientData(() => api.call('clients.get', { id: clientId }));
const sources = useLiveSources(() => clientId);
const asOfNow = useCircumstances(sources);

const on = shallowRef<Day>(useSettingsStore().today);
const chosenStart = shallowRef<Month>();
const scenarios = shallowReactive<Partial<Record<CommodityId, Scenario>>>({});
const exporting = shallowRef(false);
const start = computed(() =>
  chosenStart.value && chosenStart.value >= monthOf(on.value) ? chosenStart.value : undefined,
);

const hasYear = ({ consumption, supplyPoint }: SupplyCase): boolean =>
  !(orRefusal(() => latestYear(consumption, supplyPoint.supply, monthOf(on.value))) instanceof Refusal);
const leftOut = computed(() => file.value?.cases.filter((one) => !hasYear(one)) ?? []);
const cases = computed(() =>
  (file.value?.cases ?? [])
    .filter((one) => !leftOut.value.includes(one))
    .map(({ supplyPoint, consumption, contract }) => ({
      place: placeOf(supplyPoint),
      input: {
        supply: supplyPoint.supply,
        pod: supplyPoint.pod,
        preferences: supplyPoint.preferences,
        consumption,
        current: contract,
      },
    })),
);

const sites = computed(() => cases.value.map(({ input }) => input));
const unknown = computed(() => cases.value.filter(({ input }) => !input.current).length);

const { job, portfolio } = useLot(
  () => {
    if (!sources.value || cases.value.length === 0) return undefined;
    const assumptions = {
      on: on.value,
      basis: 'forward',
      start: start.value ?? earliestStart(on.value, sites.value).month,
    } as const;
    const inputs = sites.value.map((site) =>
      asOfNow({
        ...site,
        assumptions: { ...assumptions, scenario: scenarios[commodityIdOf(site.supply)] },
      }),
    );
    return { ...sources.value, inputs, places: cases.value.map(({ place }) => place) };
  },
  () => router.push(`/clients/${clientId}`),
);
/** A commodity's supply points share its index, so the first stands for all in its controls. */
const leading = computed(() =>
  onePerCommodity(portfolio.value?.sites ?? [], ({ input }) => input.supply).flatMap((comparison) =>
    sources.value ? { ...sources.value, comparison, pinned: [] } : [],
  ),
);
const warnings = computed(() => (portfolio.value ? portfolioWarnings(portfolio.value) : []));
const cautions = computed(() => {
  const all = portfolio.value?.sites.flatMap((site) => site.warnings) ?? [];
  return new Set(warningsNamed(all, 'noTariff', 'gradualEnds', 'vatAssumed').map((warning) => t(warning)));
});
const vat = computed(() =>
  msg('proposal.vat', {
    field: costBasisOf(...(portfolio.value?.sites ?? []).map(({ period }) => period.billing)),
  }),
);

function hintFor(plan: BidKind): string | undefined {
  const saving = describeSaving(portfolio.value?.[plan] ?? null);
  return saving && t(saving);
}
</script>

<template>
  <UiPage :title="file?.client.name ?? ''" :subtitle="t('portfolio.title')" :back="`/clients/${clientId}`">
    <template v-if="portfolio" #actions>
      <UiButton
        variant="primary"
        :icon="FileSpreadsheet"
        :disabled="cases.length > MAX_POINTS || job.running"
        @click="exporting = true"
        >{{ t('compare.export') }}</UiButton
      >
    </template>
    <ErrorNotice v-if="error" :error />
    <UiCard v-else-if="file && cases.length === 0">
      <EmptyState :icon="Layers" :title="t('consumption.empty')" :text="t('portfolio.emptyText')">
        <UiButton variant="primary" :to="`/clients/${clientId}`">{{ t('portfolio.toClient') }}</UiButton>
      </EmptyState>
    </UiCard>

    <JobProgress v-if="!portfolio" :job />
    <template v-if="portfolio && leading[0]">
      <div class="top">
        <UiCard>
          <p class="verdict" role="status">{{ t(describePortfolio(portfolio)) }}</p>
          <p v-for="caution in cautions" :key="caution" class="small">{{ caution }}</p>
          <p v-if="portfolio.sites[0]?.input.represented" class="small">
            {{ sentences(describeCoverage(portfolio.sites)) }}
          </p>
          <div class="grid-3">
            <UiStat :label="t('proposal.presentAll')" :value="n(portfolio.present.cost, 'euro')" />
            <UiStat
              v-for="plan in BID_KINDS"
              :key="plan"
              :label="t(`proposal.plan.${plan}`)"
              :value="n(portfolio[plan]?.cost, 'euro')"
              :hint="hintFor(plan)"
            />
          </div>
          <p class="muted small">
            {{
              t('portfolio.basis', {
                vat,
                scenario: distinctMessages(
                  leading.map(({ comparison }) => comparison.period.index.description),
                ),
              })
            }}
          </p>
        </UiCard>
        <UiCard>
          <div class="stack tight">
            <RepresentedSwitch />
            <StartFields v-model:on="on" :start :sites @update:start="chosenStart = $event" />
            <IndexControls
              v-for="shown in leading"
              :key="shown.comparison.period.billing.index"
              :shown
              @change="scenarios[commodityIdOf(shown.comparison.input.supply)] = $event"
            />
          </div>
        </UiCard>
      </div>

      <JobProgress v-if="job.progress" :job />
      <UiNotice v-if="leftOut.length > 0" tone="warning">
        {{
          t('portfolio.leftOut', { names: leftOut.map(({ supplyPoint }) => nameOfSupplyPoint(supplyPoint)) })
        }}
      </UiNotice>
      <UiNotice v-if="cases.length > MAX_POINTS" tone="warning">{{
        t('portfolio.tooMany', { max: MAX_POINTS })
      }}</UiNotice>
      <UiNotice v-if="unknown > 0 && unknown < cases.length" tone="warning">{{
        t('proposal.someUnknown', { count: unknown })
      }}</UiNotice>
      <UiCard flush><PortfolioTable :portfolio /></UiCard>
      <UiCard v-if="warnings.length > 0" :title="t('proposal.notes.estimates')">
        <div class="stack tight muted small">
          <p v-for="(warning, at) in warnings" :key="at">{{ t(warning) }}</p>
        </div>
      </UiCard>
      <PortfolioExport
        v-if="exporting && file"
        :portfolio
        :market="leading[0].market"
        :client="file.client"
        @close="exporting = false"
      />
    </template>
  </UiPage>
</template>

<style scoped>
.top {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 330px;
  gap: var(--space-4);
}

.verdict {
  font-size: 17px;
  font-weight: 500;
}
</style>
