import type { DocumentText } from '@/domain/document';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { isHeic, isPicture } from './picture';
import { plainText } from './plain';
import { joinPages, type OnProgress } from './pages';

export type { OnProgress } from './pages';

const MAX_MEGABYTES = 50;
const MAX_CHARACTERS = 500_000;

function isPdf(bytes: Uint8Array): boolean {
  return new TextDecoder('latin1').decode(bytes.subarray(0, 1024)).includes('%PDF-');
}

/** Whether this is a PDF or a picture, which nothing but `readDocument` can read. */
export function isPdfOrPicture({ bytes }: InputFile): boolean {
  return isPdf(bytes) || isPicture(bytes) || isHeic(bytes);
}

async function read(bytes: Uint8Array, onProgress: OnProgress): Promise<DocumentText> {
  if (bytes.length === 0) throw new Refusal(msg('documents.empty'));
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw new Refusal(msg('documents.tooLarge', { megabytes: MAX_MEGABYTES }));
  if (isHeic(bytes)) throw new Refusal(msg('documents.heic'));
  if (isPicture(bytes)) {
    const { withRecogniser } = await import('./ocr');
    return joinPages([await withRecogniser(onProgress, (recognise) => recognise(bytes, 1, 1))]);
  }
  if (isPdf(bytes)) return joinPages(await (await import('./pdf')).pdfPages(bytes, onProgress));
  return { kind: 'text', text: plainText(bytes), pageStarts: [0] };
}

/** The text of a text file, a PDF, a scan or a photo, in reading order. */
export async function readDocument(
  file: InputFile,
  onProgress: OnProgress = () => undefined,
): Promise<DocumentText> {
  try {
    const document = await read(file.bytes, onProgress);
    if (document.text.length > MAX_CHARACTERS)
      throw new Refusal(msg('documents.tooLong', { limit: MAX_CHARACTERS }));
    if (!/\p{L}{3}/u.test(document.text)) throw new Refusal(msg('documents.noText'));
    return document;
  } catch (error) {
    throw error instanceof Refusal ? error.inFile(file.name) : error;
  }
}
