import { commodityOf, type Commodity } from '@/domain/commodity';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { MAX_KWH_PRICE } from '@/domain/offer/schema';
import { rateOf, type BillingMonth } from '@/domain/pricing/billing-period';
import type { Figure } from '@/domain/rules/rule';
import type { ProposalPoint } from '@/domain/proposal/proposal';
import { leadingPoints } from '@/domain/proposal/risk';
import { cached, mapValues } from '@/domain/records';
import { wordsOf, type CommodityWords } from '@/domain/units';
import {
  add,
  average,
  isNumber,
  total,
  weightedAverage,
  when,
  type Formula,
  type Operand,
  type Range,
  type Scalar,
} from '../content/formula';
import { found } from '../content/found';
import type { Book } from './book';
import { BODY, ESTIMATE, INPUT, QUIET, SUBTOTAL, type Traits } from './looks';
import { rangeOf, type Cell, type Sheet } from './parts/sheet';

/** A value for each month, under a name. */
export interface Monthly {
  readonly cells: readonly Cell[];
  readonly range: Range;
}

/** What the reader may change of one supply point's. */
export interface PointInputs {
  /** The consumption's rows, by the names of their figures. */
  readonly used: ReadonlyMap<string, Written>;
  readonly total: Monthly;
  /** By the rate's key. */
  readonly index: ReadonlyMap<string, Monthly>;
  readonly meanIndex: Formula;
  /** Empty until the reader types one value for every month and band. */
  readonly singleIndex: Formula<Scalar>;
}
export type Inputs = ReadonlyMap<ProposalPoint, PointInputs>;

const COLUMN = { month: 1, first: 2, single: 6, last: 11 };

/** Tells the names of one supply point from another's. */
export function suffixOf({ proposal }: Book, point: ProposalPoint): string {
  return proposal.points.length > 1 ? `_POD${proposal.points.indexOf(point) + 1}` : '';
}

interface Written extends Monthly {
  readonly head: Cell<string>;
}

const isGuessed = ({ bandsEstimated = false, origin }: BillingMonth): boolean =>
  bandsEstimated || origin === 'estimated' || origin === 'completed';

/** A row a month, written a column at a time: a supply point's consumption, the index, or both. */
class Table {
  private nextColumn = COLUMN.first;
  private readonly commodity: Commodity;
  private readonly said: CommodityWords;

  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
    private readonly point: ProposalPoint,
  ) {
    this.commodity = commodityOf(point.billing.supply);
    this.said = wordsOf(point.billing.supply);
  }

  used(): Pick<PointInputs, 'used' | 'total'> {
    const { t } = this.book.words;
    const { months } = this.point.billing;
    const { parts, total: whole } = this.commodity.quantities;
    const used = new Map<string, Written>();
    const write = (
      { name }: Figure,
      head: string,
      values: readonly Operand[],
      traits: (at: number) => Traits,
    ): Written =>
      cached(used, name, () =>
        this.column({ head, name: name + suffixOf(this.book, this.point), format: 'kWh' }, values, traits),
      );
    const error = t('workbook.inputs.badKwh', { ...this.said, max: MAX_MONTHLY_KWH });
    const written = parts.map((part) => {
      const { unit, key = '' } = part;
      const values = months.map((month) => month.used[key] ?? 0);
      const own = write(part, key === unit ? unit : `${unit} ${key}`, values, (at) => ({
        ...INPUT,
        italic: isGuessed(found(months[at])),
      }));
      this.sheet.validate(own.cells, 0, MAX_MONTHLY_KWH, error);
      return own;
    });
    const sums = months.map((_, at) => add(...written.map(({ cells }) => found(cells[at]))));
    // A single part is its own total, and is not written twice.
    return { used, total: write(whole, t('workbook.inputs.totalKwh', this.said), sums, () => BODY) };
  }

  index(): PointInputs['index'] {
    const error = this.book.words.t('workbook.inputs.badIndex', { ...this.said, max: MAX_KWH_PRICE });
    const columns = this.commodity.indexColumns.map(({ key, name }) => {
      const rates = this.point.billing.months.map((month) => rateOf(month, key));
      const written = this.column(
        { head: `${name.replace('_', ' ')}\n€/${this.said.unit}`, name, format: 'index' },
        rates.map(({ value }) => value),
        (at) => ({ ...INPUT, italic: rates[at]?.carried }),
      );
      this.sheet.validate(written.cells, 0, MAX_KWH_PRICE, error);
      return [key, written] as const;
    });
    return new Map(columns);
  }

  /** Ends the table with where its consumption comes from and with its months, which it gives. */
  end(has: { kWh: boolean; index: boolean }): Cell[] {
    const { sheet, nextColumn } = this;
    const { looks, words } = this.book;
    if (has.kWh) {
      const span = COLUMN.last - nextColumn + 1;
      sheet.put(nextColumn, words.t('proposal.origin'), looks.of(looks.header, { indent: 1 }), {
        span,
      });
      this.point.billing.months.forEach((month, at) => {
        const look = looks.of(BODY, QUIET, isGuessed(month) && ESTIMATE, { indent: 1 });
        sheet.put(nextColumn, words.originOf(month), look, { span, below: at + 1 });
      });
    }
    sheet.put(COLUMN.month, words.t('proposal.month'), looks.of(looks.header));
    sheet.next(22);
    const months = words.months.map((month) => {
      const serial = Date.parse(month) / 86_400_000 + 25_569;
      const cell = sheet.put(COLUMN.month, serial, looks.of(BODY, { format: 'month', align: 'left' }));
      sheet.next(16);
      return cell;
    });
    sheet.put(COLUMN.month, words.t('workbook.inputs.footer', mapValues(has, String)), looks.of(SUBTOTAL));
    sheet.fill(looks.of(SUBTOTAL), has.kWh ? COLUMN.last : nextColumn - 1);
    sheet.next(18);
    return months;
  }

  singleIndex(): Formula<Scalar> {
    const { sheet, said } = this;
    const { looks, words } = this.book;
    sheet.next(8);
    sheet.put(1, words.t('workbook.inputs.single', said), looks.of({ bold: true }), {
      span: COLUMN.single - 1,
    });
    const cell = sheet.put(COLUMN.single, '', looks.of(INPUT, { format: 'index' }));
    sheet.put(COLUMN.single + 1, words.t('workbook.inputs.singleHint'), looks.of(QUIET, { indent: 1 }), {
      span: 5,
    });
    sheet.validate(
      [cell],
      0,
      MAX_KWH_PRICE,
      words.t('workbook.inputs.badIndex', { ...said, max: MAX_KWH_PRICE }),
    );
    sheet.next(18);
    sheet.line(words.t(`workbook.inputs.indexes.${said.commodity}`), looks.of(QUIET));
    return sheet.namedCell(`${said.indexName}_single`, cell);
  }

  private column(
    { head, name, format }: { head: string; name: string; format: 'kWh' | 'index' },
    values: readonly Operand[],
    traitsAt: (position: number) => Traits,
  ): Written {
    const { sheet } = this;
    const { looks } = this.book;
    const column = this.nextColumn++;
    const cells = values.map((value, at) =>
      sheet.put(column, value, looks.of(traitsAt(at), { format }), { below: at + 1 }),
    );
    const foot = (format === 'kWh' ? total : average)(rangeOf(cells));
    sheet.put(column, foot, looks.of(SUBTOTAL, { format }), { below: cells.length + 1 });
    const look = looks.of(looks.header, { align: 'right' });
    return { head: sheet.put(column, head, look), cells, range: sheet.named(name, cells) };
  }
}

