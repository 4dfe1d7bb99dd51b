<script setup lang="ts">
import type { Tone } from './types';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span class="badge" :data-tone="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  padding: 1px 7px;
  border-radius: 6px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: 11.5px;
  font-weight: 550;
  letter-spacing: 0;
  white-space: nowrap;
}
</style>
