<script setup lang="ts">
import { Pencil, Plus, Trash2 } from 'lucide-vue-next';
import { computed, defineAsyncComponent, onMounted, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { FileGrant } from '@/contract/files';
import { dotted } from '@/domain/message';
import { describeQuotedPrice } from '@/domain/offer/describe';
import type { Offer } from '@/domain/offer/schema';
import { api } from '../api';
import { useOfferActions } from '../catalogue/actions';
import { useCatalogueStore } from '../stores/catalogue';
import { useClientData } from '../stores/client-changes';
import { onHeldFiles } from '../stores/drop';
import { IconButton, UiBadge, UiButton, UiCard, useT, useToasts } from '../ui';
import { useTimeLeft } from './time-left';

const QuoteDialog = defineAsyncComponent(() => import('./QuoteDialog.vue'));

const { clientId } = defineProps<{ clientId: number }>();
const { t } = useT();
const router = useRouter();
const catalogue = useCatalogueStore();
const actions = useOfferActions();
const timeLeft = useTimeLeft();

const MOST_SITES = 3;
const { data: file } = useClientData(() => api.call('clients.get', { id: clientId }));

function sitesOf({ pods = [] }: Offer): string {
  const labelOf = (pod: string): string =>
    file.value?.cases.find(({ supplyPoint }) => supplyPoint.pod === pod)?.supplyPoint.label || pod;
  return pods.length > MOST_SITES
    ? t('quotes.siteCount', { count: pods.length })
    : pods.map(labelOf).join(', ');
}

const tranchesOf = ({ commodity, energy: { tranches = [] } }: Offer): string[] =>
  tranches.map(({ share, price }) =>
    t(
      'quotes.tranche',
      commodity === 'gas' ? { share, price, unit: 'Smc' } : { share, price: price * 1000, unit: 'MWh' },
    ),
  );

const adding = shallowRef<FileGrant[]>();
const quotes = computed(() =>
  catalogue.entries
    .filter((entry) => entry.clientId === clientId && entry.tenderId === null && !entry.archived)
    .sort((a, b) => (b.offer.source?.date ?? '').localeCompare(a.offer.source?.date ?? '') || a.id - b.id)
    .map((entry) => ({ entry, offer: entry.offer, left: timeLeft(entry.offer) })),
);
onHeldFiles((grants) => (adding.value = grants));
onMounted(() => useToasts().attempt(catalogue.load));
</script>

<template>
  <UiCard :title="t('quotes.title')" :flush="quotes.length > 0">
    <template #actions>
      <UiButton small :icon="Plus" @click="adding = []">{{ t('quotes.add') }}</UiButton>
    </template>
    <table v-if="quotes.length > 0" class="table" :aria-label="t('quotes.title')">
      <tbody>
        <tr v-for="{ entry, offer, left } in quotes" :key="entry.id">
          <th scope="row" class="breaks">
            <span class="lines">
              <span class="strong">{{ offer.name }}</span>
              <span class="small muted" :title="offer.pods?.join(', ')">{{
                dotted(offer.supplier, sitesOf(offer))
              }}</span>
            </span>
          </th>
          <td>
            <span class="lines"
              ><span>{{ t(describeQuotedPrice(offer)) }}</span
              ><span v-if="offer.energy.tranches" class="small muted">{{
                dotted(...tranchesOf(offer))
              }}</span></span
            >
          </td>
          <td class="num">
            <UiBadge v-if="left" :tone="left.tone">{{ left.words }}</UiBadge>
          </td>
          <td class="num">
            <IconButton
              :icon="Pencil"
              :label="t('quotes.edit', { name: offer.name })"
              @click="router.push(`/offers/${entry.id}`)"
            />
            <IconButton
              :icon="Trash2"
              :label="t('quotes.delete', { name: offer.name })"
              @click="actions.remove(entry)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">{{ t('quotes.none') }}</p>
    <QuoteDialog v-if="adding" :client-id :grants="adding" @close="adding = undefined" />
  </UiCard>
</template>
