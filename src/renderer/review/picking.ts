import { computed, nextTick, ref, watch, type ComputedRef, type Ref } from 'vue';
import type { DocumentDetail } from '@/contract/queue';
import { passageOf, type Span } from '@/domain/document';
import { filled, pick, targetOf, valueFor, type Spot, type Target } from '@/domain/review/pick';
import type { FieldFocus } from '../document-pane/fields';
import { useT } from '../ui';
import type { Editing } from './editing';
import { nameIn } from './field-names';

interface Picking {
  /** The field in focus, where the page can fill it. */
  readonly target: ComputedRef<Target | undefined>;
  /** What the keyboard steps through: the figures that fit, or for a text the start of each line and cell. */
  readonly stops: ComputedRef<Span[] | undefined>;
  /** Why the last pick changed nothing. */
  readonly misfit: Ref<string | undefined>;
  fill(span: Span): Promise<void>;
}

/** Fills the field in focus from the page. */
export function usePicking(
  { document, spots }: DocumentDetail,
  editing: Editing,
  focus: FieldFocus,
): Picking {
  const { t } = useT();
  const { text } = document;
  const form = computed(() => editing.edit.value.form);
  const target = computed(() =>
    focus.current.value ? targetOf(form.value, focus.current.value) : undefined,
  );
  const misfit = ref<string>();
  watch([focus.current, editing.undoable], () => (misfit.value = undefined));

  // A bare number in the middle of a sentence is a postcode or an article, more often than not.
  const standsOut = ({ unit, end }: Spot): boolean =>
    unit !== '' || !/^,? \p{L}/u.test(text.slice(end, end + 3));
  const stops = computed(() => {
    const field = target.value;
    if (field?.unit === 'text')
      return [...text.matchAll(/(?<![^\n\t]) *\S/g)].map(({ 0: lead, index }) => ({
        start: index,
        end: index + lead.length,
      }));
    return (
      field &&
      spots
        .filter((spot) => standsOut(spot) && valueFor(field, spot) !== undefined)
        .sort((a, b) => a.start - b.start)
    );
  });

  async function fill(span: Span): Promise<void> {
    if (!target.value) return focus.trace(form.value, span);
    const { field } = target.value;
    const picked = pick(form.value, target.value, { text, spots }, span);
    misfit.value = 'misfit' in picked ? t(picked.misfit) : undefined;
    if ('misfit' in picked) return;
    const passage = passageOf(document, span);
    const fields = Object.keys(picked.filling).map((path) => nameIn(t, form.value, path));
    editing.change(t('review.pick.done', { fields, words: passage.text.slice(0, 80) }), {
      form: filled(form.value, picked.filling, passage),
    });
    await nextTick();
    focus.goTo(field);
  }

  return { target, stops, misfit, fill };
}
