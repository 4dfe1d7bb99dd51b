import type { Cell } from '../table/sheet';
import { readClock, type Slot, type Slots } from './table';
import { otherThanDrawn, wordsOf } from './vocabulary';

const DAY_MINUTES = 1440;
/** With and without October's extra hour. */
const MINUTES_BY_COUNT: Readonly<Record<number, number>> = {
  24: 60,
  25: 60,
  48: 30,
  50: 30,
  96: 15,
  100: 15,
};
const LEAST_CLOCK_SLOTS = 4;

function byTheClock(header: readonly Cell[]): Slots | undefined {
  const titles = header.map((cell) =>
    String(cell)
      .replace(/^(h|ore|ora) ?| ?[([]?[km]?wh?[)\]]?$/gi, '')
      .replace(/(:\d\d)[ _]+(?=\d)/, '$1-'),
  );
  const found = titles.flatMap((title, at): Slot[] => {
    const minute = /^\d\d?(:|\.\d\d$|\.\d\d ?-| ?- ?\d\d?$)/.test(title) ? readClock(title) : undefined;
    return minute === undefined ? [] : [{ at, minute }];
  });
  const starts = [...new Set(found.map(({ minute }) => minute))].sort((a, b) => a - b);
  const minutes = Math.min(...starts.slice(1).map((start, at) => start - (starts[at] ?? 0)));
  if (starts.length < LEAST_CLOCK_SLOTS || ![5, 10, 15, 30, 60].includes(minutes)) return undefined;
  if (starts.some((start) => start % minutes !== 0)) return undefined;
  const isRange = /[-–/]/.test(titles[found[0]?.at ?? 0] ?? '');
  const endsAtMidnight = found[0]?.minute === minutes && found.at(-1)?.minute === 0;
  const namesEnds = !isRange && (endsAtMidnight || (starts.at(-1) === DAY_MINUTES && starts[0] !== 0));
  const columns = found
    .map(({ at, minute }) => ({ at, minute: namesEnds ? (minute || DAY_MINUTES) - minutes : minute }))
    .filter(({ minute }) => minute < DAY_MINUTES)
    .sort((a, b) => a.minute - b.minute);
  return { columns, minutes, numbered: false, words: wordsOf(header[found[0]?.at ?? 0] ?? '') };
}

/** `ea1`…`ea96`, `H01`…`H24`, or bare numbers. */
function byNumber(header: readonly Cell[]): Slots | undefined {
  const numbered = header.flatMap((cell, at) => {
    const [, prefix, number, unit = ''] = /^(\D*?) ?(\d{1,3})( [km]?wh?)?$/.exec(wordsOf(cell)) ?? [];
    return prefix === undefined || otherThanDrawn(prefix)
      ? []
      : [{ at, words: prefix + unit, number: Number(number) }];
  });
  for (const [words, group] of Map.groupBy(numbered, (column) => column.words)) {
    const sorted = group.toSorted((a, b) => a.number - b.number);
    const first = sorted[0]?.number ?? 0;
    const minutes = MINUTES_BY_COUNT[group.length];
    if (!minutes || first > 1 || sorted.some(({ number }, step) => number !== first + step)) continue;
    const columns = sorted.map(({ at }, step) => ({ at, minute: step * minutes }));
    return { columns, minutes, numbered: first === 1, words };
  }
  return undefined;
}

/** The parts of the day that a header names, if it does. */
export function slotsOf(header: readonly Cell[]): Slots | undefined {
  if (header.length <= LEAST_CLOCK_SLOTS || header.length > 1000) return undefined;
  return byTheClock(header) ?? (header.length > 24 ? byNumber(header) : undefined);
}
