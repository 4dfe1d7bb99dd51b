<script setup lang="ts">
import { describeGap, type Gap } from '@/domain/consumption/gaps';
import { UiNotice, useT } from '../ui';

defineProps<{ gaps: readonly Gap[] }>();
const { t } = useT();
const MOST_LISTED = 8;
</script>

<template>
  <UiNotice v-if="gaps.length > 0" tone="warning" :title="t('consumption.gaps', { count: gaps.length })">
    {{
      gaps
        .slice(0, MOST_LISTED)
        .map((gap) => t(describeGap(gap)))
        .join('; ')
    }}{{ gaps.length > MOST_LISTED ? '…' : '.' }}
    {{ t('consumption.gaps.text') }}
  </UiNotice>
</template>
