<script setup lang="ts">
import type { Tone } from './types';

defineProps<{ label: string; value: string; unit?: string; hint?: string; tone?: Tone }>();
</script>

<template>
  <div>
    <p class="muted small">{{ label }}</p>
    <p class="value" :data-tone="tone">
      {{ value }} <span v-if="unit" class="unit muted">{{ unit }}</span>
    </p>
    <p v-if="hint" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.value {
  font-size: var(--text-title);
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.3;
}

.value[data-tone] {
  color: var(--tone);
}

.unit {
  font-size: var(--text-body);
  font-weight: 400;
  letter-spacing: 0;
}
</style>
