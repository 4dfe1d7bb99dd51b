import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { DocumentDetail, EditContext } from '@/contract/queue';
import { PRICE_FIELDS } from '@/domain/catalogue/correction';
import { isWithin, type OfferDraft } from '@/domain/offer/draft';
import { assessBill } from '@/domain/review/assess-bill';
import { assessSheet, checkedDraft } from '@/domain/review/assess-sheet';
import { tidied } from '@/domain/review/bill-fields';
import type { Assessment, BillForm, Edit, Form } from '@/domain/review/reading';
import { api } from '../api';
import { useMarketStore } from '../stores/market';
import { useT, useToasts } from '../ui';
import { takeDraft } from '../ui/draft-shelf';

export interface Editing {
  readonly edit: Ref<Edit>;
  readonly context: ShallowRef<EditContext>;
  /** A sheet's form with a fresh check in it. */
  readonly checked: ComputedRef<OfferDraft | undefined>;
  readonly assessment: ComputedRef<Assessment>;
  /** What the last `change` did, for as long as it can be undone. */
  readonly undoable: ComputedRef<string | undefined>;
  change(done: string, next: Partial<Edit>): void;
  /** Replaces a sheet's prices with those of the catalogue's offer with its code. */
  takeListed(): void;
  undo(): void;
  /** Every change is stored as it is made. This waits for a store that is sure to have the latest. */
  save(): Promise<void>;
}

/** The corrections to a queued document, checked and stored at every change. */
export function useEditing(id: number, detail: DocumentDetail): Editing {
  const { reading } = detail;
  const markets = useMarketStore();
  const { t } = useT();
  const toasts = useToasts();
  const edit = ref(structuredClone(detail.edit ?? { form: reading.form, answered: [] })) as Ref<Edit>;
  const context = shallowRef(detail.context);
  const written = computed(() => JSON.stringify(edit.value));
  const steps = shallowRef<readonly { done: string; before: string; after: string }[]>([]);
  const last = computed(() => steps.value.findLast(({ after }) => after === written.value));

  async function save(): Promise<void> {
    const { form, ...rest } = JSON.parse(written.value) as Edit;
    const tidy = 'energy' in form ? form : tidied(form);
    context.value = await api.call('queue.save', { id, edit: { ...rest, form: tidy } });
  }
  watch(written, () => toasts.attempt(save));

  // The first release kept the corrections to a sheet, which had no pages then, in the window.
  const earlier = !detail.document.pages && reading.kind === 'sheet' && takeDraft<Form>(`sheet:${id}`)?.form;
  if (earlier) edit.value.form = earlier;

  const checked = computed(() =>
    reading.kind === 'sheet'
      ? checkedDraft(reading, edit.value.form as OfferDraft, markets.market, context.value.listed?.offer)
      : undefined,
  );
  const assessment = computed(() => {
    if (reading.kind === 'sheet') return assessSheet(checked.value ?? reading.form, reading.form);
    const form = tidied(edit.value.form as BillForm);
    return assessBill(reading, { ...edit.value, form }, context.value, markets.market);
  });

  function change(done: string, next: Partial<Edit>): void {
    const before = written.value;
    edit.value = { ...edit.value, ...next };
    steps.value = [...steps.value, { done, before, after: written.value }];
  }

  function takeListed(): void {
    const [draft, listed] = [edit.value.form as OfferDraft, context.value.listed?.offer];
    if (!listed) return;
    const isOther = (path = ''): boolean => !PRICE_FIELDS.some((field) => isWithin(path, field));
    const { evidence = {}, findings: read } = draft;
    const terms = Object.fromEntries(PRICE_FIELDS.map((field) => [field, structuredClone(listed[field])]));
    change(t('review.listed.taken'), {
      fromCatalogue: true,
      form: {
        ...draft,
        ...terms,
        energy: {
          losses: draft.commodity === 'gas' ? undefined : 'included',
          ...structuredClone(listed.energy),
        },
        evidence: Object.fromEntries(Object.entries(evidence).filter(([path]) => isOther(path))),
        findings: read?.filter(({ field }) => isOther(field)),
      },
    });
  }

  return {
    edit,
    context,
    checked,
    assessment,
    save,
    undoable: computed(() => last.value?.done),
    change,
    takeListed,
    undo() {
      const step = last.value;
      if (!step) return;
      steps.value = steps.value.slice(0, steps.value.indexOf(step));
      edit.value = JSON.parse(step.before) as Edit;
    },
  };
}
