import { profiles } from '@resources/gas/profiles.json';
import { monthOfYear, type Month } from '../calendar/dates';
import type { Consumption } from './history';
import { completeYear, type Year } from './year';
import { msg } from '../message';
import { roundTo, sumBy } from '../numbers';
import { Refusal } from '../refusal';
import type { ClimateZone, GasSupply } from '../supply';
import { gasPlaceOf } from '../market/gas-place';

/** Heating has nothing in summer. This keeps a period that lies wholly within it spread evenly. */
const LEAST_SHARE = 1e-12;
/** Months that make less of the profile than this say nothing about the rest. */
const TELLING_SHARE = 0.1;

/** Readings may be shown before their town is known. Most towns are in zone E. */
export const zoneOf = (supply: GasSupply): ClimateZone =>
  supply.climateZone ?? (supply.location ? gasPlaceOf(supply).zone : 'E');

/** The share of a year's gas that the regulator's profile gives to a month. */
export function gasProfileOf(supply: GasSupply): (month: Month) => number {
  const { gasUse } = supply;
  const name = gasUse === 'heating' ? (`C1-${zoneOf(supply)}` as const) : gasUse === 'cooking' ? 'C2' : 'T1';
  return (month) => (profiles[name][monthOfYear(month) - 1] ?? 0) / 100 || LEAST_SHARE;
}

export function gasYear(consumption: Consumption, supply: GasSupply, fallbackEnd: Month): Year {
  const shareOf = gasProfileOf(supply);
  const { months, total, isScaled, warnings } = completeYear(consumption, supply, shareOf, fallbackEnd);
  const read = sumBy(months, ({ month, reading }) => (reading ? shareOf(month) : 0));
  if (!isScaled && read < TELLING_SHARE && supply.gasUse === 'heating')
    throw new Refusal(msg('pricing.noWinter'));
  return {
    months: months.map(({ quantity, ...month }) => ({
      ...month,
      used: { Smc: roundTo(quantity, 6) },
      bandsEstimated: false,
    })),
    total,
    warnings,
  };
}
