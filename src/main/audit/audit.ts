import { marketWith } from '@/bundled/market';
import type { GivenBill, SiteCase } from '@/domain/audit/audit';
import type { Day } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import type { BillForm } from '@/domain/review/reading';
import { commodityIdOf } from '@/domain/units';
import { checkerOf } from '../bills/checks';
import { reviewer } from '../queue/review';
import type { Store } from '../store/store';

/** The bills that wait for an answer, by the supply point that they are for. */
export function waitingBills(store: Store, today: Day): Map<number | null | undefined, GivenBill[]> {
  const review = reviewer(store, today);
  const waiting = store.queue
    .list()
    .filter(({ reading }) => reading?.kind === 'bill')
    .map((row) => {
      const { form, context, questions } = review(row);
      const { evidence: _evidence, ...bill } = form as BillForm;
      const doubt = msg('audit.reason.waiting', {
        questions: questions.slice(0, 1).map(({ text }) => text),
      });
      return { id: -row.id, file: row.name, bill, doubt, siteId: context.owner?.supplyPointId };
    });
  return Map.groupBy(waiting, ({ siteId }) => siteId);
}

/** A client's supply points, each with its kept bills and those that wait. */
export function sitesOf(
  store: Store,
  clientId: number,
  waiting: ReturnType<typeof waitingBills>,
  market = marketWith(store.market.records()),
): SiteCase[] {
  const { name, taxCode, vatNumber, address } = store.clients.get(clientId);
  const holder = { name, taxCode, vatNumber, address };
  return store.supplyPoints.ofClient(clientId).map((point) => {
    const { id, pod, label, supply, hints } = point;
    const kept = store.bills.ofSupplyPoint(id).map((one) => ({ id: one.id, file: one.name, bill: one.bill }));
    const months = store.consumption.months(id);
    const check = checkerOf(store, point, market, months);
    return {
      ...{ id, holder, pod, label, supply, address: point.address, commodity: commodityIdOf(supply) },
      bills: [...kept.toReversed(), ...(waiting.get(id) ?? [])],
      months,
      metered: store.consumption.meteredMonths(id),
      closedMonths: hints.closedMonths,
      check: ({ bill }, standIn) => check(bill, standIn),
    };
  });
}
