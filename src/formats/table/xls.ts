import type { CellObject, WorkBook } from '@e965/xlsx';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { priceUnitShownBy, unitShownBy, withUnit } from './format-unit';
import { checkLimit } from './limits';
import { LooksCollector } from './looks';
import { dateFormatOf, serialToCell } from './serial';
import { putCell, RowCollector, textCell, type Cell, type Sheet } from './sheet';
import { decodeText } from './text';

function cellOf({ t: type, v: value, z: code }: CellObject, from1904: boolean): Cell {
  if (type === 'e') return '#N/A';
  if (typeof value !== 'number') return textCell(String(value ?? ''));
  if (!Number.isFinite(value)) return '#NUM!';
  const format = dateFormatOf(String(code ?? ''));
  return format ? serialToCell(value, format, from1904) : withUnit(value, unitShownBy(String(code ?? '')));
}

async function open(bytes: Uint8Array, isMarkup: boolean): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  // `raw` keeps a web page's cells as text: the library would read 1.234 and 01/02 the American way.
  const options = { dense: true, raw: true, cellNF: true, cellText: false, cellFormula: false };
  try {
    return isMarkup
      ? read(decodeText(bytes).trimStart(), { ...options, type: 'string' })
      : read(bytes, { ...options, type: 'array' });
  } catch (error) {
    throw new Refusal(msg(/password|encrypt/i.test(String(error)) ? 'table.password' : 'table.notATable'));
  }
}

/** The old binary xls, and the web pages and XML that portals serve under that name. */
export async function readXls(bytes: Uint8Array, isMarkup: boolean): Promise<Sheet[]> {
  checkLimit('xlsBytes', bytes.length);
  const book = await open(bytes, isMarkup);
  const from1904 = book.Workbook?.WBProps?.date1904 === true;
  const rows = new RowCollector();
  const looks = new LooksCollector();
  return book.SheetNames.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden).map((name) => {
    const data: (CellObject | undefined)[][] = book.Sheets[name]?.['!data'] ?? [];
    data.forEach((row, at) => {
      const cells: Cell[] = [];
      row.forEach((cell, column) => {
        if (!cell) return;
        putCell(cells, column, cellOf(cell, from1904));
        if (cell.z) looks.priceUnit(at + 1, column, priceUnitShownBy(String(cell.z)));
      });
      rows.add(at + 1, cells);
    });
    for (const { s: from, e: to } of book.Sheets[name]?.['!merges'] ?? [])
      looks.merge({ top: from.r + 1, left: from.c, bottom: to.r + 1, right: to.c });
    return { name, rows: rows.take(), ...looks.take() };
  });
}
