import {
  BorderStyle,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
  type IRunOptions,
  type IStylesOptions,
} from 'docx';

/** A4, in twentieths of a point. */
export const PAGE = {
  size: { width: 11906, height: 16838 },
  margin: { top: 1134, bottom: 1134, left: 1134, right: 1134 },
};
const WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;

export const letterStyles = (locale: string): IStylesOptions => ({
  default: {
    document: {
      run: { font: 'Arial', size: 20, language: { value: locale } },
      paragraph: { spacing: { after: 120 } },
    },
    heading1: {
      run: { size: 22, bold: true, color: '000000' },
      paragraph: { spacing: { before: 300, after: 100 }, keepNext: true },
    },
  },
});

/** XML has no place for control characters, which a supplier's file may hold. */
const runOf = (words: string, look: IRunOptions = {}): TextRun =>
  new TextRun({ ...look, text: words.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ') });

export const text = (words: string, look: IRunOptions = {}, layout: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ ...layout, children: [runOf(words, look)] });

/** What the consultant must fill in before sending. */
export const blank = (words: string, layout?: IParagraphOptions): Paragraph =>
  text(`[${words}]`, { shading: { fill: 'FFF3B0' } }, layout);

export const bullet = (words: string): Paragraph =>
  text(words, {}, { bullet: { level: 0 }, spacing: { after: 40 } });

interface Layout {
  /** In hundredths of the page. */
  readonly widths: readonly number[];
  /** How many of the last columns hold figures. */
  readonly figures: number;
  readonly total: readonly string[];
}

export function table(
  head: readonly string[],
  body: readonly (readonly string[])[],
  { widths, figures, total }: Layout,
): Table {
  const columnWidths = widths.map((share) => Math.round((share * WIDTH) / 100));
  const [rule, none] = [
    { style: BorderStyle.SINGLE, size: 2, color: 'BBBBBB' },
    { style: BorderStyle.NONE, size: 0 },
  ];
  const row = (cells: readonly string[], bold = false): TableRow =>
    new TableRow({
      cantSplit: true,
      ...(cells === head && { tableHeader: true }),
      children: cells.map(
        (words, at) =>
          new TableCell({
            width: { size: columnWidths[at] ?? 0, type: WidthType.DXA },
            ...(cells === head && { shading: { fill: 'F1F1EE' } }),
            children: [
              text(
                words,
                { bold, size: 17 },
                {
                  alignment: at < cells.length - figures ? 'left' : 'right',
                  spacing: { before: 30, after: 30 },
                },
              ),
            ],
          }),
      ),
    });
  return new Table({
    width: { size: WIDTH, type: WidthType.DXA },
    columnWidths,
    layout: 'fixed',
    margins: { left: 60, right: 60 },
    borders: {
      top: rule,
      bottom: rule,
      insideHorizontal: rule,
      left: none,
      right: none,
      insideVertical: none,
    },
    rows: [row(head, true), ...body.map((cells) => row(cells)), row(total, true)],
  });
}
