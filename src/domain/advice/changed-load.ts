import { daysOf, makeMonth } from '../calendar/dates';
import type { Year, YearMonth } from '../consumption/year';
import type { ByBand } from '../calendar/bands';
import { kWhByBand } from '../electricity/months';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import type { ElectricitySupply } from '../supply';
import { hourlyLoad, kwhByBand, type DailyCurves, type LoadShape } from './hourly-load';
import {
  carKwh,
  CHARGING_HOURS,
  HEATING,
  MODELLED_YIELD,
  withCar,
  withHeatPump,
  withShift,
  withSolar,
  type ChangedMonth,
  type ChangedYear,
  type WhatIf,
} from './load-changes';

function changeMonth(
  { month, used }: YearMonth,
  whatIf: WhatIf,
  shape: LoadShape,
  curves: DailyCurves,
): ChangedMonth & { before: ByBand } {
  const kWh = kWhByBand({ used });
  let hours = hourlyLoad(month, kWh, shape, curves);
  if (whatIf.shift) hours = withShift(hours, whatIf.shift);
  if (whatIf.car) hours = withCar(hours, whatIf.car);
  if (whatIf.heatPump) hours = withHeatPump(hours, whatIf.heatPump, month);
  const { hours: drawn, ...sun } = whatIf.solar
    ? withSolar(hours, whatIf.solar)
    : { hours, produced: 0, selfConsumed: 0 };
  return { month, before: kWh, after: kwhByBand(drawn), ...sun };
}

function profilesOf(
  { shift, car, heatPump, solar }: WhatIf,
  months: readonly (ChangedMonth & { before: ByBand })[],
  shape: LoadShape,
  curves: DailyCurves,
): Message[] {
  const profiles: Message[] = [];
  if (shift) {
    const kWh = sumBy(months, (month) => month.before[shift.from]) * shift.share;
    profiles.push(msg('whatIf.assumes.shift', { ...shift, kWh }));
  }
  if (car) {
    const [from, to] = CHARGING_HOURS[car.charging];
    profiles.push(
      msg('whatIf.assumes.car', { km: car.km, rate: car.kWhPer100Km, kWh: carKwh(car), from, to }),
    );
  }
  if (heatPump) {
    const [from, to] = HEATING.hours;
    const shares = HEATING.shares.map(([month, share]) =>
      msg('whatIf.assumes.monthShare', { month: makeMonth(2000, month), share }),
    );
    profiles.push(msg('whatIf.assumes.heatPump', { kWh: heatPump.kWh, from, to, shares }));
  }
  if (solar) {
    const produced = sumBy(months, (month) => month.produced);
    const used = sumBy(months, (month) => month.selfConsumed);
    const days = months.flatMap(({ month }) => daysOf(month));
    const read = days.filter((day) => curves[day]).length;
    profiles.push(
      msg('whatIf.assumes.solar', {
        kWp: solar.kWp,
        rate: solar.kWhPerKwp ?? MODELLED_YIELD,
        produced,
        used,
        share: produced && used / produced,
      }),
      msg('whatIf.assumes.load', {
        curve: read === 0 ? 'none' : read < days.length ? 'some' : 'all',
        days: read,
        shape: msg('whatIf.assumes.shape', { shape, name: msg(`whatIf.shape.${shape}`) }),
      }),
    );
  }
  if (heatPump?.addedKw) profiles.push(msg('whatIf.assumes.addedPower', { kW: heatPump.addedKw }));
  else if (car || heatPump) profiles.push(msg('whatIf.assumes.keptPower'));
  if (car) profiles.push(msg('whatIf.assumes.noFuel'));
  if (heatPump) profiles.push(msg('whatIf.assumes.noGas'));
  return profiles;
}

/** An electricity supply's year, changed hour by hour. `offer` is the one that it is priced under. */
export function changedLoad(
  year: Year,
  supply: ElectricitySupply,
  whatIf: WhatIf,
  curves: DailyCurves,
  offer: Offer,
): ChangedYear {
  const shape = whatIf.solar?.shape ?? (supply.use === 'domestic' ? 'home' : 'office');
  const months = year.months.map((month) => changeMonth(month, whatIf, shape, curves));
  const assumptions = profilesOf(whatIf, months, shape, curves);
  if (whatIf.shift && supply.meter === 'mono') assumptions.push(msg('whatIf.assumes.monoMeter'));
  else if (whatIf.shift && (offer.energy.bands ?? 'mono') === 'mono')
    assumptions.push(msg('whatIf.assumes.monoOffer', { offer: offer.name }));
  if (year.months.some((month) => month.bandsEstimated))
    assumptions.push(msg('whatIf.assumes.bandsEstimated'));
  return { months, assumptions };
}
