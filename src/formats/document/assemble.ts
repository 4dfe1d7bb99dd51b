import type { Rect, Span } from '@/domain/document';
import { layOut, type Outline } from './blocks';
import { runOf, type Run } from './lines';
import {
  cellsOf,
  type Block,
  type Cell,
  type Document,
  type Glyphs,
  type SourcePage,
  type Word,
} from './model';
import { spellerOf } from './spelling';
import { fold } from './vocabulary';

/** How far letters reach above and below their baseline, as shares of their size. */
const REACH = { up: 0.85, down: 0.25 };

const tenth = (value: number): number => Math.round(value * 10) / 10;
const rectOf = ({ left, right, y, size }: Glyphs): Rect => ({
  left: tenth(left),
  right: tenth(right),
  top: tenth(y - size * REACH.up),
  bottom: tenth(y + size * REACH.down),
});

function turnedOutline({ turned = [] }: SourcePage): Outline[] {
  const rows = turned.map(({ text, left, right, top, bottom }) => {
    const size = (bottom - top) / (REACH.up + REACH.down);
    return [runOf([{ text, left, right, size, y: top + size * REACH.up }])];
  });
  return rows.length ? [{ kind: 'turned', rows }] : [];
}

/** Lays the pages out. A text file keeps its own `source` as the text; any other's is written in reading order. */
export function assemble(
  kind: Document['kind'],
  sources: readonly SourcePage[],
  source?: string,
  arrange = layOut,
): Document {
  const spell = spellerOf(sources, kind === 'scan');
  const pageStarts: number[] = [];
  const unsure: Span[] = [];
  let written = '';

  const cellOf = (run: Run, page: number, inTable: boolean): Cell => {
    let text = '';
    const words = run.words.map((glyphs, index): Word => {
      const word = spell(glyphs.text);
      const last = run.words[index - 1];
      const isNewLine = last !== undefined && Math.abs(glyphs.y - last.y) > glyphs.size / 2;
      if (isNewLine && /\p{L}\p{Ll}-$/u.test(text.slice(-3)) && /^\p{Ll}/u.test(word))
        text = text.slice(0, -1);
      else if (last) text += ' ';
      if (last) written += isNewLine && !inTable ? '\n' : ' ';
      const span = glyphs.span ?? { start: written.length, end: written.length + word.length };
      if (glyphs.unsure) unsure.push(span);
      written += word;
      text += word;
      return { ...rectOf(glyphs), ...span, page, text: word, at: text.length - word.length };
    });
    const top = words.reduce((least, word) => Math.min(least, word.top), rectOf(run).top);
    const bottom = words.reduce((most, word) => Math.max(most, word.bottom), rectOf(run).bottom);
    return { ...rectOf(run), top, bottom, page, size: run.size, words, text, plain: fold(text) };
  };

  const blocks = sources.flatMap((sourcePage, index) => {
    pageStarts.push(written.length);
    const page = index + 1;
    const onPage = [...arrange(sourcePage.glyphs), ...turnedOutline(sourcePage)].map((outline): Block => {
      const rows = outline.rows.map((row) =>
        row.map((run, at) => {
          const cell = cellOf(run, page, outline.kind === 'table');
          written += at < row.length - 1 ? '\t' : '\n';
          return cell;
        }),
      );
      written += '\n';
      return { kind: outline.kind, page, rows };
    });
    if (onPage.length === 0) written += '\n';
    return onPage;
  });

  return {
    kind,
    text: source ?? written,
    pageStarts,
    ...(kind === 'scan' && { unsure }),
    pages: sources.map(({ width, height, picture }) => ({ width, height, ...(picture && { picture }) })),
    words: cellsOf(blocks).flatMap(({ words }) =>
      words.map(({ start, end, page, left, top, right, bottom }) => ({
        start,
        end,
        page,
        left,
        top,
        right,
        bottom,
      })),
    ),
    blocks,
  };
}
