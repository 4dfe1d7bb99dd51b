import { ref, type Ref, type ShallowRef } from 'vue';
import { overlaps, type Span } from '@/domain/document';
import { isWithin } from '@/domain/offer/draft';
import { passagesOf, type Form } from '@/domain/review/reading';

export interface FieldFocus {
  /** The field that had the focus last. */
  readonly current: Ref<string | undefined>;
  follow(event: FocusEvent): void;
  /** Shows a field's passage, and puts the cursor in the field. */
  goTo(path: string): void;
  /** Goes to the field that was read from these words. */
  trace(form: Form, span: Span): void;
}

/** Ties a form, whose controls have their paths in `data-field`, to the passages of its document. */
export function useFieldFocus(element: Readonly<ShallowRef<HTMLElement | null>>, first?: string): FieldFocus {
  const current = ref(first);

  function goTo(path: string): void {
    const marked = [...(element.value?.querySelectorAll<HTMLElement>('[data-field]') ?? [])];
    const holder =
      marked.find(({ dataset }) => dataset.field === `${path}.amount`) ??
      marked.find(({ dataset }) => isWithin(dataset.field ?? '', path)) ??
      marked.findLast(({ dataset }) => isWithin(path, dataset.field ?? ''));
    const control = holder?.querySelector<HTMLElement>('input, select') ?? holder;
    current.value = holder?.dataset.field ?? path;
    control?.closest('details')?.setAttribute('open', '');
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'nearest' });
  }

  return {
    current,
    goTo,
    follow({ target }) {
      current.value =
        (target as Element).closest<HTMLElement>('[data-field]')?.dataset.field ?? current.value;
    },
    trace(form, span) {
      const [narrowest] = passagesOf(form)
        .filter((passage) => overlaps(passage, span))
        .sort((a, b) => a.end - a.start - (b.end - b.start));
      if (narrowest) goTo(narrowest.field);
    },
  };
}
