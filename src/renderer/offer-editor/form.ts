import { computed, inject, provide, ref, type ComputedRef, type InjectionKey, type Ref } from 'vue';
import { describeFinding } from '@/domain/offer/describe';
import { isWithin, openFindings, type OfferDraft } from '@/domain/offer/draft';
import type { Finding } from '@/domain/offer/finding';
import type { OfferFault } from '@/domain/offer/validate';
import type { PriceScale } from '@/domain/quote/option';
import { asksLosses, draftFaults, MISSING } from '@/domain/review/assess-sheet';
import { lookUp } from '@/locales/translate';
import { PRICE_SCALE } from '../ui/price-units';
import { useT, type Words } from '../ui/words';

interface FieldBinding {
  readonly label: string;
  readonly error: string | undefined;
  readonly 'data-field': string;
  readonly 'data-doubt': true | undefined;
  readonly title: string | undefined;
}

export interface OfferForm {
  readonly draft: Ref<OfferDraft>;
  readonly faults: ComputedRef<readonly OfferFault[]>;
  readonly findings: ComputedRef<readonly Finding[]>;
  /** Saving has been tried, so the fields that are still empty say so. */
  readonly tried: Ref<boolean>;
  /** Whether the losses must be chosen, and do not go by the offer file's default. */
  readonly asksLosses: ComputedRef<boolean>;
  readonly isGas: ComputedRef<boolean>;
  /** How its prices by the unit are typed and shown. */
  readonly scale: Ref<PriceScale>;
  /** The label, the fault and the marks of the field at this path. `name` ends the key of its label. */
  field(path: string, name?: string): FieldBinding;
  /** The same for a tick, which has no fault to show. */
  tick(path: string, name?: string): Pick<FieldBinding, 'label' | 'data-field'>;
  /** With a capital, as some of their words are made for the middle of a sentence. */
  readonly choices: Words['choices'];
}

const capitalised = (words: string): string =>
  words.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase());

/** As suppliers quote to businesses. */
export const quotedScale = ({ commodity }: OfferDraft): PriceScale => (commodity === 'gas' ? 'cents' : 'MWh');

const KEY: InjectionKey<OfferForm> = Symbol('offer form');

/** `checked` stands in for the draft's own findings, where it is being set against its sheet. */
export function provideOfferForm(
  draft: Ref<OfferDraft>,
  initial: OfferDraft,
  checked?: ComputedRef<readonly Finding[]>,
): OfferForm {
  const { t, choices } = useT(() => draft.value);
  const faults = computed(() => draftFaults(draft.value, initial));
  const findings = checked ?? computed(() => openFindings(draft.value, initial));
  const tried = ref(false);
  const scale = ref(initial.source?.kind === 'quote' ? quotedScale(initial) : 'euro');
  provide(PRICE_SCALE, scale);

  function field(path: string, name = path.replace(/^.*\./, '')): FieldBinding {
    const doubt = findings.value.find(
      (found) => found.severity !== 'note' && found.field && isWithin(path, found.field),
    );
    const fault = faults.value.find((found) => found.field === path)?.fault;
    const isBlank = fault?.key === MISSING.key;
    const asked = isBlank && (tried.value || doubt?.code === 'missing' || doubt?.code === 'unit');
    return {
      label: t(lookUp(`editor.field.${name}`, name)),
      error: isBlank ? (asked ? t('editor.needed') : undefined) : fault && t(fault),
      'data-field': path,
      'data-doubt': doubt && true,
      title: doubt && t(describeFinding(doubt)),
    };
  }

  const form: OfferForm = {
    draft,
    faults,
    findings,
    tried,
    scale,
    asksLosses: computed(() => asksLosses(draft.value, initial)),
    isGas: computed(() => draft.value.commodity === 'gas'),
    field,
    tick: (path, name) => ({ label: field(path, name).label, 'data-field': path }),
    choices: (prefix, values) =>
      choices(prefix, values).map(({ value, label }) => ({ value, label: capitalised(label) })),
  };
  provide(KEY, form);
  return form;
}

export function useOfferForm(): OfferForm {
  const form = inject(KEY);
  if (!form) throw new Error('The fields of an offer need an OfferEditor around them');
  return form;
}
