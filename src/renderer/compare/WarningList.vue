<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next';
import { EmptyState, UiNotice, useT } from '../ui';

defineProps<{ warnings: readonly string[] }>();
const { t } = useT();
</script>

<template>
  <div v-if="warnings.length > 0" class="stack tight">
    <p class="muted">{{ t('compare.warnings.intro') }}</p>
    <UiNotice v-for="warning in warnings" :key="warning" tone="neutral">{{ warning }}</UiNotice>
  </div>
  <EmptyState v-else :icon="CircleCheck" :title="t('compare.warnings.none')" :text="t('compare.warnings.noneText')" />
</template>
