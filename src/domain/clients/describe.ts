import type { Month } from '../calendar/dates';
import { msg, verbatim, type Message } from '../message';
import { pricesEndIn, type PresentContract } from '../offer/contract';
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

export interface ContractBrief {
  readonly name: string;
  readonly supplier: string;
  readonly endsIn: Month | null;
}

/** Of the contract or, with none, of what is known of one without its prices. */
export function briefOf(
  { unpricedContract }: Pick<SupplyPoint, 'unpricedContract'>,
  contract: PresentContract | undefined,
): ContractBrief | null {
  if (contract)
    return {
      name: contract.offer.name,
      supplier: contract.offer.supplier ?? '',
      endsIn: pricesEndIn(contract) ?? null,
    };
  return (
    unpricedContract && {
      name: unpricedContract.name,
      supplier: unpricedContract.supplier,
      endsIn: unpricedContract.until ?? null,
    }
  );
}
