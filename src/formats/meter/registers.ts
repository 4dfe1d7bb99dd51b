import { dayOfNumber, type Period } from '@/domain/consumption/readings';
import { msg, type Message } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { ENERGY_ROLES, periodFrom, type Amounts } from './amounts';
import type { Notes } from './notes';
import { withoutRollovers } from './rollover';

/** What a meter's registers showed on a day. */
export interface Count {
  readonly day: number;
  /** Undefined where the file does not say whether the day had begun or ended. */
  readonly atDayEnd?: boolean;
  readonly amounts: Amounts;
  readonly estimated: boolean;
  readonly substitutes?: boolean;
  readonly meter?: string;
  readonly place: () => Message;
}

function differences(from: Count, to: Count): Amounts {
  const amounts: Amounts = { peak: to.amounts.peak };
  for (const role of ENERGY_ROLES) {
    const [before, after] = [from.amounts[role], to.amounts[role]];
    if (before !== undefined && after !== undefined) amounts[role] = Math.round((after - before) * 1e6) / 1e6;
  }
  return amounts;
}

function followsOn(from: Count, to: Count): boolean {
  const amounts = differences(from, to);
  const shared = ENERGY_ROLES.flatMap((role) => amounts[role] ?? []);
  return (
    (!from.meter || !to.meter || from.meter === to.meter) &&
    shared.length > 0 &&
    shared.every((kWh) => kWh >= 0)
  );
}

const sizeOf = ({ amounts }: Count): number => sumBy(ENERGY_ROLES, (role) => amounts[role] ?? 0);

/** One count a day; or two, on the day that an old meter closes and a new one opens. */
function onePerDay(counts: readonly Count[]): Count[] {
  const rank = (count: Count): number => Number(count.substitutes ?? false) + (count.estimated ? 0 : 2);
  const best = (same: readonly Count[]): Count[] => same.toSorted((a, b) => rank(a) - rank(b)).slice(-1);
  const kept: Count[] = [];
  const days = [
    ...Map.groupBy(
      counts.toSorted((a, b) => a.day - b.day),
      ({ day }) => day,
    ).values(),
  ];
  days.forEach((same, at) => {
    const last = kept.findLast(({ estimated }, index) => !estimated || index < kept.length - 12);
    const [next] = days[at + 1] ?? [];
    const closing = best(same.filter((count) => !last || followsOn(last, count)));
    const opening = best(same.filter((count) => last && !followsOn(last, count)));
    // A low count that the next day's does not bear out is a slip that has been put right.
    const isSlip = closing[0] && next && followsOn(closing[0], next);
    kept.push(...closing, ...(isSlip ? [] : opening));
  });
  return kept;
}

/** An estimate that a later real count falls short of was simply too high. */
function withoutOvershoots(counts: readonly Count[], notes: Notes): Count[] {
  let real: Count | undefined;
  return counts
    .toReversed()
    .filter((count) => {
      const overshoots =
        count.estimated &&
        real &&
        count.meter === real.meter &&
        !followsOn(count, real) &&
        sizeOf(real) > sizeOf(count) / 2;
      if (overshoots) notes.warn(msg('meter.overshoot', { at: count.place() }));
      if (!count.estimated) real = count;
      return !overshoots;
    })
    .reverse();
}

/** Counts dated the 1st open their month, and those dated its last day close it. Weekends have no F1. */
function areAtDayEnd(counts: readonly Count[], notes: Notes, drawnOn?: ReadonlyMap<number, number>): boolean {
  const stamps = notes.settle('stamps', () => {
    let lead = 0;
    counts.forEach((to, at) => {
      const from = counts[at - 1];
      if (dayOfNumber(to.day + 1).endsWith('-01')) lead += 0.01;
      if (dayOfNumber(to.day).endsWith('-01')) lead -= 0.01;
      if (from?.day !== to.day - 1) return;
      const { total, F1, F2 = 0, F3 = 0 } = differences(from, to);
      const misfit = (day: number): number =>
        drawnOn
          ? Math.abs((drawnOn.get(day) ?? NaN) - (F1 === undefined ? (total ?? 0) : F1 + F2 + F3))
          : F1 && [2, 3].includes(day % 7)
            ? 1
            : 0;
      lead += Math.sign(misfit(from.day) - misfit(to.day)) || 0;
    });
    return lead < -1e-9 ? 'start' : 'end';
  });
  return stamps === 'end';
}

/** What was drawn between each count and the next. `drawnOn` is the curve's kWh by day, where there is one. */
export function periodsFromCounts(
  all: readonly Count[],
  notes: Notes,
  drawnOn?: ReadonlyMap<number, number>,
): Period[] {
  const counts = withoutOvershoots(onePerDay(withoutRollovers(all, notes)), notes);
  const atDayEnd =
    counts.some((count) => count.atDayEnd === undefined) && areAtDayEnd(counts, notes, drawnOn);
  const boundary = (count: Count): number => count.day + ((count.atDayEnd ?? atDayEnd) ? 1 : 0);
  const periods: Period[] = [];
  let [from] = counts;
  for (const to of counts.slice(1)) {
    if (!from) break;
    if (!followsOn(from, to))
      notes.warn(
        msg(from.day === to.day ? 'meter.newMeter' : 'meter.fallingCount', {
          at: to.place(),
          day: dayOfNumber(to.day),
        }),
      );
    else if (boundary(to) <= boundary(from)) continue;
    else {
      const span = { day: boundary(from), lastDay: boundary(to) - 1, amounts: differences(from, to) };
      periods.push(
        periodFrom({ ...span, estimated: from.estimated || to.estimated, place: to.place }, notes),
      );
    }
    from = to;
  }
  return periods;
}
