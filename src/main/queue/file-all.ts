import type { Intake } from '@/contract/queue';
import { sameTotal } from '@/domain/bill/identity';
import type { Context } from '../context';
import type { Queued } from '../store/queue';
import { acceptAll, discard } from './accept';
import { readBatch } from './intake';
import { isBillingSheet, splitIntoRows } from './sheets';

/**
 * Reads these files, and files every bill among them that has no question. The rest waits in the queue.
 * Those with an id above `lastBefore` have just come, and so leave with the undo.
 */
export async function fileAll(
  fileIds: readonly number[],
  lastBefore: number,
  context: Context,
): Promise<Intake> {
  const { store } = context;
  const own = new Set(fileIds);
  const unread = (): Queued[] => store.queue.unread().filter(({ fileId }) => own.has(fileId));
  for (let rows = unread(), total = rows.length; rows.length > 0; rows = unread())
    await readBatch(rows, total - rows.length, total, context);

  const sheets: Queued[] = [];
  for (const { id, fileId, kind } of store.queue.outline()) {
    const row = own.has(fileId) && !kind && store.queue.find(id);
    if (!row || !isBillingSheet(row)) continue;
    const rows = await splitIntoRows(row, undefined, context);
    if (!rows) sheets.push(row);
    for (const one of rows ?? []) own.add(one);
  }

  const isNew = (fileId: number): boolean => fileId > lastBefore;
  const bills = store.queue.outline().filter(({ fileId, kind }) => own.has(fileId) && kind === 'bill');
  const clientIds = new Set<number>();
  const { change } = await acceptAll(
    bills.map(({ id }) => id),
    context,
    {
      isKnown(bill, { twinTotal: total, doubt, clientId }) {
        const isKnown = total !== undefined && doubt !== 'other' && sameTotal(bill, { amounts: { total } });
        if (isKnown) clientIds.add(clientId);
        return isKnown;
      },
      // What was in the queue before may hold corrections, and comes back with the undo.
      remove(taken, made) {
        const rows = bills.filter(({ id }) => taken.has(id));
        store.bin.erase(
          'queue',
          rows.flatMap(({ id, fileId }) => (isNew(fileId) ? id : [])),
        );
        store.bin.erase('queued_files', store.queue.emptyFiles());
        discard(
          store,
          rows.flatMap(({ id, fileId }) => (isNew(fileId) ? [] : id)),
          made,
        );
      },
    },
  );
  const left = store.queue.outline().filter(({ fileId }) => own.has(fileId));
  const count = (...kinds: (string | null)[]): number =>
    left.filter(({ kind }) => kinds.includes(kind)).length;
  return {
    change: { ...change, files: [...own].filter(isNew) },
    known: bills.length - count('bill') - change.bills.length,
    waiting: count('bill', 'sheet') + sheets.length,
    refused: count(null) - sheets.length,
    sheets: sheets.map(({ id, name }) => ({ id, name })),
    clientIds: [...new Set([...change.bills.map(({ clientId }) => clientId), ...clientIds])],
  };
}
