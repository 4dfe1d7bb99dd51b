<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { CHARGE_KINDS } from '@/domain/offer/charge-kinds';
import { describeItem } from '@/domain/offer/describe';
import { pruned, type DiscountDraft } from '@/domain/offer/draft';
import { CHARGE_UNITS, CONDITIONS, type Bracket } from '@/domain/offer/schema';
import { CheckField, IconButton, NumberField, SelectField, TextField, useT, USUAL_MARGIN } from '../ui';
import CheckList from './CheckList.vue';
import { useOfferForm } from './form';
import RangeFields from './RangeFields.vue';
import WindowFields from './WindowFields.vue';

const { isDiscount } = defineProps<{ path: string; isDiscount: boolean }>();
defineEmits<{ remove: [] }>();
const item = defineModel<DiscountDraft>({ required: true });
const { t, said } = useT();
const { isGas, field, tick, choices } = useOfferForm();

const isByUnit = (per: DiscountDraft['per']): boolean => per === said.value.unit || per === 'percent';
const step = computed(() => (isGas.value ? 'yearlySmc' : 'yearlyKwh'));
const per = computed({
  get: () => item.value.per,
  set(unit) {
    // What went with the old unit would be a fault that the form no longer shows.
    const lost = { losses: undefined, upToKw: undefined, of: undefined, netOfLosses: undefined };
    Object.assign(item.value, lost, isByUnit(unit) ? {} : { band: undefined, bracket: undefined }, {
      per: unit,
    });
  },
});
const withLosses = computed({
  get: () => item.value.losses === 'added',
  set: (added) => (item.value.losses = added ? 'added' : 'included'),
});
const units = computed(() => {
  const { commodity } = said.value;
  const own = CHARGE_UNITS.filter((unit) => (CHARGE_KINDS[unit].commodity ?? commodity) === commodity);
  return choices('pricing.per', isDiscount ? [...own, 'percent' as const] : own);
});
const summary = computed(() => {
  const words = t(
    describeItem(
      { ...pruned(item.value), label: undefined, amount: 0, per: per.value ?? 'year' },
      said.value,
    ),
  ).replace(/^.*?(?:, |$)/, '');
  return words ? `${t('editor.more.item')}: ${words}` : t('editor.more.item');
});

function setBase(of: DiscountDraft['of']): void {
  Object.assign(item.value, { of }, of === 'fees' && { netOfLosses: undefined });
}

function setBracket(change: Bracket): void {
  const bracket = { ...item.value.bracket, ...change };
  item.value.bracket = bracket.from === undefined && bracket.to === undefined ? undefined : bracket;
}
</script>

<template>
  <div class="stack tight">
    <div class="item split">
      <TextField v-model="item.label" v-bind="field(`${path}.label`)" />
      <NumberField
        v-model="item.amount"
        v-bind="field(`${path}.amount`)"
        :unit="per === 'percent' ? '%' : per === said.unit ? `€/${per}` : '€'"
        :usual="USUAL_MARGIN"
      />
      <SelectField
        v-model="per"
        v-bind="field(`${path}.per`)"
        :none="per ? undefined : t('editor.choose')"
        :options="units"
      />
      <IconButton class="remove" :icon="Trash2" :label="t('ui.remove')" @click="$emit('remove')" />
    </div>
    <CheckField v-if="per === 'kWh'" v-model="withLosses" v-bind="tick(`${path}.losses`, 'onLosses')" />
    <CheckField
      v-if="per === 'percent' && item.of !== 'fees' && !isGas"
      v-model="item.netOfLosses"
      v-bind="tick(`${path}.netOfLosses`)"
    />
    <details>
      <summary :data-field="path">{{ summary }}</summary>
      <div class="stack">
        <CheckList
          v-model="item.requires"
          v-bind="field(`${path}.requires`, 'onlyWith')"
          :options="choices('editor.condition', CONDITIONS)"
        />
        <WindowFields v-model="item" :path />
        <RangeFields v-model="item[step]" :path="`${path}.${step}`" :unit="said.unit" />
        <div v-if="isByUnit(per)" class="grid-4">
          <SelectField
            v-if="!isGas"
            v-model="item.band"
            v-bind="field(`${path}.band`)"
            :none="t('editor.any')"
            :options="(['F1', 'F2', 'F3', 'F23'] as const).map((value) => ({ value, label: value }))"
          />
          <NumberField
            v-for="end in ['from', 'to'] as const"
            :key="end"
            :model-value="item.bracket?.[end]"
            v-bind="field(end === 'from' ? `${path}.bracket.from` : `${path}.bracket`, end)"
            :decimals="2"
            :unit="said.unit"
            @update:model-value="setBracket({ [end]: $event ?? undefined })"
          />
          <SelectField
            :model-value="item.bracket?.per ?? 'year'"
            v-bind="field(`${path}.bracket.per`, 'bracketPer')"
            :disabled="!item.bracket"
            :options="choices('pricing.per', ['year', 'month'] as const)"
            @update:model-value="setBracket({ per: $event })"
          />
        </div>
        <div v-if="isDiscount || per === 'kW-year'" class="grid-2">
          <NumberField
            v-if="per === 'kW-year'"
            v-model="item.upToKw"
            v-bind="field(`${path}.upToKw`)"
            unit="kW"
          />
          <SelectField
            v-if="per === 'percent'"
            :model-value="item.of ?? 'energy'"
            v-bind="field(`${path}.of`)"
            :options="choices('editor.of', ['energy', 'index', 'price', 'fees'] as const)"
            @update:model-value="setBase"
          />
          <TextField
            v-if="isDiscount"
            v-model="item.group"
            v-bind="field(`${path}.group`)"
            :hint="t('editor.groupHint')"
          />
        </div>
        <CheckField v-model="item.outsideVat" v-bind="tick(`${path}.outsideVat`)" />
      </div>
    </details>
  </div>
</template>

<style scoped>
.item {
  grid-template-columns: minmax(0, 1fr) 132px 140px auto;
  gap: var(--space-2);
}

.remove {
  margin-top: 24px;
}
</style>
