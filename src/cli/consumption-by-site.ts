import { basename } from 'node:path';
import { podKey } from '@/domain/identifiers';
import { msg, type Message } from '@/domain/message';
import { Refusal, unlessRefused } from '@/domain/refusal';
import { commodityIdOf, onePerCommodity, type CommodityId, type OfCommodity } from '@/domain/units';
import type { InputFile } from '@/formats/input-file';
import { withoutMetadata } from '@/formats/invoice/electronic/metadata';
import { NotConsumption, Unsettled } from '@/formats/meter/notes';
import { readConsumption } from '@/formats/meter/read';
import { unpack } from '@/formats/table/unpack';
import { readFilesUnder } from '@/system/disk';
import type { ClientOptions } from './comparison/options';
import { answersOf, consumptionIn } from './consumption';

/** The supply points that a file names, of any of these commodities. */
async function podsIn(
  file: InputFile,
  commodities: readonly CommodityId[],
  options: ClientOptions,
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
export async function filesBySite(
  sites: readonly { readonly pod: string; readonly supply: OfCommodity }[],
  options: ClientOptions,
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
