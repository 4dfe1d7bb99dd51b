import type { DocumentText, Span } from '@/domain/document';
import type { Message } from '@/domain/message';

export type OnProgress = (progress: { done: number; total: number; step?: Message }) => void;

export interface Page {
  readonly text: string;
  /** Present where the page was recognised from a picture: its doubtful words. */
  readonly unsure?: readonly string[];
}

function spansOf(word: string, text: string, offset: number): Span[] {
  const spans = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const alone = !/\S/.test((text[at - 1] ?? '') + (text[at + word.length] ?? ''));
    if (alone) spans.push({ start: offset + at, end: offset + at + word.length });
  }
  return spans;
}

export function joinPages(pages: readonly Page[]): DocumentText {
  const pageStarts: number[] = [];
  const unsure: Span[] = [];
  let text = '';
  for (const page of pages) {
    pageStarts.push(text.length);
    for (const word of new Set(page.unsure)) unsure.push(...spansOf(word, page.text, text.length));
    text += `${page.text}\n\n`;
  }
  const scanned = pages.some((page) => page.unsure && page.text);
  return scanned ? { kind: 'scan', text, pageStarts, unsure } : { kind: 'pdf', text, pageStarts };
}
