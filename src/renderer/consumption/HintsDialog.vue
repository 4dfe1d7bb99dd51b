<script setup lang="ts">
import { makeMonth } from '@/domain/calendar/dates';
import type { SupplyPoint } from '@/domain/clients/client';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { BANDS, bandsOf, type Band } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import { recordOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import FormDialog from '../clients/FormDialog.vue';
import { kWhUpTo, NumberField, PERCENT, UiChip, useDraft, useT } from '../ui';
import OverdrawnQuestion from '../clients/OverdrawnQuestion.vue';

const { supplyPoint } = defineProps<{ supplyPoint: SupplyPoint }>();
defineEmits<{ close: [] }>();
const { t, d, said } = useT();
const changes = useClientChanges();

const draft = useDraft(`supply:${supplyPoint.id}:hints`, () => {
  const { yearlyKwh, bandShares, closedMonths = [] } = supplyPoint.hints;
  return {
    yearlyKwh: yearlyKwh as number | null | undefined,
    percents: recordOf<Band, number | null | undefined>(
      BANDS,
      (band) => bandShares && roundTo(bandShares[band] * 100, 2),
    ),
    closed: Array.from({ length: 12 }, (_, at) => closedMonths.includes(at + 1)),
  };
});
const { form } = draft;

async function save(): Promise<void> {
  const { yearlyKwh, percents, closed } = form.value;
  const hasShares = BANDS.some((band) => typeof percents[band] === 'number');
  const sum = sumBy(BANDS, (band) => percents[band] ?? 0);
  if (hasShares && Math.abs(sum - 100) > 0.5)
    throw new Refusal(msg('consumption.hints.badShares', { share: sum / 100 }));
  if (closed.every(Boolean)) throw new Refusal(msg('consumption.hints.allClosed'));
  const hints = {
    yearlyKwh: yearlyKwh ?? undefined,
    bandShares: hasShares ? recordOf(BANDS, (band) => (percents[band] ?? 0) / sum) : undefined,
    closedMonths: closed.includes(true)
      ? closed.flatMap((isClosed, at) => (isClosed ? [at + 1] : []))
      : undefined,
  };
  await changes.saved(
    api.call('supplies.update', { id: supplyPoint.id, changes: { hints }, was: supplyPoint }),
  );
}
</script>

<template>
  <FormDialog
    :title="t('consumption.hints.title')"
    :subtitle="t('consumption.hints.text')"
    :draft
    :save
    @close="$emit('close')"
  >
    <NumberField
      v-model="form.yearlyKwh"
      :label="t('clients.field.yearlyKwh')"
      :hint="t('consumption.hints.yearlyText')"
      v-bind="kWhUpTo(12 * MAX_MONTHLY_KWH, said.unit)"
    />
    <OverdrawnQuestion :supply="supplyPoint.supply" :yearly-kwh="form.yearlyKwh" />
    <fieldset v-if="bandsOf(said).length > 0" class="stack tight">
      <legend>
        <h3>{{ t('consumption.hints.shares') }}</h3>
      </legend>
      <p class="muted small">{{ t('consumption.hints.sharesText') }}</p>
      <div class="grid-3">
        <NumberField
          v-for="band in BANDS"
          :key="band"
          v-model="form.percents[band]"
          :label="band"
          v-bind="PERCENT"
        />
      </div>
    </fieldset>
    <fieldset class="stack tight">
      <legend>
        <h3>{{ t('consumption.hints.closed') }}</h3>
      </legend>
      <p class="muted small">{{ t('consumption.hints.closedText') }}</p>
      <div class="row wrap">
        <UiChip v-for="(_, at) in form.closed" :key="at" v-model="form.closed[at]">{{
          d(makeMonth(2000, at + 1), 'monthName')
        }}</UiChip>
      </div>
    </fieldset>
  </FormDialog>
</template>
