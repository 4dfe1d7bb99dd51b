<script setup lang="ts">
import { Archive, CloudDownload, Download, FolderOpen, Plus, SearchX, Upload } from 'lucide-vue-next';
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { SHELVES } from '@/domain/catalogue/browse';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { exportable } from '@/domain/catalogue/owner';
import { STANDARD_CUSTOMERS, standardKindOf } from '@/domain/offer/standard-customer';
import type { Offer } from '@/domain/offer/schema';
import type { Use } from '@/domain/supply';
import { useDeskStore } from '../stores/desk';
import { useDropStore } from '../stores/drop';
import PriceListDialog from '../price-lists/PriceListDialog.vue';
import { EmptyState, JobProgress, UiButton, UiMenu, UiPage, UiTabs, useT, VirtualList } from '../ui';
import CommissionDialog from '../commissions/CommissionDialog.vue';
import { useOfferActions } from './actions';
import { useBrowsingStore } from './browsing';
import CatalogueFilters from './CatalogueFilters.vue';
import CatalogueHeadings from './CatalogueHeadings.vue';
import ConfirmOfferDialog from './ConfirmOfferDialog.vue';
import GiveDialog from './GiveDialog.vue';
import { useImportStore } from './importing';
import ImportReportDialog from './ImportReportDialog.vue';
import MarketAge from './MarketAge.vue';
import OfferRow from './OfferRow.vue';
import { useCatalogueStore } from '../stores/catalogue';

const ROW_HEIGHT = 54;

const catalogue = useCatalogueStore();
const browsing = useBrowsingStore();
const { t } = useT(() => browsing);
const importing = useImportStore();
const drops = useDropStore();
const actions = useOfferActions();
const list = useTemplateRef('list');
const desk = useDeskStore();
const confirming = ref<number>();
const giving = shallowRef<CatalogueEntry>();
const commissionOf = shallowRef<Offer>();

onMounted(catalogue.load);
onMounted(() => importing.importFiles(drops.take()));
watch(
  () => [browsing.commodity, browsing.query, browsing.shelf, browsing.order, { ...browsing.filter }],
  () => list.value?.scrollTo(0),
);

const tabs = computed(() =>
  SHELVES.map((shelf) => ({
    value: shelf,
    label: t('catalogue.shelf', { shelf }),
    count: browsing.shelves[shelf].length,
  })),
);
const shownIds = (): number[] => browsing.rows.map(({ entry }) => entry.id);
const exported = computed(() => exportable(browsing.rows.map(({ entry }) => entry)).map(({ id }) => id));
const basis = computed(() => {
  const { commodity, scenario } = browsing;
  const customerOf = (use: Use): { yearlyKwh: number } =>
    STANDARD_CUSTOMERS[standardKindOf({ commodity, use })];
  return t(`catalogue.basis.${commodity}`, {
    home: customerOf('domestic').yearlyKwh,
    homeKw: STANDARD_CUSTOMERS.domestic.supply.kW,
    business: customerOf('business').yearlyKwh,
    businessKw: STANDARD_CUSTOMERS.business.supply.kW,
    scenario,
  });
});
</script>

<template>
  <UiPage :title="t('shell.offers')" fill>
    <template #actions>
      <UiButton :icon="CloudDownload" :disabled="importing.job.running" @click="importing.download()">
        {{ t('catalogue.update') }}
      </UiButton>
      <UiButton
        :icon="Plus"
        :to="browsing.commodity === 'gas' ? '/offers/new?commodity=gas' : '/offers/new'"
        >{{ t('catalogue.new') }}</UiButton
      >
      <UiButton
        variant="primary"
        :icon="Upload"
        :disabled="importing.job.running"
        @click="importing.pick(false)"
      >
        {{ t('clientList.import') }}
      </UiButton>
      <UiMenu :label="t('ui.more')" icon-only>
        <UiButton :icon="FolderOpen" :disabled="importing.job.running" @click="importing.pick(true)">
          {{ t('catalogue.importFolder') }}
        </UiButton>
        <template v-if="browsing.rows.length > 0">
          <UiButton v-if="exported.length > 0" :icon="Download" @click="actions.exportOffers(exported)">
            {{ t('catalogue.exportShown', { count: exported.length }) }}
          </UiButton>
          <UiButton
            v-if="browsing.isNarrowed && browsing.shelf !== 'archived'"
            :icon="Archive"
            @click="actions.setArchived(shownIds(), true)"
          >
            {{ t('catalogue.archiveShown', { count: browsing.rows.length }) }}
          </UiButton>
        </template>
      </UiMenu>
    </template>

    <JobProgress v-if="importing.job.running" :job="importing.job" :label="t('catalogue.importing')" />
    <MarketAge v-else />
    <CatalogueFilters />

    <section v-if="catalogue.loaded" class="pane grow">
      <UiTabs v-model="browsing.shelf" class="shelves" :label="t('shell.offers')" :tabs />
      <template v-if="browsing.rows.length > 0">
        <CatalogueHeadings class="columns cells snug" />
        <VirtualList
          ref="list"
          v-slot="{ item }"
          class="grow"
          :items="browsing.rows"
          :row-height="ROW_HEIGHT"
          :label="t('shell.offers')"
        >
          <OfferRow
            :key="item.entry.id"
            class="columns cells snug"
            :row="item"
            @confirm="confirming = item.entry.id"
            @give="giving = item.entry"
            @commission="commissionOf = item.entry.offer"
          />
        </VirtualList>
        <p class="basis muted small">{{ basis }}</p>
      </template>
      <EmptyState
        v-else-if="browsing.isNarrowed"
        :icon="SearchX"
        :title="t('catalogue.noMatch')"
        :text="t('catalogue.noMatchText')"
      >
        <UiButton @click="browsing.clear()">{{ t('catalogue.clear') }}</UiButton>
      </EmptyState>
      <EmptyState
        v-else
        :icon="Archive"
        :title="t('catalogue.empty', { shelf: browsing.shelf })"
        :text="t('catalogue.emptyText', { shelf: browsing.shelf })"
      />
    </section>

    <ConfirmOfferDialog v-if="confirming" :id="confirming" @close="confirming = undefined" />
    <GiveDialog v-if="giving" :entry="giving" @close="giving = undefined" />
    <CommissionDialog
      v-if="commissionOf && !desk.on"
      :offer="commissionOf"
      @close="commissionOf = undefined"
    />
    <PriceListDialog
      v-if="importing.lists[0]"
      :key="importing.lists[0].token"
      :file="importing.lists[0]"
      @close="importing.nextList()"
      @imported="importing.nextList"
    />
    <ImportReportDialog
      v-else-if="importing.report"
      :report="importing.report"
      @close="importing.finish()"
      @undo="importing.undo()"
    />
  </UiPage>
</template>

<style scoped>
.shelves {
  padding-inline: var(--space-3);
}

.columns {
  grid-template-columns: 30px minmax(0, 5fr) minmax(0, 4fr) 100px 104px 112px 30px;
  padding-inline: var(--space-2);
}

.basis {
  flex: none;
  padding: 6px var(--space-4);
  border-top: 1px solid var(--line);
}
</style>
