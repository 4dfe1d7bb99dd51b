<script setup lang="ts">
import { Pencil, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { withoutFlag, type CatalogueEntry } from '@/domain/catalogue/entry';
import { dotted } from '@/domain/message';
import { describeFinding, describeProse, describeQuotedPrice } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import { unsaidBy } from '@/domain/offer/unsaid';
import { describeBidTerms } from '@/domain/tender/describe';
import type { WeighedBid } from '@/domain/tender/weigh';
import { api } from '../api';
import { useOfferActions } from '../catalogue/actions';
import { useCatalogueStore } from '../stores/catalogue';
import { IconButton, UiButton, UiDialog, UiNotice, UiTable, useT } from '../ui';

// One bid's prices, round by round.
const { weighed } = defineProps<{ weighed: WeighedBid }>();
defineEmits<{ close: [] }>();
const { t, d } = useT(() => weighed.offer);
const catalogue = useCatalogueStore();
const actions = useOfferActions();

const quotes = computed(() =>
  weighed.bid.quotes.toReversed().flatMap(({ prepared, round }) => {
    const entry = catalogue.byId.get(Number(prepared.id));
    return entry ? { entry, offer: entry.offer, round } : [];
  }),
);
const silent = computed(() => quotes.value.filter(({ offer }) => unsaidBy(offer).includes('losses')));
const flagged = computed(() => quotes.value.filter(({ offer }) => needsConfirming(offer)));
const doubts = computed(() => {
  const findings = flagged.value
    .flatMap(({ offer }) => offer.findings ?? [])
    .filter(({ severity }) => severity !== 'note');
  return new Set(
    findings.length > 0 ? findings.map((found) => t(describeFinding(found))) : [t('offer.reason.unverified')],
  );
});

async function settleLosses(entries: readonly CatalogueEntry[], losses: 'added' | 'included'): Promise<void> {
  for (const { id } of entries) {
    const { offer } = await api.call('offers.get', { id });
    const findings = offer.findings?.filter(({ field }) => field !== 'energy.losses');
    const isClear = !findings?.some(({ severity }) => severity !== 'note');
    await catalogue.save({
      id,
      offer: { ...(isClear ? withoutFlag(offer) : offer), findings, energy: { ...offer.energy, losses } },
    });
  }
}
</script>

<template>
  <UiDialog
    size="large"
    :title="weighed.offer.name"
    :subtitle="weighed.offer.supplier"
    @close="$emit('close')"
  >
    <UiNotice v-if="silent.length > 0" tone="warning">
      {{ t('tender.lossesQuestion') }}
      <template #actions>
        <UiButton
          v-for="losses in ['added', 'included'] as const"
          :key="losses"
          small
          @click="
            settleLosses(
              silent.map(({ entry }) => entry),
              losses,
            )
          "
          >{{ t(`tender.losses.${losses}`) }}</UiButton
        >
      </template>
    </UiNotice>
    <UiNotice v-else-if="flagged.length > 0" tone="warning">
      <p v-for="doubt in doubts" :key="doubt">{{ doubt }}</p>
      <template #actions>
        <UiButton
          small
          @click="catalogue.mark({ ids: flagged.map(({ entry }) => entry.id), confirmed: true })"
          >{{ t('tender.confirm') }}</UiButton
        >
      </template>
    </UiNotice>
    <UiTable class="align-top outlined" :actions="t('tender.more')">
      <template #head>
        <th>{{ t('tender.rounds') }}</th>
        <th>{{ t('proposal.price') }}</th>
        <th>{{ t('tender.column.sites') }}</th>
      </template>
      <tr v-for="{ entry, offer, round } in quotes" :key="entry.id">
        <td class="nowrap">
          {{ t('tender.round', { round }) }}
          <p v-if="offer.source?.date" class="muted small">{{ d(offer.source.date) }}</p>
        </td>
        <td class="breaks">
          {{ t(describeQuotedPrice(offer)) }}
          <p class="muted small">
            {{
              dotted(
                ...[...describeBidTerms(offer), ...(offer.conditions ?? []).map(describeProse)].map((term) =>
                  t(term),
                ),
                offer.source?.name,
              )
            }}
          </p>
        </td>
        <td class="nowrap" :title="offer.pods?.join(', ')">
          {{
            offer.pods?.length === 1
              ? offer.pods[0]
              : t('tender.forSites', { count: offer.pods?.length ?? 0 })
          }}
        </td>
        <td class="num">
          <IconButton
            :icon="Pencil"
            :label="t('quotes.edit', { name: offer.name })"
            @click="$router.push(`/offers/${entry.id}`)"
          />
          <IconButton
            :icon="Trash2"
            :label="t('quotes.delete', { name: offer.name })"
            @click="actions.remove(entry)"
          />
        </td>
      </tr>
    </UiTable>
  </UiDialog>
</template>
