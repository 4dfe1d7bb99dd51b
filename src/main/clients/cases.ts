import { monthOf, type Day } from '@/domain/calendar/dates';
import {
  presentContractOf,
  type NewSupplyPoint,
  type SupplyCase,
  type SupplyPoint,
} from '@/domain/clients/client';
import type { PresentContract } from '@/domain/offer/contract';
import type { Store } from '../store/store';

export function supplyCase(store: Store, supplyPointId: number, today: Day): SupplyCase {
  const supplyPoint = store.supplyPoints.get(supplyPointId);
  const contracts = store.contracts.history(supplyPointId);
  return {
    client: store.clients.get(supplyPoint.clientId),
    supplyPoint,
    consumption: { ...supplyPoint.hints, months: store.consumption.months(supplyPointId) },
    contract: presentContractOf(contracts, monthOf(today))?.contract ?? null,
    contracts,
  };
}

export function addSupplyPoint(
  store: Store,
  clientId: number,
  fields: NewSupplyPoint,
  contract?: PresentContract | null,
): SupplyPoint {
  const supplyPoint = store.supplyPoints.create(store.clients.get(clientId).id, fields);
  if (contract) store.contracts.start(supplyPoint.id, contract);
  return supplyPoint;
}
