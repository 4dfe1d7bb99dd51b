<script setup lang="ts">
import { ref } from 'vue';
import type { FollowedSwitch } from '@/contract/switches';
import { nameWithCommodity } from '@/domain/clients/describe';
import { useSettingsStore } from '../ui/settings';
import { CheckField, DateField, ErrorNotice, UiDialog, useAttempt, useT } from '../ui';
import { recordSwitches } from './record';

const { one } = defineProps<{ one: FollowedSwitch }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const settings = useSettingsStore();
const { error, attempt } = useAttempt();
const form = ref({ ...(one.resumed ?? one.progress) });

async function save(): Promise<void> {
  const { signedOn = null, sentOn = null, checkedOn = null, startsOn, confirmed } = form.value;
  await recordSwitches([one], () => ({ signedOn, sentOn, startsOn, confirmed, checkedOn, rejection: null }));
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="t('switch.correct.title')"
    :subtitle="t(nameWithCommodity(one, one.offer))"
    :confirm="t('ui.save')"
    @close="emit('close')"
    @submit="attempt(save)"
  >
    <div class="grid-2">
      <DateField v-model="form.signedOn" :label="t('switch.day.signed')" :max="settings.today" />
      <DateField v-model="form.sentOn" :label="t('switch.day.sent')" :max="settings.today" />
      <DateField v-model="form.startsOn" :label="t('switch.day.active')" required />
      <DateField v-model="form.checkedOn" :label="t('switch.day.checked')" :max="settings.today" />
    </div>
    <CheckField v-model="form.confirmed" :label="t('switch.confirmed')" />
    <p class="muted small">
      {{ t(one.progress.rejection ? 'switch.reopen.effect' : 'switch.effect.active') }}
    </p>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
