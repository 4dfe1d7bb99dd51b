import { answersSchema, CHOICES, type Answers, type Question } from '@/domain/consumption/answers';
import { withHourlyIndex } from '@/domain/consumption/curve';
import type { MonthReading } from '@/domain/consumption/history';
import type { ConsumptionReading } from '@/domain/consumption/import';
import { describeOverlap, gapWarnings } from '@/domain/consumption/warnings';
import type { HourlyPrices } from '@/domain/market/hourly-prices';
import { msg, spokenOf } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { GasSupply } from '@/domain/supply';
import type { InputFile } from '@/formats/input-file';
import { Unsettled } from '@/formats/meter/notes';
import { readConsumption } from '@/formats/meter/read';
import { readFilesUnder } from '@/system/disk';
import { today } from '@/system/today';
import { FLAGS, type ConsumptionOptions } from './consumption-options';
import { loadLayouts } from './layouts';

export interface LoadedConsumption extends ConsumptionReading {
  readonly months: MonthReading[];
}

function flagFor({ topic, choices }: Question): string {
  const [name = ''] = FLAGS[topic][0].split(' ');
  if (topic in CHOICES) return `${name} ${choices.join('|')}`;
  return `${name} ${{ columns: 'date,ignore,total', year: 'YYYY', pod: 'POD' }[topic as string] ?? 'NAME'}`;
}

/** These files and folders as one history. Its warnings take in the gaps and the overlaps. */
export async function loadConsumption(
  paths: readonly string[],
  options: ConsumptionOptions,
  gasSupply?: GasSupply,
  prices: HourlyPrices = {},
): Promise<LoadedConsumption> {
  const files = await readFilesUnder(paths);
  if (files.length === 0) throw new Refusal(msg('meter.noFiles'), { file: paths.join(', ') });
  return consumptionIn(files, options, gasSupply, prices);
}

export const answersOf = (options: object): Answers =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key in answersSchema.shape));

export async function consumptionIn(
  files: readonly InputFile[],
  options: ConsumptionOptions,
  gasSupply?: GasSupply,
  prices: HourlyPrices = {},
): Promise<LoadedConsumption> {
  const reading = await readConsumption(files, {
    pod: options.pod,
    answers: answersOf(options),
    gasSupply,
    injectedAlone: options.injectedAlone,
    today: today(),
    learned: await loadLayouts(options.layouts),
  }).catch((error: unknown) => {
    if (!(error instanceof Unsettled)) throw error;
    throw new Refusal(
      msg('meter.settleWith', { reason: error.reason, flag: flagFor(error.question) }),
      error.where,
    );
  });
  const { history, sources } = reading;
  const names = sources.map(({ name }) => name);
  return {
    ...reading,
    months: withHourlyIndex(history.months, history.curve, prices),
    warnings: [
      ...reading.warnings,
      ...history.overlaps.map((overlap) => spokenOf(reading, describeOverlap(overlap, names))),
      ...gapWarnings(history),
    ],
  };
}
