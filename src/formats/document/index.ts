import { msg } from '@/domain/message';
import { inFile, Refusal } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { assemble } from './assemble';
import type { layOut } from './blocks';
import type { Document, OnProgress } from './model';
import { isHeic, isPicture } from './picture';
import { plainText, textPage } from './text-file';

export type { Document, OnProgress } from './model';

const MAX_MEGABYTES = 50;
const MAX_CHARACTERS = 500_000;

export function isPdf(bytes: Uint8Array): boolean {
  return new TextDecoder('latin1').decode(bytes.subarray(0, 1024)).includes('%PDF-');
}

/** Whether this is a PDF or a picture, which nothing but `readDocument` can read. */
export function isPdfOrPicture({ bytes }: InputFile): boolean {
  return isPdf(bytes) || isPicture(bytes) || isHeic(bytes);
}

function refuseLong({ length }: string): void {
  if (length > MAX_CHARACTERS) throw new Refusal(msg('documents.tooLong', { limit: MAX_CHARACTERS }));
}

export function textDocument(text: string, arrange?: typeof layOut): Document {
  refuseLong(text);
  return assemble('text', [textPage(text)], text, arrange);
}

async function read(bytes: Uint8Array, onProgress: OnProgress): Promise<Document> {
  if (bytes.length === 0) throw new Refusal(msg('documents.empty'));
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw new Refusal(msg('documents.tooLarge', { megabytes: MAX_MEGABYTES }));
  if (isHeic(bytes)) throw new Refusal(msg('documents.heic'));
  if (isPicture(bytes)) {
    const { withRecogniser } = await import('./ocr');
    return assemble('scan', [await withRecogniser(onProgress, (recognise) => recognise(bytes, 1, 1))]);
  }
  if (!isPdf(bytes)) return textDocument(plainText(bytes));
  const pages = await (await import('./pdf')).pdfPages(bytes, onProgress);
  refuseLong(pages.flatMap(({ glyphs }) => glyphs.map(({ text }) => text)).join(' '));
  return assemble(pages.some(({ picture }) => picture) ? 'scan' : 'pdf', pages);
}

/** The paragraphs and tables of a text file, a PDF, a scan or a photo, in reading order. */
export async function readDocument(
  file: InputFile,
  onProgress: OnProgress = () => undefined,
): Promise<Document> {
  return inFile(file.name, async () => {
    const document = await read(file.bytes, onProgress);
    if (!/\p{L}{3}/u.test(document.text)) throw new Refusal(msg('documents.noText'));
    return document;
  });
}
