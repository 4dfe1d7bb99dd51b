import { offersAt } from '@/domain/proposal/options';
import type { FrozenOffer } from '@/domain/proposal/proposal';
import type { Addend, Ledger } from '../../content/costs';
import { round, total, type Formula } from '../../content/formula';
import { found } from '../../content/found';
import { pricerOf } from '../../content/words';
import type { Book } from '../book';
import type { Inputs, PointInputs } from '../inputs';
import { BODY, INPUT, SUBTOTAL } from '../looks';
import { pinned, rangeOf, type Sheet } from '../parts/sheet';
import { Bills, type Bill } from './bill';
import { Figures } from './figures';
import { COLUMN, Grid } from './grid';
import { Lines } from './lines';

interface PointCells {
  readonly used: Formula;
  readonly yearly: Formula;
  readonly bills: ReadonlyMap<FrozenOffer, Bill>;
}

function writeHeader({ looks, words, proposal }: Book, sheet: Sheet): Formula[] {
  const { months } = proposal.points[0].billing;
  const right = looks.of(looks.header, { align: 'right' });
  sheet.put(COLUMN.label, words.t('workbook.workings.line'), looks.of(looks.header));
  sheet.put(COLUMN.price, words.t('proposal.price'), right);
  sheet.put(COLUMN.quantity, words.t('proposal.quantity'), right);
  sheet.put(COLUMN.total, words.t('proposal.total'), right);
  months.forEach(({ month }, at) => sheet.put(COLUMN.firstMonth + at, words.shortMonth(month), right));
  sheet.fill(looks.of(looks.header));
  sheet.next(18);

  const small = { size: 7, bold: false };
  sheet.put(COLUMN.label, words.t('workbook.workings.monthNumber'), looks.of(looks.header, small));
  const numbers = months.map((_, at) =>
    sheet.put(COLUMN.firstMonth + at, at + 1, looks.of(looks.header, small, { format: 'whole' })),
  );
  sheet.fill(looks.of(looks.header));
  sheet.next(13);
  return numbers.map((cell) => pinned(cell, 'row'));
}

function writePoint(grid: Grid, inputs: PointInputs): PointCells {
  const { book, sheet, point } = grid;
  const { words } = book;
  const { t } = words;
  const section = (title: string): void => book.section(sheet, words.within(point, title));
  const pricer = pricerOf(point);
  const offers = offersAt(point);
  const terms = offers.flatMap(({ plan }) => pricer.termsOf(plan)).concat(point.billing.regulated);

  section(t('workbook.workings.quantities'));
  const figures = new Figures(grid, inputs);
  figures.write(terms.map(({ quantity }) => quantity));
  figures.writeSteps(terms);

  section(t('workbook.workings.rates'));
  figures.write(terms.map(({ rate }) => rate));
  const { rate, reducedRate, recovered } = point.billing.vat;
  const vatRow = {
    name: 'VAT_rate',
    label: t('pricing.source.vat'),
    format: 'share',
    traits: INPUT,
  } as const;
  const reducedRow = { ...vatRow, name: 'VAT_reduced', label: t('workbook.workings.reducedVat') };
  const rule = { max: 1, error: t('workbook.workings.badVat') };
  const vat = {
    rate: grid.single(vatRow, rate, rule),
    reducedRate: reducedRate === undefined ? undefined : grid.single(reducedRow, reducedRate, rule),
    recovered,
  };
  const { costOfMoney = 0 } = point.billing;
  const moneyRow = { ...vatRow, name: 'Cost_of_money', label: t('pricing.costOfMoney') };
  const money = costOfMoney && grid.single(moneyRow, costOfMoney, rule);

  section(t('workbook.workings.regulated'));
  const bills = new Bills(new Lines(grid, figures), pricer, vat, money);
  const written = offers.map((frozen): [FrozenOffer, Bill] => {
    section(words.offerTitle(point, frozen));
    return [frozen, bills.write(frozen.plan)];
  });
  return { used: total(inputs.total.range), yearly: figures.yearly, bills: new Map(written) };
}

/** A row for each supply point, so that a sum over any number of them is one range. */
function writeSum(grid: Grid, title: string, heads: readonly string[], rows: readonly Addend[]): Formula[] {
  const { book, sheet } = grid;
  book.section(sheet, title);
  const look = book.looks.of(SUBTOTAL, { size: 7, align: 'right' });
  heads.forEach((head, at) => sheet.put(COLUMN.firstMonth + at, head, look));
  grid.label('', SUBTOTAL);
  const written = rows.map(({ label, cells }) => {
    const own = grid.across(cells.map((cell) => cell ?? 0));
    grid.label(label);
    return own;
  });
  const columns = heads.map((_, at) => rangeOf(written.map((row) => found(row[at]))));
  const sums = grid.across(
    columns.map((column) => round(total(column), 8)),
    SUBTOTAL,
  );
  grid.label(book.words.t('proposal.total'), SUBTOTAL);
  return sums;
}

export function writeWorkings(book: Book, inputs: Inputs): Ledger {
  const { looks, words, proposal } = book;
  const { t } = words;
  const widths = [34, 9, 11, 9, 10, 10, ...Array<number>(12).fill(8)];
  const sheet = book.open('workings', { widths, landscape: true });
  book.heading(sheet, t('workbook.sheet.workings'), book.leadOf('workings'));
  book.freeze(sheet, sheet.row, sheet.row + 1);
  const monthNumbers = writeHeader(book, sheet);
  const points = new Map(
    proposal.points.map((point) => [
      point,
      writePoint(new Grid(book, sheet, point, monthNumbers), found(inputs.get(point))),
    ]),
  );

  const foot = new Grid(book, sheet, proposal.points[0], monthNumbers);
  let afterKept = 0;
  return {
    meanIndex: (point) => found(inputs.get(point)).meanIndex,
    kWh: (point) => found(points.get(point)),
    bill: ({ point, frozen }, series) => found(points.get(point)?.bills.get(frozen))[series],
    sum: (title, heads, rows) => writeSum(foot, title, heads, rows),
    keep(label, value) {
      if (sheet.row !== afterKept) book.section(sheet, t('workbook.workings.kept'));
      const look = looks.of(BODY, { format: Math.abs(value.value) < 1 ? 'index' : 'amount' });
      const kept = { value: sheet.put(COLUMN.total, value, look), label: foot.label(label) };
      afterKept = sheet.row;
      return kept;
    },
  };
}
