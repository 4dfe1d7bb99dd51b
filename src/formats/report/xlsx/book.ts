import type { Workbook } from 'exceljs';
import type { Month } from '@/domain/calendar/dates';
import type { KeyUnder } from '@/domain/message';
import { recordOf } from '@/domain/records';
import { count, is, total, when, type Formula, type Scalar } from '../../proposal/content/formula';
import { CAUTION } from '../../proposal/content/palette';
import { setUp } from '../../proposal/xlsx/book';
import {
  BODY,
  ESTIMATE,
  Looks,
  QUIET,
  SUBTOTAL,
  type FormatName,
  type Traits,
} from '../../proposal/xlsx/looks';
import { rangeOf, Sheet, type Cell } from '../../proposal/xlsx/parts/sheet';
import type { ReportWords } from '../words';

const SHEETS = [
  'summary',
  'use',
  'spend',
  'saving',
  'claims',
  'budget',
] as const satisfies KeyUnder<'report.sheet'>[];
type SheetId = (typeof SHEETS)[number];

export const MONTH_WIDTHS = [40, ...Array<number>(12).fill(10), 12];

export interface GridRow {
  readonly label: string;
  /** Null: not known. */
  readonly cells: readonly { readonly value: Formula<Scalar> | Scalar | null; readonly isRough?: boolean }[];
}

export interface Grid {
  readonly title: Cell<string>;
  readonly heads: readonly Cell<Scalar>[];
  readonly rows: readonly (readonly Cell<Scalar>[])[];
  readonly sums: readonly Cell[];
  readonly total: Cell;
}

/** What every sheet's writer works with. */
export class ReportBook {
  readonly looks: Looks;
  readonly sheets: Record<SheetId, Sheet>;

  constructor(
    workbook: Workbook,
    readonly words: ReportWords,
  ) {
    this.looks = new Looks(words.palette, words.language);
    this.sheets = recordOf(SHEETS, (id) => new Sheet(workbook.addWorksheet(words.t(`report.sheet.${id}`))));
  }

  open(id: Exclude<SheetId, 'summary'>, title: string, widths: readonly number[]): Sheet {
    const sheet = setUp(this.sheets[id], { widths, landscape: true }, this.words);
    sheet.line(title, this.looks.of(this.looks.title), 30);
    return sheet;
  }

  section(sheet: Sheet, title: string): Cell<string> {
    sheet.startBlock();
    const cell = sheet.put(1, title, this.looks.of(this.looks.section), { span: sheet.columns });
    sheet.next(25);
    sheet.next(3);
    return cell;
  }

  notes(sheet: Sheet, lines: readonly string[]): void {
    for (const line of lines) sheet.line(line, this.looks.of(QUIET, { vertical: 'top' }));
  }

  /** The first `texts` columns hold words, and the others figures. */
  head(sheet: Sheet, titles: readonly string[], texts = 1): Cell<Scalar>[] {
    const cells = titles.map((title, at) =>
      sheet.put(
        1 + at,
        title,
        this.looks.of(this.looks.header, { size: 8, align: at < texts ? 'left' : 'right' }),
      ),
    );
    sheet.next(18);
    return cells;
  }

  /** A sum of which nothing is known is not zero. */
  sumOf(cells: readonly Cell<Scalar>[]): Formula {
    const range = rangeOf(cells);
    return when(is(count(range), '>', 0), total(range), this.words.t('report.unknown'));
  }

  /** Supply points by months, summed both ways. */
  grid(
    sheet: Sheet,
    title: string,
    months: readonly Month[],
    rows: readonly GridRow[],
    format: FormatName,
  ): Grid {
    const { looks, words } = this;
    const look = (...traits: (Traits | false | undefined)[]): ReturnType<Looks['of']> =>
      looks.of(...traits, { format });
    const last = months.length + 2;
    const totalLabel = words.t('compare.workings.total');
    const named = this.section(sheet, title);
    const heads = this.head(sheet, [words.t('report.site'), ...months.map(words.shortMonth), totalLabel]);
    const written = rows.map(({ label, cells }) => {
      sheet.put(1, label, looks.of(BODY));
      const own = cells.map(({ value, isRough }, at) =>
        sheet.put(
          2 + at,
          value ?? words.t('report.unknown'),
          look(BODY, isRough && ESTIMATE, value === null && { colour: CAUTION }),
        ),
      );
      sheet.put(last, this.sumOf(own), look(BODY, { bold: true }));
      sheet.next();
      return own;
    });
    sheet.put(1, totalLabel, looks.of(SUBTOTAL));
    const sums = months.map((_, at) =>
      sheet.put(2 + at, this.sumOf(written.flatMap((row) => row[at] ?? [])), look(SUBTOTAL)),
    );
    const all = sheet.put(last, this.sumOf(sums), look(SUBTOTAL));
    sheet.next();
    return { title: named, heads: heads.slice(1, -1), rows: written, sums, total: all };
  }
}
