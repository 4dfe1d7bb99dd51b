<script setup lang="ts">
import { computed } from 'vue';
import { daysBetween, lastDayOf, type Month } from '@/domain/calendar/dates';
import { useSettingsStore } from '../settings/store';
import { UiBadge, useT } from '../ui';

const props = defineProps<{ month: Month }>();
const { t } = useT();
const settings = useSettingsStore();
const day = computed(() => lastDayOf(props.month));
const days = computed(() => daysBetween(settings.today, day.value));
</script>

<template>
  <UiBadge :tone="days < 0 ? 'danger' : days <= 90 ? 'warning' : 'neutral'">
    {{ t(days < 0 ? 'clients.contract.ended' : 'clients.contract.ends', { day }) }}
  </UiBadge>
</template>
