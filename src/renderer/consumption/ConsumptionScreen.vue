<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { FileUp, Gauge, Keyboard, SlidersHorizontal } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import { hasConsumption } from '@/domain/clients/client';
import { describeSupplyPoint } from '@/domain/clients/describe';
import { latestYear } from '@/domain/commodity';
import { overdrawn } from '@/domain/consumption/ceiling';
import { mergeReadings } from '@/domain/consumption/merge';
import { meteringAssumptions } from '@/domain/consumption/metering';
import { monthViews } from '@/domain/consumption/overview';
import { orRefusal, Refusal } from '@/domain/refusal';
import { contractedKwOf } from '@/domain/supply';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import SupplyHeader from '../clients/SupplyHeader.vue';
import { useDropTarget } from '../stores/drop';
import { unlessPriceList } from '../price-lists/drop';
import { useSettingsStore } from '../ui/settings';
import { EmptyState, ErrorNotice, UiBadge, UiButton, UiCard, UiNotice, UiPage, useT } from '../ui';
import CurveCard from './CurveCard.vue';
import GapNotice from './GapNotice.vue';
import HintsDialog from './HintsDialog.vue';
import ImportDialog from './ImportDialog.vue';
import ImportList from './ImportList.vue';
import { pickFiles, useImports, type Incoming } from './imports';
import InjectedCard from './InjectedCard.vue';
import MonthChart from './MonthChart.vue';
import MonthsDialog from './MonthsDialog.vue';
import MonthTable from './MonthTable.vue';
import OverlapTable from './OverlapTable.vue';
import YearFigures from './YearFigures.vue';

const settings = useSettingsStore();
const imports = useImports();
const supplyPointId = Number(useRoute().params.id);

const { data, error } = useClientData(async () => {
  const { client, supplyPoint, consumption } = await api.call('supplies.case', { id: supplyPointId });
  const stored = await api.call('consumption.get', { supplyPointId });
  const { supply } = supplyPoint;
  const latest = orRefusal(() => latestYear(consumption, supply, addMonths(monthOf(settings.today), -1)));
  const year = latest instanceof Refusal ? undefined : latest;
  const doubts = [latest instanceof Refusal && latest.reason, overdrawn(supply, consumption)];
  return {
    client,
    supplyPoint,
    ...stored,
    year,
    isEmpty: !hasConsumption(consumption),
    doubts: doubts.filter((doubt) => !!doubt),
    notes: [...(year?.warnings ?? []), ...meteringAssumptions(stored.sources, supply)],
    history: mergeReadings(stored.sources, supply),
    months: monthViews(consumption.months, year),
  };
});
const { t } = useT(() => data.value?.supplyPoint.supply);
const subtitle = computed(() => data.value && t(describeSupplyPoint(data.value.supplyPoint)));

const dialog = ref<'months' | 'hints'>();
const incoming = shallowRef<Incoming & { key: number }>();

function open(files: Incoming | undefined): void {
  // Over the grid, if that is open: a refusal leads back to it.
  if (files) incoming.value = { ...files, key: (incoming.value?.key ?? 0) + 1 };
}

const openText = (text: string): void =>
  open({ grants: [], pasted: { name: t('consumption.pasted'), text } });
const pick = async (): Promise<void> => open(await pickFiles());

useDropTarget(unlessPriceList((grants) => open({ grants })));
useEventListener(document, 'paste', (event) => {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!event.defaultPrevented && !dialog.value && !incoming.value && /\d/.test(text)) openText(text);
});
</script>

<template>
  <UiPage :title="data?.client.name ?? t('clients.tab.consumption')" :subtitle>
    <template #badges>
      <UiBadge v-if="data?.client.example" tone="accent">{{ t('clients.example') }}</UiBadge>
    </template>
    <template v-if="data" #actions>
      <SupplyHeader :supply-point-id />
      <UiButton v-if="!data.isEmpty" variant="primary" :icon="FileUp" @click="pick">{{
        t('consumption.import')
      }}</UiButton>
    </template>

    <ErrorNotice :error />
    <template v-if="data">
      <UiCard v-if="data.isEmpty">
        <EmptyState :icon="Gauge" :title="t('consumption.empty')" :text="t('consumption.empty.text')">
          <UiButton variant="primary" :icon="FileUp" @click="pick">{{ t('consumption.import') }}</UiButton>
          <UiButton :icon="Keyboard" @click="dialog = 'months'">{{ t('consumption.type') }}</UiButton>
          <UiButton :icon="SlidersHorizontal" @click="dialog = 'hints'">{{
            t('consumption.hints')
          }}</UiButton>
        </EmptyState>
      </UiCard>

      <div v-if="data.isEmpty && data.imports.length > 0" class="records split">
        <InjectedCard :months="data.history.injected" />
        <UiCard flush :title="t('consumption.imports')">
          <ImportList :imports="data.imports" @remove="imports.remove(supplyPointId, $event)" />
        </UiCard>
      </div>

      <template v-if="!data.isEmpty">
        <UiNotice tone="warning" :messages="data.doubts" />
        <UiCard v-if="data.year"><YearFigures :year="data.year" :months="data.months" /></UiCard>
        <UiCard :title="t('consumption.chart')">
          <template #actions>
            <UiButton small :icon="Keyboard" @click="dialog = 'months'">{{ t('consumption.type') }}</UiButton>
            <UiButton small :icon="SlidersHorizontal" @click="dialog = 'hints'">{{
              t('consumption.hints')
            }}</UiButton>
          </template>
          <MonthChart :months="data.months" />
        </UiCard>
        <GapNotice :gaps="data.history.gaps" />
        <UiNotice tone="neutral" :messages="data.notes" />
        <CurveCard
          v-if="data.history.curve.length > 0"
          :history="data.history"
          :contracted-kw="contractedKwOf(data.supplyPoint.supply) ?? 0"
        />
        <InjectedCard :months="data.history.injected" />
        <div v-if="data.imports.length > 0" class="records split">
          <UiCard flush :title="t('consumption.months')"><MonthTable :months="data.months" /></UiCard>
          <UiCard flush :title="t('consumption.imports')">
            <ImportList :imports="data.imports" @remove="imports.remove(supplyPointId, $event)" />
          </UiCard>
        </div>
        <UiCard
          v-if="data.history.overlaps.length > 0"
          flush
          :title="t('consumption.overlaps', { count: data.history.overlaps.length })"
          :subtitle="t('consumption.overlaps.stored')"
        >
          <OverlapTable
            :overlaps="data.history.overlaps"
            :names="data.sources.map(({ name }) => name || t('consumption.kind.typed'))"
          />
        </UiCard>
      </template>

      <MonthsDialog
        v-if="dialog === 'months'"
        :supply-point-id
        :supply="data.supplyPoint.supply"
        :months="data.history.months"
        @table="openText"
        @close="dialog = undefined"
      />
      <HintsDialog v-if="dialog === 'hints'" :supply-point="data.supplyPoint" @close="dialog = undefined" />
      <ImportDialog
        v-if="incoming"
        :key="incoming.key"
        :incoming
        :supply-point-id
        :pod="data.supplyPoint.pod"
        :supply="data.supplyPoint.supply"
        @close="incoming = undefined"
        @done="incoming = dialog = undefined"
      />
    </template>
  </UiPage>
</template>

<style scoped>
.records {
  grid-template-columns: minmax(min-content, 7fr) minmax(0, 3fr);
}
</style>
