<script setup lang="ts">
import { Plus, Upload } from 'lucide-vue-next';
import { computed, ref, shallowRef, watch } from 'vue';
import type { FileGrant } from '@/contract/files';
import { addMonths, monthOf, monthOfYear, type Day } from '@/domain/calendar/dates';
import { commodityOf } from '@/domain/commodity';
import { freshnessOf, stretchesOf, type Stretch } from '@/domain/market/overview';
import { forwardsIn } from '@/domain/market/scenario';
import { msg } from '@/domain/message';
import { keysOf } from '@/domain/records';
import { COMMODITY_IDS, type CommodityId } from '@/domain/units';
import { api } from '../api';
import { onHeldFiles, useDropTarget } from '../stores/drop';
import { unlessPriceList } from '../price-lists/drop';
import { useSettingsStore } from '../ui/settings';
import { SegmentedField, SelectField, UiBadge, UiButton, UiCard, UiPage, UiTabs, useT } from '../ui';
import CorrectionDialog from './CorrectionDialog.vue';
import IndexHistory from './IndexHistory.vue';
import MarketChanges from './MarketChanges.vue';
import MarketImportDialog from './MarketImportDialog.vue';
import SeriesTable from './SeriesTable.vue';
import { useMarketStore } from '../stores/market';
import { TABLES, type Topic } from './tables';

const commodity = ref<CommodityId>('electricity');
const about = computed(() => ({ commodity: commodity.value }));
const { t, d, choices } = useT(() => about.value);
const store = useMarketStore();
const settings = useSettingsStore();

const topic = ref<Topic>('index');
/** Which of its topic's tables is shown, or of the curve's readings. */
const chosen = ref(0);
const importing = shallowRef<FileGrant[]>([]);
const correcting = shallowRef<Omit<Stretch, 'records'> & { readOn?: Day | undefined }>();

const topics = computed(() => keysOf<Topic>(TABLES[commodity.value]));
const groups = computed(() => TABLES[commodity.value][topic.value] ?? []);
const group = computed(() => groups.value[topic.value === 'curve' ? 0 : chosen.value]);
const ids = computed(() => group.value?.ids ?? []);
const own = computed(() => new Set(store.own.changes.flatMap(({ records }) => records)));
const curveDays = computed(() =>
  [...new Set(forwardsIn(commodityOf(about.value).index, store.market).flatMap(({ readOn }) => readOn ?? []))]
    .sort()
    .reverse(),
);
watch(topics, (all) => (topic.value = all.includes(topic.value) ? topic.value : 'index'));
watch([commodity, topic, () => topic.value === 'curve' && curveDays.value.join()], () => (chosen.value = 0));
const table = computed(() =>
  topic.value === 'curve'
    ? store.market.curve(curveDays.value[chosen.value] ?? settings.today)
    : store.market,
);
const tables = computed(() =>
  (topic.value === 'curve'
    ? curveDays.value.map((day) => `${t('market.readOn')} ${d(day)}`)
    : groups.value.flatMap(({ name }) => (name ? t(name) : []))
  ).map((label, value) => ({ value, label })),
);
const tableName = computed(() => t(group.value?.name ?? msg(`market.topic.${topic.value}`)));

function addPeriod(): void {
  const isCurve = topic.value === 'curve';
  const [latest] = stretchesOf(isCurve ? store.market.curve(settings.today) : store.market, ids.value);
  const now = monthOf(settings.today);
  const first = isCurve ? addMonths(now, -((monthOfYear(now) - 1) % 3)) : now;
  const from = topic.value === 'forward' || !latest ? first : addMonths(latest.to, 1);
  // Most tariffs carry over from one quarter to the next; an index never does.
  const values = /index|forward|curve/.test(topic.value) ? {} : (latest?.values ?? {});
  correcting.value = { from, to: addMonths(from, 2), values, readOn: isCurve ? settings.today : undefined };
}

async function pick(): Promise<void> {
  importing.value = await api.call('files.pick', {
    multiple: true,
    extensions: ['csv', 'txt', 'xlsx', 'xls', 'ods', 'xml', 'zip', 'gz'],
  });
}

useDropTarget(
  unlessPriceList(
    (grants) =>
      !grants.some(({ name }) => /\.(pdf|xml|p7m|json|png|jpe?g)$/i.test(name)) && (importing.value = grants),
  ),
);
onHeldFiles((grants) => (importing.value = grants));
</script>

<template>
  <UiPage :title="t('shell.market')" :subtitle="t('market.subtitle')">
    <template #actions>
      <SegmentedField
        v-model="commodity"
        hide-label
        :label="t('clients.field.commodity')"
        :options="choices('pricing.commodity', COMMODITY_IDS)"
      />
      <UiButton variant="primary" :icon="Upload" @click="pick">{{ t('layouts.import') }}</UiButton>
    </template>
    <UiCard>
      <dl class="freshness">
        <div
          v-for="{ topic: name, last, stale } in freshnessOf(store.market, settings.today, about)"
          :key="name"
        >
          <dt class="muted small">{{ t(`market.fresh.${name}`) }}</dt>
          <dd>
            <strong>{{ last ? d(last, 'briefMonth') : '–' }}</strong>
            <UiBadge :tone="stale ? 'warning' : 'good'">{{
              t(stale ? 'market.fresh.stale' : 'market.fresh.current')
            }}</UiBadge>
          </dd>
        </div>
        <div v-if="commodity === 'electricity'">
          <dt class="muted small">{{ t('market.fresh.hourly') }}</dt>
          <dd>
            <strong>{{
              store.own.hourlyDays.length > 0 ? d(store.own.hourlyDays.at(-1) ?? '') : '–'
            }}</strong>
            <UiBadge>{{ t('market.fresh.days', { count: store.own.hourlyDays.length }) }}</UiBadge>
          </dd>
        </div>
      </dl>
    </UiCard>
    <UiCard :title="t('market.chart.title')" :subtitle="t('market.chart.subtitle')">
      <IndexHistory :market="store.market" :commodity />
    </UiCard>
    <UiCard flush>
      <UiTabs
        v-model="topic"
        class="inset"
        :label="t('market.tables')"
        :tabs="choices('market.topic', topics)"
      />
      <div class="row tools">
        <SelectField
          v-if="tables.length > 0"
          v-model="chosen"
          class="part"
          :label="t('market.table')"
          hide-label
          :options="tables"
        />
        <p class="grow muted small">{{ t(`market.about.${topic}`) }}</p>
        <UiButton :icon="Plus" @click="addPeriod">{{ t('market.add') }}</UiButton>
      </div>
      <SeriesTable :market="table" :ids :own @correct="correcting = { ...$event, readOn: table.readOn }" />
    </UiCard>
    <MarketChanges />
    <MarketImportDialog
      v-if="importing[0]"
      :key="importing[0].token"
      :grants="importing"
      @about="commodity = $event"
      @close="importing = []"
    />
    <CorrectionDialog
      v-if="correcting"
      :title="tableName"
      :ids
      :from="correcting.from"
      :to="correcting.to"
      :values="correcting.values"
      :read-on="correcting.readOn"
      @close="correcting = undefined"
    />
  </UiPage>
</template>

<style scoped>
.freshness {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
  gap: var(--space-4);
}

dd {
  display: flex;
  flex-direction: column;
  align-items: start;
  gap: var(--space-1);
}

dd strong {
  font-size: 17px;
}

.tools {
  gap: var(--space-4);
  padding: var(--space-3) var(--space-4);
}

.part {
  flex: none;
  width: 340px;
}
</style>
