import { secondYearOf } from '@/domain/comparison/compare';
import type { Deal } from '@/domain/pricing/deal';
import type { Pricer } from '@/domain/pricing/pricer';
import { regulatedTerms } from '@/domain/pricing/regulated-terms';
import type { Totals } from '@/domain/pricing/totals';
import { recordOf } from '@/domain/records';
import { found } from '../../proposal/found';
import { MUTED } from '../../proposal/palette';
import { BODY, QUIET, SUBTOTAL } from '../looks';
import { add, multiply, round, subtract, toCent, total, type Formula, type Operand } from '../xlsx/formula';
import { rangeOf, rangesOf, type Cell } from '../xlsx/sheet';
import type { Row } from './grid';
import { billedTerms, type Billed, type Group, type Line, type Lines } from './lines';

export const REGULATED_HEADINGS = ['network', 'system', 'excise'] as const;

/** What is the same under every offer. `running` is its rounded total up to each month. */
export type Regulated = Record<(typeof REGULATED_HEADINGS)[number] | 'running', Row>;

/** What the seller bills, before any rounding. */
export interface Sums {
  readonly sale: Operand;
  readonly discounts: Operand;
  readonly outside: Operand;
}

export interface Bill {
  readonly lines: readonly Line[];
  readonly groups: readonly Group[];
  readonly totals: Readonly<Record<keyof Totals, Cell>>;
  /** The client's figure, with or without VAT, up to each month. */
  readonly running: readonly Cell[];
  readonly secondYear: Cell;
}

const sumOf = (cells: readonly Cell[]): Formula => total(...rangesOf(cells));
const upTo = ({ cells }: Row, position: number): Formula => total(rangeOf(cells.slice(0, position + 1)));

/** The rows that count towards each sum: an alternative counts only through its group. */
export function countedRows(lines: readonly Line[], groups: readonly Group[]): Record<keyof Sums, Row[]> {
  const plain = lines.filter((line) => !groups.some((group) => group.lines.includes(line)));
  return {
    sale: plain.filter(({ term }) => term.heading === 'sale'),
    discounts: [
      ...plain.filter(({ term }) => term.heading === 'discounts'),
      ...groups.map(({ given }) => given),
    ],
    outside: [
      ...plain.filter(({ term }) => term.outsideVat),
      ...groups.flatMap(({ outside }) => outside ?? []),
    ],
  };
}

function alternativesIn(billed: readonly Billed[]): Billed[][] {
  const groups = Map.groupBy(
    billed.filter(({ term }) => term.choice),
    ({ term }) => term.choice?.group,
  );
  return [...groups.values()].filter(
    (group) => new Set(group.map(({ term }) => term.choice?.option)).size > 1,
  );
}

/** `pricing/totals.ts` as formulas: each heading is rounded once, and VAT is taken on the rounded headings. */
export class Bills {
  readonly regulated: Regulated;

  constructor(
    readonly lines: Lines,
    private readonly pricer: Pricer,
    readonly vatRate: Formula,
  ) {
    const { grid } = lines;
    const { t } = grid.book.words;
    const terms = regulatedTerms(pricer.frame.supply);
    const headings = recordOf(REGULATED_HEADINGS, (heading) => {
      const own = terms.filter((term) => term.heading === heading);
      return this.heading(
        heading,
        own.map((term) => lines.write({ term, due: grid.positions })),
      );
    });
    const running = grid.positions.map((position) =>
      add(...REGULATED_HEADINGS.map((heading) => toCent(upTo(headings[heading], position)))),
    );
    const sum = add(...REGULATED_HEADINGS.map((heading) => headings[heading].total));
    this.regulated = {
      ...headings,
      running: grid.amounts(t('workbook.workings.runningRegulated'), running, QUIET, () => sum),
    };
  }

  write(deal: Deal): Bill {
    const { grid } = this.lines;
    const { t, field } = grid.book.words;
    const billed = billedTerms(this.pricer, deal);
    const saleLines = billed
      .filter(({ term }) => term.heading === 'sale')
      .map((one) => this.lines.write(one, deal));
    const sale = this.heading('sale', saleLines);
    const rest = this.writeLines(
      billed.filter(({ term }) => term.heading !== 'sale'),
      deal,
    );
    const lines = [...saleLines, ...rest.lines];
    const counted = countedRows(lines, rest.groups);
    const discounts = this.heading('discounts', counted.discounts);
    const outside =
      counted.outside.length > 0
        ? grid.amounts(t('workbook.workings.outsideVat'), this.byMonth(counted.outside), QUIET)
        : undefined;

    const regulated = this.regulated.running;
    const [network, system] = [this.repeated('network'), this.repeated('system')];
    const beforeTax = grid.total(
      t('pricing.heading.beforeTax'),
      round(add(sale.total, discounts.total, network, system), 2),
      SUBTOTAL,
    );
    const excise = this.repeated('excise');
    const exVat = grid.total(t('pricing.heading.exVat'), round(add(beforeTax, excise), 2), SUBTOTAL);
    const vat = grid.total(t('pricing.heading.vat'), this.vatOn(exVat, outside?.total ?? 0));
    const withVat = grid.total(t('pricing.heading.total'), round(add(exVat, vat), 2), SUBTOTAL);
    const totals = {
      sale: sale.total,
      discounts: discounts.total,
      network,
      system,
      excise,
      beforeTax,
      exVat,
      vat,
      total: withVat,
    };

    const running = this.clientFigures(
      grid.positions.map((position) => ({
        sale: upTo(sale, position),
        discounts: counted.discounts.length > 0 ? upTo(discounts, position) : 0,
        outside: outside ? upTo(outside, position) : 0,
      })),
      (position) => found(regulated.cells[position]),
      'workbook.workings.running',
    );
    const secondYear = this.writeSecondYear(deal, billed, lines, totals[field]);
    return { lines, groups: rest.groups, totals, running, secondYear };
  }

