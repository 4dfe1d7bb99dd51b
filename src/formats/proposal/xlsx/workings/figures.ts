import { yearOf } from '@/domain/calendar/dates';
import { commodityOf } from '@/domain/commodity';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { describeStep, withinRange } from '@/domain/offer/range';
import { usedOver, valueIn } from '@/domain/pricing/billing-period';
import { evaluate, figuresIn, type Figure, type Unit } from '@/domain/rules/rule';
import type { Term } from '@/domain/pricing/term';
import {
  add,
  FORMULAS,
  isNumber,
  multiply,
  round,
  total,
  when,
  type Formula,
  type Operand,
} from '../../content/formula';
import { found } from '../../content/found';
import type { Monthly, PointInputs } from '../inputs';
import { INPUT, type FormatName } from '../looks';
import { areasOf, rangeOf } from '../parts/sheet';
import type { Grid } from './grid';

const FORMATS: Partial<Record<Unit, FormatName>> = {
  kWh: 'kWh',
  Smc: 'kWh',
  kW: 'kWh',
  kvarh: 'kWh',
  month: 'kWh',
  'kW-month': 'kWh',
  ratio: 'share',
};

/** A spreadsheet's names take letters, digits and underscores. */
const nameOf = ({ name }: Figure): string =>
  name
    .replace(/(?<=\d)\./g, 'p')
    .replaceAll('-', 'm')
    .replace(/\W/g, '_');

/** A named row for each figure that some line rests on. Its formula is the figure's own rule. */
export class Figures {
  readonly yearly: Formula;
  /** A figure that needs no row is a number. */
  private readonly rows = new Map<string, Monthly | number>();
  private readonly steps = new Map<string, Formula>();

  constructor(
    private readonly grid: Grid,
    private readonly inputs: PointInputs,
  ) {
    const { billing } = grid.point;
    // A replay of fewer than twelve months is scaled to the year that limits and brackets are measured on.
    const toYear =
      billing.months.length < 12 && usedOver(billing) > 0 ? billing.yearly / usedOver(billing) : 1;
    const { name, label, unit } = commodityOf(billing.supply).quantities.yearly;
    this.yearly = grid.single(
      { name, label: grid.book.words.t(label), unit, format: 'kWh' },
      round(multiply(total(inputs.total.range), toYear), 6),
    );
  }

  write(figures: readonly (Figure | undefined)[]): void {
    for (const figure of figuresIn(figures)) {
      if (!this.rows.has(figure.name) && figure.is !== 'yearly')
        this.rows.set(figure.name, this.rowFor(figure));
    }
  }

  /** Every step of a fee has its line, so that the reader's consumption can move the supply from one to another. */
  writeSteps(terms: readonly Term[]): void {
    for (const { step } of terms) {
      if (!step || this.steps.has(JSON.stringify(step))) continue;
      const label = this.grid.book.words.t('workbook.workings.step', {
        step: describeStep(step, this.grid.unit),
      });
      const row = { name: `On_step_${this.steps.size + 1}`, label, format: 'whole' } as const;
      this.steps.set(JSON.stringify(step), this.grid.single(row, withinRange(FORMULAS, step, this.yearly)));
    }
  }

  in(figure: Figure, position: number): Operand {
    if (figure.is === 'yearly') return this.yearly;
    const row = found(this.rows.get(figure.name));
    return typeof row === 'number' ? row : this.grid.at(row, position);
  }

  /** A figure of one month, were the index at this level in every hour. */
  atLevel(figure: Figure, position: number, level: Operand): Operand {
    const { is } = figure;
    if (is === 'index' || is === 'shape') return is === 'index' ? level : 0;
    if (typeof is !== 'string') return evaluate(is, FORMULAS, (part) => this.atLevel(part, position, level));
    const row = this.rows.get(figure.name) ?? this.yearly;
    return typeof row === 'object' && 'cells' in row ? found(row.cells[position]) : row;
  }

  /** A term's quantity in one month, or summed over some. */
  quantity({ quantity, step }: Term, months: number | readonly number[]): Operand {
    const amount = typeof months === 'number' ? this.in(quantity, months) : this.sum(quantity, months);
    return step ? multiply(amount, found(this.steps.get(JSON.stringify(step)))) : amount;
  }

  private sum(figure: Figure, positions: readonly number[]): Operand {
    const row = found(this.rows.get(figure.name));
    if (typeof row === 'number') return row * positions.length;
    if (positions.length === row.cells.length) return total(row.range);
    return total(...areasOf(positions.map((position) => [found(row.cells[position])])));
  }

  /** The consumption of a month's calendar year before it. What precedes the first month is an input of its own. */
  private usedBefore(): (position: number) => Operand {
    const { grid, inputs } = this;
    const { months, before = 0 } = grid.point.billing;
    const { t } = grid.book.words;
    const row = {
      name: 'Used_at_start',
      label: t('workbook.workings.atStart'),
      unit: grid.unit,
      format: 'kWh',
      traits: INPUT,
    } as const;
    const max = 12 * MAX_MONTHLY_KWH;
    const atStart = grid.single(row, before, {
      max,
      error: t('workbook.inputs.badKwh', { max, unit: grid.unit }),
    });
    const years = months.map(({ month }) => yearOf(month));
    return (position) => {
      const first = years.indexOf(found(years[position]));
      const earlier = inputs.total.cells.slice(first, position);
      return add(first === 0 ? atStart : 0, earlier.length > 0 ? total(rangeOf(earlier)) : 0);
    };
  }

  private rowFor(figure: Figure): Monthly | number {
    const { grid, inputs } = this;
    const { billing } = grid.point;
    const { is, key = '', unit } = figure;
    const given = inputs.used.get(figure.name);
    if (given) return given;
    // A proposal's months are whole.
    if (is === 'share') return 1;
    const monthAt = (position: number): (typeof billing.months)[number] => found(billing.months[position]);
    const before = is === 'before' && this.usedBefore();
    const values = grid.positions.map((position): Operand => {
      if (before) return before(position);
      if (typeof is !== 'string') return evaluate(is, FORMULAS, (part) => this.in(part, position));
      const onRecord =
        is === 'index'
          ? grid.at(found(inputs.index.get(key)), position)
          : valueIn(figure, billing, monthAt(position));
      if (is !== 'index' && is !== 'shape') return onRecord;
      return when(
        isNumber(inputs.singleIndex),
        is === 'index' ? (inputs.singleIndex as Formula) : 0,
        onRecord,
      );
    });
    if (typeof is !== 'string' && values.every((value) => value === 1)) return 1;
    const { t } = grid.book.words;
    const format = FORMATS[unit] ?? 'price';
    const row = { name: nameOf(figure), label: t(figure.label), unit: t(`pricing.unit.${unit}`), format };
    const carried = (position: number): boolean => monthAt(position).rates[key]?.carried === true;
    return grid.monthly({ ...row, carried, summed: format === 'kWh' && typeof is !== 'string' }, values);
  }
}
