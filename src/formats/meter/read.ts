import type { Day } from '@/domain/calendar/dates';
import { commodityIn, type Answers } from '@/domain/consumption/answers';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { spanOf, type ConsumptionReading } from '@/domain/consumption/import';
import { mergeReadings, type History } from '@/domain/consumption/merge';
import { meteringAssumptions } from '@/domain/consumption/metering';
import type { Source } from '@/domain/consumption/readings';
import { estimateWarnings, futureWarnings } from '@/domain/consumption/warnings';
import { isPdr, isPod, podKey } from '@/domain/identifiers';
import { msg, spokenOf, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { GAS_HOME, type GasSupply } from '@/domain/supply';
import type { CommodityId } from '@/domain/units';
import type { InputFile } from '../input-file';
import { withoutMetadata } from '../invoice/electronic/metadata';
import type { Layout as LearnedLayout } from '../layouts/schema';
import { unpack } from '../table/unpack';
import { holding } from './commodity';
import { readFlows, type Flow } from './flows';
import { NotConsumption, Notes, Unsettled, type Found } from './notes';
import { readFile } from './read-file';

export interface ReadOptions {
  /** Which supply point, where the files hold several. */
  readonly pod?: string;
  /** Converts gas's cubic metres and spreads its periods. Absent: a heated home's. */
  readonly gasSupply?: GasSupply;
  /** Suppliers' layouts, for the bills among the files. */
  readonly learned?: readonly LearnedLayout[];
  /** For every file. */
  readonly answers?: Answers;
  /** By the name of a file as it was given, be it an archive. */
  readonly answersByFile?: Readonly<Record<string, Answers>>;
  /** What the user has said before of tables that are not recognised, by their signature. */
  readonly layouts?: Readonly<Record<string, Answers>>;
  /** Files that hold only injected energy are read. Absent: they are refused, unless others hold consumption. */
  readonly injectedAlone?: boolean;
  /** Readings of later days are doubted. */
  readonly today?: Day;
  readonly onProgress?: (done: number, total: number) => void;
}

type Named = Found & { readonly name: string; readonly yearlyKwh?: number; readonly isBill?: boolean };

const MOST_WARNINGS_ALIKE = 8;

/** Each doubt once, under the names of all the files that raise it. */
function gathered(notes: readonly [string, Notes][], pick: (notes: Notes) => readonly Message[]): Message[] {
  const all = notes.flatMap(([name, own]) => pick(own).map((cause) => ({ name, cause })));
  const distinct = [...Map.groupBy(all, ({ cause }) => JSON.stringify(cause)).values()];
  return [...Map.groupBy(distinct, ([first]) => first?.cause.key).values()].flatMap((alike) => [
    ...alike.slice(0, MOST_WARNINGS_ALIKE).flatMap((same) => {
      const names = [...new Set(same.map(({ name }) => name))].filter(Boolean);
      const at =
        names.length > 3 ? msg('meter.manyFiles', { first: names[0] ?? '', count: names.length - 1 }) : names;
      return same
        .slice(0, 1)
        .map(({ cause }) => (names.length > 0 ? msg('common.located', { at, cause }) : cause));
    }),
    ...(alike.length > MOST_WARNINGS_ALIKE
      ? [msg('meter.moreAlike', { count: alike.length - MOST_WARNINGS_ALIKE })]
      : []),
  ]);
}

function settlePod(found: readonly Named[], asked: string | undefined): { pod?: string; pods: string[] } {
  const pods = [...new Map(found.flatMap(({ pod }) => (pod ? [[podKey(pod), pod] as const] : []))).values()];
  const pod = asked ? pods.find((one) => podKey(one) === podKey(asked)) : pods[0];
  if (pods.length === 0 || (pod && (asked || pods.length === 1))) return { pod, pods };
  const file = [...new Set(found.filter((one) => one.pod).map(({ name }) => name))].slice(0, 3).join(', ');
  const reason = asked ? msg('meter.noSuchPod', { pod: asked, pods }) : msg('meter.ask.pod', { pods });
  throw new Unsettled({ topic: 'pod', choices: pods }, reason, { file });
}

function historyWarnings(history: History, sources: readonly Source[]): Message[] {
  const absurd = [...history.months, ...history.injected].find(({ kWh }) => kWh > MAX_MONTHLY_KWH);
  const file = sources[0]?.name;
  if (absurd)
    throw new Refusal(msg('meter.absurd', { kWh: absurd.kWh }), {
      file,
      place: msg('common.month', { month: absurd.month }),
    });
  const phases = [...new Set(sources.flatMap(({ phase }) => phase ?? []))].sort();
  const whole = history.months.filter(({ coverage }) => coverage === undefined);
  const most = Math.max(...whole.map(({ kWh }) => kWh));
  return [
    ...(phases.length > 0 && phases.length < 3
      ? [msg('meter.somePhases', { phases, count: phases.length })]
      : []),
    ...(most > 0 && most < 2 ? [msg('meter.tiny', { kWh: most })] : []),
    ...(most > 1_000_000 ? [msg('meter.huge', { kWh: most })] : []),
    ...estimateWarnings(history),
  ];
}

async function readAs(
  commodity: CommodityId,
  files: readonly InputFile[],
  options: ReadOptions,
): Promise<ConsumptionReading> {
  const { layouts = {}, answersByFile = {}, gasSupply = GAS_HOME } = options;
  const found: Named[] = [];
  const flows: Flow[] = [];
  const shared = new Notes(options.answers ?? {});
  const notesByFile: [string, Notes][] = [['', shared]];
  const taken = new Map<string, Answers>();
  let wanted = options.pod;
  const wants = (pod: string | undefined): boolean => !pod || podKey(pod) === podKey((wanted ??= pod));

  for (const [at, given] of files.entries()) {
    const inner = withoutMetadata(unpack(given));
    const passedOver: NotConsumption[] = [];
    for (const [step, file] of inner.entries()) {
      options.onProgress?.(at + step / inner.length, files.length);
      const notes = new Notes({
        ...options.answers,
        ...(Object.hasOwn(answersByFile, given.name) && answersByFile[given.name]),
        commodity,
      });
      try {
        const contents = await readFile(file, { notes, layouts, wants }, options.learned);
        for (const one of contents.found) found.push({ ...one, name: file.name, isBill: contents.isBill });
        for (const flow of contents.flows ?? []) flows.push(flow);
        notesByFile.push([file.name, notes]);
        taken.set(given.name, { ...taken.get(given.name), ...notes.taken });
      } catch (error) {
        if (error instanceof NotConsumption) passedOver.push(error.inFile(file.name));
        else throw error instanceof Refusal ? error.inFile(file.name) : error;
      }
    }
    if (passedOver.length === inner.length)
      throw (
        passedOver.find(({ reason }) => reason.values?.what === 'gas') ??
        passedOver[0] ??
        new Refusal(msg('table.empty'), { file: given.name })
      );
    for (const refusal of passedOver) shared.warn(msg('meter.passedOver', { what: refusal.describe() }));
  }
  for (const one of readFlows(flows, shared, wants)) found.push(one);

  const { pod, pods } = settlePod(found, options.pod);
  const own = found.filter((one) => !one.pod || podKey(one.pod) === podKey(pod ?? ''));
  if (pods.length > 1)
    for (const { name } of own.filter((one) => !one.pod))
      shared.warn(msg('meter.noPod', { file: name, pod: pod ?? '' }));
  const lastDay = (one: Named): string => spanOf([one])?.to ?? '';
  const bills = own.filter(({ isBill }) => isBill).sort((a, b) => lastDay(a).localeCompare(lastDay(b)));
  const others = own
    .filter(({ isBill }) => !isBill)
    .sort((a, b) => Math.sign(a.curve.length) - Math.sign(b.curve.length));
  const sources = [...bills, ...others]
    .filter(({ periods, curve, injected }) => periods.length + curve.length > 0 || injected)
    .map(({ name, periods, curve, phase, unit, injected }): Source => ({
      name,
      periods,
      curve,
      ...(phase && { phase }),
      ...(unit && { unit }),
      ...(injected && { injected }),
    }));
  const yearlyKwh = bills.findLast((bill) => bill.yearlyKwh !== undefined)?.yearlyKwh;
  const located = notesByFile.flatMap(([, notes]) => notes.located);
  if (sources.length === 0 && yearlyKwh === undefined)
    throw located[0] ? new Refusal(located[0]) : new Refusal(msg('meter.noRows'), { file: files[0]?.name });
  if (!options.injectedAlone && yearlyKwh === undefined && sources.every(({ injected }) => injected))
    throw holding('injected', { file: sources[0]?.name });

  const supply = commodity === 'gas' ? gasSupply : undefined;
  const history = mergeReadings(sources, supply);
  const isHourly = history.months.some(({ peakIsHourly }) => peakIsHourly);
  const spoken = (messages: Message[]): Message[] => messages.map((one) => spokenOf({ commodity }, one));
  return {
    commodity,
    pod,
    pods,
    sources,
    history,
    yearlyKwh,
    allBills: others.length === 0,
    warnings: spoken([
      ...gathered(notesByFile, (notes) => notes.warnings),
      ...located,
      ...(options.today ? futureWarnings(history, options.today) : []),
      ...historyWarnings(history, sources),
    ]),
    assumptions: spoken([
      ...gathered(notesByFile, (notes) => notes.assumptions),
      ...(isHourly ? [msg('meter.hourlyPeak')] : []),
      ...(supply ? meteringAssumptions(sources, supply) : []),
    ]),
    taken: Object.fromEntries(taken),
  };
}

/**
 * Meter exports, tables and bills, plain or in archives, as the readings of one supply point.
 * Where nobody says which commodity is sought, it is electricity, unless a file holds gas alone.
 */
export async function readConsumption(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<ConsumptionReading> {
  const { answers, answersByFile = {}, pod = '' } = options;
  const told = [answers, ...Object.values(answersByFile)]
    .map((one) => one?.commodity ?? (one?.unit && commodityIn(one.unit)))
    .find(Boolean);
  const read = (commodity: CommodityId): Promise<ConsumptionReading> =>
    readAs(commodity, files, options).catch((error: unknown) => {
      throw error instanceof Refusal
        ? Object.assign(error, { reason: spokenOf({ commodity }, error.reason) })
        : error;
    });
  if (told || isPdr(pod) || isPod(pod)) return read(told ?? (isPdr(pod) ? 'gas' : 'electricity'));
  return read('electricity').catch((error: unknown) => {
    if (error instanceof NotConsumption && error.reason.values?.what === 'gas') return read('gas');
    throw error;
  });
}
