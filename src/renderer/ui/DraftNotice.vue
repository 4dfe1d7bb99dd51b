<script setup lang="ts">
import UiButton from './UiButton.vue';
import UiNotice from './UiNotice.vue';
import { useT } from './words';

defineEmits<{ discard: [] }>();
const { t } = useT();
</script>

<template>
  <UiNotice>
    {{ t('ui.draft.restored') }}
    <template #actions>
      <UiButton small @click="$emit('discard')">{{ t('ui.draft.discard') }}</UiButton>
    </template>
  </UiNotice>
</template>
