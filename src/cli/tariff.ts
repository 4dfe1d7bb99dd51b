import type { Command } from 'commander';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import {
  isElectricity,
  ownTariffSchema,
  type ElectricitySupply,
  type OwnTariff,
  type Supply,
} from '@/domain/supply';
import { decodeText } from '@/formats/table/text';
import { readInputFile } from '@/system/disk';

export interface TariffOptions {
  readonly publicLighting?: boolean;
  readonly tariff?: string;
}

export function withTariffOptions(command: Command): Command {
  return command
    .option('--public-lighting', 'with --use business: no tariff is on record for it, so give --tariff')
    .option('--tariff <file>', 'with --use business: network and system charges from a bill, as JSON');
}

async function loadTariff(file: string): Promise<OwnTariff> {
  const text = decodeText((await readInputFile(file)).bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The schema's refusal says what is expected.
  }
  const { data, error } = ownTariffSchema.safeParse(value);
  if (data) return data;
  throw new Refusal(msg('tariff.badFile', { field: error.issues[0]?.path.join('.') || 'JSON' }), { file });
}

/** What these options add to a business's electricity supply. */
export async function tariffFields({
  publicLighting,
  tariff,
}: TariffOptions): Promise<Pick<ElectricitySupply, 'publicLighting' | 'ownTariff'>> {
  return {
    ...(publicLighting && { publicLighting }),
    ...(tariff !== undefined && { ownTariff: await loadTariff(tariff) }),
  };
}

export async function withTariff(supply: Supply, options: TariffOptions): Promise<Supply> {
  if (!options.publicLighting && options.tariff === undefined) return supply;
  if (!isElectricity(supply) || supply.use !== 'business') throw new Refusal(msg('tariff.businessOnly'));
  return { ...supply, ...(await tariffFields(options)) };
}
