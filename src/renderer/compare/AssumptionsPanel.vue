<script setup lang="ts">
import { computed } from 'vue';
import type { Setup } from '@/contract/comparisons';
import { monthOfYear, type Day } from '@/domain/calendar/dates';
import { BASES } from '@/domain/comparison/input';
import type { Preferences } from '@/domain/supply';
import { useSettingsStore } from '../ui/settings';
import { CheckField, kWhUpTo, NumberField, PERCENT, SegmentedField, useT } from '../ui';
import { assumptionsOf, type Shown } from '../stores/comparison';
import IndexControls from './IndexControls.vue';
import MembershipField from './MembershipField.vue';
import RepresentedSwitch from './RepresentedSwitch.vue';
import StartFields from './StartFields.vue';

const props = defineProps<{ shown: Shown | undefined }>();
const setup = defineModel<Setup>('setup', { required: true });
const preferences = defineModel<Preferences>('preferences', { required: true });
const { t, n, choices, said } = useT();
const store = useSettingsStore();

const assumptions = computed(() => assumptionsOf(setup.value, store.today));
const on = computed(() => assumptions.value.on);
const isBusiness = computed(() => props.shown?.comparison.input.supply.use === 'business');
const horizons = computed(() =>
  ([12, 24] as const).map((value) => ({ value, label: t('compare.months', { months: value }) })),
);

function assume(changes: Partial<Setup>): void {
  // What was used before one first month says nothing of another.
  const movesStart = 'start' in changes || 'basis' in changes || 'on' in changes;
  setup.value = { ...setup.value, ...(movesStart && { usedBefore: undefined }), ...changes };
}

function signOn(day: Day): void {
  assume({ on: day === store.today ? undefined : day });
}

function accept(changes: Partial<Preferences>): void {
  preferences.value = { ...preferences.value, ...changes };
}
</script>

<template>
  <h2 class="eyebrow">{{ t('compare.assumptions') }}</h2>
  <RepresentedSwitch />
  <SegmentedField
    :model-value="setup.basis"
    :label="t('compare.basis')"
    hide-label
    :options="choices('compare.basis', BASES)"
    @update:model-value="assume({ basis: $event })"
  />
  <StartFields
    :on
    :start="assumptions.start"
    :sites="shown ? [shown.comparison.input] : []"
    :signing-only="setup.basis !== 'forward'"
    @update:on="signOn"
    @update:start="assume({ start: $event })"
  >
    <p v-if="on !== store.today" class="span-all muted small">
      {{ t('compare.notToday') }}
      <button type="button" class="link" @click="signOn(store.today)">{{ t('compare.useToday') }}</button>
    </p>
  </StartFields>
  <NumberField
    v-if="
      shown?.comparison.period.billing.before !== undefined && monthOfYear(shown.comparison.period.from) > 1
    "
    :model-value="setup.usedBefore"
    :label="t('compare.usedBefore')"
    :placeholder="n(shown.comparison.period.billing.before, 'whole')"
    lazy
    clearable
    v-bind="kWhUpTo(1e9, said.unit)"
    @update:model-value="assume({ usedBefore: $event ?? undefined })"
  />
  <IndexControls v-if="shown" :shown @change="assume({ scenario: $event })" />
  <SegmentedField
    :model-value="setup.rankOver ?? 12"
    :label="t('compare.rankOver')"
    :options="horizons"
    @update:model-value="assume({ rankOver: $event })"
  />
  <NumberField
    v-if="isBusiness || setup.costOfMoney !== undefined"
    :model-value="setup.costOfMoney"
    :label="t('compare.costOfMoney')"
    :hint="t('compare.costOfMoneyHint')"
    lazy
    clearable
    v-bind="PERCENT"
    :max="50"
    @update:model-value="assume({ costOfMoney: $event ?? undefined })"
  />

  <h2 class="eyebrow accepts">{{ t('compare.accepts') }}</h2>
  <div class="stack tight">
    <CheckField
      v-for="condition in ['directDebit', 'eBill', 'withGas'] as const"
      :key="condition"
      :model-value="preferences[condition]"
      :label="t(`compare.${condition}`)"
      @update:model-value="accept({ [condition]: $event })"
    />
    <CheckField
      v-if="isBusiness || preferences.green"
      :model-value="preferences.green"
      :label="t('compare.green')"
      @update:model-value="accept({ green: $event })"
    />
    <MembershipField
      v-if="shown"
      :offers="shown.offers"
      :current="shown.comparison.input.current"
      :member-of="preferences.memberOf"
      @change="accept({ memberOf: $event })"
    />
  </div>
</template>

<style scoped>
.accepts {
  margin-top: var(--space-1);
}
</style>
