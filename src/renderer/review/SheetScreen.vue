<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { SheetDetail } from '@/contract/sheets';
import type { Offer } from '@/domain/offer/schema';
import { api } from '../api';
import { useCatalogueStore } from '../catalogue/store';
import OfferEditor from '../editor/OfferEditor.vue';
import { CheckField, ErrorNotice, UiButton, UiNotice, UiPage, useT, useToasts } from '../ui';
import { expiryOf, useReviewStore } from './store';

const id = Number(useRoute().params.id);
const router = useRouter();
const { t } = useT();
const toasts = useToasts();
const review = useReviewStore();
const catalogue = useCatalogueStore();
const sheet = shallowRef<SheetDetail>();
const failure = shallowRef<unknown>();

onMounted(async () => {
  try {
    [sheet.value] = await Promise.all([api.call('sheets.get', { id }), review.reload(), catalogue.load()]);
  } catch (error) {
    failure.value = error;
  }
});

const twin = computed(() => {
  const code = sheet.value?.draft.code;
  const twins = catalogue.entries.filter(({ offer, archived }) => code && offer.code === code && !archived);
  return twins.find(({ origin }) => origin === 'own') ?? twins[0];
});
const expiry = computed(() => sheet.value && expiryOf(sheet.value));
const replaceTwin = ref(false);
const place = computed(() => review.waiting.findIndex((other) => other.id === id));

/** On to the sheet that took this one's place in the queue. */
async function moveOn(from: number, otherwise: string): Promise<void> {
  const next = review.waiting[from] ?? review.waiting[0];
  await router.replace(next ? `/review/${next.id}` : otherwise);
}

async function accept(offer: Offer, saved: () => void): Promise<void> {
  const from = place.value;
  const entry = await api.call('sheets.accept', {
    id,
    offer,
    replaces: replaceTwin.value ? twin.value?.id : undefined,
  });
  saved();
  catalogue.put([entry]);
  await review.reload();
  toasts.show(t('review.accepted', { name: offer.name }), {
    label: t('ui.open'),
    run: () => router.push(`/offers/${entry.id}`),
  });
  await moveOn(from, review.refused.length > 0 ? '/review' : '/offers');
}

async function discard(): Promise<void> {
  const from = place.value;
  await review.discard([id]);
  await moveOn(from, '/review');
}
</script>

<template>
  <OfferEditor
    v-if="sheet"
    :draft-key="`sheet:${id}`"
    :initial="sheet.draft"
    :source="sheet"
    :subtitle="t('review.place', { place: place + 1, count: review.waiting.length })"
    :save-label="t('review.accept')"
    :save="accept"
    back="/review"
    @open="api.call('sheets.openOriginal', { id, of: 'sheet' })"
  >
    <template #actions>
      <UiButton :icon="Trash2" @click="discard">{{ t('review.discardThis') }}</UiButton>
    </template>
    <UiNotice v-if="expiry" tone="warning">{{ t('review.expired', { day: expiry }) }}</UiNotice>
    <UiNotice v-if="twin" tone="neutral">
      <p>
        {{ t('review.twin') }}
        <RouterLink class="link" :to="`/offers/${twin.id}`">{{ twin.offer.name }}</RouterLink>
      </p>
      <CheckField v-if="twin.origin === 'own'" v-model="replaceTwin" :label="t('review.replace')" />
    </UiNotice>
  </OfferEditor>
  <UiPage v-else :title="t('shell.review')" back="/review"
    ><ErrorNotice v-if="failure" :error="failure"
  /></UiPage>
</template>
