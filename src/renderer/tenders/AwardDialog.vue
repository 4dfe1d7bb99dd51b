<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Client } from '@/domain/clients/client';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import type { BidKind } from '@/domain/proposal/proposal';
import { describeCaveats } from '@/domain/tender/describe';
import { freezeTender } from '@/domain/tender/freeze';
import type { WeighedTender } from '@/domain/tender/weigh';
import ProposalComposer from '../proposals/ProposalComposer.vue';
import { SelectField, UiNotice, useT } from '../ui';

const { tender, market } = defineProps<{ tender: WeighedTender; market: Market; client: Client }>();
defineEmits<{ close: [] }>();
const { t } = useT();

const kind = shallowRef<BidKind>(tender.single ? 'single' : 'best');
const options = computed(() => [
  ...(tender.single
    ? [{ value: 'single' as const, label: `${t('tender.winner')}: ${tender.single.supplier}` }]
    : []),
  { value: 'best' as const, label: t('tender.split') },
]);
const content = computed(() => freezeTender(tender, market, kind.value));
const caveats = computed(() =>
  tender.bids
    .filter(({ cells }) => cells.some((ranked, at) => ranked && ranked === tender[kind.value]?.offers[at]))
    .flatMap((weighed) =>
      describeCaveats(tender, weighed).map((cause) =>
        msg('common.located', { at: titleOf(weighed.offer), cause }),
      ),
    ),
);
</script>

<template>
  <ProposalComposer :content :client @close="$emit('close')">
    <SelectField v-model="kind" :label="t('proposals.recommend')" :options />
    <UiNotice v-if="(tender[kind]?.saving ?? 0) < 0" tone="warning">{{
      t('tender.dearer', { amount: -(tender[kind]?.saving ?? 0) })
    }}</UiNotice>
    <UiNotice tone="warning" :messages="caveats" />
  </ProposalComposer>
</template>
