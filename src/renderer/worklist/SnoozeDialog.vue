<script setup lang="ts">
import { shallowRef } from 'vue';
import { addDays, type Day } from '@/domain/calendar/dates';
import { useSettingsStore } from '../ui/settings';
import { DateField, UiDialog, UiNotice, useT } from '../ui';

const { first = undefined } = defineProps<{ client: string; first?: Day; lastDay?: Day }>();
defineEmits<{ snooze: [until: Day]; close: [] }>();
const { t } = useT();
const settings = useSettingsStore();
const until = shallowRef(first);
</script>

<template>
  <UiDialog
    size="small"
    :title="t('worklist.snooze')"
    :subtitle="client"
    :confirm="t('worklist.snooze')"
    @close="$emit('close')"
    @submit="until && $emit('snooze', until)"
  >
    <DateField
      v-model="until"
      :label="t('worklist.column.until')"
      :min="addDays(settings.today, 1)"
      required
    />
    <UiNotice v-if="lastDay && until && until > lastDay" tone="warning">{{
      t('worklist.snooze.late', { day: lastDay })
    }}</UiNotice>
  </UiDialog>
</template>
