import { addMonths, monthOf, type Day } from '@/domain/calendar/dates';
import { presentContractOf, type SupplyCase } from '@/domain/clients/client';
import { briefOf } from '@/domain/clients/describe';
import { latestYear } from '@/domain/commodity';
import { msg } from '@/domain/message';
import { Refusal, unlessRefused } from '@/domain/refusal';
import { isSupplied, type Switch } from '@/domain/switch/switch';
import type { DataSheet, SheetSite } from '@/formats/data-sheet/fields';
import { supplyCase } from '../clients/cases';
import type { Store } from '../store/store';

function siteOf(
  { supplyPoint, consumption, contracts }: SupplyCase,
  next: Switch | undefined,
  today: Day,
): SheetSite {
  const held = contracts.filter(({ id }) => id !== next?.contractId);
  const year = unlessRefused(
    () => latestYear(consumption, supplyPoint.supply, addMonths(monthOf(today), -1)),
    () => false as const,
  );
  const isEstimated =
    year && consumption.months.length > 0 && year.months.some(({ origin }) => origin === 'estimated');
  return {
    point: supplyPoint,
    yearly: year ? { total: year.total, isEstimated } : null,
    present: briefOf(supplyPoint, presentContractOf(held, today)?.contract),
    next: next ? { offer: next.offer, startsOn: next.progress.startsOn } : null,
  };
}

/** Each supply point's new offer is that of its switch under way. */
export function dataSheetOf(
  store: Store,
  clientId: number,
  ids: readonly number[] | undefined,
  today: Day,
): DataSheet {
  const client = store.clients.get(clientId);
  const underWay = store.switches
    .ofClient(clientId)
    .filter((one) => !one.progress.rejection && !one.replacedOn && !isSupplied(one, today));
  const sites = store.supplyPoints
    .ofClient(clientId)
    .filter(({ id }) => ids?.includes(id) ?? true)
    .map(({ id }) =>
      siteOf(
        supplyCase(store, id, today),
        underWay.find(({ supplyPointId }) => supplyPointId === id),
        today,
      ),
    );
  if (sites.length === 0) throw new Refusal(msg('dataSheet.noSites'));
  return {
    day: today,
    client,
    signing: store.clientDocuments.signing(clientId),
    consultant: store.settings.get(),
    sites,
  };
}
