import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { decodeText } from '../table/text';

/** A text file in any of the encodings that editors save, with \n for every line end. */
export function plainText(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const controls = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > text.length / 100) throw new Refusal(msg('documents.unknownKind'));
  return text.replace(/\r\n?|\f/g, '\n').normalize('NFC');
}