function writeChart({ looks, words }: Book, sheet: Sheet, months: Cell[], parts: readonly Written[]): void {
  const series = parts.map(({ head, cells }, at) => ({
    name: rangeOf([head]),
    values: rangeOf(cells),
    colour: found(words.palette.shades[at]),
  }));
  const { whole: format, shortMonth } = looks.formats;
  const chart = {
    title: words.t('proposal.chart.consumption'),
    series,
    format,
    foot: { format: shortMonth },
  };
  sheet.chart({ kind: 'columns', categories: rangeOf(months), ...chart }, 180);
}

export function writeInputs(book: Book): Inputs {
  const { points } = book.proposal;
  const alone = points.length === 1;
  const widths = [17, 11, 11, 11, 12, 11, 11, 11, 11, 11, 30];
  const sheet = book.open('inputs', { widths, landscape: true, onePage: alone });
  book.heading(sheet, book.words.t('workbook.inputs.title'), book.leadOf('inputs'));

  if (alone) book.freeze(sheet, sheet.row, sheet.row);
  const tables = leadingPoints(book.proposal).map((point, at) => {
    const { supply } = point.billing;
    if (at > 0) sheet.startBlock();
    const table = new Table(book, sheet, point);
    const beside = alone ? table.used() : undefined;
    const index = table.index();
    const months = table.end({ kWh: alone, index: true });
    const singleIndex = table.singleIndex();
    const { parts } = commodityOf(supply).quantities;
    if (beside)
      writeChart(
        book,
        sheet,
        months,
        parts.map(({ name }) => found(beside.used.get(name))),
      );
    return { beside, index, singleIndex };
  });
  const usedTable = (point: ProposalPoint): Pick<PointInputs, 'used' | 'total'> => {
    book.section(sheet, book.words.placeName(point));
    const table = new Table(book, sheet, point);
    const used = table.used();
    table.end({ kWh: true, index: false });
    return used;
  };
  return new Map(
    points.map((point): [ProposalPoint, PointInputs] => {
      const { index: key, meanByUse } = point.billing;
      const { beside, index, singleIndex } = found(tables.find((table) => table.index.has(key)));
      const used = beside ?? usedTable(point);
      const { range } = found(index.get(key));
      const mean = meanByUse ? weightedAverage(range, used.total.range) : average(range);
      const meanIndex = when(isNumber(singleIndex), singleIndex as Formula, mean);
      return [point, { index, singleIndex, meanIndex, ...used }];
    }),
  );
}
