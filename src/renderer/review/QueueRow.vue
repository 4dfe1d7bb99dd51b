<script setup lang="ts">
import { ReceiptText, Tags, X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { WaitingDocument } from '@/contract/queue';
import { dotted } from '@/domain/message';
import { describeOfferPrice, yearlyFee } from '@/domain/offer/describe';
import { offerOf } from '@/domain/offer/draft';
import { givesContract } from '@/domain/review/assess-bill';
import { wordsOf } from '@/domain/units';
import { IconButton, UiBadge, UiButton, useT } from '../ui';
import { questionText } from './field-names';
import { expiryOf, useQueueStore } from '../stores/review';

const { item } = defineProps<{ item: WaitingDocument }>();
const { t, d, n } = useT(() => item.form);
const queue = useQueueStore();

const shown = computed(() => {
  const { form } = item;
  if ('energy' in form) {
    const offer = offerOf(form, '?');
    const hasFee = offer && !form.charges?.some(({ amount }) => amount === undefined);
    return {
      title: form.name,
      first: offer ? t(describeOfferPrice(offer)) : t('review.noPrice'),
      second: dotted(
        ...(offer?.charges ?? []).map(
          ({ amount, per }) => per === wordsOf(form).unit && `+ ${n(amount, 'price')} €/${per}`,
        ),
        hasFee && t('review.fee', { fee: yearlyFee(offer) }),
      ),
    };
  }
  const { holder, pod, from, to, kWh, yearlyKwh, amounts } = form;
  return {
    title: holder,
    first: from && to ? `${d(from)} – ${d(to)}` : t('bills.undated'),
    second: dotted(
      kWh !== undefined && `${n(kWh, 'whole')} ${wordsOf(form).unit}`,
      yearlyKwh !== undefined && t('review.yearly', { kWh: yearlyKwh }),
      amounts.total !== undefined && n(amounts.total, 'euro'),
      !givesContract(form) && t('review.noContract'),
      pod,
    ),
  };
});
const expiry = computed(() => expiryOf(item.form));
const isSheet = computed(() => 'energy' in item.form);
const reason = computed(() => {
  const [question] = item.questions;
  if (question) return questionText(t, item.form, question);
  return item.verified ? dotted(...item.proofs.map((proof) => t(proof))) : t('review.answeredWhy');
});
</script>

<template>
  <tr>
    <td>
      <div class="row">
        <component
          :is="isSheet ? Tags : ReceiptText"
          :size="16"
          class="muted"
          role="img"
          :aria-label="t('review.kind', { kind: isSheet ? 'sheet' : 'bill' })"
        />
        <div class="grow">
          <p class="truncate">
            <strong>{{ shown.title ?? item.name }}</strong>
          </p>
          <p class="muted small truncate" :title="item.name">{{ dotted(item.form.supplier, item.name) }}</p>
        </div>
      </div>
    </td>
    <td>
      <p class="truncate" :title="shown.first">{{ shown.first }}</p>
      <div class="row">
        <UiBadge v-if="expiry" tone="warning" :title="t('review.expired', { day: expiry })">{{
          t('review.closed', { day: expiry })
        }}</UiBadge>
        <UiBadge v-if="item.isDual" tone="accent" :title="t('review.dual')">{{
          t('review.dualHalf')
        }}</UiBadge>
        <p class="grow muted small truncate" :title="shown.second">{{ shown.second }}</p>
      </div>
    </td>
    <td>
      <div class="row">
        <UiBadge v-if="item.verified" tone="good">{{ t('review.verified') }}</UiBadge>
        <UiBadge v-else>{{ t('review.unverified') }}</UiBadge>
        <UiBadge v-if="item.questions.length > 0" tone="warning">{{
          t('review.questions', { count: item.questions.length })
        }}</UiBadge>
        <UiBadge v-if="item.taught" tone="accent">{{ t('layouts.badge') }}</UiBadge>
      </div>
      <p class="muted small truncate" :title="reason">{{ reason }}</p>
    </td>
    <td>
      <div class="row end">
        <UiButton small :to="`/review/${item.id}`">{{ t('review.open') }}</UiButton>
        <IconButton
          :icon="X"
          :label="t('review.discard', { name: item.name })"
          @click="queue.discard([item.id])"
        />
      </div>
    </td>
  </tr>
</template>
