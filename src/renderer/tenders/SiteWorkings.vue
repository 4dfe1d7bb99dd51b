<script setup lang="ts">
import type { Comparison } from '@/domain/comparison/compare';
import type { Inspection } from '../compare/inspection';
import WorkingsDialog from '../compare/WorkingsDialog.vue';
import { useT } from '../ui';

// A lot may hold both commodities, so each site's workings speak of their own.
const { comparison } = defineProps<{ comparison: Comparison }>();
const inspection = defineModel<Inspection>();
useT(() => comparison.input.supply);
</script>

<template>
  <WorkingsDialog v-model="inspection" :comparison frozen />
</template>
