<script setup lang="ts">
import { computed } from 'vue';
import { lastDayForNotice, pricesEndOn, type PresentContract } from '@/domain/offer/contract';
import { describeOfferPrice } from '@/domain/offer/describe';
import { UiBadge, useT } from '../ui';
import ContractEnd from '../clients/ContractEnd.vue';
import OfferTerms from '../clients/OfferTerms.vue';

const props = defineProps<{ contract: PresentContract }>();
const { t } = useT();
const end = computed(() => pricesEndOn(props.contract));
const noticeDay = computed(() => lastDayForNotice(props.contract, end.value));
</script>

<template>
  <div class="stack tight">
    <OfferTerms :offer="contract.offer" />
    <div class="row wrap">
      <UiBadge v-if="contract.since" tone="neutral">{{
        contract.sinceDay
          ? t('clients.contract.fromDay', { day: contract.sinceDay })
          : t('clients.contract.from', { month: contract.since })
      }}</UiBadge>
      <UiBadge v-else tone="warning">{{ t('clients.contract.startUnknown') }}</UiBadge>
      <ContractEnd v-if="end" :day="end" />
      <UiBadge v-if="noticeDay" tone="neutral">{{
        t('clients.contract.noticeBy', { day: noticeDay })
      }}</UiBadge>
    </div>
    <p v-if="contract.renewal" class="muted small">
      {{
        t('clients.contract.then', {
          name: contract.renewal.name,
          price: describeOfferPrice(contract.renewal),
        })
      }}
    </p>
  </div>
</template>
