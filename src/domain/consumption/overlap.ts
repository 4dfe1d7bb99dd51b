import { monthOf, type Day } from '../calendar/dates';

export interface OverlapSide {
  /** Its place in the list of sources. */
  readonly source: number;
  readonly kWh: number;
}

/** Days for which two sources disagree. */
export interface Overlap {
  readonly from: Day;
  readonly to: Day;
  readonly kept: OverlapSide;
  readonly dropped: OverlapSide;
  /** `real`: a reading against an estimate. `order`: nothing but the order of the sources decided. */
  readonly reason: 'real' | 'order';
}

/** One for each month and pair of sources, in order of time. */
export function overlapsByMonth(overlaps: readonly Overlap[]): Overlap[] {
  const groups = Map.groupBy(
    overlaps.toSorted((a, b) => (a.from < b.from ? -1 : 1)),
    ({ from, kept, dropped, reason }) => `${monthOf(from)} ${kept.source} ${dropped.source} ${reason}`,
  );
  return [...groups.values()].map((group) =>
    group.reduce((all, { to, kept, dropped }) => ({
      ...all,
      to,
      kept: { ...kept, kWh: all.kept.kWh + kept.kWh },
      dropped: { ...dropped, kWh: all.dropped.kWh + dropped.kWh },
    })),
  );
}
