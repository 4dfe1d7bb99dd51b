<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import type { Whose } from '@/domain/catalogue/owner';
import { USE_CHOICES, USES } from '@/domain/supply';
import { COMMODITY_IDS } from '@/domain/units';
import { useSettingsStore } from '../ui/settings';
import { DateField, SearchField, SegmentedField, SelectField, UiChip, useT, type Choice } from '../ui';
import { useBrowsingStore } from './browsing';

const KINDS = ['fixed', 'indexed', 'mixed'] as const;

const { t, choices } = useT();
const settings = useSettingsStore();
const browsing = useBrowsingStore();
const { commodity, filter, query } = storeToRefs(browsing);

const uses = computed(() =>
  (commodity.value === 'gas' ? USE_CHOICES : USES).map((use) => ({
    value: use,
    label: t('catalogue.use', { use }),
  })),
);
const kinds = computed(() => KINDS.map((kind) => ({ value: kind, label: t('offer.kind', { kind }) })));
const suppliers = computed(() => browsing.suppliers.map((name) => ({ value: name, label: name })));
const owners = computed((): Choice<Whose>[] => [
  { value: 'market', label: t('owner.market') },
  { value: 'mine', label: t('catalogue.filter.own') },
  ...browsing.clients.map(({ id, name }) => ({ value: id, label: t('owner.quotesOf', { name }) })),
]);

// The field has no day while one is being typed, and must stay in view.
const isTyping = ref(false);
const byDay = computed({
  get: () => isTyping.value || Boolean(filter.value.openOn),
  set: (isOn) => (filter.value.openOn = isOn ? settings.today : undefined),
});
</script>

<template>
  <div class="stack tight" role="search">
    <div class="fields">
      <SegmentedField
        v-model="commodity"
        hide-label
        :label="t('clients.field.commodity')"
        :options="choices('pricing.commodity', COMMODITY_IDS)"
      />
      <SearchField v-model="query" :label="t('catalogue.search')" />
      <SelectField
        v-model="filter.use"
        hide-label
        :label="t('catalogue.filter.use')"
        :none="t('catalogue.filter.anyUse')"
        :options="uses"
      />
      <SelectField
        v-model="filter.kind"
        hide-label
        :label="t('clients.terms.kind')"
        :none="t('catalogue.filter.anyKind')"
        :options="kinds"
      />
      <SelectField
        v-model="filter.supplier"
        hide-label
        :label="t('clients.terms.supplier')"
        :none="t('catalogue.filter.anySupplier')"
        :options="suppliers"
      />
    </div>
    <div class="row chips">
      <div class="whose">
        <SelectField
          v-model="filter.whose"
          hide-label
          :label="t('owner.whose')"
          :none="t('owner.anybodys')"
          :options="owners"
        />
      </div>
      <UiChip v-model="filter.favourite">{{ t('compare.filter.favourite') }}</UiChip>
      <UiChip v-model="filter.green">{{ t('catalogue.filter.green') }}</UiChip>
      <UiChip v-model="byDay">{{ t('catalogue.filter.open', { shown: byDay ? 'yes' : 'no' }) }}</UiChip>
      <div v-if="byDay" class="day" @focusin="isTyping = true" @focusout="isTyping = false">
        <DateField v-model="filter.openOn" hide-label :label="t('catalogue.filter.day')" />
      </div>
      <span class="grow" />
      <button v-if="browsing.isNarrowed" type="button" class="link small" @click="browsing.clear()">
        {{ t('catalogue.clear') }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: auto minmax(0, 2.4fr) minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1.4fr);
  gap: var(--space-2);
}

.chips {
  min-height: var(--control);
}

.whose {
  width: 220px;
}

.day {
  width: 150px;
}
</style>
