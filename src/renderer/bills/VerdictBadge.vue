<script setup lang="ts">
import type { CheckedBill } from '@/contract/bills';
import { UiBadge, useT } from '../ui';
import { TONES } from './tones';

defineProps<{ result: CheckedBill['result'] }>();
const { t } = useT();
</script>

<template>
  <UiBadge v-if="'check' in result" :tone="TONES[result.check.verdict]">
    {{ t('bills.badge', { verdict: result.check.verdict, amount: Math.abs(result.check.excess) }) }}
  </UiBadge>
  <UiBadge v-else>{{ t('bills.unchecked') }}</UiBadge>
</template>
