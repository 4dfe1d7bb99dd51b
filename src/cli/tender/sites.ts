import { heldBy, hasConsumption, type ClientFields } from '@/domain/clients/client';
import { completeLocation, type Location } from '@/domain/places';
import type { HourlyPrices } from '@/domain/market/hourly-prices';
import { msg, type Message } from '@/domain/message';
import type { PresentContract } from '@/domain/offer/contract';
import { Refusal } from '@/domain/refusal';
import { isElectricity, lacksTariff, type Preferences } from '@/domain/supply';
import { commodityIdOf, wordsOf } from '@/domain/units';
import type { RequestedSite } from '@/formats/tender/request';
import { recoveredPercentOf } from '../arguments';
import type { TenderOptions } from './options';
import { preferencesOf, type ClientOptions } from '../comparison/options';
import { consumptionIn } from '../consumption';
import { filesBySite } from '../consumption-by-site';
import type { Output } from '../output';
import { loadClientList } from '../read-clients';
import { withTariff } from '../tariff';

export interface ListedSite extends RequestedSite {
  readonly client: ClientFields;
  readonly preferences: Preferences;
  readonly contract: PresentContract | null;
}

/** A client list's supply points. The options fill in what it leaves out. */
export async function listedSites(
  options: ClientOptions & Location & { readonly sites: string },
  output: Output,
): Promise<{ listed: ListedSite[]; warnings: Message[] }> {
  const { rows, warnings } = await loadClientList(options.sites, output);
  const accepted = preferencesOf(options);
  const listed = rows.flatMap(
    ({ holder: { fields: client }, supplyPoint: point, contract }): ListedSite[] => {
      if (!point) return [];
      const held = heldBy(client, point.supply);
      const supply = {
        ...held,
        vatPercent: held.vatPercent ?? options.vat,
        vatRecoveredPercent: held.vatRecoveredPercent ?? recoveredPercentOf(options),
        location: held.location ?? completeLocation(options),
      };
      const { directDebit, eBill } = point.preferences;
      const preferences = {
        ...accepted,
        directDebit: directDebit || accepted.directDebit,
        eBill: eBill || accepted.eBill,
      };
      return [
        {
          ...point,
          client,
          supply,
          preferences,
          contract,
          consumption: { ...point.hints, months: [] },
          curve: [],
        },
      ];
    },
  );
  if (listed.length === 0) throw new Refusal(msg('tender.cli.noSites'), { file: options.sites });

  return { listed, warnings };
}

/** The list's sites with their consumption. */
export async function loadSites(
  options: TenderOptions,
  hourly: HourlyPrices,
  output: Output,
): Promise<{ sites: ListedSite[]; warnings: Message[] }> {
  const { listed, warnings } = await listedSites(options, output);
  const files = await filesBySite(listed, options, warnings);
  const sites: ListedSite[] = [];
  for (const [at, site] of listed.entries()) {
    const { pod, label, supply } = site;
    const own = files[at] ?? [];
    const sought = { ...options, pod: pod || undefined, commodity: commodityIdOf(supply) };
    const read =
      own.length > 0
        ? await consumptionIn(own, sought, isElectricity(supply) ? undefined : supply, hourly)
        : undefined;
    const { yearlyKwh = read?.yearlyKwh } = site.consumption;
    const consumption = { ...site.consumption, months: read?.months ?? [], yearlyKwh };
    const located = (cause: Message): Message => msg('common.located', { at: pod || label, cause });
    if (!hasConsumption(consumption))
      throw new Refusal(located(msg('pricing.noConsumption', wordsOf(supply))), { file: options.sites });
    warnings.push(...[...(read?.warnings ?? []), ...(read?.assumptions ?? [])].map(located));
    const lit = lacksTariff(supply) ? await withTariff(supply, options) : supply;
    sites.push({ ...site, supply: lit, consumption, curve: read?.history.curve ?? [] });
  }
  return { sites, warnings };
}
