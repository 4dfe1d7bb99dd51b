import { msg } from '@/domain/message';
import type { Progress, Switch } from '@/domain/switch/switch';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useToasts } from '../ui';

/** Records a change to some of one proposal's switches, and offers to undo it. */
export async function recordSwitches<One extends Switch>(
  switches: readonly One[],
  change: (one: One) => Progress,
): Promise<void> {
  const proposalId = switches[0]?.proposalId ?? 0;
  const { announce } = useClientChanges();
  const changes = switches.map((one) => ({ id: one.id, progress: change(one), was: one.progress }));
  await api.call('switches.record', { proposalId, changes }).finally(announce);
  const back = changes.map(({ id, progress, was }) => ({ id, progress: was, was: progress }));
  useToasts().undoable(msg('switch.recorded', { count: changes.length }), () =>
    api.call('switches.record', { proposalId, changes: back }).finally(announce),
  );
}
