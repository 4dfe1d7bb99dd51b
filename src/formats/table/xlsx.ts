import { priceUnitShownBy, unitShownBy, withUnit } from './format-unit';
import { checkLimit } from './limits';
import { LooksCollector } from './looks';
import { dateFormatOf, serialToCell, type DateFormat } from './serial';
import { putCell, RowCollector, textCell, type Cell, type Sheet } from './sheet';
import { walkXml, type XmlVisitor } from './xml';
import type { ZipEntry } from './zip';

type Walk = (path: string, visitor: XmlVisitor) => void;

interface Format {
  readonly date?: DateFormat;
  readonly unit?: string;
  readonly priceUnit?: string;
}

interface Workbook {
  readonly strings: readonly string[];
  /** By style number. */
  readonly formats: readonly (Format | undefined)[];
  readonly from1904: boolean;
}

const BUILT_IN_DATES: Readonly<Record<string, DateFormat>> = {
  ...Object.fromEntries([14, 15, 16].map((id) => [id, 'date'])),
  ...Object.fromEntries([18, 19, 20, 21, 45, 46, 47].map((id) => [id, 'time'])),
  17: 'month',
  22: 'dateTime',
};

function readFormats(walk: Walk): (Format | undefined)[] {
  const byId = new Map<string | undefined, Format>(
    Object.entries(BUILT_IN_DATES).map(([id, date]) => [id, { date }]),
  );
  for (const id of ['9', '10']) byId.set(id, { priceUnit: '%' });
  const formats: (Format | undefined)[] = [];
  let inCellStyles = false;
  walk('xl/styles.xml', {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt')
        byId.set(numFmtId, {
          date: dateFormatOf(formatCode),
          unit: unitShownBy(formatCode),
          priceUnit: priceUnitShownBy(formatCode),
        });
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(byId.get(numFmtId));
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

function readStrings(walk: Walk): string[] {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  walk('xl/sharedStrings.xml', {
    open: (name) => void (inText = name === 't'),
    text: (part) => void (text += inText ? part : ''),
    close(name) {
      inText = false;
      if (name !== 'si') return;
      checkLimit('texts', strings.push(textCell(text)));
      text = '';
    },
  });
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

const rowOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

function cellOf(text: string, { t: type, s: style }: Record<string, string>, book: Workbook): Cell {
  if (text === '') return '';
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const number = type === undefined || type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(number)) return textCell(type === 'd' ? text.replace(/Z$/, '') : text);
  const format = book.formats[Number(style ?? 0)];
  return format?.date ? serialToCell(number, format.date, book.from1904) : withUnit(number, format?.unit);
}

function sheetVisitor(book: Workbook, rows: RowCollector, looks: LooksCollector): XmlVisitor {
  const cells: Cell[] = [];
  let [row, column] = [0, -1];
  let cell: Record<string, string> = {};
  let [text, formula] = ['', ''];
  let within = '';
  return {
    open(name, attributes) {
      within = name;
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        text = formula = '';
      } else if (name === 'row') {
        row = Number(attributes.r) || row + 1;
        column = -1;
      } else if (name === 'mergeCell') {
        const [from = '', to = from] = (attributes.ref ?? '').split(':');
        looks.merge({ top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) });
      }
    },
    text(part) {
      if (within === 'v' || within === 't') text += part;
      else if (within === 'f') formula += part;
    },
    close(name) {
      within = '';
      if (name === 'c' && column >= 0) {
        // A formula that was never worked out is not an empty cell.
        const unworked = formula !== '' && text === '' && cell.t !== 'str';
        putCell(cells, column, unworked ? textCell(`=${formula}`) : cellOf(text, cell, book));
        looks.priceUnit(row, column, book.formats[Number(cell.s ?? 0)]?.priceUnit);
      } else if (name === 'row') {
        rows.add(row, cells);
        cells.length = 0;
      }
    },
  };
}

/** The visible sheets, streamed: a workbook model of a long curve would take gigabytes. */
export function readXlsx(entries: readonly ZipEntry[]): Sheet[] {
  const parts = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  const walk: Walk = (path, visitor) => {
    const part = parts.get(path.toLowerCase());
    // Each part is read once, however many sheets point to it.
    parts.delete(path.toLowerCase());
    if (part) walkXml(part.read(), visitor);
  };

  const paths = new Map<string | undefined, string>();
  walk('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) =>
      paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const listed: { name: string; path: string }[] = [];
  let from1904 = false;
  walk('xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      checkLimit('entries', listed.push({ name: attributes.name ?? '', path: paths.get(id) ?? '' }));
    },
  });

  const book = { strings: readStrings(walk), formats: readFormats(walk), from1904 };
  const rows = new RowCollector();
  const looks = new LooksCollector();
  return listed.map(({ name, path }) => {
    walk(path, sheetVisitor(book, rows, looks));
    return { name, rows: rows.take(), ...looks.take() };
  });
}
