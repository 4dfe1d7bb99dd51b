import type { DocumentText } from '@/domain/document';
import { kindOf } from '@/formats/table/kind';

/** A document's file, where the window has to draw its pages. */
export function pdfToDraw({ kind, pages }: DocumentText, bytes: Uint8Array): Uint8Array | null {
  return kind !== 'text' && pages?.some(({ picture }) => !picture) && kindOf(bytes) !== 'image'
    ? bytes
    : null;
}
