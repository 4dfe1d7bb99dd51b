import { monthOfYear, yearOf, type Month } from '../calendar/dates';
import type { Rate } from '../market/rate';
import { msg, type Message } from '../message';
import { isSame } from '../paths';
import { entriesOf } from '../records';
import { isElectricity, lacksTariff, type OwnTariff, type Supply } from '../supply';

const quarterOf = (month: Month): number => yearOf(month) * 4 + Math.ceil(monthOfYear(month) / 3);

/** Its parts that are not nil. Outside its own quarter it only stands in. */
export function ownRates({ values, ...about }: OwnTariff, month: Month): Record<string, Rate> {
  const [source, carried] = [
    msg('pricing.source.ownTariff', about),
    quarterOf(month) !== quarterOf(about.month),
  ];
  return Object.fromEntries(
    entriesOf(values).flatMap(([part, value]) => (value ? [[part, { value, source, carried }]] : [])),
  );
}

export const describeOwnTariff = ({ name, source, month }: OwnTariff): Message =>
  msg('pricing.warning.ownTariff', { name, source, month });

/** Whether another of a client's supply points should take this one's tariff: it has one by that name, or is lighting that has none. */
export function sharesTariff(supply: Supply, other: Supply): boolean {
  if (!isElectricity(supply) || !isElectricity(other) || !supply.ownTariff) return false;
  if (other.voltage !== supply.voltage || isSame(other.ownTariff, supply.ownTariff)) return false;
  return (
    other.ownTariff?.name === supply.ownTariff.name || (supply.publicLighting === true && lacksTariff(other))
  );
}
