import type { Day } from '../calendar/dates';
import { msg } from '../message';
import { roundEuro } from '../numbers';
import { amountOf, type Audit, type Finding, type FindingItem, type Holder } from './audit';
import { NOT_SENT, standingOf, type Claim, type ClaimStanding, type KeptClaim } from './claim';

/** What one holder puts to one seller. */
export interface Complaint {
  readonly holder: Holder;
  readonly supplier: string;
  readonly findings: readonly Finding[];
  readonly amount: number;
}

/** The chosen items of an audit, by holder and seller. */
export function complaintsIn(
  { findings, sites }: Audit,
  isChosen: (item: FindingItem, finding: Finding) => boolean,
): Complaint[] {
  const holders = new Map(sites.map(({ id, holder }) => [id, holder]));
  const chosen = findings.flatMap((finding) => {
    const items = finding.kind === 'advice' ? [] : finding.items.filter((item) => isChosen(item, finding));
    const holder = holders.get(items[0]?.siteId ?? NaN);
    return holder ? { holder, finding: { ...finding, items, amount: amountOf(items) } } : [];
  });
  const groups = Map.groupBy(chosen, ({ holder, finding }) =>
    JSON.stringify([holder.name, finding.supplier]),
  );
  return [...groups.values()].flatMap((own) => {
    const all = own.map(({ finding }) => finding);
    return own.slice(0, 1).map(({ holder, finding }) => ({
      holder,
      supplier: finding.supplier,
      findings: all,
      amount: amountOf(all),
    }));
  });
}

export function claimOf({ supplier, findings, amount }: Complaint): Claim {
  return {
    ...NOT_SENT,
    supplier,
    amount,
    causes: [...new Set(findings.map(({ cause }) => cause))].map((cause) => msg(`audit.cause.${cause}`)),
    items: findings.flatMap(({ items }) => items.map(({ key }) => key)),
    isDoubleBilling: findings.every(({ cause }) => cause === 'double'),
  };
}

export interface FollowedClaim extends KeptClaim, ClaimStanding {
  /** How much of it no longer stands, where credit notes have come. */
  readonly credited: number;
}

/** The claims as they stand, and what is owed once their refunds and those that were given up are taken off. */
export function followClaims(
  audit: Audit,
  kept: readonly KeptClaim[],
  today: Day,
): { claims: FollowedClaim[]; stillOwed: number; stillContested: number } {
  const standing = audit.findings.flatMap(({ kind, items }) =>
    kind === 'advice' ? [] : items.map((item) => ({ ...item, kind })),
  );
  const hasCredits = audit.bills.some(({ adjusted }) => adjusted < 0);
  let [settled, contested] = [0, amountOf(standing.filter(({ kind }) => kind === 'contest'))];
  const claims = kept.map((claim): FollowedClaim => {
    const [now, keys] = [standingOf(claim, today), new Set(claim.items)];
    const left = standing.filter(({ key }) => keys.has(key));
    settled += Math.max(0, amountOf(left.filter(({ kind }) => kind === 'owed')) - now.outstanding);
    if (now.outstanding === 0) contested -= amountOf(left.filter(({ kind }) => kind === 'contest'));
    return {
      ...claim,
      ...now,
      credited: hasCredits ? Math.max(0, roundEuro(claim.amount - amountOf(left))) : 0,
    };
  });
  return {
    claims,
    stillOwed: Math.max(0, roundEuro(audit.owed - settled)),
    stillContested: Math.max(0, roundEuro(contested)),
  };
}
