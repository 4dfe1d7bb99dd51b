import { amountOf, type Audit } from '@/domain/audit/audit';
import { complaintsIn } from '@/domain/audit/complaint';
import { auditSites } from '@/domain/audit/run';
import { podKey } from '@/domain/identifiers';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { commodityIdOf } from '@/domain/units';
import { writeWhole } from '@/system/disk';
import { keepHeapTight } from '@/system/heap';
import { today } from '@/system/today';
import { doubtOf } from '../bills/case';
import { billsUnder, type UnreadFile } from '../bills/read';
import type { AuditOptions } from './options';
import { loadMarketData } from '../market-data';
import { Output } from '../output';
import { listedSites } from '../tender/sites';
import { auditJson, printAudit } from './report';
import { sitesOf, type ReadBill } from './sites';

/** A count on a terminal, which the next line overwrites. */
function showProgress(out: Output, message?: Message): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${message ? out.t(message) : ''}`);
}

async function readAll(
  paths: readonly string[],
  options: AuditOptions,
  isListed: (pod?: string) => boolean,
  out: Output,
): Promise<{ bills: ReadBill[]; unread: UnreadFile[] }> {
  const [bills, unread]: [ReadBill[], UnreadFile[]] = [[], []];
  const { pod, commodity } = options;
  for await (const one of billsUnder(paths, options)) {
    showProgress(out, msg('audit.cli.reading', { count: bills.length + unread.length + 1 }));
    if ('reason' in one) {
      unread.push(one);
      continue;
    }
    const { file, isTyped } = one;
    if (
      (pod && podKey(one.bill.pod ?? '') !== podKey(pod)) ||
      (commodity && commodityIdOf(one.bill) !== commodity)
    )
      continue;
    // The list settles a doubt about the power.
    const doubts = one.doubts.filter(({ field }) => field !== 'kW' || !isListed(one.bill.pod));
    // A copy, since a slice of a file's text would keep the whole of it in memory.
    bills.push({
      id: bills.length,
      file,
      isTyped,
      bill: structuredClone(one.bill),
      doubt: doubtOf({ ...one, doubts }, options, out),
    });
  }
  return { bills, unread };
}

async function writeLetter(
  audit: Audit,
  { letter, consultant = '' }: AuditOptions,
  out: Output,
): Promise<Message[]> {
  if (!letter) return [];
  const complaints = complaintsIn(audit, () => true);
  if (complaints.length === 0) return [msg('audit.cli.noLetter')];
  const { writeLetters } = await import('@/formats/audit/letter');
  await writeWhole(
    letter,
    await writeLetters({ audit, complaints, consultant, today: today(), language: out.language }),
  );
  if (!out.wantsJson) out.line(msg('audit.cli.written', { path: letter }));
  const amount = amountOf(audit.findings.filter(({ kind }) => kind === 'contest'));
  return amount > 0 ? [msg('audit.cli.contested', { amount })] : [];
}

export async function runAudit(paths: readonly string[], options: AuditOptions): Promise<void> {
  keepHeapTight();
  const out = new Output(options);
  const { market, warnings: marketNotes } = await loadMarketData(options.marketData);
  const { listed, warnings: listNotes } = options.sites
    ? await listedSites({ ...options, sites: options.sites }, out)
    : { listed: [], warnings: [] };
  const pods = new Set(listed.map(({ pod }) => podKey(pod)));
  const { bills, unread } = await readAll(paths, options, (pod = '') => pods.has(podKey(pod)), out);
  if (bills.length + unread.length === 0)
    throw new Refusal(msg('audit.cli.noBills'), { file: paths.join(', ') });
  const { sites, warnings: siteNotes } = await sitesOf(bills, listed, options, market);
  let done = 0;
  const audit = auditSites(sites, () =>
    showProgress(out, msg('audit.checking', { done: ++done, total: bills.length })),
  );
  showProgress(out);

  if (!out.wantsJson) printAudit(audit, out);
  if (options.xlsx) {
    const { writeAuditBook } = await import('@/formats/audit/workbook');
    await writeWhole(
      options.xlsx,
      await writeAuditBook({ audit, unread, today: today(), language: out.language }),
    );
    if (!out.wantsJson) out.line(msg('audit.cli.written', { path: options.xlsx }));
  }
  const count = audit.bills.filter(({ check }) => check?.needsContract).length;
  const warnings = out.warn([
    ...marketNotes,
    ...listNotes,
    ...siteNotes,
    ...unread.map(({ file, reason }) => msg('common.located', { at: file, cause: reason })),
    ...(count > 0 ? [msg('audit.withoutContract', { count })] : []),
    ...(await writeLetter(audit, options, out)),
  ]);
  if (out.wantsJson) out.json({ ...auditJson(audit), unread, warnings });
}
