import { addMonths, type Month } from '../calendar/dates';
import { roundTo, sumBy } from '../numbers';
import { isWithin, windowOf, type Window } from '../calendar/window';
import type { Tranche } from './schema';

/** The spans of months over which the same share is fixed. */
export function fixedSpans(tranches: readonly Tranche[]): { window: Window | undefined; share: number }[] {
  const changes = tranches.flatMap(({ since, until }) =>
    [since ?? [], until ? addMonths(until, 1) : []].flat(),
  );
  const starts: (Month | undefined)[] = [undefined, ...[...new Set(changes)].sort()];
  return starts.map((since, at) => {
    const next = starts[at + 1];
    const until = next && addMonths(next, -1);
    const held = tranches.filter((tranche) => isWithin(tranche, since ?? until ?? '', 1));
    return {
      window: windowOf({ since, until }),
      share: roundTo(
        sumBy(held, ({ share }) => share),
        6,
      ),
    };
  });
}

