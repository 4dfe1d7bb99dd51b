import { monthOf, type Day } from '@/domain/calendar/dates';
import type { ContractRecord } from '@/domain/clients/client';
import { nameWithCommodity } from '@/domain/clients/describe';
import { msg } from '@/domain/message';
import { firstDayOf, type PresentContract } from '@/domain/offer/contract';
import { orRefusal, Refusal } from '@/domain/refusal';
import { faultOf, startFaultOf, type Progress, type Switch } from '@/domain/switch/switch';
import type { Store } from '../store/store';

function startingOn({ sinceDay: _day, ...contract }: PresentContract, day: Day): PresentContract {
  return { ...contract, since: monthOf(day), ...(!day.endsWith('-01') && { sinceDay: day }) };
}

/** A start may not pass another contract's: the history would be put out of order. */
function refuseCrossing(before: readonly ContractRecord[], after: readonly ContractRecord[], day: Day): void {
  const month = monthOf(day);
  const earlier = before.find(({ contract }) => (contract.since ?? '') >= month)?.contract;
  if (earlier?.since)
    throw new Refusal(msg('proposals.startsTooEarly', { name: earlier.offer.name, month: earlier.since }));
  const later = after.find(({ contract }) => (contract.since ?? '') <= month)?.contract;
  if (later?.since)
    throw new Refusal(msg('switch.startsTooLate', { name: later.offer.name, month: later.since }));
}

/** The earlier contracts stay in the supply point's history. */
export function startContract(
  store: Store,
  {
    id,
    proposalId,
    supplyPointId,
    promisedSaving,
  }: Pick<Switch, 'id' | 'proposalId' | 'supplyPointId' | 'promisedSaving'>,
  day: Day,
): void {
  if (supplyPointId === null) return;
  refuseCrossing(store.contracts.history(supplyPointId), [], day);
  const started = store.contracts.start(supplyPointId, startingOn(store.switches.contractOf(id), day));
  store.switches.setContract(id, started.id, started.contract);
  store.proposals.linkContract(proposalId, started.id, promisedSaving);
}

function followWithContract(store: Store, one: Switch, { rejection, startsOn }: Progress): void {
  if (one.contractId === null) {
    if (one.progress.rejection && !rejection) startContract(store, one, startsOn);
    return;
  }
  const { id, supplyPointId, contract } = store.contracts.get(one.contractId);
  if (rejection) {
    store.switches.setContract(one.id, null, contract);
    store.bin.erase('contracts', [id]);
  } else if (startsOn !== one.progress.startsOn) {
    const history = store.contracts.history(supplyPointId);
    const at = history.findIndex((record) => record.id === id);
    refuseCrossing(history.slice(0, at), history.slice(at + 1), startsOn);
    store.contracts.update(id, startingOn(contract, startsOn));
  }
}

/** A switch's start is its contract's, so a correction made there obeys the same rule. */
export function refuseEarlyStart(store: Store, contractId: number, contract: PresentContract): void {
  const [progress, startsOn] = [store.switches.ofContract(contractId)?.progress, firstDayOf(contract)];
  const fault =
    progress && startsOn && startsOn !== progress.startsOn && startFaultOf({ ...progress, startsOn });
  if (fault) throw new Refusal(fault);
}

/** A refusal names the supply point, as many are moved at once. */
export function recordProgress(store: Store, one: Switch, progress: Progress, today: Day): void {
  const refusal = orRefusal(() => {
    const fault = faultOf(progress, today);
    if (fault) throw new Refusal(fault);
    followWithContract(store, one, progress);
  });
  if (refusal instanceof Refusal)
    throw new Refusal(refusal.reason, { place: nameWithCommodity(one, one.offer) });
  store.switches.setProgress(one.id, progress);
}
