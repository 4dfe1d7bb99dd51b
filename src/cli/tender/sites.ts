import { basename } from 'node:path';
import { heldBy, hasConsumption, type ClientFields } from '@/domain/clients/client';
import { completeLocation } from '@/domain/clients/places';
import { podKey } from '@/domain/identifiers';
import type { HourlyPrices } from '@/domain/market/hourly-prices';
import { msg, type Message } from '@/domain/message';
import type { PresentContract } from '@/domain/offer/contract';
import { Refusal, unlessRefused } from '@/domain/refusal';
import { isElectricity, lacksTariff, type Preferences } from '@/domain/supply';
import { commodityIdOf, onePerCommodity, wordsOf, type CommodityId } from '@/domain/units';
import type { InputFile } from '@/formats/input-file';
import { withoutMetadata } from '@/formats/invoice/electronic/metadata';
import { NotConsumption, Unsettled } from '@/formats/meter/notes';
import { readConsumption } from '@/formats/meter/read';
import { unpack } from '@/formats/table/unpack';
import type { RequestedSite } from '@/formats/tender/request';
import { readFilesUnder } from '@/system/disk';
import { recoveredPercentOf } from '../arguments';
import type { TenderOptions } from '../commands/tender';
import { preferencesOf } from '../comparison/options';
import { answersOf, consumptionIn } from '../consumption';
import type { Output } from '../output';
import { loadClientList } from '../read-clients';
import { withTariff } from '../tariff';

export interface ListedSite extends RequestedSite {
  readonly client: ClientFields;
  readonly preferences: Preferences;
  readonly contract: PresentContract | null;
}

/** The supply points that a file names, of any of these commodities. */
async function podsIn(
  file: InputFile,
  commodities: readonly CommodityId[],
  options: TenderOptions,
): Promise<string[]> {
  const found = [];
  for (const commodity of commodities)
    found.push(
      await unlessRefused(
        async () => (await readConsumption([file], { answers: { ...answersOf(options), commodity } })).pods,
        (refusal) =>
          refusal instanceof Unsettled && refusal.question.topic === 'pod'
            ? refusal.question.choices
            : refusal,
      ),
    );
  const refusals = found.filter((one) => one instanceof Refusal);
  if (refusals.length < found.length) return found.flatMap((one) => (one instanceof Refusal ? [] : one));
  const refusal = refusals.find((one) => !(one instanceof NotConsumption)) ?? refusals[0];
  // Read again as `compare` would, for a refusal that names the flag which answers it.
  if (refusal instanceof Unsettled) await consumptionIn([file], options);
  throw refusal as Refusal;
}

/** Each site's files. One that names no supply point goes by its own name, or to the only site. */
async function filesBySite(
  sites: readonly ListedSite[],
  options: TenderOptions,
  warnings: Message[],
): Promise<InputFile[][]> {
  const commodities = onePerCommodity(sites, ({ supply }) => supply).map(({ supply }) =>
    commodityIdOf(supply),
  );
  const keys = sites.map(({ pod }) => podKey(pod));
  const bySite = sites.map((): InputFile[] => []);
  for (const file of withoutMetadata(
    (await readFilesUnder(options.consumption ?? [])).flatMap((given) => unpack(given)),
  )) {
    const pods = await podsIn(file, commodities, options);
    const name = basename(file.name).toUpperCase();
    const isOwn = (key: string): boolean =>
      pods.length > 0
        ? pods.some((pod) => podKey(pod) === key)
        : sites.length === 1 || (key !== '' && name.includes(key));
    if (pods.length === 0 && !keys.some(isOwn))
      throw new Refusal(msg('tender.cli.noPod'), { file: file.name });
    keys.forEach((key, at) => isOwn(key) && bySite[at]?.push(file));
    const strays = pods.filter((pod) => !keys.includes(podKey(pod)));
    if (strays.length > 0) warnings.push(msg('tender.cli.notListed', { file: file.name, pods: strays }));
  }
  return bySite;
}

/** The list's sites with their consumption. The options fill in what the list leaves out. */
export async function loadSites(
  options: TenderOptions,
  hourly: HourlyPrices,
  output: Output,
): Promise<{ sites: ListedSite[]; warnings: Message[] }> {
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
