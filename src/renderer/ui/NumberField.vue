<script setup lang="ts">
import { computed, inject, useTemplateRef, watch } from 'vue';
import { LOCALES } from '@/locales/format';
import FieldFrame from './FieldFrame.vue';
import {
  converted,
  inUnit,
  isPriceUnit,
  likelierUnits,
  PRICE_SCALE,
  shownUnit,
  splitUnit,
  type Usual,
} from './price-units';
import { useTypedField, type Reading } from './typed-field';
import { parseTypedNumber } from './typed-values';
import type { FieldProps } from './types';
import UiButton from './UiButton.vue';
import { useT } from './words';

const props = defineProps<
  FieldProps & {
    /** In €/kWh, €/Smc or €/MWh, a figure that looks like another unit's is asked about. */
    unit?: string;
    min?: number;
    max?: number;
    decimals?: number;
    usual?: Usual;
    /** For a value that is stored or acted on at once, and not as part of a form. */
    lazy?: boolean;
    /** A lazy field that may be emptied. */
    clearable?: boolean;
  }
>();
/** `undefined` while the field is empty, wrong or in question. */
const model = defineModel<number | null>();
const { t, language } = useT();

const scale = inject(PRICE_SCALE, undefined);
const shown = computed(() => (isPriceUnit(props.unit) ? shownUnit(props.unit, scale?.value) : props.unit));
const asShown = (value: number): number =>
  isPriceUnit(props.unit) && isPriceUnit(shown.value) && Number.isFinite(value)
    ? inUnit(value, props.unit, shown.value)
    : value;
const limits = computed(() => ({
  min: asShown(props.min ?? -Infinity),
  max: asShown(props.max ?? Infinity),
  decimals: props.decimals,
}));

function checked(value: number): Reading<number> {
  const { min = -Infinity, max = Infinity, decimals } = props;
  if (value < min) return { problem: t('ui.number.tooLow', { min: limits.value.min }) };
  if (value > max) return { problem: t('ui.number.tooHigh', { max: limits.value.max }) };
  if (decimals === 0 && !Number.isInteger(value)) return { problem: t('ui.number.notWhole') };
  return { value };
}

function read(typed: string, isTyped: boolean): Reading<number> {
  const own = props.unit;
  const { figure, unit } = isPriceUnit(own) ? splitUnit(typed, own) : { figure: typed };
  const value = parseTypedNumber(figure, language.value, limits.value)?.value;
  if (value === undefined) return { problem: t('ui.number.unreadable') };
  if (!isPriceUnit(own)) return checked(value);
  const field = shownUnit(own, scale?.value);
  const plain = checked(converted(value, unit ?? field, own));
  const likelier = isTyped && !unit && likelierUnits(value, own, props.usual, field);
  if (!likelier) return plain;
  const answers = [...likelier, field]
    .map((meant) => ({ label: `${write(value)} ${meant}`, value: converted(value, meant, own) }))
    .filter((answer) => !checked(answer.value).problem);
  return answers.length > 0 ? { problem: t('ui.number.whichUnit', { unit: field }), answers } : plain;
}

// Ungrouped below 10,000, where "2.700" would read differently in the other language.
function write(value: number): string {
  return value.toLocaleString(LOCALES[language.value], {
    maximumFractionDigits: Math.min(props.decimals || 8, 8),
    useGrouping: 'min2',
  });
}

const { text, problem, answers, answer, onInput, onBlur } = useTypedField(
  model,
  useTemplateRef('input'),
  read,
  (value) => write(asShown(value)),
  props.lazy,
  props.clearable,
);

// A figure that was in question as a price is plain once the field holds something else, or shows another unit.
watch(
  [() => isPriceUnit(props.unit), () => scale?.value],
  () => (model.value ??= read(text.value, true).value),
);

const doubt = computed(() => {
  const typed = parseTypedNumber(text.value, language.value, limits.value);
  const isAsWritten = typed && write(typed.value) === text.value;
  return typed?.ambiguous && !isAsWritten ? t('ui.number.readAs', { value: write(typed.value) }) : undefined;
});
</script>

<template>
  <FieldFrame :label :hide-label :hint="doubt ?? hint" :error="problem ?? error">
    <template #default="{ control }">
      <div class="adorned">
        <input
          v-bind="control"
          ref="input"
          class="input num"
          inputmode="decimal"
          autocomplete="off"
          :style="shown && { paddingRight: `${shown.length * 0.95 + 2.2}ch` }"
          :value="text"
          @input="onInput"
          @blur="onBlur"
          @keydown.enter="lazy && onBlur()"
        />
        <span v-if="shown" class="unit muted small">{{ shown }}</span>
      </div></template
    >
    <template v-if="answers" #after>
      <div class="row wrap">
        <UiButton v-for="{ label: words, value } in answers" :key="words" small @click="answer(value)">{{
          words
        }}</UiButton>
      </div>
    </template>
  </FieldFrame>
</template>

<style scoped>
.unit {
  position: absolute;
  right: 10px;
  pointer-events: none;
}
</style>
