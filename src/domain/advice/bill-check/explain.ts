import type { Bill } from '../../bill/bill';
import { inBand } from '../../calendar/bands';
import type { Market } from '../../market/market';
import { msg, type Message } from '../../message';
import { roundEuro, roundTo, sumBy } from '../../numbers';
import {
  expectedBillOf,
  expectedFor,
  type BilledLine,
  type BillInputs,
  type BillPart,
  type ExpectedBill,
} from './expected';
import type { Unknown } from './gas-unknowns';
import { suspectsOf, type DifferenceCode, type Suspect } from './suspects';

export interface Difference {
  readonly code: DifferenceCode;
  readonly message: Message;
  /** What it adds to the bill, VAT included. */
  readonly amount: number;
  /** The line that it is in, where no cause was found for it. */
  readonly item?: BilledLine['item'];
}

/** Whether it is in the seller's own prices, and not in the tariffs or the taxes. */
export const isSellers = ({ code, item }: Difference): boolean =>
  ['price', 'fee', 'losses', 'discount'].includes(code) || item === 'sale';

export interface TestedLine extends BilledLine {
  /** How far rounding, and what the bill leaves unsaid, may take it from the expected amount. */
  readonly margin: number;
  /** What it needs more than the usual margin for, if it is within this one. */
  readonly leansOn?: readonly Unknown['name'][];
}

const CODES: Partial<Record<BillPart, DifferenceCode>> = {
  discounts: 'discount',
  reactive: 'reactive',
  socialBonus: 'social-bonus',
};

export const bearsVat = ({ parts }: BilledLine): boolean => parts.includes('vat');

/** The inputs under which a line is as it was billed. Whatever it differs by is put down to its first part. */
export function asBilled(
  inputs: BillInputs,
  line: BilledLine,
  expectedBill: ExpectedBill,
): { inputs: BillInputs; part: BillPart; amount: number } {
  const gap = roundEuro(line.billed - expectedFor(line, expectedBill));
  const [part = 'other'] = line.parts;
  const amount = bearsVat(line) && part !== 'vat' ? gap / (1 + expectedBill.vatPercent / 100) : gap;
  const added = { ...inputs.added, [part]: (inputs.added[part] ?? 0) + amount };
  return { inputs: { ...inputs, added }, part, amount };
}

/** Takes on the seller’s inputs one by one, until the expected bill is the billed one. */
export class Inquiry {
  private readonly differences: Difference[] = [];
  private expectedBill: ExpectedBill;

  constructor(
    private inputs: BillInputs,
    private readonly lines: readonly TestedLine[],
    private readonly bill: Bill,
    private readonly market: Market,
    private readonly hasContract: boolean,
  ) {
    this.expectedBill = expectedBillOf(inputs, market);
  }

  run(): Difference[] {
    this.trySuspects();
    for (const line of this.lines.filter((one) => !bearsVat(one))) this.settle(line);
    // VAT can be judged only once everything under it is accounted for.
    this.trySuspects();
    for (const line of this.lines.filter(bearsVat)) this.settle(line);
    return this.differences;
  }

  private gap(line: TestedLine, expectedBill = this.expectedBill): number {
    return roundEuro(line.billed - expectedFor(line, expectedBill));
  }

  private failing(expectedBill = this.expectedBill): TestedLine[] {
    return this.lines.filter((line) => Math.abs(this.gap(line, expectedBill)) > line.margin);
  }

  private misfit(expectedBill = this.expectedBill): number {
    return sumBy(this.lines, (line) => Math.abs(this.gap(line, expectedBill)));
  }

  private trySuspects(): void {
    for (let failing = this.failing(); failing.length > 0; failing = this.failing()) {
      const fits = suspectsOf(this.inputs, this.bill, this.expectedBill, this.hasContract)
        .filter(({ code }) => code === 'discount' || !this.differences.some((found) => found.code === code))
        .map((suspect) => ({ suspect, expectedBill: expectedBillOf(suspect.inputs, this.market) }))
        .filter(({ suspect, expectedBill }) => this.explains(suspect, expectedBill, failing));
      const [best] = fits.toSorted(
        (a, b) =>
          Number(b.suspect.printed) - Number(a.suspect.printed) ||
          this.misfit(a.expectedBill) - this.misfit(b.expectedBill),
      );
      if (!best) return;
      this.adopt(best.suspect);
    }
  }

  private explains(
    { printed, code }: Suspect,
    expectedBill: ExpectedBill,
    failing: readonly TestedLine[],
  ): boolean {
    const still = this.failing(expectedBill);
    if (still.some((line) => !failing.includes(line))) return false;
    if (printed)
      return this.misfit(expectedBill) < this.misfit() - Math.min(...failing.map(({ margin }) => margin));
    const mended = failing.filter((line) => !still.includes(line));
    return (
      mended.some((line) => code === 'vat' || line.item !== 'vat') &&
      (code !== 'vat' || failing.every(bearsVat))
    );
  }

  private adopt({ code, message, inputs }: Omit<Suspect, 'printed'>, item?: Difference['item']): void {
    const expectedBill = expectedBillOf(inputs, this.market);
    const amount = roundEuro(expectedBill.total - this.expectedBill.total);
    this.differences.push({ code, message, amount, ...(code === 'unexplained' && item && { item }) });
    [this.inputs, this.expectedBill] = [inputs, expectedBill];
  }

  private settle(line: TestedLine): void {
    if (Math.abs(this.gap(line)) <= line.margin) return;
    const { inputs, part, amount } = asBilled(this.inputs, line, this.expectedBill);
    this.adopt({ ...this.describe(line, part, amount), inputs }, line.item);
  }

  private describe(line: TestedLine, part: BillPart, gap: number): Pick<Suspect, 'code' | 'message'> {
    const { uses, plan } = this.inputs;
    const values = {
      billed: line.billed,
      expected: expectedFor(line, this.expectedBill),
      item: msg(`bills.item.${line.item === 'total' ? 'rest' : line.item}`),
    };
    const kWh = sumBy(uses, (use) => inBand(use.kWh, 'F0'));
    if (part === 'sale' && kWh > 0) {
      const extra = {
        perKwh: roundTo(Math.abs(gap) / kWh, 4),
        perMonth: Math.abs(gap) / sumBy(uses, ({ share = 1 }) => share),
      };
      const kind = {
        side: gap > 0 ? 'above' : 'below',
        index: plan.offer.energy.index ? 'PUN' : 'none',
        alone: String(line.item === 'sale'),
      };
      return { code: 'price', message: msg('bills.found.price', { ...extra, ...kind }) };
    }
    const followsOthers = bearsVat(line) && this.differences.length > 0;
    return {
      code: CODES[part] ?? 'unexplained',
      message: msg(followsOthers ? 'bills.found.tax' : 'bills.found.amount', values),
    };
  }
}
