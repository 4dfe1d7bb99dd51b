import type { Border, Row } from 'exceljs';
import { linesNeeded } from './cell-text';

export interface Form {
  /** For each row, what its inputs may be chosen from. With `orOther`, anything else may be typed. */
  readonly choices?: readonly {
    readonly values: readonly string[];
    readonly orOther?: boolean | undefined;
  }[];
  /** The rows that head others, and take no input. */
  readonly subjects?: readonly number[];
}

const RULE: Partial<Border> = { style: 'thin', color: { argb: 'FFDDE2E7' } };
const LINE_HEIGHT = 15;

/** Gives one row of a form its looks and its lists. `position` counts from 0, under the headings. */
export function dressForm(
  line: Row,
  columns: readonly { readonly width: number; readonly isInput?: boolean }[],
  { choices, subjects }: Form,
  position: number,
): void {
  const { values = [], orOther } = choices?.[position] ?? {};
  const isSubject = subjects?.includes(position);
  const lines = columns.map(({ width, isInput }, at) => {
    const cell = line.getCell(at + 1);
    const isFigure = !isInput && typeof (cell.formula ? (cell.result ?? 0) : cell.value) === 'number';
    const fill = isSubject ? 'FFE6F2F1' : isInput && 'FFFFF9E3';
    cell.style = {
      ...(isFigure && { numFmt: cell.numFmt }),
      font: { name: 'Calibri', size: 11, bold: at === 0 },
      alignment: {
        vertical: 'middle',
        horizontal: isInput ? 'center' : isFigure ? 'right' : 'left',
        wrapText: true,
      },
      border: { bottom: RULE, right: RULE },
      ...(fill && { fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: fill } } }),
    };
    if (isInput && values.length > 0)
      cell.dataValidation = {
        type: 'list',
        formulae: [`"${values.join()}"`],
        allowBlank: true,
        showErrorMessage: !orOther,
      };
    return linesNeeded(cell.text, width - 2);
  });
  line.height = LINE_HEIGHT * Math.max(...lines) + 4;
}
