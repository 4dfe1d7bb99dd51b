<script setup lang="ts">
import FieldFrame from './FieldFrame.vue';
import type { FieldProps } from './types';

defineProps<FieldProps & { /** Makes it a text area of this height. */ rows?: number }>();
const text = defineModel<string | null>();
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :hint :error>
    <textarea v-if="rows" v-bind="control" v-model="text" class="input" :rows spellcheck="false" />
    <input v-else v-bind="control" v-model="text" class="input" spellcheck="false" />
  </FieldFrame>
</template>

<style scoped>
textarea {
  resize: vertical;
}
</style>
