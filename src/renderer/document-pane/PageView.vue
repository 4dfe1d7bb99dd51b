<script setup lang="ts">
import type { PageLook, Rect, Span } from '@/domain/document';
import { useT } from '../ui';

export type ShownWord = Span & Partial<Rect> & { readonly index: number };
export type Mark = 'selected' | 'current' | 'read' | undefined;

const { look = undefined } = defineProps<{
  number: number;
  text: string;
  words: readonly ShownWord[];
  /** By a word's index. */
  marks: readonly Mark[];
  /** Absent for a text, which is shown as it is written. */
  look?: PageLook;
}>();
const { t } = useT();

/** A little wider than its letters, so that the marks of a passage join and a short figure is easy to hit. */
function boxOf({ left = 0, top = 0, right = 0, bottom = 0 }: ShownWord): Record<string, string> {
  const { width = 1, height = 1 } = look ?? {};
  const room = Math.min(bottom - top, right - left + 4) / 6;
  return {
    left: `${(100 * (left - room)) / width}%`,
    top: `${(100 * top) / height}%`,
    width: `${(100 * (right - left + 2 * room)) / width}%`,
    height: `${(100 * (bottom - top)) / height}%`,
  };
}
</script>

<template>
  <div v-if="look" class="paper" :style="{ aspectRatio: look.width / look.height }">
    <img v-if="look.picture" :src="look.picture" :alt="t('documents.page', { page: number })" />
    <span
      v-for="word in words"
      :key="word.index"
      v-memo="[marks[word.index]]"
      :style="boxOf(word)"
      :data-word="word.index"
      :data-text="text.slice(word.start, word.end)"
      :data-mark="marks[word.index]"
    />
  </div>
  <div v-else class="text">
    <template v-for="(word, at) in words" :key="word.index"
      >{{ at > 0 ? text.slice(words[at - 1]?.end, word.start) : ''
      }}<span
        :data-word="word.index"
        :data-mark="marks[word.index]"
        v-text="text.slice(word.start, word.end)"
    /></template>
  </div>
</template>

<style scoped>
/* Paper is white in either theme, so its marks have colours of their own. */
.paper {
  position: relative;
  width: calc(100% * var(--zoom));
  background: #fff;
  box-shadow: 0 0 0 1px var(--line);
  content-visibility: auto;
  --read: #0f766e24;
  --pointed: #0f766e;
}

img {
  position: absolute;
  width: 100%;
  height: 100%;
}

.paper span {
  position: absolute;
  mix-blend-mode: multiply;
}

.text {
  width: calc(100% * var(--zoom));
  padding: var(--space-4);
  background: var(--surface);
  font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace;
  font-size: calc(11.5px * var(--zoom));
  line-height: 1.55;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  --read: color-mix(in srgb, var(--accent) 14%, transparent);
  --pointed: var(--accent);
}

span {
  cursor: pointer;
}

[data-mark='read'] {
  --fill: var(--read);
  background: var(--fill);
}

[data-mark='current'] {
  --fill: var(--mark);
  background: var(--fill);
}

/* A tint does not show on a dark panel. */
.paper [data-mark='current'] {
  background: #ffd4003d;
  box-shadow: 0 2px #f0a800;
  mix-blend-mode: normal;
}

/* It fills the blanks within a passage. */
.text [data-mark='read'] + [data-mark='read'],
.text [data-mark='current'] + [data-mark='current'] {
  box-shadow: -1ch 0 var(--fill);
}

[data-mark='selected'] {
  background: color-mix(in srgb, var(--pointed) 25%, transparent);
}

span:hover,
[data-mark='selected'] {
  border-radius: 2px;
  outline: 1.5px solid var(--pointed);
}
</style>
