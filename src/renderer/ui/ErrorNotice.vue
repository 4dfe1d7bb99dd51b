<script setup lang="ts">
import { describeError } from './toasts';
import UiNotice from './UiNotice.vue';
import { useT } from './words';

defineProps<{ error: unknown }>();
const { t } = useT();
</script>

<template>
  <UiNotice v-if="error" tone="danger">{{ t(describeError(error)) }}</UiNotice>
</template>
