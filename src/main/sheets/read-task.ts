import { marketWith } from '@/bundled/market';
import type { MarketRecord } from '@/domain/market/series';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { readSheet } from '@/formats/cte';
import type { InputFile } from '@/formats/input-file';
import type { Report } from '../jobs/jobs';
import type { SheetOutcome } from '../store/sheets';

interface Batch {
  readonly files: readonly InputFile[];
  readonly ownRecords: readonly MarketRecord[];
  /** How many files came before this batch, and how many there are in all. */
  readonly before: number;
  readonly total: number;
}

/** One outcome a file: a refusal does not stop the others. */
export async function readSheets(
  { files, ownRecords, before, total }: Batch,
  report: Report,
): Promise<SheetOutcome[]> {
  const market = marketWith(ownRecords);
  const outcomes: SheetOutcome[] = [];
  for (const file of files) {
    const done = before + outcomes.length;
    report({ done, total, step: msg('review.reading', { file: file.name }) });
    try {
      outcomes.push(
        await readSheet(file, market, (page) =>
          report({
            done: done + page.done / page.total,
            total,
            step: msg('common.located', { at: file.name, cause: page.step ?? '' }),
          }),
        ),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcomes.push({ refusal: error.reason });
    }
  }
  return outcomes;
}
