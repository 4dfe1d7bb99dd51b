import { SHEET_WAITS, type SheetMapping } from '@/domain/bill/sheet';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Context } from '../context';
import type { Jobs } from '../jobs/jobs';
import type { Queued } from '../store/queue';
import type { Store } from '../store/store';
import { storeFiles } from './intake';

export const isBillingSheet = ({ refusal }: Queued): boolean => refusal?.key === SHEET_WAITS;

/** The files of the waiting spreadsheets that name a client's supply point. They may hold other clients' rows too. */
export async function sheetsNaming(store: Store, jobs: Jobs, clientId: number): Promise<number[]> {
  const pods = store.supplyPoints.ofClient(clientId).flatMap(({ pod }) => pod || []);
  const found = [];
  for (const { fileId } of pods.length > 0 ? store.queue.list().filter(isBillingSheet) : [])
    if (await jobs.run('queue.sheetNames', { file: store.queue.file(fileId), pods })) found.push(fileId);
  return found;
}

/** Puts a billing spreadsheet's rows in its place in the queue, and gives their files. Null where its columns are not known. */
export async function splitIntoRows(
  row: Queued,
  mapping: SheetMapping | undefined,
  context: Context,
): Promise<number[] | null> {
  const { store, jobs } = context;
  if (!isBillingSheet(row)) throw new Refusal(msg('review.gone'));
  const file = store.queue.file(row.fileId);
  const split = await jobs.run('queue.splitSheet', { file, mapping, remembered: store.bills.mappings() });
  if (!split) return null;
  return storeFiles(split.rows, row.supplyPointId, context, () => {
    store.bills.rememberMapping(split.signature, split.mapping);
    store.bin.erase('queued_files', [row.fileId]);
  });
}
