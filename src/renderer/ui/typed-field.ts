import { refDebounced, useEventListener } from '@vueuse/core';
import { computed, ref, watch, watchEffect, type Ref, type ShallowRef } from 'vue';

export interface Reading<Value> {
  readonly value?: Value;
  readonly problem?: string;
  /** What may have been meant, where the problem is a question. */
  readonly answers?: readonly { readonly label: string; readonly value: Value }[];
}

interface TypedField<Value> {
  readonly text: Ref<string>;
  /** Shown once the user pauses or leaves the field, not while a value is half typed. */
  readonly problem: Readonly<Ref<string | undefined>>;
  readonly answers: Readonly<Ref<Reading<Value>['answers']>>;
  onInput(event: Event): void;
  /** For Enter too. */
  onBlur(): void;
  answer(value: Value): void;
}

const PAUSE_MS = 1200;

/**
 * Ties text as it is typed to a value. Text that cannot be read gives no value, and stops its form.
 * `read` is told whether the text is the user's own, since a value that was there already is not questioned.
 * A lazy field gives its value only on Enter or on being left, and keeps the earlier one where it has none,
 * unless it is clearable and was emptied.
 */
export function useTypedField<Value>(
  model: Ref<Value | null | undefined>,
  input: Readonly<ShallowRef<HTMLInputElement | null>>,
  read: (text: string, isTyped: boolean) => Reading<Value>,
  write: (value: Value) => string,
  isLazy = false,
  isClearable = false,
): TypedField<Value> {
  const written = computed(() =>
    model.value === undefined || model.value === null ? '' : write(model.value),
  );
  const text = ref(written.value);
  const typing = ref(false);
  const isTyped = ref(false);
  const restingText = refDebounced(text, PAUSE_MS);
  const reading = computed<Reading<Value>>(() => (text.value.trim() ? read(text.value, isTyped.value) : {}));
  const shown = computed(() => (typing.value && text.value !== restingText.value ? {} : reading.value));

  watch(written, () => {
    const isEcho = typing.value && (model.value ?? undefined) === reading.value.value;
    if (!isEcho) [text.value, isTyped.value] = [written.value, false];
  });
  watchEffect(() => input.value?.setCustomValidity(reading.value.problem ?? ''));
  // The browser's bubble would put the question without its answers, and cover them.
  useEventListener(input, 'invalid', (event) => {
    if (!reading.value.answers) return;
    event.preventDefault();
    typing.value = false;
    input.value?.focus();
  });

  return {
    text,
    problem: computed(() => shown.value.problem),
    answers: computed(() => shown.value.answers),
    onInput(event) {
      typing.value = isTyped.value = true;
      text.value = (event.target as HTMLInputElement).value;
      if (!isLazy) model.value = reading.value.value;
    },
    onBlur() {
      const { value, problem } = reading.value;
      const isGiven = value !== undefined || (isClearable && !problem);
      if (isLazy && typing.value && isGiven) model.value = value;
      typing.value = false;
      if (!problem) text.value = written.value;
    },
    answer(value) {
      model.value = value;
      [text.value, isTyped.value, typing.value] = [write(value), false, false];
      input.value?.focus();
    },
  };
}
