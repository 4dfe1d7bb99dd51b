<script setup lang="ts">
import type { CallInput } from '@/contract';
import PdfPreview from './PdfPreview.vue';

defineProps<{ request: CallInput<'proposals.preview'> }>();
</script>

<template>
  <div class="layout">
    <div class="stack side"><slot /></div>
    <PdfPreview :request />
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: 420px minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-4);
  height: min(calc(100vh - 230px), 900px);
}

.side {
  position: relative;
  padding: 2px var(--space-2) 2px 2px;
  overflow: auto;
}

.side > :deep(*) {
  flex-shrink: 0;
}
</style>
