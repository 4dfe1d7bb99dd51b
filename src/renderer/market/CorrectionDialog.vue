<script setup lang="ts">
import { computed, reactive } from 'vue';
import { addMonths, monthRange, monthsBetween, type Day, type Month } from '@/domain/calendar/dates';
import { withWiderBands } from '@/domain/market/band-means';
import { effectOf } from '@/domain/market/change';
import type { MarketRecord, SeriesId } from '@/domain/market/series';
import { plausibleRange } from '@/domain/market/units';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { entriesOf, keysOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { api } from '../api';
import {
  DateField,
  MonthField,
  NumberField,
  TextField,
  UiDialog,
  UiNotice,
  useT,
  useToasts,
  USUAL_MARGIN,
} from '../ui';
import { columnOf, scaleOf, shown, unitKeyOf } from './series';
import { useMarketStore } from '../stores/market';

const props = defineProps<{
  title: string;
  ids: readonly SeriesId[];
  from: Month;
  to: Month;
  values: MarketRecord['values'];
  /** Set for a quarter of a forward curve. */
  readOn?: Day | undefined;
}>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const store = useMarketStore();
const toasts = useToasts();

const family = (['pun', 'forward'] as const).find((name) => props.ids.includes(`${name}.F0`));
/** An index is of one month, and a tariff of several. */
const kind =
  family ??
  (props.ids.includes('gas.psv') ? 'pun' : props.ids.includes('gas.forward') ? 'forward' : 'tariffs');
const form = reactive({
  from: props.from,
  to: props.to,
  readOn: props.readOn,
  source: '',
  values: Object.fromEntries(
    entriesOf(props.values).map(([id, value]) => [id, shown(id, value)]),
  ) as MarketRecord['values'],
});

/** Three bands give the two wider ones, unless those were typed too. */
function withDerived(values: MarketRecord['values']): MarketRecord['values'] {
  if (!family) return values;
  const isNew = (band: string): boolean =>
    values[`${family}.${band}` as SeriesId] !== props.values[`${family}.${band}` as SeriesId];
  const [F1, F2, F3] = [values[`${family}.F1`], values[`${family}.F2`], values[`${family}.F3`]];
  if (!F1 || !F2 || !F3 || !['F1', 'F2', 'F3'].some(isNew)) return values;
  const { F0, F23 } = withWiderBands(form.from, { F1, F2, F3 });
  return {
    ...values,
    ...(!isNew('F0') && { [`${family}.F0`]: F0 }),
    ...(!isNew('F23') && { [`${family}.F23`]: F23 }),
  };
}

const effect = computed(() => {
  const typed = props.ids.flatMap((id) => {
    const value = form.values[id];
    return value === undefined ? [] : [[id, roundTo(value / scaleOf(id), 8)]];
  });
  const readOn = form.readOn ?? props.readOn;
  const to = readOn
    ? addMonths(form.from, monthsBetween(props.from, props.to))
    : kind === 'tariffs'
      ? form.to
      : form.from;
  const known = readOn ? store.market.curve(readOn) : store.market;
  const all = withDerived(Object.fromEntries(typed));
  const changed = Object.entries(all).filter(([id, value]) =>
    monthRange(form.from, to).some((month) => known.onRecord(id as SeriesId, month)?.value !== value),
  );
  // Only a value that was shown can have been emptied.
  const cleared = keysOf(props.values).filter((id) => !(id in all) && known.onRecord(id, form.from));
  const record = {
    ...(cleared.length > 0 && { cleared }),
    from: form.from,
    to,
    readOn,
    values: Object.fromEntries(changed),
    source: form.source.trim(),
  };
  return {
    record,
    lacksAllHours: family && typed.length > 0 && !all[`${family}.F0`],
    notes: effectOf(store.market, [{ ...record, confidence: 'entered' }]).notes,
  };
});

async function save(): Promise<void> {
  if (effect.value.lacksAllHours) throw new Refusal(msg('market.correct.needsAllHours'));
  const id = await api.call('market.correct', effect.value.record);
  await store.reload();
  toasts.undoable(t('market.correct.done'), () => store.setUndone(id, true));
  emit('close');
}
</script>

<template>
  <UiDialog
    :title
    :subtitle="t(`market.correct.hint.${readOn ? 'curve' : kind}`)"
    :confirm="t('ui.save')"
    @close="emit('close')"
    @submit="save"
  >
    <div class="grid-3">
      <MonthField
        v-model="form.from"
        :label="t(kind !== 'tariffs' && !readOn ? 'market.month' : 'market.from')"
        @update:model-value="form.to = form.to < form.from ? addMonths(form.from, 2) : form.to"
      />
      <DateField v-if="readOn" v-model="form.readOn" :label="t('market.readOn')" required />
      <MonthField v-if="kind === 'tariffs'" v-model="form.to" :label="t('market.to')" :min="form.from" />
    </div>
    <div class="grid-3 values">
      <NumberField
        v-for="id in ids"
        :key="id"
        v-model="form.values[id]"
        :label="t(columnOf(id))"
        :unit="t(unitKeyOf(id))"
        :usual="plausibleRange(id).max < 1 ? USUAL_MARGIN : undefined"
        :min="shown(id, plausibleRange(id).min)"
        :max="shown(id, plausibleRange(id).max)"
      />
    </div>
    <UiNotice tone="warning" :messages="effect.notes" />
    <TextField
      v-model="form.source"
      :label="t('market.source')"
      :hint="t('market.correct.sourceHint')"
      required
      pattern=".*\S.*"
      maxlength="300"
    />
  </UiDialog>
</template>

<style scoped>
.values {
  align-items: end;
}

.values:has([aria-invalid]) {
  align-items: start;
}
</style>
