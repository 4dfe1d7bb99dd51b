import { createHash } from 'node:crypto';
import type { sheetCalls } from '@/contract/sheets';
import { withPageBreaks } from '@/domain/document';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { unpack } from '@/formats/table/unpack';
import type { Context, Handlers } from '../context';

/** Each batch is stored as it ends, so a Cancel loses little; a scan is large enough to be a batch of its own. */
const BATCH = { files: 10, bytes: 300_000 };

async function queue(
  files: readonly InputFile[],
  before: number,
  total: number,
  context: Context,
): Promise<number[]> {
  const { store, jobs, today } = context;
  const outcomes = await jobs.run('sheets.read', {
    files,
    ownRecords: store.market.records(),
    before,
    total,
  });
  return store.transaction(() =>
    files.flatMap((file, at) => {
      const digest = createHash('sha256').update(file.bytes).digest('hex');
      return outcomes[at] ? store.sheets.put(file, digest, outcomes[at], today()) : [];
    }),
  );
}

/** The files in an archive. One that cannot be unpacked is left whole, for the reader to refuse. */
function unpacked(file: InputFile): InputFile[] {
  try {
    const leaves = unpack(file);
    return leaves.length > 0 ? leaves : [file];
  } catch (error) {
    if (error instanceof Refusal) return [file];
    throw error;
  }
}

export const sheetHandlers: Handlers<typeof sheetCalls> = {
  'sheets.list': (_, { store }) => store.sheets.list(),
  'sheets.get': ({ id }, { store }) => store.sheets.get(id),

  'sheets.read': async ({ tokens }, context) => {
    const ids: number[] = [];
    let batch: InputFile[] = [];
    for (const [at, token] of tokens.entries()) {
      batch.push(...unpacked(await context.files.read(token)));
      const left = tokens.length - at - 1;
      if (left > 0 && batch.length < BATCH.files && batch.every(({ bytes }) => bytes.length < BATCH.bytes))
        continue;
      ids.push(...(await queue(batch, ids.length, ids.length + batch.length + left, context)));
      batch = [];
    }
    return [...new Set(ids)];
  },

  'sheets.accept': ({ id, offer, replaces }, { store }) => {
    const document = { ...store.sheets.file(id), text: withPageBreaks(store.sheets.get(id).document) };
    store.sheets.remove(id);
    return replaces ? store.offers.update(replaces, offer, document) : store.offers.add(offer, document);
  },

  'sheets.discard': ({ ids }, { store }) => store.bin.discard('queued_sheets', ids),

  'sheets.openOriginal': async ({ id, of }, { store, files }) => {
    const file = of === 'sheet' ? store.sheets.file(id) : store.offers.document(id);
    if (!file) throw new Refusal(msg('review.gone'));
    await files.openCopy(file);
  },
};
