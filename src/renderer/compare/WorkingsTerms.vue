<script setup lang="ts">
import { computed } from 'vue';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { describeFinding } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import { UiButton, UiNotice, useT } from '../ui';
import { isRanked } from './inspection';
import { factsOf, topicsOf } from './offer-facts';

const props = defineProps<{ priced: PricedOffer; frozen?: boolean }>();
defineEmits<{ confirm: [id: string] }>();
const { t } = useT();

const ranked = computed(() => (isRanked(props.priced) ? props.priced : undefined));
</script>

<template>
  <div class="terms stack breaks">
    <UiNotice v-if="ranked && !ranked.eligible" tone="warning" :title="t('compare.outOfReach')">
      <p v-for="(reason, index) in ranked.reasons" :key="index">{{ t(reason) }}</p>
      <template v-if="needsConfirming(priced.offer) && !frozen" #actions>
        <UiButton small @click="$emit('confirm', ranked.id)">{{ t('compare.flag.check') }}</UiButton>
      </template>
    </UiNotice>
    <dl class="facts">
      <template v-if="priced.offer.findings?.length">
        <dt>{{ t('compare.facts.findings') }}</dt>
        <dd>
          <p
            v-for="(finding, index) in priced.offer.findings"
            :key="index"
            :class="{ doubt: finding.severity !== 'note' }"
          >
            {{ t(describeFinding(finding)) }}
          </p>
        </dd>
      </template>
      <template v-for="topic in topicsOf([priced])" :key="topic">
        <dt>{{ t(topic) }}</dt>
        <dd>
          <p v-for="(words, index) in factsOf(priced.offer, topic)" :key="index">{{ t(words) }}</p>
        </dd>
      </template>
      <template v-if="priced.offer.code">
        <dt>{{ t('compare.facts.code') }}</dt>
        <dd>{{ priced.offer.code }}</dd>
      </template>
    </dl>
    <div v-if="ranked && !frozen">
      <UiButton small :to="`/offers/${ranked.id}`">{{ t('compare.openOffer') }}</UiButton>
    </div>
  </div>
</template>

<style scoped>
.terms {
  padding: var(--space-3) 2px 2px;
}

.facts {
  row-gap: var(--space-3);
}

dd p + p {
  margin-top: var(--space-1);
}
</style>
