<script setup lang="ts">
import type { ProposalState } from '@/domain/proposal/proposal';
import { UiBadge, useT, type Tone } from '../ui';

defineProps<{ state: ProposalState }>();
const { t } = useT();
const TONES: Record<ProposalState, Tone> = {
  draft: 'neutral',
  sent: 'accent',
  accepted: 'good',
  declined: 'danger',
};
</script>

<template>
  <UiBadge :tone="TONES[state]">{{ t(`proposals.state.${state}`) }}</UiBadge>
</template>
