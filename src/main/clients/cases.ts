import type { Day } from '@/domain/calendar/dates';
import {
  presentContractOf,
  type Client,
  type ContractRecord,
  type NewSupplyPoint,
  type SupplyCase,
  type SupplyPoint,
} from '@/domain/clients/client';
import type { PresentContract } from '@/domain/offer/contract';
import type { Store } from '../store/store';

function caseOf(
  store: Store,
  client: Client,
  supplyPoint: SupplyPoint,
  contracts: readonly ContractRecord[],
  today: Day,
): SupplyCase {
  const consumption = { ...supplyPoint.hints, months: store.consumption.months(supplyPoint.id) };
  return {
    client,
    supplyPoint,
    consumption,
    contract: presentContractOf(contracts, today)?.contract ?? null,
    contracts,
  };
}

export function supplyCase(store: Store, supplyPointId: number, today: Day): SupplyCase {
  const supplyPoint = store.supplyPoints.get(supplyPointId);
  return caseOf(
    store,
    store.desk.withoutNotes(store.clients.get(supplyPoint.clientId)),
    supplyPoint,
    store.contracts.history(supplyPointId),
    today,
  );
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

/** Every supply point, in a few queries. */
export function allCases(store: Store, today: Day): SupplyCase[] {
  const clients = new Map(store.clients.all().map((client) => [client.id, client]));
  const histories = store.contracts.histories();
  return store.supplyPoints.all().flatMap((supplyPoint) => {
    const client = clients.get(supplyPoint.clientId);
    return client ? [caseOf(store, client, supplyPoint, histories.get(supplyPoint.id) ?? [], today)] : [];
  });
}