  /** Rows that take some sums, a column each, to the figure that the client is shown. */
  clientFigures(
    columns: readonly Sums[],
    regulatedIn: (column: number) => Operand,
    labelKey: string,
  ): Cell[] {
    const { grid } = this.lines;
    const { t, field } = grid.book.words;
    const exVat = grid.across(
      columns.map((sums, at) => this.exVatOf(sums, regulatedIn(at))),
      QUIET,
    );
    grid.label(t(labelKey, { total: t('pricing.heading.exVat') }), QUIET);
    if (field === 'exVat') return exVat;
    const withVat = grid.across(
      exVat.map((cell, at) => round(add(cell, this.vatOn(cell, found(columns[at]).outside)), 2)),
      QUIET,
    );
    grid.label(t(labelKey, { total: t('pricing.heading.total') }), QUIET);
    return withVat;
  }

  /** A regulated heading again, so that each bill adds up on the page. */
  private repeated(heading: (typeof REGULATED_HEADINGS)[number]): Cell {
    const { grid } = this.lines;
    return grid.total(grid.book.words.t(`pricing.heading.${heading}`), this.regulated[heading].total);
  }

  private exVatOf({ sale, discounts }: Sums, regulated: Operand): Formula {
    return round(add(toCent(sale), discounts === 0 ? 0 : toCent(discounts), regulated), 2);
  }

  private vatOn(exVat: Operand, outside: Operand): Formula {
    return toCent(multiply(subtract(exVat, outside === 0 ? 0 : toCent(outside)), this.vatRate));
  }

  private byMonth(rows: readonly Row[]): Operand[] {
    return this.lines.grid.positions.map((position) =>
      rows.length > 0 ? sumOf(rows.map(({ cells }) => found(cells[position]))) : 0,
    );
  }

  private heading(heading: keyof Totals, rows: readonly Row[]): Row {
    const { grid } = this.lines;
    const label = grid.book.words.t(`pricing.heading.${heading}`);
    return grid.amounts(label, this.byMonth(rows), SUBTOTAL, (cells) => toCent(total(rangeOf(cells))));
  }

  /** Lines that stand alone come first, then each group. `known` lines are not written again. */
  private writeLines(
    billed: readonly Billed[],
    deal: Deal,
    known: readonly Line[] = [],
  ): { lines: Line[]; groups: Group[] } {
    const { t } = this.lines.grid.book.words;
    const alternatives = alternativesIn(billed);
    const lineFor = (one: Billed, isAlternative: boolean): Line =>
      known.find(({ term, due }) => term === one.term && due.join() === one.due.join()) ??
      this.lines.write(one, deal, isAlternative ? { colour: MUTED, italic: true } : undefined);
    const alone = billed
      .filter((one) => !alternatives.flat().includes(one))
      .map((one) => lineFor(one, false));
    const groups = alternatives.map((group) =>
      this.lines.group(
        group.map((one) => lineFor(one, true)),
        t('workbook.workings.bestOf'),
      ),
    );
    return { lines: [...alone, ...groups.flatMap((group) => group.lines)], groups };
  }

  private writeSecondYear(
    deal: Deal,
    firstYear: readonly Billed[],
    known: readonly Line[],
    firstTotal: Cell,
  ): Cell {
    const { grid } = this.lines;
    const { t, field } = grid.book.words;
    const billed = billedTerms(this.pricer, secondYearOf(deal));
    const label = (total: keyof Totals): string =>
      t('workbook.workings.secondYear', { total: t(`pricing.heading.${total}`) });
    const same = (a: Billed, b?: Billed): boolean => a.term === b?.term && a.due.join() === b.due.join();
    if (billed.length === firstYear.length && billed.every((one, at) => same(one, firstYear[at])))
      return grid.total(label(field), firstTotal);

    const ended = known.filter((line) => !billed.some((one) => same(one, line))).map((line) => line.label);
    const remark = t('workbook.workings.secondYearLines', {
      count: ended.length,
      ended: [...new Set(ended)],
    });
    grid.sheet.line(remark, grid.book.looks.of(BODY, QUIET));
    const { lines, groups } = this.writeLines(billed, deal, known);
    const counted = countedRows(lines, groups);
    const sums = recordOf(['sale', 'discounts', 'outside'], (sum) =>
      counted[sum].length > 0 ? sumOf(counted[sum].map((row) => row.total)) : 0,
    );
    const exVat = grid.total(label('exVat'), this.exVatOf(sums, this.regulated.running.total));
    return field === 'exVat'
      ? exVat
      : grid.total(label('total'), round(add(exVat, this.vatOn(exVat, sums.outside)), 2));
  }
}
