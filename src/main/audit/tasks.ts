import { marketWith } from '@/bundled/market';
import type { AuditSummary, ClientAudit } from '@/contract/audit';
import type { Audit, SiteCase } from '@/domain/audit/audit';
import type { Claim } from '@/domain/audit/claim';
import { claimOf, complaintsIn, followClaims } from '@/domain/audit/complaint';
import { auditSites } from '@/domain/audit/run';
import type { Day } from '@/domain/calendar/dates';
import { dotted, msg } from '@/domain/message';
import { roundEuro, sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import type { Language } from '@/locales/catalogue';
import type { Report } from '../jobs/jobs';
import { sound } from '../store/codec';
import { readStore } from '../store/read';
import type { Store } from '../store/store';
import { sitesOf, waitingBills } from './audit';
import { unsignedIn } from './signing';

// Each reads the store itself, so that the main process has nothing to gather.

interface Order {
  readonly file: string;
  readonly today: Day;
}
type ClientOrder = Order & { readonly clientId: number };

/** Counts the bills as they are checked. */
function counter(sites: readonly SiteCase[], report: Report): () => void {
  const total = sumBy(sites, ({ bills }) => bills.length);
  let done = 0;
  return () => report({ done: done++, total, step: msg('audit.checking', { done, total }) });
}

function withAudit<Result>(
  { file, today, clientId }: ClientOrder,
  report: Report,
  use: (audit: Audit, store: Store) => Result,
): Result {
  return readStore(file, (store) => {
    const sites = sitesOf(store, clientId, waitingBills(store, today));
    return use(auditSites(sites, counter(sites, report)), store);
  });
}

export function auditTask(order: ClientOrder, report: Report): ClientAudit {
  return withAudit(order, report, (audit, store) => ({
    ...audit,
    ...followClaims(audit, store.claims.ofClient(order.clientId), order.today),
    clientName: store.clients.get(order.clientId).name,
    bills: audit.bills.map(({ check: _check, contract: _contract, ...bill }) => bill),
    unsigned: unsignedIn(audit),
  }));
}

export function overviewTask(
  { file, today, only }: Order & { readonly only?: readonly number[] },
  report: Report,
): { clients: AuditSummary[]; unplaced: number } {
  return readStore(file, (store) => {
    const [waiting, market] = [waitingBills(store, today), marketWith(store.market.records())];
    const billed = new Set(store.claims.clientsToAudit());
    const cases = sound(
      store.clients.all().filter(({ id }) => billed.has(id) && (only?.includes(id) ?? true)),
      (client) => ({ client, sites: sitesOf(store, client.id, waiting, market) }),
    );
    const onBill = counter(
      cases.flatMap(({ sites }) => sites),
      report,
    );
    const clients = cases.map(({ client, sites }): AuditSummary => {
      const audit = auditSites(sites, onBill);
      const { claims, stillOwed, stillContested } = followClaims(
        audit,
        store.claims.ofClient(client.id),
        today,
      );
      const bills = audit.bills.filter(({ role }) => role === 'bill');
      return {
        clientId: client.id,
        clientName: client.name,
        sites: sites.length,
        bills: bills.length,
        unchecked: bills.filter(({ verdict }) => verdict === 'unchecked').length,
        withoutContract: bills.filter(({ check }) => check?.needsContract).length,
        findings: audit.findings.length,
        stillOwed,
        contested: stillContested,
        refunded: roundEuro(sumBy(claims, ({ refunded }) => refunded)),
        openClaims: claims.filter(({ outstanding }) => outstanding > 0).length,
      };
    });
    const unplaced = only ? [] : [...(waiting.get(null) ?? []), ...(waiting.get(undefined) ?? [])];
    return {
      clients: clients.sort((a, b) => b.stillOwed - a.stillOwed || b.contested - a.contested),
      unplaced: unplaced.length,
    };
  });
}

export async function workbookTask(
  order: ClientOrder & { readonly language: Language },
  report: Report,
): Promise<Uint8Array> {
  const { writeAuditBook } = await import('@/formats/audit/workbook');
  const followed = withAudit(order, report, (audit, store) => ({
    audit,
    ...followClaims(audit, store.claims.ofClient(order.clientId), order.today),
  }));
  return writeAuditBook({ ...order, ...followed });
}

/** For the unclaimed items of some `findings`, or for the `items` of a claim. */
export async function letterTask(
  order: ClientOrder & {
    readonly language: Language;
    readonly findings?: readonly string[];
    readonly items?: readonly string[];
  },
  report: Report,
): Promise<{ bytes: Uint8Array; claims: Claim[] }> {
  const letters = withAudit(order, report, (audit, store) => {
    const [own, claimed] = [
      new Set(order.items),
      new Set(store.claims.ofClient(order.clientId).flatMap(({ items }) => items)),
    ];
    const complaints = complaintsIn(
      audit,
      ({ key }, finding) =>
        own.has(key) || (!claimed.has(key) && (order.findings?.includes(finding.key) ?? false)),
    );
    const { company, consultantName, email, phone } = store.settings.get();
    return { audit, complaints, consultant: dotted(company, consultantName, email, phone) };
  });
  if (letters.complaints.length === 0) throw new Refusal(msg('audit.nothingToClaim'));
  const { writeLetters } = await import('@/formats/audit/letter');
  return { bytes: await writeLetters({ ...order, ...letters }), claims: letters.complaints.map(claimOf) };
}
