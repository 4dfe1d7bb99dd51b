<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue';
import type { FollowedSwitch } from '@/contract/switches';
import type { Day } from '@/domain/calendar/dates';
import { nameWithCommodity } from '@/domain/clients/describe';
import { dotted } from '@/domain/message';
import { afterStep, MAX_CAUSE_LENGTH, REJECTION_CAUSES, startIfFiled } from '@/domain/switch/switch';
import { useDeskStore } from '../stores/desk';
import { useSettingsStore } from '../ui/settings';
import {
  CheckField,
  DateField,
  ErrorNotice,
  SelectField,
  TextField,
  UiDialog,
  useAttempt,
  useT,
} from '../ui';
import type { Move } from './moves';
import { recordSwitches } from './record';

const { move, switches } = defineProps<{ move: Move; switches: readonly FollowedSwitch[] }>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const [settings, desk] = [useSettingsStore(), useDeskStore()];
const { error, attempt } = useAttempt();

const day = shallowRef<Day | undefined>(move === 'active' ? switches[0]?.progress.startsOn : settings.today);
const cause = shallowRef<(typeof REJECTION_CAUSES)[number]>();
const note = shallowRef('');
/** A site that is expected on another day is not moved to this one unasked. */
const isAlike = ({ progress }: FollowedSwitch): boolean =>
  move !== 'active' || progress.startsOn === day.value;
const ticked = reactive(Object.fromEntries(switches.map((one) => [one.id, isAlike(one)])));
const chosen = computed(() => switches.filter(({ id }) => ticked[id]));

/** The start to which this day puts a site off, if it does. */
function delayOf({ progress, notice }: FollowedSwitch): Day | undefined {
  if (!day.value || (move !== 'signed' && move !== 'sent')) return undefined;
  const start = startIfFiled(progress, day.value, notice);
  return start === progress.startsOn ? undefined : start;
}
const delays = computed(() =>
  [...Map.groupBy(chosen.value, delayOf)].flatMap(([start, own]) => (start ? { start, own } : [])),
);
/** What was typed over each of those, as when notice was given earlier. */
const typed = reactive<Record<Day, Day | null | undefined>>({});

async function save(): Promise<void> {
  const on = day.value;
  if (!on) return;
  const rejection = { on, cause: cause.value ?? 'other', note: note.value.trim() };
  await recordSwitches(chosen.value, (one) => {
    if (move === 'rejected') return { ...one.progress, rejection };
    const after = afterStep(one.progress, move, on, one.notice);
    return { ...after, startsOn: typed[delayOf(one) ?? ''] ?? after.startsOn };
  });
  emit('close');
}
</script>

<template>
  <UiDialog
    size="small"
    :title="t(`switch.stage.${move}`)"
    :subtitle="
      switches.length === 1 && switches[0] ? t(nameWithCommodity(switches[0], switches[0].offer)) : undefined
    "
    :confirm="t('proposals.accept.confirm')"
    :disabled="chosen.length === 0 || (move === 'rejected' && !cause)"
    @close="emit('close')"
    @submit="attempt(save)"
  >
    <DateField
      v-model="day"
      :label="t(`switch.day.${move}`)"
      :max="move === 'active' ? undefined : settings.today"
      required
    />
    <template v-for="{ start, own } in delays" :key="start">
      <p class="doubt small" role="status">
        {{ t('switch.delayed', { day: own[0]?.progress.startsOn ?? start, start }) }}
      </p>
      <DateField
        :model-value="start in typed ? typed[start] : start"
        :label="t('switch.day.expected')"
        :hint="
          own.length < chosen.length
            ? own.map((one) => t(nameWithCommodity(one, one.offer))).join(', ')
            : undefined
        "
        :min="day"
        required
        @update:model-value="typed[start] = $event"
      />
    </template>
    <p v-if="delays.length > 0" class="muted small">{{ t('switch.catchingUp') }}</p>
    <template v-if="move === 'rejected'">
      <SelectField
        v-model="cause"
        :label="t('switch.cause')"
        none=""
        :options="choices('switch.cause', REJECTION_CAUSES)"
      />
      <TextField
        v-model="note"
        :label="t('switch.note')"
        :required="cause === 'other'"
        :maxlength="MAX_CAUSE_LENGTH"
      />
      <p class="muted small">{{ t(desk.on ? 'switch.effect.rejectedAtDesk' : 'switch.effect.rejected') }}</p>
    </template>
    <p v-if="move === 'active' || move === 'checked'" class="muted small">{{ t(`switch.effect.${move}`) }}</p>
    <ErrorNotice v-if="error" :error />
    <fieldset v-if="switches.length > 1" class="stack tight">
      <legend class="caption">
        {{ t('switch.sites', { count: chosen.length, total: switches.length }) }}
      </legend>
      <CheckField
        v-for="one in switches"
        :key="one.id"
        v-model="ticked[one.id]"
        :label="t(nameWithCommodity(one, one.offer))"
        :hint="
          dotted(
            (one.label || one.address) && one.pod,
            !isAlike(one) && t('switch.expected', { day: one.progress.startsOn }),
          )
        "
      />
    </fieldset>
  </UiDialog>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-2);
}
</style>
