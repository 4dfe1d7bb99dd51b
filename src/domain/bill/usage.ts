import {
  addDays,
  daysBetween,
  lastDayOf,
  monthOf,
  monthRange,
  type Day,
  type Month,
} from '../calendar/dates';
import { reactiveOf, type MonthReading } from '../consumption/history';
import { mergeReadings } from '../consumption/merge';
import type { Period as MeteredPeriod } from '../consumption/readings';
import { BANDS, type Band } from '../calendar/bands';
import { sumBy } from '../numbers';
import { recordOf } from '../records';
import type { Supply } from '../supply';
import { sameKwh, USAGE_BANDS, type BandUsage, type Bill, type EarlierPeriod, type Usage } from './bill';

export interface Period {
  readonly from: Day;
  readonly to: Day;
}

export const daysIn = ({ from, to }: Period): number => daysBetween(from, to) + 1;
export const liesWithin = (inner: Period, outer: Period): boolean =>
  inner.from >= outer.from && inner.to <= outer.to;
export const wholeMonths = (first: Month, last: Month = first): Period => ({
  from: `${first}-01`,
  to: lastDayOf(last),
});

/** What the kWh are multiplied by for their losses, at low voltage now and in the past, and at medium. */
const LOSS_FACTORS = [1.1, 1.102, 1.104, 1.038];

export const hasLosses = (gross: number, net: number): boolean =>
  !sameKwh(gross, net) && LOSS_FACTORS.some((factor) => sameKwh(gross, net * factor));

export const sameMonths = (a: Period | undefined, b: Period | undefined): boolean =>
  !!a && !!b && monthOf(a.from) === monthOf(b.from) && monthOf(a.to) === monthOf(b.to);

/** Dates that are those of two readings overlap the bill before, or the next, by a day. */
export function periodBetween(from: Day, to: Day): Period {
  const endsMonth = (day: Day): boolean => day === lastDayOf(monthOf(day));
  if (from < to && endsMonth(from) && endsMonth(to)) return { from: addDays(from, 1), to };
  return from < to && from.endsWith('-01') && to.endsWith('-01')
    ? { from, to: addDays(to, -1) }
    : { from, to };
}

/** The part of a period that falls in each of its months. */
export function splitByMonth({ from, to }: Period): Period[] {
  return monthRange(monthOf(from), monthOf(to)).map((month) => ({
    from: month === monthOf(from) ? from : `${month}-01`,
    to: month === monthOf(to) ? to : lastDayOf(month),
  }));
}

export function billedUsage({ from, to, kWh, F1, F2, F3, F23, estimated, peakKw }: Bill): Usage | undefined {
  if (!from || !to || from > to || kWh === undefined) return undefined;
  return { from, to, kWh, F1, F2, F3, F23, estimated, peakKw };
}

const bandCount = (usage: BandUsage): number =>
  USAGE_BANDS.filter((band) => usage[band] !== undefined).length;

/** The stretches of a period that some others, inside it and in order, leave open. */
function openParts(period: Period, taken: readonly Period[]): Period[] {
  const starts = [period.from, ...taken.map(({ to }) => addDays(to, 1))];
  return starts
    .map((from, at) => ({ from, to: taken[at] ? addDays(taken[at].from, -1) : period.to }))
    .filter(({ from, to }) => from <= to);
}

/**
 * Periods that do not overlap. The shortest count first, and a longer one gives what is left of it to the
 * days that they leave open. One that only partly overlaps another is dropped.
 */
export function disjointPeriods(usages: readonly Usage[]): MeteredPeriod[] {
  const kept: MeteredPeriod[] = [];
  const inOrder = usages.toSorted(
    (a, b) =>
      daysIn(a) - daysIn(b) ||
      Number(a.estimated ?? false) - Number(b.estimated ?? false) ||
      bandCount(b) - bandCount(a),
  );
  for (const usage of inOrder) {
    const known = kept
      .filter(({ from, to }) => from <= usage.to && to >= usage.from)
      .sort((a, b) => a.from.localeCompare(b.from));
    const left = usage.kWh - sumBy(known, ({ kWh }) => kWh);
    if (left < 0 || !known.every((other) => liesWithin(other, usage))) continue;
    const open = openParts(usage, known);
    for (const part of open) {
      const share = daysIn(part) / sumBy(open, daysIn);
      const band = (name: Band): number | null => {
        const total = usage[name];
        if (total === undefined || known.some((other) => other[name] === null)) return null;
        return Math.max(0, total - sumBy(known, (other) => other[name] ?? 0)) * share;
      };
      const peakKw =
        usages.find(({ from, to, peakKw }) => from === part.from && to === part.to && peakKw !== undefined)
          ?.peakKw ?? null;
      kept.push({
        ...part,
        kWh: left * share,
        ...recordOf(BANDS, band),
        peakKw,
        ...((usage.estimated || share < 1) && { estimated: true }),
      });
    }
  }
  return kept.sort((a, b) => a.from.localeCompare(b.from));
}

/** What an earlier bill's own period stands at, once this recalculation is taken with it. */
export function recalculatedKwh({ from, to, kWh, change }: EarlierPeriod, earlier: Bill): number | undefined {
  if (earlier.from !== from || earlier.to !== to || earlier.creditNote) return undefined;
  return kWh ?? (change && earlier.kWh !== undefined ? Math.max(0, earlier.kWh + change) : undefined);
}

/** The history table and the billed period. A credit note bills no energy of its own. */
export function periodsOfBill(bill: Bill): MeteredPeriod[] {
  if (bill.creditNote) return [];
  const billed = billedUsage(bill);
  // A month of the table that the bill covers in part holds the billed days alone, where its kWh are the bill’s.
  const history = bill.history.filter(
    (row) =>
      !(billed && liesWithin(billed, row) && daysIn(billed) < daysIn(row) && sameKwh(row.kWh, billed.kWh)),
  );
  if (!billed) return disjointPeriods(history);
  // A bill gives its kvarh for the whole period, so its months share them as they do the kWh.
  const shareOf = (part: MeteredPeriod): number =>
    billed.kWh > 0 ? part.kWh / billed.kWh : daysIn(part) / daysIn(billed);
  return disjointPeriods([...history, billed]).map((part) =>
    liesWithin(part, billed) ? { ...part, ...reactiveOf(bill, shareOf(part)) } : part,
  );
}

/** Calendar months. A period that straddles them is shared by days, or by a gas supply's profile, and marked. */
export function monthsOfPeriods(periods: readonly MeteredPeriod[], supply?: Supply): readonly MonthReading[] {
  return mergeReadings([{ periods, curve: [] }], supply).months;
}
