import { marketWith } from '@/bundled/market';
import { auditSites } from '@/domain/audit/run';
import type { Day, Month } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { addressingSchema } from '@/domain/proposal/proposal';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { auditedSite, billsChecked, refundsIn, unclaimedIn } from '@/domain/report/audited';
import { lastMonthRead, monthsUpTo } from '@/domain/report/period';
import type { AcceptedProposal } from '@/domain/report/promise';
import { yearlyReport } from '@/domain/report/report';
import type { SiteCase } from '@/domain/report/site';
import type { Saving } from '@/domain/worklist/savings';
import type { AddressedReport } from '@/formats/report/words';
import { sitesOf, waitingBills } from '../audit/audit';
import { promiseBehind } from '../bills/promised';
import { supplyCase } from '../clients/cases';
import type { Store } from '../store/store';

export interface Occasion {
  readonly last: Month | null;
  readonly today: Day;
  /** The work list's better offers, by supply point. */
  readonly savings: ReadonlyMap<number, Saving | null>;
}

function acceptedBy(store: Store, clientId: number): AcceptedProposal[] {
  return store.proposals.list(clientId).flatMap(({ id, state, number, saving, months }) => {
    if (state !== 'accepted' || saving === null) return [];
    const switches = store.switches.ofProposal(id);
    const switched = store.proposals
      .get(id)
      .points.filter(({ place }) => switches.some(({ supplyPointId }) => supplyPointId === place.id));
    return { number, saving, months, switches, exitFees: sumBy(switched, (point) => point.switchingCost) };
  });
}

/** Gives each client's report, or refuses one that would have nothing in it. */
export function reporter(
  store: Store,
  { last: chosen, today, savings }: Occasion,
): (clientId: number) => AddressedReport {
  const [market, waiting] = [marketWith(store.market.records()), waitingBills(store, today)];
  return (clientId) => {
    const points = store.supplyPoints.ofClient(clientId);
    if (points.length === 0) throw new Refusal(msg('report.refusal.noSites'));
    const cases = points.map(({ id }) => supplyCase(store, id, today));
    const last =
      chosen ??
      lastMonthRead(
        cases.flatMap(({ consumption }) => consumption.months),
        today,
      );
    const months = monthsUpTo(last);
    const audit = auditSites(sitesOf(store, clientId, waiting, market));
    const claims = store.claims.ofClient(clientId);
    const refunds = refundsIn(audit, claims);
    const sites = cases.map(({ supplyPoint, consumption, contracts }): SiteCase => {
      const { id, supply } = supplyPoint;
      const promises = contracts.flatMap((record) => {
        const promise = promiseBehind(store, record);
        return promise ? [[record.id, promise] as const] : [];
      });
      return {
        ...auditedSite(audit, refunds, id, supply, months[0] ?? last),
        supplyPoint,
        consumption,
        contracts,
        injected: store.consumption.injected(id),
        promises: new Map(promises),
        better: savings.get(id) ?? null,
      };
    });
    const proposals = acceptedBy(store, clientId);
    const switches = store.switches.ofClient(clientId);
    const found = { unclaimed: unclaimedIn(audit, claims), checkedBills: billsChecked(audit, months) };
    const report = yearlyReport({ sites, claims, proposals, switches, ...found }, last, today, market);
    const isBlank = report.sites.every((site) =>
      site.months.every(({ used, injected, billed }) => (used ?? injected ?? billed) === null),
    );
    if (isBlank) throw new Refusal(msg('report.refusal.nothing', { from: months[0] ?? last, to: last }));
    // The schema keeps only the fields that a letterhead has, so the consultant's notes stay behind.
    const parties = { client: store.clients.get(clientId), consultant: store.settings.get() };
    return { ...report, ...addressingSchema.pick({ client: true, consultant: true }).parse(parties) };
  };
}
