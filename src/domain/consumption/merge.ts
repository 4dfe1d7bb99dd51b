import { daysInMonth, monthOf, type Month } from '../calendar/dates';
import { BANDS, type Band } from '../calendar/bands';
import { roundTo, sumBy } from '../numbers';
import { recordOf } from '../records';
import type { Supply } from '../supply';
import { monthlyPeaks, withPeakShare, type Peak } from './curve';
import { findGaps, type Gap } from './gaps';
import type { MonthReading } from './history';
import type { InjectedMonth } from './injected';
import { buildLedger, type LedgerDay } from './ledger';
import { mergeCurves } from './merge-curves';
import { dayWeightOf, inBilledUnit } from './metering';
import { overlapsByMonth, type Overlap } from './overlap';
import { withReactive } from './reactive';
import type { CurveDay, Readings } from './readings';

/** All the readings of one supply point, as one. A month with no reading is not among `months`. */
export interface History {
  readonly months: readonly MonthReading[];
  readonly curve: readonly CurveDay[];
  readonly peaks: readonly Peak[];
  readonly gaps: readonly Gap[];
  readonly overlaps: readonly Overlap[];
  readonly injected: readonly InjectedMonth[];
}

/** A few days without bands take the shares of the rest of their month. */
const LEAST_SHARE_BANDED = 0.75;

const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;

function monthFrom(month: Month, days: readonly LedgerDay[], peak: Peak | undefined): MonthReading {
  const kWh = sumBy(days, (day) => day.kWh);
  let bandsShared = false;
  const bandKwh = (band: Band): number | null => {
    const known = days.filter((day) => day[band] !== null);
    const [inBand, knownKwh] = [sumBy(known, (day) => day[band] ?? 0), sumBy(known, (day) => day.kWh)];
    if (known.length === 0 || knownKwh < kWh * LEAST_SHARE_BANDED) return null;
    if (knownKwh === kWh) return tidy(inBand);
    bandsShared = true;
    return tidy((inBand * kWh) / knownKwh);
  };
  const bands = recordOf(BANDS, bandKwh);
  const stated = days.flatMap((day) => day.peakKw ?? []);
  const peaks = peak ? [peak.kW, ...stated] : stated;
  const coverage = sumBy(days, (day) => day.cover) / daysInMonth(month);
  return {
    month,
    kWh: tidy(kWh),
    ...bands,
    peakKw: peaks.length > 0 ? roundTo(Math.max(...peaks), 3) : null,
    ...(peak?.coarse && stated.length === 0 && { peakIsHourly: true }),
    ...(coverage < 1 - 1e-9 && { coverage }),
    ...((bandsShared || days.some((day) => day.estimated || day.shared)) && { estimated: true }),
  };
}

/** Real readings win over estimated ones, and then later sources over earlier. A repeat changes nothing. Gas needs its supply. */
export function mergeReadings(read: readonly Readings[], supply?: Supply): History {
  const sources = read.map((one) => inBilledUnit(one, supply));
  const overlaps: Overlap[] = [];
  const curve = mergeCurves(sources, overlaps);
  const days = buildLedger(curve, sources, overlaps, dayWeightOf(supply));
  const peaks = monthlyPeaks(curve);
  const peakByMonth = new Map(peaks.map((peak) => [peak.month, peak]));
  const active = [...Map.groupBy(days, ({ day }) => monthOf(day))].map(([month, ofMonth]) =>
    monthFrom(month, ofMonth, peakByMonth.get(month)),
  );
  const months = withReactive(withPeakShare(active, curve), sources);
  return {
    months,
    curve,
    peaks,
    gaps: findGaps(days, curve),
    overlaps: overlapsByMonth(overlaps),
    injected: injectedIn(read),
  };
}

/** Merged as what is drawn is. */
export function injectedIn(read: readonly Readings[]): InjectedMonth[] {
  const sources = read.flatMap(({ injected }) => injected ?? []);
  if (sources.length === 0) return [];
  return mergeReadings(sources).months.map(({ month, kWh, coverage, estimated }) => ({
    month,
    kWh,
    ...(coverage && { coverage }),
    ...(estimated && { estimated }),
  }));
}

export function sameHistory(a: History, b: History): boolean {
  const essence = ({ months, curve, injected }: History): string =>
    JSON.stringify([months, injected, curve.map(({ day, kWh }) => [day, kWh])]);
  return essence(a) === essence(b);
}
