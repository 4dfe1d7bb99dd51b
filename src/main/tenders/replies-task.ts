import type { Day } from '@/domain/calendar/dates';
import type { Message } from '@/domain/message';
import { msg } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { Refusal, unlessRefused } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { kindOf } from '@/formats/table/kind';
import { readReply } from '@/formats/tender/reply';
import type { Report } from '../jobs/jobs';

/** With neither, the file may be a quote. */
export interface ReadReply {
  readonly offers?: Offer[] | undefined;
  readonly refusal?: Message;
}

async function read(file: InputFile, today: Day, lot: readonly string[]): Promise<ReadReply> {
  const offers = await readReply(file, today, lot);
  if (!offers && ['zip', 'ole'].includes(kindOf(file.bytes)))
    throw new Refusal(msg('tender.notAReply'), { file: file.name });
  return { offers };
}

export async function readReplies(
  { files, today, lot }: { files: readonly InputFile[]; today: Day; lot: readonly string[] },
  report: Report,
): Promise<ReadReply[]> {
  const replies: ReadReply[] = [];
  for (const file of files) {
    report({ done: replies.length, total: files.length, step: msg('review.reading', { file: file.name }) });
    replies.push(
      await unlessRefused(
        () => read(file, today, lot),
        (refusal) => ({ refusal: refusal.describe() }),
      ),
    );
  }
  return replies;
}
