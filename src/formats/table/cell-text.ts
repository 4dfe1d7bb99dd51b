import { printable } from '../printable';

const MAX_CELL_LENGTH = 32_000;

/** Excel reads `_x0041_` as an escape, so a name that holds one has its underscore escaped in turn. */
export function cellText(text: string): string {
  return printable(text.slice(0, MAX_CELL_LENGTH)).replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
}

/** In a page header, & starts a code. */
export function headerText(text: string): string {
  return cellText(text).replaceAll('\n', ' ').replaceAll('&', '&&');
}

/** In widths of a digit of Calibri, which is the unit of a column's width. */
function widthOf(word: string): number {
  let width = 0;
  for (const letter of word) {
    if (/[ iljtfrI.,:;’'!()|·-]/.test(letter)) width += 0.6;
    else if (/[mwMW@%—]/.test(letter)) width += 1.7;
    else if (/\p{Lu}/u.test(letter)) width += 1.25;
    else width += (letter.codePointAt(0) ?? 0) > 0x2500 ? 2.4 : 1.02;
  }
  return width;
}

/** A spreadsheet does not grow a merged or a formula's row to fit, so the lines are counted here. */
export function linesNeeded(text: string, width: number): number {
  if (text.length * 1.7 < width && !text.includes('\n')) return 1;
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = Infinity;
    for (const word of paragraph.split(' ')) {
      const length = widthOf(word);
      if (used + 0.5 + length <= width) used += 0.5 + length;
      else {
        lines += Math.max(1, Math.ceil(length / width));
        used = length % width;
      }
    }
  }
  return lines;
}
