import type { Day } from '@/domain/calendar/dates';
import { verbatim } from '@/domain/message';
import { titleOf } from '@/domain/proposal/names';
import { proposalDeadline, supplyDeadlines } from '@/domain/worklist/deadlines';
import { calleeOf, type WorkList } from '@/domain/worklist/worklist';
import type { Jobs } from '../jobs/jobs';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';
import { openProposals } from './proposed';
import type { Savings } from './savings-task';

/** Today's deadlines, which take no pricing, with the savings as last worked out. */
export function workListOf(
  store: Store,
  today: Day,
  worked: Savings = latestSavings(store).savings,
): WorkList {
  const { entries, scenario, openOffers, represented, incomplete } = worked;
  const clients = new Map(store.clients.all().map((client) => [client.id, client]));
  const histories = store.contracts.histories();
  const proposed = Map.groupBy(openProposals(store, today), ({ supplyPointId }) => supplyPointId);

  const points = store.desk
    .filter(store.supplyPoints.all(), ({ clientId }) => clientId)
    .flatMap((point) => {
      const client = clients.get(point.clientId);
      return client
        ? [{ point, callee: calleeOf(client, point), history: histories.get(point.id) ?? [] }]
        : [];
    });
  const deadlines = points.flatMap(({ point, callee, history }) =>
    [
      ...supplyDeadlines(point, history, today),
      ...(proposed.get(point.id) ?? []).flatMap(({ proposalId, offer }) =>
        proposalDeadline(`${proposalId}-${point.id}`, offer, today),
      ),
    ].map((deadline) => ({ ...callee, ...deadline })),
  );
  const savings = points.flatMap(({ point, callee, history }) => {
    const saving = entries.get(point.id)?.saving;
    const present = history.at(-1)?.contract.offer;
    return saving && present ? [{ ...callee, ...saving, present: verbatim(titleOf(present)) }] : [];
  });
  return {
    today,
    deadlines: deadlines.sort((a, b) => a.daysLeft - b.daysLeft),
    savings: savings.sort((a, b) => b.net - a.net),
    scenario,
    openOffers,
    represented,
    supplyPoints: points.length,
    incomplete: store.desk.state().on ? 0 : incomplete,
  };
}

/** Beyond so many supply points, reading them all would make the main process pause. */
const MANY_SUPPLY_POINTS = 5000;

export async function presentWorkList(store: Store, jobs: Jobs, today: Day): Promise<WorkList> {
  if (!store.desk.state().on && store.supplyPoints.count() > MANY_SUPPLY_POINTS) {
    const list = await jobs.run('worklist.assemble', {
      file: store.file,
      today,
      savings: latestSavings(store).savings,
    });
    // A client may have sat down meanwhile.
    if (!store.desk.state().on) return list;
  }
  return workListOf(store, today);
}

export async function freshWorkList(store: Store, jobs: Jobs, today: Day): Promise<WorkList> {
  await latestSavings(store).refresh(jobs, today);
  return presentWorkList(store, jobs, today);
}
