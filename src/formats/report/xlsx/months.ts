import { floorPriceIn } from '@/domain/consumption/injected';
import { dotted } from '@/domain/message';
import { recordOf } from '@/domain/records';
import { LEVELS, type Level } from '@/domain/report/budget';
import type { ReportedSite } from '@/domain/report/report';
import type { SpentMonth } from '@/domain/report/spend';
import { divide, multiply, round, total } from '../../proposal/content/formula';
import { found } from '../../proposal/content/found';
import { BODY, ESTIMATE } from '../../proposal/xlsx/looks';
import { rangeOf, type Cell, type Sheet } from '../../proposal/xlsx/parts/sheet';
import { spanOf } from '../words';
import { MONTH_WIDTHS, type Grid, type GridRow, type ReportBook } from './book';

// The sheets that set supply points against months.

type Figure = GridRow['cells'][number];

export interface Total {
  readonly label: string;
  readonly cell: Cell;
}

const rowsOf = (
  { words }: ReportBook,
  sites: readonly ReportedSite[],
  figureOf: (month: SpentMonth, site: ReportedSite) => Figure,
): GridRow[] =>
  sites.map((site) => ({
    label: words.siteName(site),
    cells: site.months.map((month) => figureOf(month, site)),
  }));

function writeFloorValue(book: ReportBook, sheet: Sheet, { sums }: Grid): void {
  const { looks, words } = book;
  const valued = words.report.months.flatMap((month, at) => {
    const [price, kWh] = [floorPriceIn(month), found(sums[at])];
    return price && typeof kWh.value === 'number' ? { price, kWh } : [];
  });
  if (valued.length === 0) return;
  sheet.put(1, words.t('report.injected.price'), looks.of(BODY));
  sheet.put(1, words.t('report.injected.worth'), looks.of(BODY), { below: 1 });
  const look = looks.of(BODY, ESTIMATE, { format: 'euro' });
  const values = valued.map(({ price, kWh }) => {
    const floor = sheet.put(kWh.column, price, looks.of(BODY, { format: 'price' }));
    return sheet.put(kWh.column, divide(multiply(kWh, floor), 1000), look, { below: 1 });
  });
  sheet.put(sheet.columns, round(total(...values), 2), look, { below: 1 });
  for (let row = 0; row < 2; row++) {
    sheet.fill(looks.of(BODY));
    sheet.next();
  }
}

export function writeUse(book: ReportBook): Total[] {
  const { t, report, commodities, unitOf } = book.words;
  const sheet = book.open('use', dotted(t('report.sheet.use'), book.words.period), MONTH_WIDTHS);
  book.notes(sheet, [t('report.xlsx.useMarks')]);
  const totals = commodities.map((commodity) => {
    const label = `${t(`pricing.commodity.${commodity}`)}, ${unitOf(commodity)}`;
    const sites = report.sites.filter((site) => site.commodity === commodity);
    const rows = rowsOf(book, sites, ({ used, isUseRough }) => ({ value: used, isRough: isUseRough }));
    return { label, cell: book.grid(sheet, label, report.months, rows, 'whole').total };
  });
  if (!book.words.hasInjected) return totals;
  const label = `${t('injected.title')}, kWh`;
  const sites = report.sites.filter(({ months }) => months.some(({ injected }) => injected));
  const rows = rowsOf(book, sites, ({ injected, isInjectedRough }) => ({
    value: injected,
    isRough: isInjectedRough,
  }));
  const grid = book.grid(sheet, label, report.months, rows, 'whole');
  writeFloorValue(book, sheet, grid);
  book.notes(sheet, book.words.injectedNotes());
  return [...totals, { label, cell: grid.total }];
}

export function writeSpend(book: ReportBook): Record<'billed' | 'priced' | 'spent', Grid> {
  const { t, report } = book.words;
  const { sites, months } = report;
  const sheet = book.open('spend', dotted(t('report.sheet.spend'), book.words.period), MONTH_WIDTHS);
  book.notes(sheet, [...book.words.spendNotes(), t('report.xlsx.spendMarks')]);
  const isKnown = ({ state }: SpentMonth): boolean => state !== 'missing';
  const [billed, priced] = (['billed', 'priced'] as const).map((part) => {
    const rows = rowsOf(book, sites, (month) => ({
      value: month[part] ?? (isKnown(month) ? 0 : null),
      isRough: month[part] !== null && (part === 'priced' || month.state === 'part'),
    }));
    return book.grid(sheet, t(`report.${part}`), months, rows, 'amount');
  }) as [Grid, Grid];
  const rows = rowsOf(book, sites, (month, site) => {
    const parts = [billed, priced].map(
      ({ rows }) => rows[sites.indexOf(site)]?.[months.indexOf(month.month)] as Cell,
    );
    return { value: isKnown(month) ? total(...parts) : null, isRough: month.state !== 'billed' };
  });
  return { billed, priced, spent: book.grid(sheet, t('report.spent'), months, rows, 'amount') };
}

export function writeBudget(book: ReportBook): Record<Level, Cell> {
  const { t, report, siteName, palette } = book.words;
  const { sites, budgetMonths: months } = report;
  const sheet = book.open('budget', t('report.budget', { span: spanOf(months) }), MONTH_WIDTHS);
  book.notes(sheet, book.words.budgetNotes());
  const rowsAt = (some: readonly ReportedSite[], field: Level | 'used'): GridRow[] =>
    some.map((site) => ({
      label: siteName(site),
      cells: site.budget.months.map((month) => ({ value: month?.[field] ?? null })),
    }));
  const grids = recordOf(['cost', 'low', 'high'] as const, (level) =>
    book.grid(sheet, `${t(`report.level.${level}`)}, €`, months, rowsAt(sites, level), 'amount'),
  );
  for (const commodity of book.words.commodities) {
    const own = sites.filter((site) => site.commodity === commodity);
    book.grid(
      sheet,
      t('report.xlsx.budgetUse', { unit: book.words.unitOf(commodity) }),
      months,
      rowsAt(own, 'used'),
      'whole',
    );
  }
  if (grids.cost.sums.every(({ value }) => typeof value === 'number')) {
    const colours = { high: found(palette.others[0]), cost: palette.accent, low: found(palette.others[1]) };
    const series = LEVELS.map((level) => ({
      name: rangeOf([grids[level].title]),
      values: rangeOf(grids[level].sums),
      colour: colours[level],
      dashed: level !== 'cost',
    }));
    sheet.next(10);
    sheet.chart(
      {
        kind: 'lines',
        title: t('report.tile.budget'),
        categories: rangeOf(grids.cost.heads),
        series,
        format: book.looks.formats.wholeEuro,
      },
      240,
    );
  }
  return recordOf(LEVELS, (level) => grids[level].total);
}
