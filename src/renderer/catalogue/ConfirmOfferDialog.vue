<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import { recordedOn } from '@/domain/comparison/stale';
import { needsConfirming } from '@/domain/offer/eligibility';
import type { Offer } from '@/domain/offer/schema';
import { describeFinding, describeProse } from '@/domain/offer/describe';
import { api } from '../api';
import OfferTerms from '../clients/OfferTerms.vue';
import { useSettingsStore } from '../ui/settings';
import { UiButton, UiDialog, UiNotice, useT, useToasts } from '../ui';
import { useCatalogueStore } from '../stores/catalogue';

// Shows why an offer is kept out of the recommendation, and lets the consultant vouch for it.
const props = defineProps<{ id: number }>();
const emit = defineEmits<{ close: [] }>();

const toasts = useToasts();
const catalogue = useCatalogueStore();
const offer = shallowRef<Offer | undefined>(catalogue.byId.get(props.id)?.offer);
const { t } = useT(() => offer.value);
onMounted(async () => (offer.value = (await api.call('offers.get', { id: props.id })).offer));

const findings = computed(() =>
  Object.groupBy(offer.value?.findings ?? [], ({ severity }) => (severity === 'note' ? 'notes' : 'doubts')),
);
const passages = computed(() => {
  const { conditions = [], source, evidence } = offer.value ?? {};
  const description = source?.kind === 'portal' ? evidence?.name?.text : undefined;
  const quoted = conditions.map((prose) => t(describeProse(prose)));
  return quoted.length > 0 || !description ? quoted : [description];
});
const address = computed(() => (offer.value?.url?.startsWith('https://') ? offer.value.url : undefined));

/** Nothing is doubted but the age of its price. */
const oldOn = computed(() => offer.value && !needsConfirming(offer.value) && recordedOn(offer.value));

async function confirm(): Promise<void> {
  const [{ id }, before] = [props, offer.value];
  if (!before) return;
  const isOld = oldOn.value;
  await (isOld
    ? catalogue.save({ id, offer: { ...before, priceConfirmedOn: useSettingsStore().today } })
    : catalogue.mark({ ids: [id], confirmed: true }));
  toasts.undoable(t('catalogue.confirmed', { name: before.name }), () =>
    isOld ? catalogue.save({ id, offer: before }) : catalogue.mark({ ids: [id], confirmed: false }),
  );
  emit('close');
}
</script>

<template>
  <UiDialog
    v-if="offer"
    :title="t(oldOn ? 'pricing.stale' : 'catalogue.confirm.title')"
    :subtitle="oldOn ? t('catalogue.stale.why', { day: oldOn }) : t('catalogue.confirm.why')"
    size="large"
    @close="$emit('close')"
    @submit="confirm"
  >
    <div class="stack tight">
      <UiNotice v-if="offer.verified === false" tone="warning">{{ t('offer.reason.unverified') }}</UiNotice>
      <UiNotice
        v-for="(found, at) in findings.doubts"
        :key="at"
        :tone="found.severity === 'error' ? 'danger' : 'warning'"
      >
        {{ t(describeFinding(found)) }}
      </UiNotice>
    </div>
    <OfferTerms :offer />
    <div v-if="passages.length > 0" class="stack tight">
      <h3 class="eyebrow">{{ t('catalogue.confirm.words') }}</h3>
      <blockquote v-for="(passage, at) in passages" :key="at" class="small breaks">{{ passage }}</blockquote>
    </div>
    <div v-if="findings.notes" class="stack tight">
      <h3 class="eyebrow">{{ t('catalogue.confirm.notes') }}</h3>
      <p v-for="(found, at) in findings.notes" :key="at" class="muted small">
        {{ t(describeFinding(found)) }}
      </p>
    </div>
    <p v-if="offer.code || address" class="muted small row wrap">
      <span>{{ offer.code }}</span>
      <a v-if="address" class="link" :href="address" :title="address" target="_blank" rel="noreferrer">{{
        t('catalogue.confirm.site')
      }}</a>
    </p>
    <template #actions>
      <UiButton @click="$emit('close')">{{ t('ui.cancel') }}</UiButton>
      <UiButton :to="`/offers/${id}`">{{ t('catalogue.confirm.correct') }}</UiButton>
      <UiButton variant="primary" type="submit">{{
        t(oldOn ? 'catalogue.stale.action' : 'catalogue.confirm.action')
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
blockquote {
  margin: 0;
  padding-left: var(--space-3);
  border-left: 2px solid var(--line-strong);
}
</style>
