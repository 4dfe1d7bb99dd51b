import { unrounded } from '@/domain/rules/arithmetic';
import { financingOf } from '@/domain/pricing/financing';
import { secondYearOf, type PricePlan } from '@/domain/pricing/plan';
import type { Pricer } from '@/domain/pricing/pricer';
import { followsIndex } from '@/domain/rules/rule';
import { vatClassOf } from '@/domain/pricing/term';
import {
  costBasisOf,
  noSums,
  totalsOf,
  type Financing,
  type Sums,
  type TotalField,
  type Totals,
  type Vat,
} from '@/domain/pricing/totals';
import { mapValues } from '@/domain/records';
import { totalsIn, type Series } from '../../content/costs';
import { add, FORMULAS, total, valueOf, type Formula, type Operand } from '../../content/formula';
import { found } from '../../content/found';
import { BODY, QUIET, SUBTOTAL } from '../looks';
import { areasOf, pinned, type Cell } from '../parts/sheet';
import { COLUMN } from './grid';
import { isSame, type Billed, type Counted, type Line, type Lines } from './lines';

/** A series that no sheet of the file needs is empty. */
export type Bill = Readonly<Record<Series, readonly Cell[]>>;

type LaterYear = 'secondYear' | 'thirdYear';

/** `cellsOf` gives what each row brings to the sums. */
function sumsOf(rows: readonly Counted[], cellsOf: (row: Counted) => readonly Cell[]): Sums<Operand> {
  return mapValues(noSums(), (_, sum) => {
    const own = rows.filter(({ term }) => term.heading === sum || vatClassOf(term) === sum);
    return own.length > 0 ? total(...areasOf(own.map(cellsOf))) : 0;
  });
}

/** Writes one supply point's bills: the lines, and the totals that the engine's own rule takes from them. */
export class Bills {
  /** The regulated lines, which every bill shares. */
  private readonly shared: readonly Line[];

  constructor(
    private readonly lines: Lines,
    private readonly pricer: Pricer,
    private readonly vat: Vat<Operand>,
    private readonly costOfMoney: Operand,
  ) {
    const { positions } = lines.grid;
    this.shared = lines
      .write(pricer.billing.regulated.map((term) => ({ term, due: positions })))
      .flatMap((row) => row.lines);
  }

  write(plan: PricePlan): Bill {
    const { positions, book } = this.lines.grid;
    const rows = this.lines.write(this.billedUnder(plan), this.shared);
    const months = book.held.includes('months') ? positions : [];
    this.subject(months.length > 0 ? 'running' : 'totals');
    const upTo = months.map((position) => sumsOf(rows, ({ cells }) => cells.slice(0, position + 1)));
    const [first, ...running] = this.totals(
      COLUMN.total,
      [sumsOf(rows, (row) => [row.total]), ...upTo],
      book.words.totalFields,
      (at) => this.financing(plan, at || undefined),
    );
    const { cost } = found(first);
    const secondYear = this.laterYear('secondYear', secondYearOf(plan), rows, cost);
    const thirdYear =
      book.words.years > 2
        ? this.laterYear('thirdYear', secondYearOf(secondYearOf(plan)), rows, cost)
        : secondYear;
    const totals = { ...found(first), secondYear, thirdYear };
    return {
      totals: totalsIn(book.words).map((figure) => totals[figure]),
      running: running.map(({ cost }) => cost),
      ...(book.held.includes('risk') ? this.atLevels(rows, plan) : { levels: [], exact: [] }),
    };
  }

  private financing({ offer }: PricePlan, monthCount?: number): Financing<Operand> | undefined {
    const own = financingOf(this.pricer.billing, offer, monthCount);
    return own && { ...own, rate: this.costOfMoney };
  }

  private billedUnder(plan: PricePlan): Billed[] {
    const { pricer } = this;
    return pricer
      .termsOf(plan)
      .map((term) => ({ term, due: pricer.monthsOf(term, plan) }))
      .filter(({ due }) => due.length > 0);
  }

  private subject(name: Series | LaterYear): void {
    const { grid } = this.lines;
    grid.label(grid.book.words.t(`workbook.workings.${name}`), SUBTOTAL);
  }

