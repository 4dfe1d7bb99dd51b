import type { CallInput } from '@/contract';
import type { SupplySummary } from '@/contract/clients';
import { overdrawn } from '@/domain/consumption/ceiling';
import { gapWarnings } from '@/domain/consumption/warnings';
import { podKey } from '@/domain/identifiers';
import { msg, spokenOf, type Message } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { api, type CallOptions } from '../api';
import { saveImport, type Incoming, type UndoImport } from './imports';
import { detailsFrom, favouredIn, planImport } from './target';

/** The files, with what the user has said of them so far. */
export interface Batch
  extends
    Incoming,
    Pick<CallInput<'consumption.read'>, 'answers'>,
    Pick<CallInput<'consumption.add'>, 'name' | 'layouts'> {}

export interface Imported {
  readonly text: Message;
  readonly notes: readonly Message[];
  /** Undefined where all of it was already stored. */
  readonly undo: UndoImport | undefined;
}

/** The supply points on record for each of these PODs. */
export function ownersOf(
  pods: readonly string[],
  supplies: readonly SupplySummary[],
): Map<string, SupplySummary[]> {
  const byKey = Map.groupBy(supplies, ({ pod }) => podKey(pod));
  return new Map(pods.map((pod) => [pod, byKey.get(podKey(pod)) ?? []]));
}

/** Saves one POD's readings with no preview, so it refuses whatever a single import would leave to the user. */
export async function importPod(
  { grants, pasted, answers, name, layouts }: Batch,
  pod: string,
  [owner, ...others]: readonly SupplySummary[],
  options: CallOptions,
): Promise<Imported> {
  if (!owner) throw new Refusal(msg('consumption.all.unknown'));
  if (others.length > 0) throw new Refusal(msg('consumption.all.shared'));
  const supplyPointId = owner.id;
  const { supplyPoint } = await api.call('supplies.case', { id: supplyPointId });
  const { supply, hints } = supplyPoint;
  const files = grants.map(({ token }) => token);
  const outcome = await api.call('consumption.read', { files, pasted, pod, supply, answers }, options);
  if ('question' in outcome) throw new Refusal(outcome.question.cause);

  const { reading } = outcome;
  const { history, yearlyKwh } = reading;
  // A file that names no POD would be added to every one of them.
  if (JSON.stringify(reading.warnings).includes('"meter.noPod"'))
    throw new Refusal(msg('consumption.all.unnamed'));
  const stored = await api.call('consumption.get', { supplyPointId });
  const plan = planImport(stored.sources, reading.sources, favouredIn(reading), supply);
  if (plan.overlaps.length > 0) throw new Refusal(msg('consumption.all.overlaps'));
  const details = detailsFrom(reading, supplyPoint);
  if (details && hints.yearlyKwh) throw new Refusal(msg('consumption.all.otherYear'));
  if (plan.changesNothing && !details)
    return { text: msg('consumption.unchanged'), notes: [], undo: undefined };
  const doubt = overdrawn(supply, { months: history.months, yearlyKwh });
  if (doubt) throw new Refusal(doubt);

  const warnings = [...reading.warnings, ...reading.assumptions].slice(0, 500);
  const kind = pasted ? 'typed' : reading.allBills ? 'bill' : 'file';
  const undo = await saveImport(
    { supplyPointId, kind, name, sources: [...plan.sources], yields: plan.yields, warnings, layouts },
    details,
  );
  const kWh = sumBy(history.months, (month) => month.kWh);
  const yearly = yearlyKwh === undefined ? [] : [msg('consumption.billYearly', { kWh: yearlyKwh })];
  const fedIn = sumBy(history.injected, (month) => month.kWh);
  const injected = fedIn > 0 ? [msg('injected.kept', { kWh: fedIn })] : [];
  return {
    text: spokenOf(
      supply,
      msg('consumption.all.one', { client: owner.clientName, kWh, count: history.months.length }),
    ),
    notes: [...gapWarnings(history), ...warnings, ...yearly, ...injected].map((note) =>
      spokenOf(supply, note),
    ),
    undo,
  };
}
