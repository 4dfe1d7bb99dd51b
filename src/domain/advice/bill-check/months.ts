import standardShares from '@resources/profiles/band-shares.json';
import { sameKwh, type Bill, type Usage } from '../../bill/bill';
import {
  daysIn,
  disjointPeriods,
  liesWithin,
  monthsOfPeriods,
  splitByMonth,
  type Period,
} from '../../bill/usage';
import { addDays, daysInMonth, monthOf } from '../../calendar/dates';
import type { MonthReading } from '../../consumption/history';
import { dayWeightOf } from '../../consumption/metering';
import { BANDS, inBand, type ByBand } from '../../calendar/bands';
import type { MonthUse } from '../../electricity/months';
import { sum, sumBy } from '../../numbers';
import { recordOf } from '../../records';
import { isElectricity, type Supply } from '../../supply';

/** By days, except that from the 6th to the 5th is a whole number of months. */
function sharesOf(period: Period): number[] {
  const shares = splitByMonth(period).map((part) => daysIn(part) / daysInMonth(monthOf(part.from)));
  const isWholeMonths =
    shares.length > 1 &&
    addDays(period.to, 1).slice(8) === period.from.slice(8) &&
    !period.from.endsWith('-01');
  return isWholeMonths ? shares.with(-1, 1 - (shares[0] ?? 0)) : shares;
}

/** The bill’s own shares where it gives them, and the regulator’s for the rest. */
function bandSharesOf({ kWh, F1, F2, F3 }: Usage, supply: Supply): ByBand {
  if (!isElectricity(supply)) return { F1: 1, F2: 0, F3: 0 };
  const standard = standardShares[supply.use];
  if (F1 === undefined || kWh === 0) return standard;
  const rest = F2 === undefined || F3 === undefined || F2 + F3 === 0 ? standard : { F2, F3 };
  const scale = (1 - F1 / kWh) / (rest.F2 + rest.F3);
  return { F1: F1 / kWh, F2: rest.F2 * scale, F3: rest.F3 * scale };
}

export interface BilledMonths {
  readonly uses: readonly MonthUse[];
  /** The bill does not say how much fell in each month, or in each band. */
  readonly monthsGuessed: boolean;
  readonly bandsGuessed: boolean;
}

/** The billed kWh by calendar month. The history table, or else the meter’s record, splits them where it agrees with the bill. */
export function billedMonths(
  bill: Bill,
  billed: Usage,
  supply: Supply,
  record: readonly MonthReading[],
): BilledMonths {
  const parts = splitByMonth(billed);
  const inTable = (): readonly MonthReading[] =>
    monthsOfPeriods(disjointPeriods([...bill.history.filter((row) => liesWithin(row, billed)), billed]));
  const onRecord = parts.flatMap(
    ({ from }) => record.find(({ month, estimated }) => month === monthOf(from) && !estimated) ?? [],
  );
  const agrees = (months: readonly MonthReading[]): boolean =>
    months.length === parts.length &&
    sameKwh(
      sumBy(months, ({ kWh }) => kWh),
      billed.kWh,
      3 * parts.length,
    ) &&
    (parts.length === 1 || !months.some(({ estimated }) => estimated));
  const known = parts.length > 1 ? [inTable(), onRecord].find(agrees) : undefined;
  const bandShares = bandSharesOf(billed, supply);
  const dayWeight = dayWeightOf(supply);
  const weightOf = (part: Period): number => daysIn(part) * dayWeight(part.from);
  const shares = sharesOf(billed);
  const uses = parts.map((part, at): MonthUse => {
    const own = known?.[at];
    const kWh = own?.kWh ?? (billed.kWh * weightOf(part)) / sumBy(parts, weightOf);
    const hasBands = own && BANDS.every((band) => own[band] !== null);
    return {
      month: monthOf(part.from),
      kWh: recordOf(BANDS, (band) => (hasBands ? (own[band] ?? 0) : kWh * bandShares[band])),
      share: shares[at],
      kW: bill.billedKw,
      peakShare: record.find(({ month }) => month === monthOf(part.from))?.peakShare,
    };
  });
  return {
    uses,
    monthsGuessed: parts.length > 1 && !known,
    bandsGuessed: isElectricity(supply) && billed.F2 === undefined && !known?.every(({ F2 }) => F2 !== null),
  };
}

/** How far a guessed split may be out, as a share of the kWh. */
const GUESS_ERROR = 0.1;

/** The same kWh split otherwise, to measure what a guess may cost. */
export function otherSplits(
  { uses, monthsGuessed, bandsGuessed }: BilledMonths,
  supply: Supply,
): MonthUse[][] {
  const totals = uses.map(({ kWh }) => inBand(kWh, 'F0'));
  const scaled = (use: MonthUse, factor: number): MonthUse => ({
    ...use,
    kWh: recordOf(BANDS, (band) => use.kWh[band] * factor),
  });
  const byMonth = uses.map((_, favoured) => {
    const weights = totals.map((total, at) => total * (at === favoured ? 1 + 4 * GUESS_ERROR : 1));
    return uses.map((use, at) =>
      scaled(use, ((at === favoured ? 1 + 4 * GUESS_ERROR : 1) * sum(totals)) / (sum(weights) || 1)),
    );
  });
  const byBand = (['F1', 'F2'] as const).map((band) =>
    uses.map((use) => {
      const moved = Math.min(use.kWh.F3, GUESS_ERROR * inBand(use.kWh, 'F0'));
      return { ...use, kWh: { ...use.kWh, [band]: use.kWh[band] + moved, F3: use.kWh.F3 - moved } };
    }),
  );
  // A seller may share gas by days, or by the weather, and be far from the profile.
  const inOneMonth = uses.map((_, favoured) =>
    uses.map((use, at) => ({ ...use, kWh: { F1: at === favoured ? sum(totals) : 0, F2: 0, F3: 0 } })),
  );
  return [
    ...(monthsGuessed ? (isElectricity(supply) ? byMonth : inOneMonth) : []),
    ...(bandsGuessed ? byBand : []),
  ];
}
