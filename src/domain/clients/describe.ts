import type { Day } from '../calendar/dates';
import { dotted, msg, verbatim, type Message } from '../message';
import { pricesEndOn, type PresentContract } from '../offer/contract';
import { isElectricity, useChoiceOf, type Supply } from '../supply';
import type { OfCommodity } from '../units';
import type { SupplyPoint } from './client';

/** "Home, resident · 3 kW". */
export function describeSupply(supply: Supply): Message {
  const use = useChoiceOf(supply);
  if (!isElectricity(supply)) return msg('clients.supply.describeGas', { use, gasUse: supply.gasUse });
  const home = supply.resident ? 'resident' : 'nonResident';
  const kind = { condominium: use, business: supply.voltage, domestic: home }[use];
  if (supply.publicLighting)
    return msg('tariff.describeLighting', { voltage: supply.voltage, kW: supply.kW });
  return msg('clients.supply.describe', { kind, kW: supply.kW });
}

/** What tells a supply point from the client's others. */
export function nameOfSupplyPoint({
  label,
  address,
  pod,
}: Pick<SupplyPoint, 'label' | 'address' | 'pod'>): Message {
  const name = label || address || pod;
  return name ? verbatim(name) : msg('clients.supply.unnamed');
}

/** A home's electricity and its gas often have the same name. */
export function nameWithCommodity(
  place: Parameters<typeof nameOfSupplyPoint>[0],
  supply?: OfCommodity,
): Message {
  const name = nameOfSupplyPoint(place);
  return supply?.commodity === 'gas' ? msg('clients.supply.ofGas', { name }) : name;
}

/** "Shop · IT001E12345678 · Business · 10 kW". */
export function describeSupplyPoint({ label, address, pod, supply }: SupplyPoint): Message {
  const names = dotted(label || address, pod);
  return names
    ? msg('clients.supply.named', { names, supply: describeSupply(supply) })
    : describeSupply(supply);
}

export interface ContractBrief {
  readonly name: string;
  readonly supplier: string;
  readonly endsOn: Day | null;
}

/** Of the contract or, with none, of what is known of one without its prices. */
export function briefOf(
  { unpricedContract }: Pick<SupplyPoint, 'unpricedContract'>,
  contract: PresentContract | undefined,
): ContractBrief | null {
  const dated = contract ?? unpricedContract;
  if (!dated) return null;
  const { name, supplier = '' } = 'offer' in dated ? dated.offer : dated;
  return { name, supplier, endsOn: pricesEndOn(dated) ?? null };
}
