import type { Day } from '@/domain/calendar/dates';
import { hasConsumption } from '@/domain/clients/client';
import { dotted, msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { writeRequest } from '@/formats/tender/request';
import type { Language } from '@/locales/catalogue';
import { supplyCase } from '../clients/cases';
import { readStore } from '../store/read';

interface Order {
  readonly file: string;
  readonly id: number;
  readonly anonymous: boolean;
  readonly language: Language;
  readonly today: Day;
}

/** Reads the store itself: a lot's curves are too large to send. */
export function requestTask({ file, id, ...order }: Order): Promise<Uint8Array> {
  return writeRequest(
    readStore(file, (store) => {
      const { clientId, tender } = store.tenders.get(id);
      const sites = store.supplyPoints
        .ofClient(clientId)
        .filter((point) => tender.supplyPointIds.includes(point.id))
        .map((point) => ({
          ...point,
          consumption: supplyCase(store, point.id, order.today).consumption,
          curve: store.consumption.history(point.id).curve,
        }))
        .filter(({ consumption }) => hasConsumption(consumption));
      if (sites.length === 0) throw new Refusal(msg('tender.noSites'));
      const { company, consultantName, email, phone } = store.settings.get();
      const consultant = dotted(company, consultantName, email, phone);
      return { ...tender, ...order, sites, client: store.clients.get(clientId), consultant };
    }),
  );
}
