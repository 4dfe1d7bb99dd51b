<script setup lang="ts">
import { sellerOf } from '@/domain/offer/eligibility';
import type { WeighedBid } from '@/domain/tender/weigh';

defineProps<{ weighed: WeighedBid }>();
</script>

<template>
  <span class="lines breaks" :class="{ muted: weighed.served === 0 }">
    <span class="strong">{{ sellerOf(weighed.offer) }}</span>
    <span v-if="weighed.offer.supplier" class="small">{{ weighed.offer.name }}</span>
  </span>
</template>
