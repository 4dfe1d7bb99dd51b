<script setup lang="ts">
import { Phone } from 'lucide-vue-next';
import { computed } from 'vue';
import { daysBetween } from '@/domain/calendar/dates';
import { WEEK } from '@/domain/worklist/reasons';
import type { WorkRow } from '@/domain/worklist/rows';
import { useSettingsStore } from '../ui/settings';
import { UiBadge, useT } from '../ui';
import { REASON_TONES } from './reasons';

const { row } = defineProps<{ row: WorkRow; selected: boolean }>();
const { t, n } = useT();
const settings = useSettingsStore();

const kinds = computed(() => [...Map.groupBy(row.reasons, ({ kind }) => kind)]);
const daysLeft = computed(() => (row.day ? daysBetween(settings.today, row.day) : undefined));
</script>

<template>
  <button type="button" class="line list-row cells" :aria-current="selected">
    <span class="lines">
      <span class="row">
        <!-- The start-up benchmark reads when this was painted. -->
        <strong class="truncate" elementtiming="work-list">{{ row.client }}</strong>
        <UiBadge v-if="row.example" tone="accent">{{ t('clients.example') }}</UiBadge>
        <UiBadge v-if="row.reasons.some(({ isNew }) => isNew)" tone="accent">{{ t('worklist.new') }}</UiBadge>
        <span v-if="row.until" class="small nowrap" :class="row.state === 'open' ? 'doubt' : 'muted'">{{
          t('worklist.callBack', { day: row.until })
        }}</span>
        <span v-else-if="row.lastCall" class="call row muted small">
          <Phone :size="12" :aria-label="t('calls.last')" />
          <span class="truncate">{{ row.lastCall.text }}</span>
        </span>
      </span>
      <span class="kinds row">
        <UiBadge v-for="[kind, { length }] in kinds" :key="kind" :tone="REASON_TONES[kind]">
          {{ t(`worklist.kind.${kind}`) }}{{ length > 1 ? ` × ${length}` : '' }}
        </UiBadge>
      </span>
    </span>
    <span class="lines num">
      <strong :class="{ muted: row.stake === null }">{{ n(row.stake, 'wholeEuro') }}</strong>
      <span v-if="daysLeft !== undefined" class="small" :class="daysLeft <= WEEK ? 'bad' : 'muted'">
        {{ t(daysLeft < 0 ? 'worklist.daysAgo' : 'worklist.inDays', { days: Math.abs(daysLeft) }) }}
      </span>
    </span>
  </button>
</template>

<style scoped>
.line {
  grid-template-columns: minmax(0, 1fr) max-content;
  width: 100%;
  text-align: left;
}

.line[aria-current='true'] {
  box-shadow: inset 3px 0 var(--accent);
  background: var(--hover);
}

.call {
  flex: 1;
  gap: var(--space-1);
}

.call svg {
  flex: none;
}

.kinds {
  gap: var(--space-1);
  margin-top: 3px;
  overflow: hidden;
}
</style>
