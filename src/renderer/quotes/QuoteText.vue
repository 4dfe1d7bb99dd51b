<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { overlaps, type Span } from '@/domain/document';
import { useT } from '../ui';

const {
  text,
  passages,
  shown = undefined,
} = defineProps<{ text: string; /** What was read. */ passages: readonly Span[]; shown?: Span }>();
const { t } = useT();
const pane = useTemplateRef('pane');

const pieces = computed(() => {
  const cuts = [...new Set([0, ...passages.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  return cuts.map((start, at) => {
    const span = { start, end: cuts[at + 1] ?? text.length };
    const isRead = passages.some((passage) => overlaps(passage, span));
    return { start, words: text.slice(start, span.end), isRead, isShown: shown && overlaps(shown, span) };
  });
});

watch(
  () => shown,
  () => pane.value?.querySelector('.shown')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="pane"
    class="text outlined scrolls small breaks"
    role="region"
    tabindex="0"
    :aria-label="t('documents.source')"
  >
    <component
      :is="isRead ? 'mark' : 'span'"
      v-for="{ start, words, isRead, isShown } in pieces"
      :key="start"
      :class="{ shown: isShown }"
      >{{ words }}</component
    >
  </div>
</template>

<style scoped>
.text {
  padding: var(--space-3);
  font-family: monospace;
  line-height: 1.6;
  white-space: pre-wrap;
}

mark {
  border-radius: 3px;
  background: var(--accent-soft);
  color: inherit;
}

.shown {
  background: var(--mark);
}
</style>
