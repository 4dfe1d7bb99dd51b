import { daysInMonth, monthOf, type Day } from '../calendar/dates';
import { gasProfileOf, zoneOf } from './gas-profile';
import { msg, type Message } from '../message';
import { isElectricity, type Supply } from '../supply';
import { straddlesMonths, type Readings } from './readings';

// What a supply point's readings mean depends on the supply, so they are kept as read and converted when merged.

/** What a day takes of a longer period, against the other days. */
export type DayWeight = (day: Day) => number;

/** Electricity is shared by days, and gas by the regulator's profile, which is level within a month. */
export function dayWeightOf(supply: Supply | undefined): DayWeight {
  if (!supply || isElectricity(supply)) return () => 1;
  const shareOf = gasProfileOf(supply);
  return (day) => shareOf(monthOf(day)) / daysInMonth(monthOf(day));
}

/** A gas meter's cubic metres as Smc. */
export function inBilledUnit(readings: Readings, supply: Supply | undefined): Readings {
  if (readings.unit !== 'mc' || !supply || isElectricity(supply)) return readings;
  const periods = readings.periods.map((period) => ({ ...period, kWh: period.kWh * (supply.C ?? 1) }));
  return { ...readings, periods, unit: 'Smc' };
}

const isMetered = ({ unit }: Readings): boolean => unit === 'mc';
const straddles = ({ periods }: Readings): boolean => periods.some(straddlesMonths);

/** Whether the months of these gas readings change with the supply's C or its profile. */
export const followsSupply = (readings: Readings): boolean => isMetered(readings) || straddles(readings);

export function meteringAssumptions(sources: readonly Readings[], supply: Supply): Message[] {
  if (isElectricity(supply)) return [];
  const { C = 1, gasUse } = supply;
  return [
    sources.some(isMetered) && msg('meter.timesC', { C, known: String(!!supply.C) }),
    sources.some(straddles) && msg('meter.byProfile', { gasUse, zone: zoneOf(supply) }),
  ].filter((note) => !!note);
}
