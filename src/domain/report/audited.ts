import { amountOf, type Audit, type Cell, type Finding, type FindingItem } from '../audit/audit';
import type { KeptClaim } from '../audit/claim';
import { periodOf } from '../audit/periods';
import { daysIn, splitByMonth } from '../bill/usage';
import { monthOf, type Month } from '../calendar/dates';
import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { vatRecoveredBy, type Supply } from '../supply';
import type { BilledMonth, SiteCase } from './site';

// What a report takes from the audit, whose amounts all hold their VAT.

/**
 * The part of each overcharge that a claim has had refunded, by its bill's days. A credit note that is kept has already
 * left the audit's findings, so only the refund beyond it counts. A refund goes first to what is proved.
 */
export function refundsIn({ findings }: Audit, claims: readonly KeptClaim[]): FindingItem[] {
  return claims.flatMap((claim) => {
    const keys = new Set(claim.items);
    const left = (kind: Finding['kind']): FindingItem[] =>
      findings.flatMap((one) => (one.kind === kind ? one.items.filter(({ key }) => keys.has(key)) : []));
    const owed = left('owed');
    const credited = Math.max(0, claim.amount - amountOf([...owed, ...left('contest')]));
    const part = Math.min(1, roundEuro(claim.refunded - credited) / amountOf(owed));
    return part > 0 ? owed.map((item) => ({ ...item, amount: part * (item.amount ?? 0) })) : [];
  });
}

function refundedIn(month: Month, refunds: readonly FindingItem[]): number {
  return sumBy(refunds, (item) => {
    const period = periodOf(item);
    const part = period && splitByMonth(period).find(({ from }) => monthOf(from) === month);
    return part ? ((item.amount ?? 0) * daysIn(part)) / daysIn(period) : 0;
  });
}

function billedIn(
  cell: Cell,
  recovered: number,
  checked: ReadonlySet<number>,
  refunds: readonly FindingItem[],
): BilledMonth {
  const owed = Math.max(0, cell.owed - roundEuro(refundedIn(cell.month, refunds)));
  const cost = cell.billed - cell.vat * recovered;
  return {
    cost: roundEuro(cost),
    share: cell.coverage,
    used: cell.used,
    excess: cell.billed ? roundEuro((owed * cost) / cell.billed) : 0,
    checked: cell.coverage === 1 && cell.billIds.every((id) => checked.has(id)),
  };
}

function adviceOf({ cause, items }: Finding, siteId: number, first: Month): Message[] {
  const own = items.filter((item) => item.siteId === siteId && monthOf(item.to ?? '') >= first);
  const amount = sumBy(own, (item) => item.amount ?? 0);
  if (own.length === 0) return [];
  if (cause === 'reactive-penalty') return [msg('report.step.reactive', { amount })];
  if (cause === 'idle') return [msg('report.step.idle', { amount })];
  return cause === 'estimates' ? [msg('report.step.estimates')] : [];
}

/** Of one supply point, for a report that begins with the month `first`. */
export function auditedSite(
  audit: Audit,
  refunds: readonly FindingItem[],
  id: number,
  supply: Supply,
  first: Month,
): Pick<SiteCase, 'billed' | 'advice'> {
  const cells = audit.sites.find((site) => site.id === id)?.cells ?? [];
  const refunded = refunds.filter(({ siteId }) => siteId === id);
  const checked = new Set(
    audit.bills
      .filter(
        ({ siteId, role, check }) => siteId === id && (role !== 'bill' || (check && !check.needsContract)),
      )
      .map((bill) => bill.id),
  );
  return {
    billed: new Map(
      cells
        .filter(({ coverage, billed }) => coverage > 0 || billed !== 0)
        .map((cell) => [cell.month, billedIn(cell, vatRecoveredBy(supply), checked, refunded)]),
    ),
    advice: audit.findings.flatMap((finding) => adviceOf(finding, id, first)),
  };
}

/** What is proved to be owed, and is in no claim yet. */
export function unclaimedIn({ findings }: Audit, claims: readonly KeptClaim[]): number {
  const claimed = new Set(claims.flatMap(({ items }) => items));
  const owed = findings.flatMap(({ kind, items }) => (kind === 'owed' ? items : []));
  return amountOf(owed.filter(({ key }) => !claimed.has(key)));
}

export function billsChecked({ bills }: Audit, months: readonly Month[]): number {
  const isWithin = (day = ''): boolean => months.includes(monthOf(day));
  return bills.filter(
    ({ role, verdict, bill }) =>
      role === 'bill' && verdict !== 'unchecked' && (isWithin(bill.from) || isWithin(bill.to)),
  ).length;
}
