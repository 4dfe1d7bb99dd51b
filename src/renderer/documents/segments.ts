import type { DocumentText, Span } from '@/domain/document';

export interface Segment {
  readonly start: number;
  readonly text: string;
  readonly tone: 'plain' | 'marked' | 'current';
}

const covers = (span: Span, at: number): boolean => span.start <= at && at < span.end;

/** Markdown's signs, and the padding of a page wider than this pane, only get in the way of reading. */
const withoutMarkup = (text: string): string =>
  text
    .replace(/\*\*|<\/?(?:b|sub|sup)>|^#{1,4} /gm, '')
    .replace(/ {3,}/g, '   ')
    .replace(/([-=_.])\1{20,}/g, (rule) => rule.slice(0, 20))
    .replace(/\n{3,}/g, '\n\n');

/** Each page's text, cut wherever a passage begins or ends. */
export function pagesOf(
  document: DocumentText,
  marks: readonly Span[],
  current: Span | undefined,
): Segment[][] {
  const edges = [...marks, ...(current ? [current] : [])].flatMap(({ start, end }) => [start, end]);
  return document.pageStarts.map((from, page) => {
    const to = document.text.slice(0, document.pageStarts[page + 1]).trimEnd().length;
    const first = from + document.text.slice(from, to).search(/\S|$/);
    const cuts = [...new Set([first, ...edges.filter((at) => first < at && at < to)])].sort((a, b) => a - b);
    return cuts.map((start, at) => ({
      start,
      text: withoutMarkup(document.text.slice(start, cuts[at + 1] ?? to)),
      tone:
        current && covers(current, start)
          ? 'current'
          : marks.some((mark) => covers(mark, start))
            ? 'marked'
            : 'plain',
    }));
  });
}
