import type { FollowedSwitch, switchCalls } from '@/contract/switches';
import { msg } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import { stageOf, type Switch } from '@/domain/switch/switch';
import { checkedBills } from '../bills/checks';
import type { Handlers } from '../context';
import { sound } from '../store/codec';
import type { Store } from '../store/store';
import { recordProgress } from './record';

function followed(store: Store, switches: readonly Switch[]): FollowedSwitch[] {
  const bills = sound(
    switches.flatMap(({ firstBillId }) => firstBillId ?? []),
    (id) => store.bills.get(id),
  );
  const results = new Map(checkedBills(store, bills).map(({ id, result }) => [id, result]));
  return switches.map((one) => {
    const result = results.get(one.firstBillId ?? 0) ?? null;
    if (!result || 'unchecked' in result) return { ...one, stage: stageOf(one, false), firstBill: result };
    const { verdict, excess } = result.check;
    return { ...one, stage: stageOf(one), firstBill: { verdict, excess } };
  });
}

export const switchHandlers: Handlers<typeof switchCalls> = {
  'switches.list': (of, { store }) =>
    followed(
      store,
      'clientId' in of ? store.switches.ofClient(of.clientId) : store.switches.ofProposal(of.proposalId),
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
