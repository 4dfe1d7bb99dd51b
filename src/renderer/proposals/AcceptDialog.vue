<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import { monthOf, type Month } from '@/domain/calendar/dates';
import { earliestStart } from '@/domain/comparison/start';
import { titleAmong } from '@/domain/offer/names';
import { closingDay } from '@/domain/proposal/options';
import { BID_KINDS, type BidKind, type Proposal } from '@/domain/proposal/proposal';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import {
  ErrorNotice,
  MonthField,
  SelectField,
  UiDialog,
  UiNotice,
  useAttempt,
  useT,
  type Choice,
} from '../ui';

const { id } = defineProps<{ id: number }>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const changes = useClientChanges();
const settings = useSettingsStore();

const STAY = -1;
const proposal = shallowRef<Proposal>();
const choice = shallowRef<number | BidKind>(STAY);
/** A kept proposal may outlive its offer. */
const day = computed(() =>
  typeof choice.value === 'number'
    ? proposal.value?.points[0].offers[choice.value]?.plan.offer.signUntil
    : proposal.value && closingDay(proposal.value),
);
const earliest = earliestStart(settings.today);
const since = shallowRef<Month>(earliest.month);
const { error, attempt } = useAttempt();

onMounted(async () => {
  proposal.value = await api.call('proposals.get', { id });
  const { portfolio, points } = proposal.value;
  choice.value = portfolio?.recommended ?? points[0].recommended ?? STAY;
  const priced = points[0].billing.months[0]?.month ?? '';
  if (priced > since.value) since.value = priced;
});

const options = computed((): Choice<number | BidKind>[] => {
  if (!proposal.value) return [];
  const { portfolio, points } = proposal.value;
  const bids = BID_KINDS.filter((plan) => portfolio?.[plan]);
  if (portfolio) return choices('proposal.plan', bids);
  const shown = points[0].offers.map(({ plan }) => plan.offer);
  const open = points[0].offers.flatMap(({ plan, reasons }, value) =>
    reasons.length === 0 ? { value, label: titleAmong(plan.offer, shown) } : [],
  );
  return [...open, { value: STAY, label: t('compare.saved.outcome.stay') }];
});

async function accept(): Promise<void> {
  await api.call('proposals.accept', {
    id,
    choice: choice.value === STAY ? null : choice.value,
    since: since.value,
  });
  changes.announce();
  emit('close');
}
</script>

<template>
  <UiDialog
    v-if="proposal"
    size="small"
    :title="t('proposals.accept.title')"
    :confirm="t('proposals.accept.confirm')"
    @close="emit('close')"
    @submit="attempt(accept)"
  >
    <SelectField v-model="choice" :label="t('proposals.taken')" :options />
    <template v-if="choice !== STAY">
      <UiNotice v-if="day && day < settings.today" tone="warning">{{
        t('proposals.closed', { day })
      }}</UiNotice>
      <MonthField
        v-model="since"
        :label="t('proposals.since')"
        :hint="t(earliest.reason)"
        :min="monthOf(proposal.points[0].assumptions.on)"
      />
      <p class="muted small">
        {{ t(proposal.client ? 'proposals.accept.effect' : 'proposals.accept.noClient') }}
      </p>
    </template>
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
