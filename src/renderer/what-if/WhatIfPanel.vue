<script setup lang="ts">
import type { Comparison } from '@/domain/comparison/compare';
import type { Market } from '@/domain/market/market';
import LoadCard from './LoadCard.vue';
import PowerCard from './PowerCard.vue';

defineProps<{ comparison: Comparison; market: Market }>();
</script>

<template>
  <div class="stack">
    <PowerCard :comparison :market />
    <LoadCard :comparison :market />
  </div>
</template>
