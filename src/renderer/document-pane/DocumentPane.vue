<script setup lang="ts">
import { ExternalLink, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { overlaps, type DocumentText, type Span } from '@/domain/document';
import { clamp } from '@/domain/numbers';
import { picturesOf } from '../proposals/pdf-pages';
import { IconButton, useT } from '../ui';
import PageView, { type Mark, type ShownWord } from './PageView.vue';
import { useSelection } from './selection';

const props = defineProps<{
  document: DocumentText;
  name: string;
  /** The file, where its pages are to be drawn. */
  pdf?: Uint8Array | null;
  /** The passage to bring into view. */
  highlight?: Span;
  /** Every passage that was read. */
  passages: readonly Span[];
  /** What the up and down keys stop at. Absent: the keys scroll. */
  stops?: readonly Span[];
}>();
const emit = defineEmits<{ open: []; pick: [span: Span] }>();
const { t, n } = useT();

const ZOOM = { least: 0.75, most: 3, step: 0.25 };
/** In pixels: sharp at twice the pane's width. */
const PICTURE_WIDTH = 1800;

const { text, pageStarts, kind, pages: looks, words: placed } = props.document;
const isDrawn = kind !== 'text' && placed !== undefined;
const spans = isDrawn
  ? placed
  : [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
const words = spans.map((word, index): ShownWord => ({ ...word, index }));
const byPage = Map.groupBy(words, ({ start }) => pageStarts.findLastIndex((at) => at <= start));

/** At 1, a page is as wide as the pane. */
const zoom = ref(1);
const zoomBy = (steps: number): number =>
  (zoom.value = clamp(zoom.value + steps * ZOOM.step, ZOOM.least, ZOOM.most));
const scroller = useTemplateRef('scroller');
const { selected, moveTo, onPointer, onKey } = useSelection(
  words,
  () => props.stops ?? [],
  (span) => emit('pick', span),
);

const read = computed(() => words.map((word) => props.passages.some((passage) => overlaps(word, passage))));
const marks = computed(() =>
  words.map((word, at): Mark => {
    if (selected.value && overlaps(word, selected.value)) return 'selected';
    if (props.highlight && overlaps(word, props.highlight)) return 'current';
    return read.value[at] ? 'read' : undefined;
  }),
);

const pictures = shallowRef<readonly string[]>([]);
onMounted(async () => {
  reveal();
  if (!props.pdf) return;
  for await (const picture of picturesOf(props.pdf.slice(), PICTURE_WIDTH)) {
    if (!scroller.value) break;
    pictures.value = [...pictures.value, URL.createObjectURL(picture)];
  }
});
onUnmounted(() => pictures.value.forEach((url) => URL.revokeObjectURL(url)));

/** Only this pane moves, and only when the passage is out of sight. */
function reveal(): void {
  const pane = scroller.value;
  const marked = pane?.querySelectorAll(`[data-mark=${selected.value ? 'selected' : 'current'}]`);
  // A passage ends in its figure.
  const box = marked?.[marked.length - 1]?.getBoundingClientRect();
  if (!pane || !box) return;
  const { top, left } = pane.getBoundingClientRect();
  const shift = (from: number, size: number, room: number): number =>
    from < 4 || from + size > room - 4 ? from - room / 2 : 0;
  pane.scrollBy(
    shift(box.left - left, box.width, pane.clientWidth),
    shift(box.top - top, box.height, pane.clientHeight),
  );
}
watch(() => [props.highlight?.start, props.highlight?.end, zoom.value].join(), reveal, { flush: 'post' });
watch(selected, (span) => span && reveal(), { flush: 'post' });

function enter(): void {
  scroller.value?.focus();
  const { highlight, stops = [] } = props;
  moveTo(stops.findLast((stop) => highlight && overlaps(stop, highlight)) ?? highlight ?? stops[0]);
}
defineExpose({ enter });
</script>

<template>
  <section class="document pane" :aria-label="t('documents.source')">
    <header class="row">
      <h2 class="grow truncate" :title="name">{{ name }}</h2>
      <IconButton :icon="ZoomOut" :label="t('documents.zoomOut')" @click="zoomBy(-1)" />
      <span class="muted small num">{{ n(zoom, 'share') }}</span>
      <IconButton :icon="ZoomIn" :label="t('documents.zoomIn')" @click="zoomBy(1)" />
      <IconButton :icon="ExternalLink" :label="t('documents.openOriginal')" @click="emit('open')" />
    </header>
    <div
      ref="scroller"
      class="pages grow scrolls"
      tabindex="0"
      :style="{ '--zoom': zoom }"
      @keydown="stops && onKey($event)"
      @blur="moveTo(undefined)"
      @wheel.ctrl.prevent="zoomBy(-Math.sign($event.deltaY))"
    >
      <PageView
        v-for="(_, page) in pageStarts"
        :key="page"
        :number="page + 1"
        :text
        :words="byPage.get(page) ?? []"
        :marks
        :look="isDrawn && looks?.[page] ? { picture: pictures[page], ...looks[page] } : undefined"
        @mousedown="onPointer"
        @mouseover="onPointer"
      />
    </div>
    <slot :selected="selected && text.slice(selected.start, selected.end)" />
  </section>
</template>

<style scoped>
.document {
  min-width: 0;
  min-height: 0;
}

header {
  gap: var(--space-1);
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
  border-bottom: 1px solid var(--line);
}

h2 {
  font-size: inherit;
}

.pages {
  background: var(--sunken);
}

.pages > * + * {
  margin-top: var(--space-2);
}
</style>
