import type { BillsRead } from '@/contract/bills';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { readBills } from '@/formats/invoice';
import { unpack } from '@/formats/table/unpack';
import type { Report } from '../jobs/jobs';

/** One bad file does not stop the others. */
export async function readBillFiles(
  files: readonly (InputFile & { token: string })[],
  report: Report,
): Promise<BillsRead> {
  const documents: BillsRead['documents'][number][] = [];
  const refused: Message[] = [];
  const attempt = async (work: () => Promise<void>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push(error.describe());
    }
  };
  for (const [done, outer] of files.entries()) {
    report({ done, total: files.length, step: msg('bills.reading', { file: outer.name }) });
    await attempt(async () => {
      for (const file of unpack(outer))
        await attempt(async () => void documents.push({ ...(await readBills(file)), token: outer.token }));
    });
  }
  return { documents, refused };
}
