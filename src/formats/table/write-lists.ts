import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import type { Cell } from 'exceljs';
import type { Day } from '@/domain/calendar/dates';
import { cellText } from './cell-text';
import { dressForm, type Form } from './form-sheet';
import type { OnRow } from './sheet';

const FORMATS = {
  text: '@',
  day: 'dd/mm/yyyy',
  euro: '#,##0.00 "€"',
  whole: '#,##0',
  number: 'General',
  quantity: '#,##0.000',
  price: '0.000000',
} as const;

const INDENT_WIDTH = 1.5;

/** A formula of ours, with no user's text in it, and what it comes to. */
export interface Worked {
  readonly formula: string;
  readonly result: number;
}

/** Text on a colour, as RRGGBB. */
export interface Tinted {
  readonly text: string;
  readonly tint: string;
}

/** A day is ISO text. Undefined leaves the cell empty. */
export type ListValue = string | number | Day | Worked | Tinted | undefined;

export interface ListColumn {
  readonly title: string;
  readonly width: number;
  readonly format?: keyof typeof FORMATS | undefined;
  /** In a form, it is to be filled in. */
  readonly isInput?: boolean;
}

/** A plain table under one row of headings. */
export interface List {
  readonly name: string;
  readonly columns: readonly ListColumn[];
  readonly rows: readonly (readonly ListValue[])[];
  /** Set on a sheet that is read down, or filled in: its text wraps, and it has no filter. */
  readonly form?: Form;
}

function fill(cell: Cell, value: NonNullable<ListValue>, { format }: ListColumn): void {
  if (typeof value === 'number') cell.value = value;
  else if (typeof value === 'string') cell.value = format === 'day' ? new Date(value) : cellText(value);
  else if ('text' in value) {
    cell.value = cellText(value.text);
    cell.style = {
      ...cell.style,
      fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${value.tint}` } },
    };
  } else {
    cell.value = value;
    // ExcelJS drops a result of 0 from the value that it is given.
    cell.model.result = value.result;
  }
}

/** A workbook with a sheet for each list. Text is stored as text, so nothing that a user typed runs as a formula. */
export async function writeLists(lists: readonly List[], onRow?: OnRow): Promise<Uint8Array> {
  const { WorkbookWriter } = (await import('exceljs')).default.stream.xlsx;
  // Row by row: held whole, 50,000 clients take gigabytes.
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const book = new WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  book.creator = 'Lucerna';
  for (const { name, columns, rows, form } of lists) {
    const sheet = book.addWorksheet(name, {
      views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }],
      pageSetup: {
        paperSize: 9,
        orientation: 'landscape',
        fitToPage: true,
        fitToHeight: 0,
        printTitlesRow: '1:1',
      },
    });
    const styles = columns.map(({ format = 'text' }) => ({
      numFmt: FORMATS[format],
      alignment: { horizontal: format === 'text' ? 'left' : 'right', indent: 1 } as const,
    }));
    sheet.columns = columns.map(({ title, width }, at) => ({
      header: title,
      width: width + INDENT_WIDTH,
      style: styles[at],
    }));
    if (!form)
      sheet.autoFilter = {
        from: { row: 1, column: 1 },
        to: { row: rows.length + 1, column: columns.length },
      };
    sheet.getRow(1).height = 32;
    sheet.getRow(1).eachCell((cell, number) => {
      cell.style = {
        font: { name: 'Calibri', size: 11, bold: true, color: { argb: 'FFFFFFFF' } },
        fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF0F766E' } },
        alignment: { ...styles[number - 1]?.alignment, vertical: 'middle', wrapText: true },
      };
    });
    for (const [done, row] of rows.entries()) {
      const line = sheet.getRow(done + 2);
      columns.forEach((column, at) => {
        const value = row[at] ?? '';
        // ExcelJS looks a style up anew unless it is the very same object.
        if (value !== '') fill(Object.assign(line.getCell(at + 1), { style: styles[at] }), value, column);
      });
      if (form) dressForm(line, columns, form, done);
      line.commit();
      onRow?.(done, rows.length);
      // The zip is compressed between turns of the event loop.
      await setImmediate();
    }
    sheet.commit();
  }
  // Spreadsheets find a filter by this name of its sheet's, which ExcelJS has no call to write.
  const filters = lists.flatMap(({ name, rows, columns, form }, localSheetId) =>
    form
      ? []
      : {
          name: '_xlnm._FilterDatabase',
          localSheetId,
          ranges: [
            `'${name.replaceAll("'", "''")}'!$A$1:$${book.getWorksheet(name)?.getColumn(columns.length).letter}$${rows.length + 1}`,
          ],
        },
  );
  Object.defineProperty(book.definedNames, 'model', { value: filters });
  await book.commit();
  return new Uint8Array(await bytes);
}
