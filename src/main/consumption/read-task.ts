import type { ReadOutcome } from '@/contract/consumption';
import type { InputFile } from '@/formats/input-file';
import { Unsettled } from '@/formats/meter/notes';
import { readConsumption, type ReadOptions } from '@/formats/meter/read';
import type { Report } from '../jobs/jobs';

export async function readTask(
  { files, ...options }: ReadOptions & { readonly files: readonly InputFile[] },
  report: Report,
): Promise<ReadOutcome> {
  let file = '';
  const onProgress = (done: number, total: number): void => {
    file = files[Math.floor(done)]?.name ?? '';
    if (done > 0) report({ done, total });
  };
  try {
    return { reading: await readConsumption(files, { ...options, onProgress }) };
  } catch (error) {
    if (error instanceof Unsettled) return { question: { ...error.question, file, cause: error.describe() } };
    throw error;
  }
}
