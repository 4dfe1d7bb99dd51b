/** The words of a document. Lines end in \n, paragraphs in \n\n, and the cells of a table row are parted by tabs. */
export interface DocumentText {
  readonly kind: 'text' | 'pdf' | 'scan';
  readonly text: string;
  /** Where each page begins in `text`. */
  readonly pageStarts: readonly number[];
  /** In a scan, the words with digits in them that the recogniser was unsure of. */
  readonly unsure?: readonly Span[];
}

/** From `start` up to, and without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Passage extends Span {
  readonly text: string;
  readonly page: number;
}

export const DOCUMENT_EXTENSIONS = ['pdf', 'txt', 'md', 'png', 'jpg', 'jpeg', 'webp', 'tif', 'tiff', 'bmp'];

const LONGEST_QUOTE = 600;

export function passageOf(document: DocumentText, { start, end }: Span): Passage {
  const text = document.text.slice(start, Math.min(end, start + LONGEST_QUOTE));
  return { text, start, end, page: document.pageStarts.findLastIndex((at) => at <= start) + 1 || 1 };
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
