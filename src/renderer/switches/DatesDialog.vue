<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { FollowedSwitch } from '@/contract/switches';
import { nameWithCommodity } from '@/domain/clients/describe';
import { startIfFiled } from '@/domain/switch/switch';
import { useSettingsStore } from '../ui/settings';
import { CheckField, DateField, ErrorNotice, UiDialog, useAttempt, useT } from '../ui';
import { recordSwitches } from './record';

const { one } = defineProps<{ one: FollowedSwitch }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const settings = useSettingsStore();
const { error, attempt } = useAttempt();
const given = one.resumed ?? one.progress;
const form = ref({ ...given });

/** An expected start follows the day of signing or of sending, until another is typed over it. */
const possible = computed(() => {
  const { signedOn, sentOn, confirmed } = form.value;
  const day = sentOn ?? signedOn;
  const isNew = day && day !== (given.sentOn ?? given.signedOn);
  return isNew && !one.firstBillId ? startIfFiled({ ...given, confirmed }, day, one.notice) : given.startsOn;
});
watch(possible, (now, before) => {
  if (form.value.startsOn === before) form.value.startsOn = now;
});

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
    <p v-if="possible !== given.startsOn && possible === form.startsOn" class="doubt small" role="status">
      {{ t('switch.delayed', { day: given.startsOn, start: possible }) }}
    </p>
    <CheckField v-model="form.confirmed" :label="t('switch.confirmed')" />
    <p class="muted small">
      {{ t(one.progress.rejection ? 'switch.reopen.effect' : 'switch.effect.active') }}
    </p>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
