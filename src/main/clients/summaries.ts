import type { ClientSummary, SupplySummary } from '@/contract/clients';
import type { Day } from '@/domain/calendar/dates';
import { presentContractOf, type ContractRecord, type SupplyPoint } from '@/domain/clients/client';
import { briefOf } from '@/domain/clients/describe';
import { contractedKwOf } from '@/domain/supply';
import type { Store } from '../store/store';

function summaryOf(
  point: SupplyPoint,
  clientName: string,
  history: readonly ContractRecord[],
  today: Day,
): SupplySummary {
  const { id, clientId, pod, label, address, supply } = point;
  const contract = briefOf(point, presentContractOf(history, today)?.contract);
  return {
    id,
    clientId,
    clientName,
    pod,
    label,
    address,
    use: supply.use,
    commodity: supply.commodity,
    condominium: supply.condominium,
    kW: contractedKwOf(supply),
    contract,
  };
}

export function suppliesWithPod(store: Store, pod: string, today: Day): SupplySummary[] {
  return store.supplyPoints
    .withPod(pod)
    .map((point) =>
      summaryOf(point, store.clients.get(point.clientId).name, store.contracts.history(point.id), today),
    );
}

export function clientSummaries(store: Store, today: Day, ids = store.clients.idsByName()): ClientSummary[] {
  return store.clients.among(ids).map(({ notes: _notes, ...client }) => ({
    ...client,
    supplies: store.supplyPoints
      .ofClient(client.id)
      .map((point) => summaryOf(point, client.name, store.contracts.history(point.id), today)),
  }));
}
