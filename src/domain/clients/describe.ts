import { msg, verbatim, type Message } from '../message';
import type { Supply } from '../supply';
import type { SupplyPoint } from './client';

/** "Home, resident · 3 kW". */
export function describeSupply({ use, resident, kW, voltage }: Supply): Message {
  const kind = use === 'business' ? voltage : resident ? 'resident' : 'nonResident';
  return msg('clients.supply.describe', { kind, kW });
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

/** "Shop · IT001E12345678 · Business · 10 kW". */
export function describeSupplyPoint({ label, address, pod, supply }: SupplyPoint): Message {
  const names = [label || address, pod].filter(Boolean).join(' · ');
  return names
    ? msg('clients.supply.named', { names, supply: describeSupply(supply) })
    : describeSupply(supply);
}
