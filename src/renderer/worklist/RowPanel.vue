<script setup lang="ts">
import { AlarmClock, Check, Undo2 } from 'lucide-vue-next';
import { computed, shallowRef, useTemplateRef } from 'vue';
import { addDays, type Day } from '@/domain/calendar/dates';
import { dotted, msg } from '@/domain/message';
import type { WorkRow } from '@/domain/worklist/rows';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useDeskStore } from '../stores/desk';
import { useSettingsStore } from '../ui/settings';
import { UiBadge, UiButton, UiMenu, useT, useToasts } from '../ui';
import CallLog from './CallLog.vue';
import { routeOf } from './reasons';
import SnoozeDialog from './SnoozeDialog.vue';

const FEW_REASONS = 8;
const SNOOZES = [1, 7, 30];

const { row } = defineProps<{ row: WorkRow }>();
const emit = defineEmits<{ marked: [row: WorkRow] }>();
const { t } = useT();
const [settings, desk, changes, toasts] = [
  useSettingsStore(),
  useDeskStore(),
  useClientChanges(),
  useToasts(),
];
const calls = useTemplateRef('calls');

const showsAll = shallowRef(false);
const snoozing = shallowRef<{ first?: Day }>();
const lastDay = computed(() => (row.day && row.day >= settings.today ? row.day : undefined));

async function mark(until: Day | null): Promise<void> {
  const { clientId, client, reasons } = row;
  snoozing.value = undefined;
  const seen = Object.fromEntries(reasons.map(({ key, stake }) => [key, stake]));
  await calls.value?.log();
  const undo = await api.call('worklist.mark', { clientId, until, seen });
  const known = reasons.map((reason) => ({ ...reason, isNew: false }));
  emit('marked', {
    ...row,
    reasons: known,
    state: until ? 'snoozed' : 'done',
    until,
    markedOn: settings.today,
  });
  changes.announce();
  toasts.undoable(
    until ? msg('worklist.snoozed', { client, day: until }) : msg('worklist.markedDone', { client }),
    async () => {
      await (undo ? api.call('clients.undo', undo) : api.call('worklist.unmark', { clientId }));
      changes.announce();
    },
  );
}

/** A snooze beyond a last day is asked about first. */
async function snooze(days: number): Promise<void> {
  const until = addDays(settings.today, days);
  if (lastDay.value && until > lastDay.value) snoozing.value = { first: until };
  else await mark(until);
}

async function putBack(): Promise<void> {
  const { clientId, client } = row;
  changes.offerUndo(msg('worklist.wasPutBack', { client }), await api.call('worklist.unmark', { clientId }));
}
</script>

<template>
  <section class="pane" :aria-label="row.client">
    <div class="part">
      <h2 class="breaks">
        <RouterLink class="link strong" :to="`/clients/${row.clientId}`">{{ row.client }}</RouterLink>
      </h2>
      <p class="muted breaks">{{ dotted(row.contact, row.phone, row.email) }}</p>
    </div>
    <div class="part middle grow scrolls stack" tabindex="0">
      <div
        v-for="reason in showsAll ? row.reasons : row.reasons.slice(0, FEW_REASONS)"
        :key="reason.key"
        class="breaks"
      >
        <p class="small">
          <RouterLink class="link" :to="routeOf(reason, row.clientId)">{{
            dotted(t(`worklist.kind.${reason.kind}`), reason.site && t(reason.site))
          }}</RouterLink>
          {{ ' ' }}<UiBadge v-if="reason.isNew" tone="accent">{{ t('worklist.new') }}</UiBadge>
        </p>
        <p>{{ t(reason.what) }}</p>
        <p class="muted small">{{ dotted(...reason.notes.map((note) => t(note))) }}</p>
      </div>
      <button
        v-if="!showsAll && row.reasons.length > FEW_REASONS"
        type="button"
        class="link"
        @click="showsAll = true"
      >
        {{ t('worklist.moreReasons', { count: row.reasons.length - FEW_REASONS }) }}
      </button>
    </div>
    <div v-if="!desk.on" class="part foot stack snug">
      <div class="log scrolls"><CallLog ref="calls" :client-id="row.clientId" /></div>
      <div class="row end">
        <p v-if="row.state === 'done' && row.markedOn" class="grow muted small">
          {{ t('worklist.doneOn', { day: row.markedOn }) }}
        </p>
        <UiButton v-if="row.state !== 'open'" :icon="Undo2" @click="putBack">{{
          t('worklist.putBack')
        }}</UiButton>
        <template v-else>
          <UiMenu :label="t('worklist.snooze')" :icon="AlarmClock">
            <UiButton v-for="days in SNOOZES" :key="days" @click="snooze(days)">{{
              t('worklist.snooze.days', { days })
            }}</UiButton>
            <UiButton @click="snoozing = {}">{{ t('worklist.snooze.pick') }}</UiButton>
          </UiMenu>
          <UiButton variant="primary" :icon="Check" @click="mark(null)">{{ t('worklist.done') }}</UiButton>
        </template>
      </div>
    </div>
    <SnoozeDialog
      v-if="snoozing"
      :client="row.client"
      :first="snoozing.first"
      :last-day
      @snooze="mark"
      @close="snoozing = undefined"
    />
  </section>
</template>

<style scoped>
.part {
  padding: var(--space-3) var(--space-4);
}

.middle {
  border-top: 1px solid var(--line);
}

.foot {
  border-top: 1px solid var(--line);
}

.log {
  max-height: 22vh;
}
</style>
