<script setup lang="ts">
import type { Day } from '@/domain/calendar/dates';
import type { Stage } from '@/domain/switch/switch';
import { useSettingsStore } from '../ui/settings';
import { UiBadge, useT, type Tone } from '../ui';

defineProps<{ stage: Stage; startsOn: Day }>();
const { t } = useT();
const settings = useSettingsStore();
const TONES: Record<Stage, Tone> = {
  accepted: 'neutral',
  signed: 'accent',
  sent: 'accent',
  active: 'good',
  checked: 'good',
  rejected: 'danger',
};
</script>

<template>
  <UiBadge :tone="TONES[stage]">{{
    t(`switch.stage.${stage === 'active' && startsOn > settings.today ? 'confirmed' : stage}`)
  }}</UiBadge>
</template>
