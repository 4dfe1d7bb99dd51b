<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; text?: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <span v-if="icon" class="icon">
      <component :is="icon" :size="22" :stroke-width="1.6" aria-hidden="true" />
    </span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row wrap actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 6px;
  max-width: 560px;
  margin: auto;
  padding: var(--space-6) var(--space-5);
  text-align: center;
}

.icon {
  display: grid;
  place-items: center;
  width: 48px;
  height: 48px;
  margin-bottom: 6px;
  border-radius: 14px;
  background: var(--accent-soft);
  color: var(--accent);
}

.actions {
  justify-content: center;
  margin-top: 10px;
}
</style>
