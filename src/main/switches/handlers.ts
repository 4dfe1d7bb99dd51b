import type { FollowedSwitch, switchCalls } from '@/contract/switches';
import type { Day } from '@/domain/calendar/dates';
import { heldContracts } from '@/domain/clients/client';
import { bindingNotice } from '@/domain/comparison/start';
import { msg } from '@/domain/message';
import type { Notice } from '@/domain/offer/contract';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import { resumed, stageOf, type Switch } from '@/domain/switch/switch';
import { checkedBills } from '../bills/checks';
import type { Handlers } from '../context';
import { sound } from '../store/codec';
import type { Store } from '../store/store';
import { recordProgress } from './record';

function noticeOf(store: Store, { supplyPointId, contractId }: Switch): Notice | undefined {
  const point = store.supplyPoints.find(supplyPointId);
  if (!point) return undefined;
  const history = store.contracts.history(point.id);
  const at = history.findIndex(({ id }) => id === contractId);
  const old = heldContracts(at < 0 ? history : history.slice(0, at)).at(-1);
  return bindingNotice({ supply: point.supply, current: old?.contract ?? null });
}

function followed(store: Store, switches: readonly Switch[], today: Day): FollowedSwitch[] {
  const bills = sound(
    switches.flatMap(({ firstBillId }) => firstBillId ?? []),
    (id) => store.bills.get(id),
  );
  const results = new Map(checkedBills(store, bills).map(({ id, result }) => [id, result]));
  return switches.map((kept) => {
    const [{ progress }, notice] = [kept, noticeOf(store, kept)];
    const one = { ...kept, notice, resumed: progress.rejection && resumed(progress, today, notice) };
    const result = results.get(one.firstBillId ?? 0) ?? null;
    if (!result || 'unchecked' in result) return { ...one, stage: stageOf(one, false), firstBill: result };
    const { verdict, excess } = result.check;
    return { ...one, stage: stageOf(one), firstBill: { verdict, excess } };
  });
}

export const switchHandlers: Handlers<typeof switchCalls> = {
  'switches.list': (of, { store, today }) =>
    followed(
      store,
      'clientId' in of ? store.switches.ofClient(of.clientId) : store.switches.ofProposal(of.proposalId),
      today(),
    ),
  'switches.record'({ proposalId, changes }, { store, today }) {
    const switches = new Map(store.switches.ofProposal(proposalId).map((one) => [one.id, one]));
    for (const { id, progress, was } of changes) {
      const one = switches.get(id);
      if (!one) throw new Refusal(msg('switch.gone'));
      if (was !== undefined && !isSame(was, one.progress)) throw new Refusal(msg('platform.stale'));
      recordProgress(store, one, progress, today());
      switches.delete(id);
    }
    store.proposals.followSwitches(proposalId);
  },
};