  /** A column for each set of sums, and a row for each total that is shown. The others stay inside the formulas. */
  private totals(
    firstColumn: number,
    columns: readonly Sums<Operand>[],
    fields: readonly TotalField[],
    financingAt: (column: number) => Financing<Operand> | undefined,
  ): Totals<Cell>[] {
    const { grid } = this.lines;
    const { looks, words } = grid.book;
    // The cost needs a row of its own only where a part of the VAT is recovered.
    const borne = costBasisOf(grid.point.billing);
    const shown = [...new Set(fields.map((field) => (field === 'cost' ? borne : field)))];
    const totals = columns.map((sums, at) =>
      totalsOf(FORMULAS, sums, this.vat, financingAt(at), (value, field) => {
        const below = shown.indexOf(field);
        const look = looks.of(BODY, { format: 'amount', bold: field === borne });
        return below < 0 ? value : grid.sheet.put(firstColumn + at, value, look, { below });
      }),
    );
    for (const field of shown) grid.label(words.t(`pricing.heading.${field}`), { bold: field === borne });
    return totals.map((own) => ({ ...own, cost: own[borne] })) as Totals<Cell>[];
  }

  private laterYear(year: LaterYear, plan: PricePlan, firstYear: readonly Counted[], firstCost: Cell): Cell {
    const { grid } = this.lines;
    const { t } = grid.book.words;
    const known = firstYear.flatMap((row) => row.lines);
    const billed = this.billedUnder(plan);
    const ended = known.filter((line) => !billed.some((one) => isSame(one, line))).map((line) => line.label);
    if (ended.length === 0 && billed.length === known.length)
      return grid.total(t(`workbook.workings.${year}`), firstCost);

    this.subject(year);
    const remark = t('workbook.workings.secondYearLines', {
      year,
      count: ended.length,
      ended: [...new Set(ended)],
    });
    grid.sheet.line(remark, grid.book.looks.of(BODY, QUIET));
    const sums = sumsOf(this.lines.write(billed, [...known, ...this.shared]), (row) => [row.total]);
    return found(this.totals(COLUMN.total, [sums], ['exVat', 'vat', 'cost'], () => this.financing(plan))[0])
      .cost;
  }

  private atLevels(rows: readonly Counted[], plan: PricePlan): Pick<Bill, 'levels' | 'exact'> {
    const { grid } = this.lines;
    const levels = grid
      .across(grid.book.words.levels, { ...SUBTOTAL, format: 'level' })
      .map((cell) => pinned(cell, 'row'));
    this.subject('levels');
    const moving = rows.filter(({ lines }) => lines.some(({ term }) => followsIndex(term.rate)));
    const moved = new Map(moving.map((row) => [row, this.rowAtLevels(row, levels)]));
    const columns = levels.map((_, at) => sumsOf(rows, (row) => [moved.get(row)?.[at] ?? row.total]));
    const costs = this.totals(COLUMN.firstMonth, columns, ['exVat', 'vat', 'cost'], () =>
      this.financing(plan),
    ).map(({ cost }) => cost);
    const exact = [0, columns.length - 1].map((at) => {
      const { cost } = totalsOf(unrounded(FORMULAS), found(columns[at]), this.vat, this.financing(plan));
      return grid.sheet.put(COLUMN.firstMonth + at, cost, grid.book.looks.of(BODY, { format: 'amount' }));
    });
    grid.label(grid.book.words.t('workbook.workings.exact'), QUIET);
    return { levels: costs, exact };
  }

  private rowAtLevels(row: Counted, levels: readonly Formula[]): Cell[] {
    const { lines } = this;
    const { grid, figures } = lines;
    const rateAt = ({ term }: Line, position: number, level: Formula): Operand =>
      term.rate ? figures.atLevel(term.rate, position, level) : 1;
    const [line, other] = row.lines;
    // The best of some alternatives may change with the index and from month to month, so each level takes a row.
    if (!line || other)
      return levels.map((level) => {
        const label = grid.book.words.t('workbook.workings.bestAt', { level: level.value });
        return lines.bestOf(row, label, (one, position) =>
          lines.amount(one, position, rateAt(one, position, level)),
        ).total;
      });
    // Months whose rate is the same at every level are taken together.
    const alike = Map.groupBy(line.due, (position) =>
      levels.map((level) => valueOf(rateAt(line, position, level))).join(),
    );
    const cells = grid.across(
      levels.map((level) =>
        add(
          ...[...alike.values()].map((months) =>
            lines.amount(line, months, rateAt(line, found(months[0]), level)),
          ),
        ),
      ),
    );
    grid.label(line.label);
    return cells;
  }
}
