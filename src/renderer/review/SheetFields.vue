<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { describeFinding } from '@/domain/offer/describe';
import type { OfferDraft } from '@/domain/offer/draft';
import { isDoubt } from '@/domain/review/assess-sheet';
import { provideOfferForm } from '../offer-editor/form';
import OfferFields from '../offer-editor/OfferFields.vue';
import PricePreview from '../offer-editor/PricePreview.vue';
import { CheckField, UiNotice, useT } from '../ui';
import CatalogueMatch from './CatalogueMatch.vue';
import type { Editing } from './editing';
import { expiryOf } from '../stores/review';

const props = defineProps<{ editing: Editing; initial: OfferDraft; tried: boolean }>();
const { t } = useT();

const { edit, context, checked, takeListed } = props.editing;
const draft = computed(() => edit.value.form as OfferDraft);
const findings = computed(() => checked.value?.findings ?? []);
const form = provideOfferForm(draft, props.initial, findings);
watchEffect(() => (form.tried.value = props.tried));

const expiry = computed(() => expiryOf(draft.value));
const notes = computed(() =>
  findings.value.filter((found) => !isDoubt(found) && !/verified|layout/.test(found.code)),
);
</script>

<template>
  <OfferFields>
    <UiNotice v-if="expiry" tone="warning">{{ t('review.expired', { day: expiry }) }}</UiNotice>
    <UiNotice v-if="context.own" tone="neutral">
      <p>
        {{ t('review.twin') }}
        <RouterLink class="link" :to="`/offers/${context.own.id}`">{{ context.own.offer.name }}</RouterLink>
      </p>
      <CheckField v-model="edit.replace" :label="t('review.replace')" />
    </UiNotice>
    <CatalogueMatch v-if="context.listed" :draft :listed="context.listed.offer" @take="takeListed" />
    <PricePreview />
    <UiNotice tone="neutral" class="small" :messages="notes.map(describeFinding)" />
  </OfferFields>
</template>
