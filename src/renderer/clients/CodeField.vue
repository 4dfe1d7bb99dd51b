<script setup lang="ts">
import { computed, ref } from 'vue';
import { normaliseCode } from '@/domain/identifiers';
import type { Message } from '@/domain/message';
import { TextField, useT } from '../ui';

// A code that is checked as it is typed. A doubt is a warning, and never stops the form.
const props = defineProps<{
  label: string;
  /** While it is shorter than this and still being typed, it is too early to doubt it. */
  length: number;
  doubt: (typed: string) => Message | null;
  /** Shown where there is no doubt. */
  warning?: string;
}>();
const text = defineModel<string>({ required: true });
const { t } = useT();
const typing = ref(false);

const hint = computed(() => {
  const doubt =
    typing.value && normaliseCode(text.value).length < props.length ? null : props.doubt(text.value);
  return doubt ? t(doubt) : props.warning;
});
</script>

<template>
  <TextField
    v-model="text"
    class="code"
    :label
    :hint
    maxlength="40"
    @focus="typing = true"
    @blur="typing = false"
  />
</template>

<style scoped>
.code :deep(input) {
  text-transform: uppercase;
}

.code :deep(p) {
  color: var(--warning);
}
</style>
