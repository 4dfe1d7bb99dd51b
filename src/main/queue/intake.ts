import { availableParallelism } from 'node:os';
import { setImmediate as breathe } from 'node:timers/promises';
import { cancelled, isCancelled } from '@/contract/outcome';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal, unlessRefused } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { isSdiMetadata } from '@/formats/invoice/electronic/metadata';
import { kindOf } from '@/formats/table/kind';
import { unpackEach, type Unopened } from '@/formats/table/unpack';
import type { Context } from '../context';
import { logError } from '../log';
import type { FileOutcome, Queued } from '../store/queue';
import type { Share } from './read-task';
import { isShown } from './review';
import { teach } from './teaching';

/** Each batch is stored as it ends, so a Cancel wastes little. A page takes as long as forty electronic invoices. */
const BATCH = { pages: 12, invoices: 500, bytes: 8_000_000 };

export type Arrival = (InputFile & { readonly outcome?: FileOutcome }) | Unopened;

/** Lets the window be served, and ends the work if it has been cancelled. */
export async function pause({ signal }: Context): Promise<void> {
  await breathe();
  if (signal.aborted) throw cancelled();
}

/** Stores files some hundreds at a time, as a commit waits for the disk. Gives their ids. `finish` is committed with the last. */
export async function storeFiles(
  arrivals: AsyncIterable<Arrival> | Iterable<Arrival>,
  supplyPointId: number | null,
  context: Context,
  finish?: () => void,
): Promise<number[]> {
  const { store, today } = context;
  const fileIds = new Set<number>();
  const add = (file: Arrival): number => {
    const isRefused = 'refusal' in file;
    const fileId = store.queue.add(
      isRefused ? { ...file, bytes: new Uint8Array() } : file,
      today(),
      supplyPointId,
    );
    const outcome = isRefused ? { refusal: file.refusal.reason } : file.outcome;
    if (outcome) store.queue.settle(fileId, outcome);
    fileIds.add(fileId);
    return fileId;
  };
  const held: Arrival[] = [];
  let bytes = 0;
  const flush = (): void =>
    store.transaction(() => store.desk.admit('queued_files', ...held.splice(0).map(add)));
  for await (const file of arrivals) {
    bytes += 'bytes' in file ? file.bytes.length : 0;
    if (held.push(file) < BATCH.invoices && bytes < BATCH.bytes) continue;
    flush();
    bytes = 0;
    await pause(context);
  }
  store.transaction(() => {
    flush();
    finish?.();
  });
  return [...fileIds];
}

async function* arrivalsOf(tokens: readonly string[], { files, report }: Context): AsyncGenerator<Arrival> {
  let metadata: InputFile | undefined;
  let count = 0;
  for (const [at, token] of tokens.entries()) {
    if (at % 100 === 0) report({ done: at, total: tokens.length, step: msg('intake.storing') });
    const name = files.nameOf(token);
    const leaves = await unlessRefused(
      async () => unpackEach(await files.read(token)),
      (refusal) => [{ name, refusal }],
    );
    const before = count;
    for (const leaf of leaves) {
      count++;
      if ('bytes' in leaf && isSdiMetadata(leaf)) metadata = leaf;
      else yield leaf;
    }
    if (count === before) yield { name, refusal: new Refusal(msg('portal.emptyArchive')) };
  }
  // On its own it is refused as what it is.
  if (metadata && count === 1) yield metadata;
}

/** Every file is in the store before any is read, so that neither a Cancel nor a restart loses one. */
export const addFiles = (
  tokens: readonly string[],
  supplyPointId: number | null,
  context: Context,
): Promise<number[]> => storeFiles(arrivalsOf(tokens, context), supplyPointId, context);

/** Where a batch brings its worker down, it is halved until only the culprit is refused. */
async function outcomesOf(
  files: readonly InputFile[],
  share: Share | null,
  context: Context,
): Promise<FileOutcome[]> {
  try {
    return await context.jobs.run('queue.read', { files, share, storeFile: context.store.file });
  } catch (error) {
    if (isCancelled(error)) throw error;
    if (files.length === 1) {
      logError(context.vault.home, 'queue.read', error);
      return [{ refusal: error instanceof Refusal ? error.reason : msg('platform.unexpected') }];
    }
    const half = Math.ceil(files.length / 2);
    return [
      ...(await outcomesOf(files.slice(0, half), null, context)),
      ...(await outcomesOf(files.slice(half), null, context)),
    ];
  }
}

type Batch = (InputFile & { readonly fileId: number })[];

const isLight = ({ bytes }: InputFile): boolean => ['markup', 'signed'].includes(kindOf(bytes));

/** A batch for each worker. A second one costs 150 MB, which only thousands of invoices are worth, and no scan. */
function nextBatches(unread: readonly Queued[], total: number, { store }: Context): Batch[] {
  const lanes = total > 2 * BATCH.invoices && availableParallelism() > 1 ? 2 : 1;
  const files: Batch = [];
  let [pages, bytes] = [0, 0];
  for (const { fileId } of unread.slice(0, lanes * BATCH.invoices)) {
    if (pages >= BATCH.pages || bytes >= (pages > 0 ? 1 : lanes) * BATCH.bytes) break;
    const file = store.queue.file(fileId);
    files.push({ ...file, fileId });
    pages += Number(!isLight(file));
    bytes += file.bytes.length;
  }
  const batches = lanes > 1 && pages === 0 ? [files.splice(0, Math.ceil(files.length / 2)), files] : [files];
  return batches.filter(({ length }) => length > 0);
}

/** Reads the next of these rows' files, and says how many it took. `done` of `total` have been read before. */
export async function readBatch(
  unread: readonly Queued[],
  done: number,
  total: number,
  context: Context,
): Promise<number> {
  const { store } = context;
  const batches = nextBatches(unread, total, context);
  const size = sumBy(batches, ({ length }) => length);
  // The first worker tells the progress of both.
  const read = await Promise.all(
    batches.map((files, lane) => outcomesOf(files, lane === 0 ? { done, size, total } : null, context)),
  );
  for (const [lane, files] of batches.entries()) {
    store.transaction(() => {
      const paged = files.flatMap(({ fileId }, at) => {
        const outcome = read[lane]?.[at];
        const ids = outcome ? store.queue.settle(fileId, outcome) : [];
        return outcome && 'survey' in outcome ? ids : [];
      });
      teach(
        store,
        paged.flatMap((id) => store.queue.find(id) ?? []),
      );
    });
    await breathe();
  }
  return size;
}

export async function readNext(context: Context): Promise<number> {
  const { store, today } = context;
  // Its progress names each file.
  const unread = (): Queued[] => store.queue.unread().filter((row) => isShown(store, row, today()));
  const rows = unread();
  await readBatch(rows, 0, rows.length, context);
  return unread().length;
}
