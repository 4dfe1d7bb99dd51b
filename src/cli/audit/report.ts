import type { Audit, AuditedBill, SitePeriod } from '@/domain/audit/audit';
import { dotted, msg, type Message } from '@/domain/message';
import { checkJson, uncheckedJson } from '../bills/check';
import { namedFor } from '../named';
import { right, type Output } from '../output';

function billJson(audited: AuditedBill, pod: string | undefined): object {
  const { file, bill, check, reason, role, verdict, excess, adjusted, correctedBy } = audited;
  const [differences, unproved] = [audited.differences, audited.unproved].map((some) =>
    some.map(({ code, message, amount }) => ({ code, message, amount })),
  );
  const summary = (sentence: Message): Message =>
    excess === check?.excess ? sentence : msg('audit.revised', { verdict, excess: Math.abs(excess) });
  const fields = check
    ? {
        ...checkJson(check),
        verdict,
        summary: summary(check.sentence),
        excess,
        differences,
        unproved,
        warnings: check.notes,
      }
    : uncheckedJson(bill, reason ?? msg('bills.unchecked'));
  const { number, issuedOn, supplier, estimated } = bill;
  // Gas has `pdr` as well, but a program may look for every supply point under one name.
  return {
    file,
    pod,
    ...namedFor(bill, { pod, number, issuedOn, supplier, estimated, role, ...fields, adjusted, correctedBy }),
  };
}

/** The result of `audit --json`, but for `unread` and `warnings`. */
export function auditJson({ sites, bills, gaps, overlaps, findings, excess, owed }: Audit): object {
  const pods = new Map(sites.map(({ id, pod }) => [id, pod || undefined]));
  const files = new Map(bills.map(({ id, file }) => [id, file]));
  const placed = ({ siteId, from, to }: SitePeriod): object => ({ pod: pods.get(siteId), from, to });
  return {
    bills: bills.map((one) => billJson(one, pods.get(one.siteId))),
    gaps: gaps.map(placed),
    overlaps: overlaps.map(placed),
    findings: findings.map(({ cause, kind, supplier, amount, items }) => ({
      cause,
      kind,
      title: msg(`audit.cause.${cause}`),
      supplier: supplier || undefined,
      amount,
      items: items.map(({ siteId, billId = NaN, from, to, amount: own, detail }) => ({
        pod: pods.get(siteId),
        file: files.get(billId),
        from,
        to,
        amount: own,
        detail,
      })),
    })),
    excess,
    owed,
  };
}

export function printAudit({ sites, bills, findings, owed }: Audit, out: Output): void {
  const { t } = out;
  const standing = bills.filter(({ role }) => role === 'bill');
  out.line(msg('audit.headline', { bills: standing.length, sites: sites.length, owed }));
  out.line();
  const verdicts = ['right', 'partly', 'overcharged', 'undercharged', 'unchecked'] as const;
  const bySite = Map.groupBy(standing, ({ siteId }) => siteId);
  out.table(
    [t('audit.column.site'), ...verdicts.map((verdict) => right(t(`audit.state.${verdict}`)))],
    sites.map(({ id, pod, label }) => [
      dotted(pod, label) || '?',
      ...verdicts.map((verdict) =>
        String(bySite.get(id)?.filter((one) => one.verdict === verdict).length ?? 0),
      ),
    ]),
  );
  if (findings.length > 0) {
    out.line();
    out.table(
      [
        t('audit.column.finding'),
        t('audit.column.result'),
        t('audit.column.supplier'),
        right(t('audit.column.count')),
        right(t('audit.column.amount')),
      ],
      findings.map(({ cause, kind, supplier, items, amount }) => [
        t(`audit.cause.${cause}`),
        t(`audit.kind.${kind}`),
        supplier,
        String(items.length),
        out.number(amount, 'euro'),
      ]),
    );
  }
  const unchecked = standing.filter(({ verdict }) => verdict === 'unchecked');
  if (unchecked.length > 0) out.line();
  for (const { file, reason } of unchecked)
    if (reason) out.line(msg('common.located', { at: file, cause: reason }));
}
