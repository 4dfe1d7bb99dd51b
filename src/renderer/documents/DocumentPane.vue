<script setup lang="ts">
import { ExternalLink, FileText, ScanText } from 'lucide-vue-next';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import type { DocumentText, Span } from '@/domain/document';
import { UiButton, useT } from '../ui';
import { pagesOf } from './segments';

const {
  document,
  highlight = undefined,
  marks = [],
} = defineProps<{
  document: DocumentText;
  name: string;
  /** The passage to bring into view. */
  highlight?: Span;
  /** Every passage that was read. A click on one gives its offset to `pick`. */
  marks?: readonly Span[];
}>();
const emit = defineEmits<{ open: []; pick: [offset: number] }>();
const { t } = useT();

const pages = computed(() => pagesOf(document, marks, highlight));
const scroller = useTemplateRef('scroller');

function reveal(): void {
  const pane = scroller.value;
  const passage = pane?.querySelector('mark');
  if (!pane || !passage) return;
  const { top, height } = passage.getBoundingClientRect();
  const within = top - pane.getBoundingClientRect().top;
  // Only this pane moves, and only when the passage is out of sight.
  if (within < 24 || within + height > pane.clientHeight - 24)
    pane.scrollBy({ top: within - Math.max(24, (pane.clientHeight - height) / 3) });
}

onMounted(reveal);
watch(() => [highlight?.start, highlight?.end], reveal, { flush: 'post' });
</script>

<template>
  <section class="document" :aria-label="t('documents.source')">
    <header class="row">
      <component
        :is="document.kind === 'scan' ? ScanText : FileText"
        :size="16"
        class="muted"
        aria-hidden="true"
      />
      <h2 class="grow truncate" :title="name">{{ name }}</h2>
      <UiButton small variant="ghost" :icon="ExternalLink" @click="emit('open')">
        {{ t('documents.openOriginal') }}
      </UiButton>
    </header>
    <div ref="scroller" class="pages" tabindex="0">
      <template v-for="(segments, page) in pages" :key="page">
        <p v-if="pages.length > 1" class="eyebrow folio">{{ t('documents.page', { page: page + 1 }) }}</p>
        <div class="text">
          <template v-for="{ start, text, tone } in segments" :key="start">
            <mark v-if="tone === 'current'" v-text="text" />
            <span v-else-if="tone === 'marked'" class="read" @click="emit('pick', start)" v-text="text" />
            <span v-else v-text="text" />
          </template>
        </div>
      </template>
    </div>
  </section>
</template>

<style scoped>
.document {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius-large, 12px);
  background: var(--surface);
}

header {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--line);
}

h2 {
  font-size: inherit;
}

.pages {
  flex: 1;
  padding: var(--space-4);
  overflow: auto;
  outline-offset: -2px;
}

.folio {
  margin-bottom: var(--space-2);
}

.text + .folio {
  margin-top: var(--space-4);
  padding-top: var(--space-4);
  border-top: 1px dashed var(--line-strong);
}

.text {
  font-size: var(--text-small);
  line-height: 1.6;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  tab-size: 10;
}

.read {
  text-decoration: underline dotted var(--accent);
  text-underline-offset: 3px;
  cursor: pointer;
}

mark {
  padding-block: 2px;
}
</style>
