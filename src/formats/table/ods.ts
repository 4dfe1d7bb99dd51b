import { priceUnitShownBy, unitShownBy, withUnit } from './format-unit';
import { checkLimit } from './limits';
import { LooksCollector } from './looks';
import { putCell, RowCollector, textCell, type Cell, type Sheet } from './sheet';
import { walkXml } from './xml';

const repeats = (count: string | undefined): number => Math.max(1, Math.trunc(Number(count)) || 1);

function cellOf(attributes: Record<string, string>, text: string): Cell {
  const date = attributes['office:date-value'];
  if (date) return textCell(date.replace('T', ' '));
  const time = /^PT(\d+)H(\d+)M(\d+)/.exec(attributes['office:time-value'] ?? '');
  if (time)
    return time
      .slice(1)
      .map((part) => part.padStart(2, '0'))
      .join(':');
  const number = Number(attributes['office:value'] ?? NaN);
  return Number.isFinite(number) && attributes['calcext:value-type'] !== 'error'
    ? withUnit(number, unitShownBy(text))
    : textCell(text);
}

/** The sheets in an OpenDocument spreadsheet's `content.xml`. */
export function readOds(content: Uint8Array): Sheet[] {
  const sheets: Sheet[] = [];
  const rows = new RowCollector();
  const looks = new LooksCollector();
  const cells: Cell[] = [];
  let [name, text] = ['', ''];
  let [row, column, rowRepeats] = [0, 0, 1];
  let cell: Record<string, string> = {};
  let inNote = false;
  walkXml(content, {
    open(element, attributes) {
      if (element === 'table') [name, row] = [attributes['table:name'] ?? '', 0];
      else if (element === 'table-row')
        [column, rowRepeats] = [0, repeats(attributes['table:number-rows-repeated'])];
      else if (element.endsWith('table-cell')) [cell, text] = [attributes, ''];
      else if (element === 'annotation') inNote = true;
      else if (element === 'p' || element === 's') text += ' ';
    },
    text: (part) => void (text += inNote ? '' : part),
    close(element) {
      if (element === 'annotation') inNote = false;
      else if (element.endsWith('table-cell')) {
        const value = cellOf(cell, text);
        const end = column + repeats(cell['table:number-columns-repeated']);
        const [down, across] = [
          repeats(cell['table:number-rows-spanned']),
          repeats(cell['table:number-columns-spanned']),
        ];
        if (down * across > 1)
          looks.merge({ top: row + 1, left: column, bottom: row + down, right: column + across - 1 });
        if (value !== '')
          for (; column < end; column++) {
            putCell(cells, column, value);
            if (typeof value === 'number') looks.priceUnit(row + 1, column, priceUnitShownBy(text));
          }
        column = end;
      } else if (element === 'table-row') {
        if (cells.length > 0) {
          checkLimit('rows', rowRepeats);
          for (let copy = 1; copy <= rowRepeats; copy++) rows.add(row + copy, cells);
        }
        row += rowRepeats;
        cells.length = 0;
      } else if (element === 'table')
        checkLimit('entries', sheets.push({ name, rows: rows.take(), ...looks.take() }));
    },
  });
  return sheets;
}
