<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { OfferDetail } from '@/contract/offers';
import { changedFields, PRICE_FIELDS } from '@/domain/catalogue/correction';
import { fromPageBreaks } from '@/domain/document';
import type { OfferDraft } from '@/domain/offer/draft';
import { asCommodity } from '@/domain/offer/other-commodity';
import type { Offer } from '@/domain/offer/schema';
import { api } from '../api';
import { useCatalogueStore } from '../stores/catalogue';
import { useSettingsStore } from '../ui/settings';
import { ErrorNotice, UiButton, UiNotice, UiPage, useAttempt, useT, useToasts } from '../ui';
import OfferEditor from './OfferEditor.vue';

const BLANK: OfferDraft = {
  energy: { bands: 'mono' },
  charges: [{}],
  passThrough: ['dispatching', 'capacity'],
  termMonths: 12,
  billingMonths: 2,
  source: { kind: 'typed' },
};

const {
  params: { id: param },
  query,
} = useRoute();
const blank = query.commodity === 'gas' ? asCommodity(BLANK, 'gas') : BLANK;
const id = param === undefined ? undefined : Number(param);
const router = useRouter();
const { t } = useT();
const toasts = useToasts();
const catalogue = useCatalogueStore();
const entry = shallowRef<OfferDetail>();
const { error, attempt } = useAttempt();
/** Starts the form again once the offer under it has changed. */
const edition = ref(0);

const load = (): Promise<void> =>
  attempt(async () => {
    await catalogue.load();
    if (id !== undefined) entry.value = await api.call('offers.get', { id });
    edition.value++;
  });
onMounted(load);

const source = computed(() => {
  const kept = entry.value?.document;
  return kept ? { name: kept.name, document: fromPageBreaks(kept.text ?? '') } : undefined;
});

async function save(offer: Offer, saved: () => void): Promise<void> {
  // What bore the prices out no longer does once they are typed over.
  const retyped =
    entry.value && changedFields(entry.value.offer, offer).some((field) => PRICE_FIELDS.includes(field));
  const kept = await catalogue
    .save({
      id,
      was: entry.value?.offer,
      offer: {
        ...offer,
        ...(retyped && offer.verified && { verified: undefined }),
        ...((retyped ?? true) && { priceConfirmedOn: useSettingsStore().today }),
      },
    })
    .catch(async (refusal: unknown) => {
      // If the offer has changed meanwhile, the form catches up with it.
      if (id !== undefined) entry.value = await api.call('offers.get', { id });
      throw refusal;
    });
  saved();
  const open = { label: t('ui.open'), run: () => router.push(`/offers/${kept.id}`) };
  const { undo } = kept;
  const back = undo
    ? [{ label: t('ui.undo'), run: () => api.call('clients.undo', { undo }).then(catalogue.reload) }]
    : [];
  toasts.show(t('editor.saved', { name: offer.name }), open, ...back);
  if (router.options.history.state.back && id !== undefined) router.back();
  else await router.push('/offers');
}

async function dropCorrection({ id: corrected, offer }: OfferDetail): Promise<void> {
  await catalogue.dropCorrection(corrected);
  await load();
  toasts.undoable(t('editor.correctionDropped'), async () => {
    await catalogue.save({ id: corrected, offer });
    await load();
  });
}
</script>

<template>
  <OfferEditor
    v-if="edition"
    :key="edition"
    :draft-key="`offer:${id ?? 'new'}`"
    :initial="entry?.offer ?? blank"
    :source
    :for-client="Boolean(entry?.clientId)"
    :subtitle="entry && t('editor.origin', { origin: entry.origin })"
    :save-label="t('ui.save')"
    :save
    back="/offers"
    @open="id && api.call('queue.openOriginal', { id, of: 'offer' })"
  >
    <UiNotice v-if="entry?.corrected" :tone="entry.correctionOutdated ? 'warning' : 'neutral'">
      {{ entry.correctionOutdated ? t('editor.correctionOutdated') : t('editor.corrected') }}
      <template #actions>
        <UiButton small @click="dropCorrection(entry)">{{ t('editor.dropCorrection') }}</UiButton>
      </template>
    </UiNotice>
  </OfferEditor>
  <UiPage v-else :title="t('shell.offers')" back="/offers"><ErrorNotice :error /></UiPage>
</template>
