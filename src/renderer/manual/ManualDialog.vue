<script setup lang="ts">
import { nextTick, onMounted, ref, useTemplateRef, type Component } from 'vue';
import { useRoute } from 'vue-router';
import type { Language } from '@/locales/catalogue';
import { UiDialog, useT } from '../ui';
import { openDialogs } from '../ui/dialogs';
import { PAGES, PLACES, type Page, type Place } from './places';

// A dialog, so that the screen beneath it, and any dialog of that screen's, stays as it is.
defineEmits<{ close: [] }>();
/** `place` is for a screen that has no route. */
const { place } = defineProps<{ place?: Place }>();

/** What scripts/lib/manual.mjs makes of a page. */
interface Built {
  readonly default: Component;
  readonly outline: { readonly title: string; readonly anchors: readonly string[] };
}
const BUILT = import.meta.glob<Built>('../../../docs/manual/*/*.md', { eager: true });

const { t, language } = useT();
const built = (page: Page, within: Language = language.value): Built | undefined =>
  BUILT[`../../../docs/manual/${within}/${page}.md`];

// A dialog that belongs to another screen's subject names that screen's route in `data-manual`.
const named = [...openDialogs].findLast(({ dataset }) => dataset.manual)?.dataset.manual;
const [first, firstAnchor] = place ?? PLACES[named ?? useRoute().matched[0]?.path ?? ''] ?? ['README'];
const shown = ref<Page>(first);
const text = useTemplateRef('text');

/** Both languages have the same sections, so an anchor of either finds its place. */
async function show(page: Page, anchor = '', within?: Language): Promise<void> {
  shown.value = page;
  await nextTick();
  const section = built(page, within)?.outline.anchors.indexOf(anchor) ?? -1;
  text.value?.scrollTo({ top: (text.value.querySelectorAll('h2')[section]?.offsetTop ?? 0) - 8 });
  text.value?.focus();
}

/** A link to the web is left to the shell, which hands it to the user's browser. */
function follow(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href') ?? '';
  const [file, anchor] = decodeURI(href).split('#');
  const page = PAGES.find((name) => file === `${name}.md`);
  if (!page) return;
  event.preventDefault();
  void show(page, anchor);
}

onMounted(() => show(first, firstAnchor, 'en'));
</script>

<template>
  <UiDialog :title="t('shell.manual')" size="full" @close="$emit('close')">
    <div class="manual">
      <nav class="scrolls" :aria-label="t('shell.manual.contents')">
        <button
          v-for="page in PAGES"
          :key="page"
          type="button"
          :aria-current="page === shown ? 'page' : undefined"
          @click="show(page)"
        >
          {{ built(page)?.outline.title }}
        </button>
      </nav>
      <div ref="text" class="text scrolls" tabindex="0" @click="follow">
        <component :is="built(shown)?.default" />
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 240px minmax(0, 1fr);
  gap: var(--space-5);
  height: calc(100vh - 150px);
}

nav button {
  width: 100%;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  outline-offset: -2px;
  color: var(--muted);
  font-weight: 500;
  text-align: left;
}

nav button:hover,
nav [aria-current] {
  background: var(--sunken);
  color: var(--text);
}

.text {
  position: relative;
  padding: 0 var(--space-5);
  border-left: 1px solid var(--line);
  outline: 0;
  font-size: var(--text-large);
  line-height: 1.6;
}

.text:focus-visible {
  border-color: var(--accent);
}

/* The room below lets a page's last section come to the top. */
article {
  max-width: 840px;
  padding-bottom: 50vh;
}

.text :deep(article > * + *) {
  margin-top: var(--space-3);
}

.text :deep(h2) {
  margin-top: var(--space-6);
  font-size: 18px;
}

.text :deep(li + li) {
  margin-top: var(--space-1);
}

/* The ratio keeps a section in its place while the pictures above it load. */
.text :deep(img) {
  width: 100%;
  aspect-ratio: 1366 / 768;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.text :deep(table) {
  font-size: var(--text-body);
}
</style>
