import type { tariffCalls } from '@/contract/tariffs';
import { sharesTariff } from '@/domain/electricity/own-tariff';
import { isElectricity, type OwnTariff, type Supply } from '@/domain/supply';
import type { Handlers } from '../context';

const tariffOf = (supply: Supply): OwnTariff | undefined =>
  isElectricity(supply) ? supply.ownTariff : undefined;

// A tariff is kept in its supply points alone, so the bill that it names is hidden and erased with its client.
export const tariffHandlers: Handlers<typeof tariffCalls> = {
  'tariffs.list': (_, { store }) => {
    const points = store.desk.filter(store.supplyPoints.withOwnTariff(), ({ clientId }) => clientId);
    const tariffs = points.flatMap(({ supply }) => tariffOf(supply) ?? []);
    return [...new Map(tariffs.map((tariff) => [JSON.stringify(tariff), tariff])).values()].sort((a, b) =>
      b.month.localeCompare(a.month),
    );
  },
  'tariffs.share': ({ id }, { store: { supplyPoints, bin } }) => {
    const { clientId, supply } = supplyPoints.get(id);
    const others = supplyPoints.ofClient(clientId).filter((other) => sharesTariff(supply, other.supply));
    return bin.together(() =>
      others.map((other) => {
        const changes = { supply: { ...other.supply, ownTariff: tariffOf(supply) } };
        return bin.overwrite('supply_points', other.id, () => supplyPoints.update(other.id, changes)).undo;
      }),
    );
  },
};
