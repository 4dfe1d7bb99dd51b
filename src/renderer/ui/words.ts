import { computed, hasInjectionContext, inject, provide, type ComputedRef, type InjectionKey } from 'vue';
import type { KeyUnder, Message } from '@/domain/message';
import { roundEuro } from '@/domain/numbers';
import { wordsOf, type CommodityWords, type OfCommodity } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber, type DateStyle, type NumberStyle } from '@/locales/format';
import { lookUp, translator, type Translator } from '@/locales/translate';
import { useSettingsStore } from './settings';
import type { Choice } from './types';

/** Each in its own language, for whoever cannot read the present one. */
export const LANGUAGE_CHOICES: readonly Choice<Language>[] = [
  { value: 'it', label: 'Italiano' },
  { value: 'en', label: 'English' },
];

export interface Words {
  readonly t: Translator;
  readonly n: (value: number | null | undefined, style?: NumberStyle) => string;
  /** A difference in euros, with its plus or minus. */
  readonly signed: (euro: number) => string;
  /** Takes an ISO day or month. */
  readonly d: (iso: string, style?: DateStyle) => string;
  /** Several messages as one text. */
  readonly sentences: (messages: readonly Message[]) => string;
  /** The options of a field, whose words are under `prefix.value`. */
  readonly choices: <Prefix extends string, const Value extends KeyUnder<Prefix>>(
    prefix: Prefix,
    values: readonly Value[],
  ) => Choice<Value>[];
  readonly language: ComputedRef<Language>;
  /** The unit and the names of the screen's commodity. */
  readonly said: ComputedRef<CommodityWords>;
}

const ABOUT: InjectionKey<() => OfCommodity> = Symbol('commodity');

/**
 * Words, numbers and dates in the app's language. Whatever shows them follows a change of language.
 * A screen that is about one supply or offer says so with `own`: it and all within it then speak of that commodity.
 */
export function useT(own?: () => OfCommodity | null | undefined): Words {
  const outer = (hasInjectionContext() && inject(ABOUT, null)) || ((): OfCommodity => ({}));
  const about = (): OfCommodity => own?.() ?? outer();
  if (own) provide(ABOUT, about);
  const store = useSettingsStore();
  const language = computed(() => store.settings.language);
  const t = translator(() => language.value, about);
  return {
    t,
    n: (value, style = 'quantity') => formatNumber(language.value, value, style),
    signed: (euro) =>
      `${roundEuro(euro) > 0 ? '+' : ''}${formatNumber(language.value, roundEuro(euro), 'euro')}`,
    d: (iso, style = iso.length === 7 ? 'month' : 'day') => formatDate(language.value, iso, style),
    sentences: (messages) => messages.map((message) => t(message)).join(' '),
    choices: (prefix, values) =>
      values.map((value) => ({ value, label: t(lookUp(`${prefix}.${value}`, value)) })),
    language,
    said: computed(() => wordsOf(about())),
  };
}
