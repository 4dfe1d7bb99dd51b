import { useEventListener } from '@vueuse/core';
import { computed, shallowRef, type ComputedRef } from 'vue';
import { overlaps, type Span } from '@/domain/document';
import { clamp } from '@/domain/numbers';

interface Selection {
  readonly selected: ComputedRef<Span | undefined>;
  /** Puts the keyboard's cursor on a passage, or takes it away. */
  moveTo(span: Span | undefined): void;
  onPointer(event: MouseEvent): void;
  onKey(event: KeyboardEvent): void;
}

/** Chooses a run of words by a click, a drag or the keys. A word's element has its index in `data-word`. */
export function useSelection(
  words: readonly Span[],
  /** Where the up and down keys stop. */
  stops: () => readonly Span[],
  pick: (span: Span) => void,
): Selection {
  const ends = shallowRef<readonly [from: number, to: number]>();
  let isDragging = false;
  const selected = computed(() => {
    const both = (ends.value ?? []).flatMap((at) => words[at] ?? []);
    if (both.length === 0) return undefined;
    return {
      start: Math.min(...both.map(({ start }) => start)),
      end: Math.max(...both.map(({ end }) => end)),
    };
  });

  function moveTo(span: Span | undefined): void {
    const within = (word: Span): boolean => span !== undefined && overlaps(word, span);
    const from = words.findIndex(within);
    ends.value = from < 0 ? undefined : [from, words.findLastIndex(within)];
  }

  function finish(): void {
    const span = selected.value;
    [ends.value, isDragging] = [undefined, false];
    if (span) pick(span);
  }

  function onPointer(event: MouseEvent): void {
    if (event.type === 'mousedown' && event.button === 0) {
      // The field keeps the focus.
      event.preventDefault();
      [ends.value, isDragging] = [undefined, true];
    }
    const at = Number((event.target as HTMLElement).dataset.word);
    if (isDragging && at >= 0) ends.value = [ends.value?.[0] ?? at, at];
  }
  useEventListener('mouseup', () => isDragging && finish());

  function step(by: number, extend: boolean): void {
    const [from = 0, to = from] = ends.value ?? [];
    const edge = extend ? to : by > 0 ? Math.max(from, to) : Math.min(from, to);
    const next = clamp(edge + by, 0, words.length - 1);
    ends.value = [extend ? from : next, next];
  }

  function onKey(event: KeyboardEvent): void {
    const start = selected.value?.start ?? -1;
    const action = {
      ArrowLeft: () => step(-1, event.shiftKey),
      ArrowRight: () => step(1, event.shiftKey),
      ArrowUp: () => moveTo(stops().findLast(({ end }) => end <= start) ?? stops().at(-1)),
      ArrowDown: () => moveTo(stops().find((stop) => stop.start >= (selected.value?.end ?? 0)) ?? stops()[0]),
      Enter: finish,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return { selected, moveTo, onPointer, onKey };
}
