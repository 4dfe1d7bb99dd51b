<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { DraftKey } from '@/contract/drafts';
import type { Month } from '@/domain/calendar/dates';
import type { UnpricedContract } from '@/domain/clients/client';
import { farDateDoubt, lastDayForNotice, type PresentContract } from '@/domain/offer/contract';
import { Refusal } from '@/domain/refusal';
import type { Supply } from '@/domain/supply';
import { useSettingsStore } from '../ui/settings';
import { CheckField, DateField, NumberField, SelectField, useDraft, useT } from '../ui';
import { contractForm, contractOf, datesOf, endOf, formOfUnpriced } from './contract-form';
import FormDialog from './FormDialog.vue';
import OfferChoice from './OfferChoice.vue';

const props = defineProps<{
  contract?: PresentContract | null;
  /** What the form starts from where there is no contract. */
  unpriced?: UnpricedContract | null;
  supply: Pick<Supply, 'use' | 'commodity'>;
  draftKey: DraftKey;
  /** Whose quotes can be picked. */
  clientId?: number;
  /** In place of the usual subtitle. */
  hint?: string;
  /** Makes it a contract that follows another, which must have a start: this month is suggested. */
  followsFrom?: Month;
  /** Written `@save`. It is awaited, so that a refusal leaves the form as it is. */
  onSave: (contract: PresentContract) => unknown;
}>();
defineEmits<{ close: [] }>();
const { t, choices } = useT(() => props.supply);

const draft = useDraft(props.draftKey, () => ({
  ...(props.unpriced && !props.contract
    ? formOfUnpriced(props.unpriced, props.supply)
    : contractForm(props.contract, props.supply)),
  ...(props.followsFrom && { since: `${props.followsFrom}-01` }),
}));
const { form } = draft;

const dates = computed(() => datesOf(form.value));
const end = computed(() => endOf(form.value));
const settings = useSettingsStore();
const doubt = computed(() => farDateDoubt(dates.value, settings.today));
const isSure = ref(false);
watch([() => form.value.since, () => form.value.until], () => (isSure.value = false));
const noticeDay = computed(() => lastDayForNotice(dates.value, end.value));

function save(): unknown {
  if (doubt.value && !isSure.value) throw new Refusal(doubt.value);
  const names = { offer: t('clients.contract.title'), renewal: t('clients.contract.renewal') };
  return props.onSave(contractOf(form.value, names, props.supply));
}
</script>

<template>
  <FormDialog
    :title="t(followsFrom ? 'clients.contract.new' : 'clients.contract.title')"
    :subtitle="hint ?? t(followsFrom ? 'clients.contract.newHint' : 'clients.contract.hint')"
    size="large"
    :draft
    :save
    @close="$emit('close')"
  >
    <OfferChoice v-model="form.offer" :use="supply.use" :client-id />
    <div class="dates split snug">
      <DateField v-model="form.since" :label="t('clients.contract.since')" :required="Boolean(followsFrom)" />
      <DateField
        v-model="form.until"
        :label="t('clients.contract.until')"
        :hint="end && !form.until ? t('clients.contract.endOfTerm', { day: end }) : undefined"
      />
      <NumberField
        v-model="form.noticeCount"
        :label="t('clients.contract.notice')"
        :hint="
          noticeDay ? t('clients.contract.noticeBy', { day: noticeDay }) : t('clients.contract.noticeHint')
        "
        :min="0"
        :max="999"
        :decimals="0"
      />
      <SelectField
        v-model="form.noticeUnit"
        :label="t('clients.contract.noticeUnit')"
        :options="choices('clients.contract', ['months', 'days'])"
      />
      <CheckField v-model="form.renews" class="renews" :label="t('clients.contract.renews')" />
    </div>
    <CheckField v-if="doubt" v-model="isSure" :label="t('clients.contract.dateIsRight')" :hint="t(doubt)" />
    <template v-if="form.renews">
      <h3>{{ t('clients.contract.renewal') }}</h3>
      <OfferChoice v-model="form.renewal" :use="supply.use" :client-id />
    </template>
  </FormDialog>
</template>

<style scoped>
.dates {
  grid-template-columns: 5fr 5fr 5fr 3fr 5fr;
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
}

.renews {
  margin-top: var(--space-4);
}
</style>
