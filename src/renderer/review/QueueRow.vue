<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { QueuedSheet } from '@/contract/sheets';
import { describePrice, yearlyFee } from '@/domain/offer/describe';
import { offerOf } from '@/domain/offer/draft';
import { UiBadge, UiButton, useT } from '../ui';
import { doubtsOf, expiryOf, useReviewStore } from './store';

const { sheet } = defineProps<{ sheet: QueuedSheet }>();
const { t } = useT();
const review = useReviewStore();

const offer = computed(() => (sheet.draft ? offerOf(sheet.draft, sheet.name) : undefined));
const expiry = computed(() => expiryOf(sheet));
const lacksFee = computed(() => sheet.draft?.charges?.some(({ amount }) => amount === undefined));
const hasBlanks = computed(
  () => !offer.value || lacksFee.value || !sheet.draft?.energy.losses || !sheet.draft.name,
);
</script>

<template>
  <tr>
    <td>
      <p class="truncate">
        <strong>{{ sheet.draft?.name ?? sheet.name }}</strong>
      </p>
      <p class="muted small truncate" :title="sheet.name">
        {{ [sheet.draft?.supplier, sheet.name].filter(Boolean).join(' · ') }}
      </p>
    </td>
    <td v-if="offer">
      <p class="truncate">{{ t(describePrice(offer.energy)) }}</p>
      <p v-if="!lacksFee" class="muted small">{{ t('review.fee', { fee: yearlyFee(offer) }) }}</p>
    </td>
    <td v-else class="muted">{{ t('review.noPrice') }}</td>
    <td>
      <UiBadge v-if="hasBlanks" tone="danger">{{ t('review.blanks') }}</UiBadge>
      <UiBadge v-else-if="doubtsOf(sheet)" tone="warning">{{
        t('editor.doubts', { count: doubtsOf(sheet) })
      }}</UiBadge>
      <UiBadge v-else tone="good">{{ t('review.clean') }}</UiBadge>
      <p v-if="expiry" class="muted small">{{ t('offer.reason.expired', { day: expiry }) }}</p>
    </td>
    <td>
      <div class="row end">
        <UiButton small :to="`/review/${sheet.id}`">{{ t('review.open') }}</UiButton>
        <UiButton
          small
          variant="ghost"
          :icon="X"
          :label="t('review.discard', { name: sheet.name })"
          @click="review.discard([sheet.id])"
        />
      </div>
    </td>
  </tr>
</template>
