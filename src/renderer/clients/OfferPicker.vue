<script setup lang="ts">
import { computed, ref } from 'vue';
import { entriesFor } from '@/domain/catalogue/owner';
import { offerSearch } from '@/domain/catalogue/pick';
import { dotted } from '@/domain/message';
import { describeOfferPrice } from '@/domain/offer/describe';
import type { Offer } from '@/domain/offer/schema';
import type { Use } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { useCatalogueStore } from '../stores/catalogue';
import { SearchField, useT, VirtualList } from '../ui';

// Closed and archived offers are listed too: a present contract was often signed long ago.
const props = defineProps<{
  use?: Use;
  /** Whose quotes are listed too. */ clientId?: number;
  anyCommodity?: boolean;
}>();
defineEmits<{ pick: [offer: Offer] }>();
const { t, d, said } = useT();
const catalogue = useCatalogueStore();
void catalogue.load();

const query = ref('');
const search = computed(() =>
  offerSearch(entriesFor(catalogue.entries, props.clientId ?? null), {
    commodity: props.anyCommodity ? undefined : said.value.commodity,
    use: props.use,
  }),
);
const found = computed(() => search.value(query.value));
</script>

<template>
  <SearchField v-model="query" :label="t('clients.contract.searchOffers')" @keydown.enter.prevent />
  <div class="found outlined">
    <p v-if="catalogue.loaded && found.length === 0" class="muted none">
      {{ t('clients.contract.noOffers') }}
    </p>
    <VirtualList
      v-else
      v-slot="{ item }"
      class="grow"
      :items="found"
      :row-height="52"
      :label="t('shell.offers')"
    >
      <button type="button" class="offer list-row row" @click="$emit('pick', item)">
        <span class="grow lines">
          <span class="truncate">{{ item.name }}</span>
          <span class="muted small truncate">{{
            dotted(anyCommodity && t(`pricing.commodity.${commodityIdOf(item)}`), item.supplier, item.code)
          }}</span>
        </span>
        <span class="lines terms small">
          <span class="truncate">{{ t(describeOfferPrice(item)) }}</span>
          <span v-if="item.signFrom && item.signUntil" class="muted"
            >{{ d(item.signFrom) }} – {{ d(item.signUntil) }}</span
          >
        </span>
      </button>
    </VirtualList>
  </div>
</template>

<style scoped>
.found {
  display: flex;
  flex: none;
  height: 240px;
  overflow: hidden;
}

.none {
  margin: auto;
}

.offer {
  width: 100%;
  padding: 0 var(--space-3);
  text-align: left;
}

.terms {
  max-width: 45%;
  text-align: right;
}
</style>
