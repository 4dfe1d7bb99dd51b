import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

function encodingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, at) => !byte && at % 2 === parity).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || zerosAt(1) > head.length / 3) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || zerosAt(0) > head.length / 3) return 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

/** A text file in any of the encodings that editors save, with \n for every line end. */
export function plainText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const controls = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > text.length / 100) throw new Refusal(msg('documents.unknownKind'));
  // Some runtimes read Windows-1252 as Latin-1, which has no euro sign.
  return text
    .replaceAll('\u0080', '€')
    .replace(/\r\n?|\f/g, '\n')
    .normalize('NFC');
}
