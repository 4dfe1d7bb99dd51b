import { monthOf, weekdayOf, type Month } from '../calendar/dates';
import { romeDayStart, type Instant } from '../calendar/rome-time';
import { bandOfHour, dayTypeOf, isPeakHour } from '../calendar/bands';
import type { HourlyPrices } from '../market/hourly-prices';
import { roundTo, sumBy } from '../numbers';
import type { MonthReading } from './history';
import { clockHourOf, coverOf, QUARTER_MS, type CurveDay } from './readings';

export interface Peak {
  readonly month: Month;
  readonly kW: number;
  readonly start: Instant;
  /** The mean of an hour or more: the true quarter-hour peak is higher. */
  readonly coarse: boolean;
}

function peakOf(month: Month, days: readonly CurveDay[], leastCover: number): Peak | undefined {
  let best: { kW: number; day: CurveDay; quarter: number } | undefined;
  for (const day of days)
    for (let quarter = 0; quarter < day.kWh.length; quarter++) {
      const cover = coverOf(day, quarter);
      const kW = ((day.kWh[quarter] ?? 0) * 4) / cover;
      if (cover >= leastCover && (!best || kW > best.kW + 1e-9)) best = { kW, day, quarter };
    }
  if (!best) return undefined;
  const start = romeDayStart(best.day.day) + best.quarter * QUARTER_MS;
  return { month, kW: roundTo(best.kW, 3), start, coarse: best.day.coarse ?? false };
}

/** Each month's highest quarter-hour. One that was read in part counts only where the month has no other. */
export function monthlyPeaks(curve: readonly CurveDay[]): Peak[] {
  return [...Map.groupBy(curve, ({ day }) => monthOf(day))].flatMap(
    ([month, days]) => peakOf(month, days, 1) ?? peakOf(month, days, Number.MIN_VALUE) ?? [],
  );
}

/** A day's mean kW in each of the clock's 24 hours. Null where nothing was read. */
export function hourlyKw(day: CurveDay): (number | null)[] {
  const hours = Array.from({ length: 24 }, () => ({ kWh: 0, quarters: 0 }));
  day.kWh.forEach((kWh, quarter) => {
    const hour = hours[clockHourOf(quarter, day.kWh.length)];
    if (!hour) return;
    hour.kWh += kWh ?? 0;
    hour.quarters += coverOf(day, quarter);
  });
  return hours.map(({ kWh, quarters }) => (quarters > 0 ? roundTo((kWh * 4) / quarters, 3) : null));
}

/** A curve that holds less of the month's kWh than this does not speak for the month. */
const LEAST_SHARE_ON_CURVE = 0.9;

function indexOf(reading: MonthReading, days: readonly CurveDay[], prices: HourlyPrices): number | undefined {
  let [kWh, cost] = [0, 0];
  for (const { day, kWh: quarters } of days) {
    const ofDay = prices[day];
    if (!ofDay) return undefined;
    kWh += sumBy(quarters, (drawn) => drawn ?? 0);
    quarters.forEach((drawn, quarter) => {
      cost += (drawn ?? 0) * (ofDay[Math.floor((quarter * ofDay.length) / quarters.length)] ?? 0);
    });
  }
  return kWh > 0 && kWh >= reading.kWh * LEAST_SHARE_ON_CURVE ? cost / kWh : undefined;
}

/** Adds the curve-weighted index to each month that has a price for every day of its curve. */
export function withHourlyIndex(
  months: readonly MonthReading[],
  curve: readonly CurveDay[],
  prices: HourlyPrices,
): MonthReading[] {
  const daysByMonth = Map.groupBy(curve, ({ day }) => monthOf(day));
  return months.map((reading) => {
    const hourlyIndex = indexOf(reading, daysByMonth.get(reading.month) ?? [], prices);
    return hourlyIndex === undefined ? reading : { ...reading, hourlyIndex };
  });
}

function peakShareOf(reading: MonthReading, days: readonly CurveDay[]): number | undefined {
  let all = 0;
  let outsideF1 = 0;
  let atPeak = 0;
  for (const { day, kWh: quarters } of days) {
    const dayType = dayTypeOf(day);
    const weekday = weekdayOf(day);
    for (let quarter = 0; quarter < quarters.length; quarter++) {
      const hour = clockHourOf(quarter, quarters.length);
      const kWh = quarters[quarter] ?? 0;
      all += kWh;
      if (bandOfHour(dayType, hour) === 'F1') continue;
      outsideF1 += kWh;
      if (isPeakHour(weekday, hour)) atPeak += kWh;
    }
  }
  if (days.length === 0 || all < reading.kWh * LEAST_SHARE_ON_CURVE) return undefined;
  return outsideF1 > 0 ? roundTo(atPeak / outsideF1, 9) : 0;
}

/** Adds to each month of the curve how much of its F2 and F3 falls in peak hours. */
export function withPeakShare(months: readonly MonthReading[], curve: readonly CurveDay[]): MonthReading[] {
  const daysByMonth = Map.groupBy(curve, ({ day }) => monthOf(day));
  return months.map((reading) => {
    const peakShare = peakShareOf(reading, daysByMonth.get(reading.month) ?? []);
    return peakShare === undefined ? reading : { ...reading, peakShare };
  });
}
