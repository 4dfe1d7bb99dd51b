<script setup lang="ts">
import { computed, ref } from 'vue';
import type { KeptTender } from '@/contract/tenders';
import { describeQuotedPrice } from '@/domain/offer/describe';
import { titleOf } from '@/domain/offer/names';
import { commodityIdOf, type CommodityId } from '@/domain/units';
import { api } from '../api';
import { useCatalogueStore } from '../stores/catalogue';
import { ErrorNotice, SearchField, UiDialog, useAttempt, useT, useToasts } from '../ui';

const { kept, commodities } = defineProps<{ kept: KeptTender; commodities: readonly CommodityId[] }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const catalogue = useCatalogueStore();
const { error, attempt } = useAttempt();

const query = ref('');
const ids = ref<number[]>([]);
const known = computed(() =>
  catalogue.entries.filter(
    ({ origin, archived, clientId, tenderId, offer }) =>
      origin === 'own' &&
      !archived &&
      tenderId === null &&
      (clientId ?? kept.clientId) === kept.clientId &&
      commodities.includes(commodityIdOf(offer)),
  ),
);
const shown = computed(() =>
  known.value.filter(({ offer }) => titleOf(offer).toLowerCase().includes(query.value.toLowerCase())),
);

async function add(): Promise<void> {
  const offers = known.value.flatMap(({ id, offer }) => (ids.value.includes(id) ? offer : []));
  const added = await api.call('quotes.add', { clientId: kept.clientId, tenderId: kept.id, offers });
  catalogue.put(added);
  useToasts().show(t('tender.added', { count: added.length }));
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="t('tender.addBids')"
    :subtitle="t('tender.addKnownText')"
    :confirm="t('tender.addBids')"
    :disabled="ids.length === 0"
    @close="emit('close')"
    @submit="attempt(add)"
  >
    <SearchField v-if="known.length > 8" v-model="query" :label="t('proposal.offer')" />
    <p v-if="known.length === 0" class="muted">{{ t('tender.noneKnown') }}</p>
    <label v-for="{ id, offer } in shown" :key="id" class="row">
      <input v-model="ids" type="checkbox" :value="id" />
      <span class="lines breaks">
        {{ titleOf(offer) }}
        <span class="muted small">{{ t(describeQuotedPrice(offer)) }}</span>
      </span>
    </label>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
