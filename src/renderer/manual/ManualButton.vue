<script setup lang="ts">
import { onKeyStroke, useEventListener } from '@vueuse/core';
import { BookOpen } from 'lucide-vue-next';
import { defineAsyncComponent, ref } from 'vue';
import { api } from '../api';
import { useT } from '../ui';
import type { Place } from './places';

const ManualDialog = defineAsyncComponent(() => import('./ManualDialog.vue'));
const KEY = 'F1';

defineProps<{ place?: Place }>();
const { t } = useT();
const isOpen = ref(false);
const open = (): void => void (isOpen.value = true);
onKeyStroke(KEY, open);
api.on('manual', open);
// A field is not told that it was left, or it would tidy or store half a number.
useEventListener('blur', (event) => isOpen.value && event.stopPropagation(), { capture: true });
</script>

<template>
  <button type="button" :aria-keyshortcuts="KEY" :title="t('shell.manual')" @click="open">
    <BookOpen :size="17" :stroke-width="1.8" aria-hidden="true" />
    <span class="grow label">{{ t('shell.manual') }}</span>
    <kbd class="small label" aria-hidden="true">{{ KEY }}</kbd>
    <Teleport to="body"><ManualDialog v-if="isOpen" :place @close="isOpen = false" /></Teleport>
  </button>
</template>

<style scoped>
kbd {
  font-family: inherit;
}
</style>
