import { Parser } from 'htmlparser2';

const BLOCKS = /^(?:p|div|li|h\d|ul|ol|table|blockquote|pre|hr)$/;
const UNSEEN = /^(?:head|style|script|s|strike|del)$/;
const UNSEEN_STYLE = /display:\s*none|line-through/;
const MAX_SPAN = 50;

interface Frame {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  text: string;
  readonly cells: { text: string; rows: number }[];
  /** Of a table: the cells of the row before, some of which reach down into the next. */
  above: Frame['cells'];
}

const spanOf = (written = ''): number => Math.min(MAX_SPAN, Math.max(1, Number.parseInt(written) || 1));
const onItsOwnLine = (before: string, text: string): string =>
  `${/(?:^|\n) *$/.test(before.slice(-9)) ? '' : '\n'}${text}\n`;

/** A merged cell is repeated in each place that it covers. A row that only lays the page out gives its cells one under another. */
function rowText({ cells }: Frame, table: Frame | undefined): string {
  table?.above.forEach(({ text, rows }, at) => rows > 1 && cells.splice(at, 0, { text, rows: rows - 1 }));
  if (table) table.above = cells;
  const texts = cells.map(({ text }) => text.replace(/^[ \n]+|[ \n]+$/g, ''));
  const distinct = [...new Set(texts.filter(Boolean))];
  const isLayout =
    distinct.length < 2 || texts.some((text) => text.includes('\t') || text.split('\n').length > 3);
  return isLayout ? distinct.join('\n') : texts.map((text) => text.replace(/\s+/g, ' ')).join('\t');
}

/** An HTML body as text: tabs between cells, and ">" before what is quoted. What is hidden or struck out is left out. */
export function htmlText(html: string): string {
  const frame = (tag: string, attributes = {}): Frame => ({
    tag,
    attributes,
    text: '',
    cells: [],
    above: [],
  });
  const root = frame('');
  const open = [root];
  const within = (tag: string): Frame | undefined => open.findLast((one) => one.tag === tag);
  new Parser({
    onopentag: (tag, attributes) => void open.push(frame(tag, attributes)),
    ontext(text) {
      (open.at(-1) ?? root).text += within('pre') ? text : text.replace(/[ \t\r\n]+/g, ' ');
    },
    onclosetag() {
      const closed = open.pop() ?? root;
      const { tag, attributes, text } = closed;
      const parent = open.at(-1) ?? root;
      const row = within('tr');
      if (UNSEEN.test(tag) || UNSEEN_STYLE.test(attributes.style ?? '')) return;
      if (tag === 'br') parent.text += '\n';
      else if (row && /^t[dh]$/.test(tag))
        row.cells.push(
          ...Array.from({ length: spanOf(attributes.colspan) }, () => ({
            text,
            rows: spanOf(attributes.rowspan),
          })),
        );
      else if (tag === 'tr')
        parent.text = parent.text.replace(/ +$/, '') + `${rowText(closed, within('table'))}\n`;
      else if (BLOCKS.test(tag)) {
        const own = text.replace(/^ +|\n? *$/g, '');
        const marked =
          tag === 'li'
            ? `- ${own.trim()}`
            : tag === 'blockquote' && attributes.type === 'cite'
              ? own.replace(/^/gm, '> ')
              : own;
        parent.text += onItsOwnLine(parent.text, tag === 'table' ? `\n${marked}\n` : marked);
      } else parent.text += text;
    },
  }).end(html);
  return root.text
    .replace(/[ \u00a0]+/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
