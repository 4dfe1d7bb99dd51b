import { roundEuro, sumBy } from '../numbers';
import { supplierKey } from '../offer/suppliers';
import { amountOf, FINDING_KINDS, type Audit, type Finding, type SiteCase, type SitePlace } from './audit';
import { differencesIn, doublesIn, lapsedIn, overlapsIn, type Found } from './faults';
import { cellsOf, daysOfBill, gridMonths } from './grid';
import { patternsIn } from './patterns';
import { gapsBetween, joinedPeriods, periodOf } from './periods';
import { auditBills } from './verdicts';

/** One finding for each cause, seller and holder. */
function findingsOf(found: readonly Found[], sites: readonly SitePlace[]): Finding[] {
  const holders = new Map(sites.map(({ id, holder }) => [id, holder.name]));
  const sellers = new Map(found.map(({ supplier }) => [supplierKey(supplier), supplier]));
  const groups = Map.groupBy(found, ({ kind, cause, supplier, siteId }) =>
    JSON.stringify([kind, cause, supplierKey(supplier), holders.get(siteId)]),
  );
  return [...groups]
    .flatMap(([key, own]) =>
      own.slice(0, 1).map(({ cause, kind, supplier }) => ({
        key,
        cause,
        kind,
        supplier: sellers.get(supplierKey(supplier)) ?? '',
        amount: own.some(({ amount }) => amount !== null) ? amountOf(own) : null,
        items: own.map(({ cause: _cause, kind: _kind, supplier: _supplier, ...item }) => item),
      })),
    )
    .sort(
      (a, b) =>
        FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind) || (b.amount ?? 0) - (a.amount ?? 0),
    );
}

/** Checks every bill of these supply points, and says what they show together. `onBill` is called before each. */
export function auditSites(sites: readonly SiteCase[], onBill: () => void = () => undefined): Audit {
  const inOrder = sites.toSorted(
    (a, b) =>
      a.holder.name.localeCompare(b.holder.name) ||
      a.commodity.localeCompare(b.commodity) ||
      a.pod.localeCompare(b.pod),
  );
  const stories = inOrder.map((site) => {
    const bills = auditBills(site, onBill);
    const gaps = gapsBetween(bills.flatMap(({ role, bill }) => (role === 'bill' && periodOf(bill)) || []));
    const doubled = overlapsIn(bills);
    const found = [
      ...differencesIn(site, bills),
      ...doublesIn(site, doubled),
      ...lapsedIn(site, bills),
      ...patternsIn(site, bills, gaps),
    ];
    const { id, holder, pod, label, address, commodity, supply } = site;
    const place = { id, holder, pod, label, address, commodity, supply };
    return { place, bills, gaps, overlaps: joinedPeriods(doubled), found };
  });
  const bills = stories.flatMap((story) => story.bills);
  // A credit note that is netted in full adds no month of its own.
  const months = gridMonths(
    bills.flatMap((one) => ((one.role === 'bill' || one.net !== 0) && daysOfBill(one)) || []),
  );
  const findings = findingsOf(
    stories.flatMap(({ found }) => found),
    sites,
  );
  const bySite = (kind: 'gaps' | 'overlaps'): Audit['gaps'] =>
    stories.flatMap((story) => story[kind].map((period) => ({ ...period, siteId: story.place.id })));
  return {
    months,
    sites: stories.map((story) => ({ ...story.place, cells: cellsOf(story, months) })),
    bills,
    gaps: bySite('gaps'),
    overlaps: bySite('overlaps'),
    findings,
    excess: roundEuro(sumBy(bills, ({ excess }) => Math.max(0, excess))),
    owed: amountOf(findings.filter(({ kind }) => kind === 'owed')),
  };
}
