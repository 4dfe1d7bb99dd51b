<script setup lang="ts">
import { FileText, Trash2 } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { COMPLAINT_DAYS } from '@/domain/audit/claim';
import type { FollowedClaim } from '@/domain/audit/complaint';
import { addDays } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import { LANGUAGE_CHOICES, UiBadge, UiButton, UiCard, UiMenu, UiTable, useT, type Tone } from '../ui';
import { announceSaved } from '../ui/saved-file';
import ClaimDialog from './ClaimDialog.vue';
import { moveClaim } from './claims';

const { claims } = defineProps<{ claims: readonly FollowedClaim[] }>();
const { t, n } = useT();
const [changes, settings] = [useClientChanges(), useSettingsStore()];
const editingId = shallowRef<number>();
const editing = computed(() => claims.find(({ id }) => id === editingId.value));

const TONES: Record<FollowedClaim['state'], Tone> = {
  written: 'warning',
  sent: 'accent',
  unanswered: 'danger',
  answered: 'accent',
  unpaid: 'danger',
  refunded: 'good',
  closed: 'neutral',
};

function nextStep({ state, due, madeOn, outstanding, refunded }: FollowedClaim): string {
  const days = due ?? { answer: madeOn, correction: madeOn, conciliation: madeOn };
  return t(`audit.claim.next.${state}`, { ...days, madeOn, outstanding, refunded });
}

/** One cause among several may have a deadline of its own. */
function doubleBillingDue({ sentOn, causes, isDoubleBilling, outstanding }: FollowedClaim): string {
  const isAmong = !isDoubleBilling && causes.some(({ key }) => key === 'audit.cause.double');
  return isAmong && sentOn && outstanding > 0
    ? t('audit.claim.doubleDue', { day: addDays(sentOn, COMPLAINT_DAYS.doubleBilling) })
    : '';
}

async function saveLetter(id: number, language: Language): Promise<void> {
  announceSaved(await api.call('claims.letter', { id, language }));
}

async function remove(id: number): Promise<void> {
  changes.offerUndo(msg('audit.claim.deleted'), await api.call('claims.delete', { id }));
}
</script>

<template>
  <UiCard :title="t('audit.claims')" flush>
    <UiTable>
      <tr v-for="claim in claims" :key="claim.id">
        <th scope="row" class="breaks">
          <span class="strong">{{ claim.supplier }}</span>
          <p class="muted small">{{ claim.causes.map((cause) => t(cause)).join(' · ') }}</p>
          <p v-if="claim.note" class="small prose">{{ claim.note }}</p>
        </th>
        <td class="standing">
          <UiBadge :tone="TONES[claim.state]">{{ t(`audit.claim.state.${claim.state}`) }}</UiBadge>
          <p class="muted small">{{ nextStep(claim) }} {{ doubleBillingDue(claim) }}</p>
          <p v-if="claim.sentOn && claim.outstanding > 0 && claim.credited > claim.refunded" class="small">
            {{ t('audit.claim.credited', { credited: claim.credited }) }}
            <button
              type="button"
              class="link"
              @click="moveClaim(claim, { refunded: claim.credited, refundedOn: null })"
            >
              {{ t('audit.claim.takeCredit') }}
            </button>
          </p>
        </td>
        <td class="num strong">{{ n(claim.amount, 'euro') }}</td>
        <td class="num">
          <span class="row end">
            <UiButton
              v-if="claim.state === 'written'"
              small
              @click="moveClaim(claim, { sentOn: settings.today })"
              >{{ t('audit.claim.sentToday') }}</UiButton
            >
            <UiButton small @click="editingId = claim.id">{{ t('audit.claim.update') }}</UiButton>
            <UiMenu :label="t('clients.more')" icon-only small>
              <UiButton
                v-for="{ value, label } in LANGUAGE_CHOICES"
                :key="value"
                :icon="FileText"
                @click="saveLetter(claim.id, value)"
                >{{ t('audit.claim.letter') }} ({{ label }})</UiButton
              >
              <UiButton :icon="Trash2" @click="remove(claim.id)">{{ t('audit.claim.delete') }}</UiButton>
            </UiMenu>
          </span>
        </td>
      </tr>
    </UiTable>
    <ClaimDialog v-if="editing" :key="editing.state" :claim="editing" @close="editingId = undefined" />
  </UiCard>
</template>

<style scoped>
.standing {
  width: 38%;
}
</style>
