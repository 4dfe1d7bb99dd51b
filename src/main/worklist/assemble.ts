import type { Day } from '@/domain/calendar/dates';
import { latestContractOf } from '@/domain/clients/client';
import { verbatim } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { proposalDeadline, supplyDeadlines } from '@/domain/worklist/deadlines';
import { calleeOf, type WorkList } from '@/domain/worklist/worklist';
import type { Jobs } from '../jobs/jobs';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';
import { openProposals } from './proposed';
import { workRows, type Site } from './rows';
import type { Savings } from './savings-task';

/** Today's deadlines, which take no pricing, with the savings as last worked out. */
export function workListOf(
  store: Store,
  today: Day,
  worked: Savings = latestSavings(store).savings,
): WorkList {
  const { entries, scenario, openOffers, represented, incomplete } = worked;
  const shown = store.desk.filter(store.clients.all(), ({ id }) => id);
  const clients = new Map(shown.map((client) => [client.id, client]));
  const histories = store.contracts.histories();
  const proposed = Map.groupBy(openProposals(store, today), ({ supplyPointId }) => supplyPointId);

  const sites = store.supplyPoints.all().flatMap((point): Site[] => {
    const client = clients.get(point.clientId);
    if (!client) return [];
    const [history, open] = [histories.get(point.id) ?? [], proposed.get(point.id) ?? []];
    const deadlines = [
      ...supplyDeadlines(point, history, today),
      ...open.flatMap(({ proposalId, offer }) => proposalDeadline(`${proposalId}-${point.id}`, offer, today)),
    ];
    const saving = entries.get(point.id)?.saving ?? undefined;
    return [
      {
        point,
        callee: calleeOf(client, point),
        history,
        proposed: open.map(({ offer }) => offer),
        deadlines,
        saving,
      },
    ];
  });
  const deadlines = sites.flatMap((site) =>
    site.deadlines.map((deadline) => ({ ...site.callee, ...deadline })),
  );
  const savings = sites.flatMap(({ callee, history, saving }) => {
    const present = latestContractOf(history)?.contract.offer;
    return saving && present ? [{ ...callee, ...saving, present: verbatim(titleOf(present)) }] : [];
  });
  return {
    today,
    rows: workRows(store, shown, sites, today),
    deadlines: deadlines.sort((a, b) => a.daysLeft - b.daysLeft),
    savings: savings.sort((a, b) => b.net - a.net),
    scenario,
    openOffers,
    represented,
    supplyPoints: sites.length,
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
