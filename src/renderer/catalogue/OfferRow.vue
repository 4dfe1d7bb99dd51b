<script setup lang="ts">
import {
  Archive,
  ArchiveRestore,
  Copy,
  Download,
  HandCoins,
  Leaf,
  ShieldQuestion,
  Star,
  Trash2,
  Undo2,
  UserRound,
} from 'lucide-vue-next';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { standardUseOf } from '@/domain/offer/standard-customer';
import { dotted } from '@/domain/message';
import { describeBands, describeKind, describeOfferPrice, regulatedFeeOf } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import { isBundled } from '@/domain/offer/schema';
import { useDeskStore } from '../stores/desk';
import { useSettingsStore } from '../ui/settings';
import { IconButton, UiBadge, UiButton, UiMenu, useT } from '../ui';
import { useOfferActions } from './actions';
import type { CatalogueRow } from './browsing';
import { useCatalogueStore } from '../stores/catalogue';

/** Sellers write 2050 or 2099 for "until further notice". */
const NO_END = '2050';

const props = defineProps<{ row: CatalogueRow }>();
defineEmits<{ confirm: []; commission: []; give: [] }>();

const { t, n, d } = useT();
const desk = useDeskStore();
const settings = useSettingsStore();
const catalogue = useCatalogueStore();
const actions = useOfferActions();
const entry = computed(() => props.row.entry);
const offer = computed(() => entry.value.offer);

const about = computed(() => {
  const { supplier, use, zones, vulnerableOnly } = offer.value;
  return dotted(
    supplier,
    use && t('catalogue.use', { use }),
    zones && t('catalogue.local'),
    isBundled(offer.value) && t('catalogue.bundle'),
    vulnerableOnly && t('catalogue.vulnerable'),
  );
});
const shape = computed(() => {
  const { termMonths, discounts } = offer.value;
  return dotted(
    t(describeKind(offer.value)),
    ...describeBands(offer.value).map((bands) => t(bands).replace(/ \(.*/, '')),
    termMonths && t('catalogue.months', { months: termMonths }),
    discounts?.length && t('catalogue.discounts', { count: discounts.length }),
  );
});
const fee = computed(() => {
  const own = n(props.row.fee, 'euro');
  const regulated = regulatedFeeOf(offer.value);
  return regulated && props.row.fee ? `${regulated} + ${own}` : (regulated ?? own);
});
const state = computed(() => {
  const { signFrom, closedToNewClients } = offer.value;
  if (props.row.isOpen) return '';
  if (signFrom && signFrom > settings.today) return t('catalogue.state.from', { day: signFrom });
  return entry.value.closedOn || closedToNewClients
    ? t('catalogue.state.closed')
    : t('catalogue.state.expired');
});
</script>

<template>
  <div class="offer list-row" :class="{ shut: !row.isOpen }">
    <IconButton
      class="above star"
      :icon="Star"
      :label="t('catalogue.favourite', { name: offer.name })"
      :aria-pressed="entry.favourite"
      @click="catalogue.mark({ ids: [entry.id], favourite: !entry.favourite })"
    />
    <div>
      <div class="row">
        <RouterLink class="name truncate" :to="`/offers/${entry.id}`" :title="offer.name">{{
          offer.name
        }}</RouterLink>
        <Leaf
          v-if="offer.green"
          class="good"
          :size="13"
          role="img"
          :aria-label="t('catalogue.filter.green')"
        />
        <UiBadge v-if="entry.clientName" tone="accent" class="client" :title="entry.clientName"
          ><span class="truncate">{{ t('owner.for', { name: entry.clientName }) }}</span></UiBadge
        >
        <UiBadge v-else-if="entry.origin === 'own'" tone="accent">{{ t('catalogue.badge.own') }}</UiBadge>
        <UiBadge v-if="entry.correctionOutdated" tone="warning">{{ t('catalogue.badge.outdated') }}</UiBadge>
        <UiBadge v-else-if="entry.corrected" tone="accent">{{ t('catalogue.badge.corrected') }}</UiBadge>
        <UiBadge v-if="entry.confirmed" tone="good">{{ t('catalogue.badge.confirmed') }}</UiBadge>
        <button v-if="needsConfirming(offer)" type="button" class="link above" @click="$emit('confirm')">
          <UiBadge tone="warning">{{ t('catalogue.badge.flagged') }}</UiBadge>
        </button>
      </div>
      <p class="muted small truncate">{{ about }}</p>
    </div>
    <div>
      <p class="truncate">{{ t(describeOfferPrice(offer)) }}</p>
      <p class="muted small truncate">{{ shape }}</p>
    </div>
    <p class="num">{{ fee }}</p>
    <div class="num">
      <p>{{ offer.signUntil && offer.signUntil < NO_END ? d(offer.signUntil) : '–' }}</p>
      <p v-if="state" class="muted small">{{ state }}</p>
    </div>
    <div class="num">
      <p class="cost strong">{{ n(row.cost, 'euro') }}</p>
      <p class="muted small">{{ t('catalogue.costFor', { use: standardUseOf(offer) }) }}</p>
    </div>
    <UiMenu class="above" :label="t('catalogue.actionsFor', { name: offer.name })" icon-only small>
      <UiButton v-if="needsConfirming(offer)" :icon="ShieldQuestion" @click="$emit('confirm')">{{
        t('catalogue.review')
      }}</UiButton>
      <UiButton
        v-if="entry.confirmed"
        :icon="ShieldQuestion"
        @click="catalogue.mark({ ids: [entry.id], confirmed: false })"
      >
        {{ t('catalogue.unconfirm') }}
      </UiButton>
      <UiButton v-if="!desk.on" :icon="HandCoins" @click="$emit('commission')">{{
        t('worklist.commission.one')
      }}</UiButton>
      <UiButton v-if="entry.clientId" :icon="Undo2" @click="actions.give(entry, null)">{{
        t('owner.takeBack')
      }}</UiButton>
      <UiButton v-else-if="entry.origin === 'own'" :icon="UserRound" @click="$emit('give')">{{
        t('owner.give')
      }}</UiButton>
      <UiButton :icon="Copy" @click="actions.duplicate(entry)">{{ t('catalogue.duplicate') }}</UiButton>
      <UiButton :icon="Download" @click="actions.exportOffers([entry.id])">{{
        t('catalogue.export')
      }}</UiButton>
      <UiButton
        :icon="entry.archived ? ArchiveRestore : Archive"
        @click="actions.setArchived([entry.id], !entry.archived)"
      >
        {{ entry.archived ? t('catalogue.restore') : t('catalogue.archive') }}
      </UiButton>
      <UiButton
        v-if="entry.origin === 'own'"
        variant="danger"
        :icon="Trash2"
        @click="actions.remove(entry)"
        >{{ t('ui.delete') }}</UiButton
      >
    </UiMenu>
  </div>
</template>

<style scoped>
.offer {
  position: relative;
}

.shut {
  color: var(--muted);
}

.name {
  color: inherit;
  font-weight: 500;
  text-decoration: none;
}

/* The whole row is the link, under its own buttons. */
.name::after {
  content: '';
  position: absolute;
  inset: 0;
}

.client {
  max-width: 55%;
}

.above {
  position: relative;
  z-index: 1;
  flex: none;
}

.star[aria-pressed='true'] :deep(svg) {
  color: var(--accent);
  fill: currentcolor;
}
</style>
