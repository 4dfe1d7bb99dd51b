<script setup lang="ts">
import { computed } from 'vue';
import { daysBetween, type Day } from '@/domain/calendar/dates';
import { useSettingsStore } from '../ui/settings';
import { UiBadge, useT } from '../ui';

const props = defineProps<{ day: Day }>();
const { t } = useT();
const settings = useSettingsStore();
const days = computed(() => daysBetween(settings.today, props.day));
</script>

<template>
  <UiBadge :tone="days < 0 ? 'danger' : days <= 90 ? 'warning' : 'neutral'">
    {{ t(days < 0 ? 'clients.contract.ended' : 'clients.contract.ends', { day }) }}
  </UiBadge>
</template>
