import { dirname, parse } from 'node:path';
import { cancelled } from '@/contract/outcome';
import type { ReportBatch, reportCalls, ReportChoices, ReportFiles } from '@/contract/report';
import type { Client } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { lastWholeMonth } from '@/domain/report/period';
import { writeWhole } from '@/system/disk';
import type { Context, Handlers } from '../context';
import { latestSavings } from '../worklist/latest-savings';
import type { renderReports } from './render-task';

/** A worker takes a while to start, and its papers are held until they are printed. */
const CLIENTS_A_JOB = 10;

function refuseUnfinished({ last }: ReportChoices, { today }: Context): void {
  if (last && last > lastWholeMonth(today()))
    throw new Refusal(msg('report.refusal.unfinished', { month: last }));
}

async function render(
  clients: readonly Client[],
  choices: ReportChoices,
  context: Context,
): ReturnType<typeof renderReports> {
  const { store, jobs, today } = context;
  const latest = latestSavings(store);
  await latest.refresh(jobs, today());
  const points = clients.flatMap(({ id }) => store.supplyPoints.ofClient(id));
  const savings = new Map(points.map(({ id }) => [id, latest.savings.entries.get(id)?.saving ?? null]));
  const order = {
    ...choices,
    file: store.file,
    clientIds: clients.map(({ id }) => id),
    today: today(),
    savings,
  };
  return latest.inTurn(() => jobs.run('report.render', order));
}

async function writeOne(
  client: Client,
  choices: ReportChoices,
  context: Context,
): Promise<ReportFiles | null> {
  const { files, printPdf } = context;
  const [papers = { refused: msg('report.refusal.noSites') }] = await render([client], choices, context);
  if ('refused' in papers) throw new Refusal(papers.refused);
  const pdf = await files.saveWith(`${papers.name}.pdf`, async (path) =>
    writeWhole(path, await printPdf(papers.html)),
  );
  if (!pdf) return null;
  const [workbook] = await files.saveInto(dirname(pdf.path), parse(pdf.name).name, { xlsx: papers.workbook });
  return workbook ? { pdf, workbook } : null;
}

async function writeAll(folder: string, choices: ReportChoices, context: Context): Promise<ReportBatch> {
  const { store, files, printPdf, report, signal } = context;
  const clients = store.clients.all();
  const skipped: ReportBatch['skipped'][number][] = [];
  let first: ReportBatch['first'] = null;
  for (let start = 0; start < clients.length; start += CLIENTS_A_JOB) {
    const some = clients.slice(start, start + CLIENTS_A_JOB);
    const tell = (done: number): void =>
      report({
        done,
        total: clients.length,
        step: msg('report.all.progress', { done: done + 1, total: clients.length }),
      });
    tell(start);
    for (const [at, papers] of (await render(some, choices, context)).entries()) {
      const client = some[at];
      if (!client || signal.aborted) throw cancelled();
      tell(start + at);
      if ('refused' in papers)
        skipped.push({ clientId: client.id, name: client.name, reason: papers.refused });
      else {
        const contents = { pdf: await printPdf(papers.html), xlsx: papers.workbook };
        const [pdf = null] = await files.saveInto(folder, papers.name, contents);
        first ??= pdf;
      }
    }
  }
  return { folder, written: clients.length - skipped.length, first, skipped };
}

export const reportHandlers: Handlers<typeof reportCalls> = {
  async 'report.write'({ clientId, ...choices }, context) {
    refuseUnfinished(choices, context);
    return writeOne(context.store.clients.get(clientId), choices, context);
  },
  async 'report.writeAll'(choices, context) {
    refuseUnfinished(choices, context);
    const folder = await context.files.pickPath({ folder: true });
    return folder === undefined ? null : writeAll(folder, choices, context);
  },
};
