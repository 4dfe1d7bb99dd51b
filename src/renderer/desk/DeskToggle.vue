<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core';
import { Eye, EyeOff } from 'lucide-vue-next';
import { useT } from '../ui';
import { DESK_KEY, useDeskStore } from '../stores/desk';

const { t } = useT();
const desk = useDeskStore();
onKeyStroke(DESK_KEY, desk.toggle, { dedupe: true });
</script>

<template>
  <button
    type="button"
    :aria-pressed="desk.on"
    :aria-keyshortcuts="DESK_KEY"
    :title="t('clients.desk.hint')"
    @click="desk.toggle"
  >
    <component :is="desk.on ? EyeOff : Eye" :size="17" :stroke-width="1.8" aria-hidden="true" />
    <span class="grow label">{{ t('clients.desk.title') }}</span>
    <kbd class="small label" aria-hidden="true">{{ DESK_KEY }}</kbd>
  </button>
</template>

<style scoped>
kbd {
  font-family: inherit;
}
</style>
