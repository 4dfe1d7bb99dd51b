import { z } from 'zod';
import sun from '@resources/profiles/solar-by-hour.json';
import { daysInMonth, makeMonth, monthOfYear, type Month } from '../calendar/dates';
import { HOUR_MS, romeOffsetHours } from '../calendar/rome-time';
import { BANDS } from '../calendar/bands';
import type { Message } from '../message';
import { sum, sumBy } from '../numbers';
import { kwhByBand, LOAD_SHAPES, scaledTo, type LoadHour } from './hourly-load';

export const CHARGING_TIMES = ['night', 'evening', 'day'] as const;

/** Changes to a client's load. They apply in this order, so that the panels also feed the car and the heat pump. */
export const whatIfSchema = z.strictObject({
  shift: z
    .strictObject({ from: z.enum(BANDS), to: z.enum(BANDS), share: z.number().min(0).max(1) })
    .optional(),
  car: z
    .strictObject({
      /** A year's, on energy drawn at this supply point. */
      km: z.number().min(0).max(5_000_000),
      kWhPer100Km: z.number().positive().max(200),
      charging: z.enum(CHARGING_TIMES),
    })
    .optional(),
  /** A year's electricity, not heat. */
  heatPump: z
    .strictObject({
      kWh: z.number().min(0).max(10_000_000),
      addedKw: z.number().min(0).max(1000).optional(),
      /** Where it takes over from the client's gas, which then gives its kWh. */
      scop: z.number().min(1).max(8).optional(),
      removesMeter: z.boolean().optional(),
    })
    .optional(),
  solar: z
    .strictObject({
      kWp: z.number().min(0).max(50_000),
      /** A year's. Absent: the modelled site's. */
      kWhPerKwp: z.number().positive().max(2500).optional(),
      /** For the days without a curve. Absent: a home, or an office for a business. */
      shape: z.enum(LOAD_SHAPES).optional(),
    })
    .optional(),
  /** Gas: the heating's change, as a share of it. */
  winter: z.strictObject({ change: z.number().min(-1).max(1) }).optional(),
});
export type WhatIf = z.infer<typeof whatIfSchema>;

export interface ChangedMonth extends Record<'before' | 'after', Readonly<Record<string, number>>> {
  /** The month of the client's history. */
  readonly month: Month;
  readonly produced: number;
  readonly selfConsumed: number;
}

export interface ChangedYear {
  readonly months: readonly ChangedMonth[];
  readonly assumptions: Message[];
}
type Change<Kind extends keyof WhatIf> = NonNullable<WhatIf[Kind]>;

type Span = readonly [from: number, to: number];

// These three are assumptions, not measurements, and are stated beside every result.
export const DEFAULT_KWH_PER_100_KM = 18;
export const CHARGING_HOURS: Record<(typeof CHARGING_TIMES)[number], Span> = {
  night: [23, 7],
  evening: [19, 23],
  day: [9, 17],
};
export const HEATING = {
  hours: [6, 22],
  /** By month of the year, in the order of the season. */
  shares: [
    [10, 0.05],
    [11, 0.15],
    [12, 0.22],
    [1, 0.24],
    [2, 0.18],
    [3, 0.12],
    [4, 0.04],
  ],
} as const;

/** kWh a year from 1 kWp at the modelled site. */
export const MODELLED_YIELD = sum(
  sun.months.map((day, at) => (sum(day) / 1000) * daysInMonth(makeMonth(2025, at + 1))),
);

function addEvenly(hours: readonly LoadHour[], kWh: number, [from, to]: Span): LoadHour[] {
  const isOn = ({ hour }: LoadHour): boolean =>
    from < to ? hour >= from && hour < to : hour >= from || hour < to;
  const each = kWh / hours.filter(isOn).length;
  return hours.map((hour) => (isOn(hour) ? { ...hour, kWh: hour.kWh + each } : hour));
}

export function withShift(hours: readonly LoadHour[], { from, to, share }: Change<'shift'>): LoadHour[] {
  const totals = kwhByBand(hours);
  const moved = totals[from] * share;
  totals[from] -= moved;
  totals[to] += moved;
  return scaledTo(hours, totals);
}

export function carKwh({ km, kWhPer100Km }: Change<'car'>): number {
  return (km * kWhPer100Km) / 100;
}

export function withCar(hours: readonly LoadHour[], car: Change<'car'>): LoadHour[] {
  return addEvenly(hours, carKwh(car) / 12, CHARGING_HOURS[car.charging]);
}

export function withHeatPump(
  hours: readonly LoadHour[],
  { kWh }: Change<'heatPump'>,
  month: Month,
): LoadHour[] {
  const share = HEATING.shares.find(([number]) => number === monthOfYear(month))?.[1] ?? 0;
  return addEvenly(hours, kWh * share, HEATING.hours);
}

export interface SolarMonth {
  readonly hours: LoadHour[];
  readonly produced: number;
  readonly selfConsumed: number;
}

/** Each hour uses what it can of that hour's sun. The rest is not valued. */
export function withSolar(
  hours: readonly LoadHour[],
  { kWp, kWhPerKwp = MODELLED_YIELD }: Change<'solar'>,
): SolarMonth {
  const scale = (kWp * kWhPerKwp) / MODELLED_YIELD / 1000;
  const lit = hours.map((load) => {
    const utcHour = load.hour - romeOffsetHours(Date.parse(load.day) + 12 * HOUR_MS);
    const produced = (sun.months[monthOfYear(load.day) - 1]?.[utcHour] ?? 0) * scale;
    return { load, produced, used: Math.min(produced, load.kWh) };
  });
  return {
    hours: lit.map(({ load, used }) => ({ ...load, kWh: load.kWh - used })),
    produced: sumBy(lit, ({ produced }) => produced),
    selfConsumed: sumBy(lit, ({ used }) => used),
  };
}
