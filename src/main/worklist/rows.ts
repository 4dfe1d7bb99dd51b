import { monthOf, type Day } from '@/domain/calendar/dates';
import {
  latestContractOf,
  type Client,
  type ContractRecord,
  type SupplyPoint,
} from '@/domain/clients/client';
import { briefOf, nameWithCommodity } from '@/domain/clients/describe';
import { verbatim } from '@/domain/message';
import { isForPod } from '@/domain/offer/eligibility';
import type { Offer } from '@/domain/offer/schema';
import { titleOf } from '@/domain/offer/names';
import { commodityIdOf } from '@/domain/units';
import { commissionKey } from '@/domain/offer/commission';
import type { Deadline } from '@/domain/worklist/deadlines';
import {
  claimCause,
  deadlineCause,
  quoteCauses,
  savingCause,
  switchCause,
  type Reason,
} from '@/domain/worklist/reasons';
import { ranked, rowOf, type WorkRow } from '@/domain/worklist/rows';
import type { Saving } from '@/domain/worklist/savings';
import type { Callee } from '@/domain/worklist/worklist';
import type { Switch } from '@/domain/switch/switch';
import type { Store } from '../store/store';

/** All that the list knows of one supply point. */
export interface Site {
  readonly point: SupplyPoint;
  readonly callee: Callee;
  readonly history: readonly ContractRecord[];
  readonly proposed: readonly Offer[];
  readonly deadlines: readonly Deadline[];
  readonly saving: Saving | undefined;
}

function reasonsAt(
  { point, callee, history, deadlines, saving }: Site,
  latest: Switch | undefined,
  today: Day,
): Reason[] {
  const record = latestContractOf(history);
  const brief = deadlines.length > 0 && briefOf(point, record?.contract);
  const name = verbatim(brief ? titleOf(brief) : '');
  return [
    ...switchCause(latest, today),
    ...deadlines.map((deadline) => deadlineCause(deadline, point, name, saving, today)),
    ...(saving && record ? savingCause(saving, record.id, callee.costBasis) : []),
  ].map((cause) => ({ ...cause, supplyPointId: point.id, site: nameWithCommodity(point, point.supply) }));
}

/** Not where its sites have signed their next contract, nor where a proposal's own reason speaks of it. */
function isUndecided(quote: Offer, sites: readonly Site[], today: Day): boolean {
  const own = sites.filter(
    ({ point }) => commodityIdOf(point.supply) === commodityIdOf(quote) && isForPod(quote, point.pod),
  );
  const isSettled = ({ history, proposed }: Site): boolean =>
    (history.at(-1)?.contract.since ?? '') > monthOf(today) ||
    proposed.some(
      (offer) => offer.signUntil === quote.signUntil && commissionKey(offer) === commissionKey(quote),
    );
  return own.length === 0 || !own.every(isSettled);
}

/** One for each client who has a reason, the most pressing first. At the desk, without the consultant's notes. */
export function workRows(
  store: Store,
  clients: readonly Client[],
  sites: readonly Site[],
  today: Day,
): WorkRow[] {
  const sitesOf = Map.groupBy(sites, ({ point }) => point.clientId);
  const switches = new Map(
    store.switches
      .all()
      .toReversed()
      .map((one) => [one.supplyPointId, one]),
  );
  const claims = Map.groupBy(store.claims.all(), ({ clientId }) => clientId);
  const quotes = Map.groupBy(store.offers.quotes(), ({ clientId }) => clientId);
  const [marks, calls] = store.desk.state().on ? [] : [store.followUps.marks(), store.followUps.lastCalls()];

  const rows = clients.flatMap((client) => {
    const own = sitesOf.get(client.id) ?? [];
    const undecided = (quotes.get(client.id) ?? [])
      .map(({ offer }) => offer)
      .filter((offer) => (offer.signUntil ?? '') >= today && isUndecided(offer, own, today));
    const general = [
      ...(claims.get(client.id) ?? []).flatMap((claim) => claimCause(claim, today)),
      ...quoteCauses(undecided, today),
    ];
    const reasons = [
      ...own.flatMap((site) => reasonsAt(site, switches.get(site.point.id), today)),
      ...general.map((cause) => ({ ...cause, supplyPointId: null, site: null })),
    ];
    const past = { mark: marks?.get(client.id), lastCall: calls?.get(client.id) };
    return reasons.length > 0 ? rowOf(client, reasons, past, today) : [];
  });
  return ranked(rows, today);
}
