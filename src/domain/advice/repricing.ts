import { monthOfYear } from '../calendar/dates';
import { commodityOf } from '../commodity';
import type { Comparison } from '../comparison/compare';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundEuro } from '../numbers';
import type { Offer } from '../offer/schema';
import type { BillingPeriod } from '../pricing/billing-period';
import type { PricePlan } from '../pricing/plan';
import type { Pricer } from '../pricing/pricer';
import { statementOf, type Row } from '../pricing/statement';
import type { Totals } from '../pricing/totals';
import { mapValues } from '../records';

/** One plan, priced as things are and as they would be. */
export interface Repricing {
  readonly offer: Offer;
  readonly before: Totals;
  readonly after: Totals;
  /** Negative where it costs more.  */
  readonly saving: number;
  /** The rows of the bill that change, VAT aside. */
  readonly rows: readonly ChangedRow[];
}

type Figures = Pick<Row, 'quantity' | 'price' | 'amount'>;

export interface ChangedRow extends Pick<Row, 'heading' | 'label' | 'unit' | 'carried'> {
  readonly before: Figures;
  readonly after: Figures;
}

/** The comparison's own billing, unless it replays less than a year: these answers are yearly figures. */
export function wholeYear(
  { period, input }: Comparison,
  market: Market,
  supply = input.supply,
): BillingPeriod {
  const { billing, year, index } = period;
  const isWhole = billing.months.length === year.months.length;
  if (isWhole && supply === input.supply) return billing;
  const months = (isWhole ? billing.months : year.months).flatMap(({ month }) =>
    year.months
      .filter((one) => monthOfYear(one.month) === monthOfYear(month))
      .map((source) => ({ month, source })),
  );
  const assumptions = isWhole ? input.assumptions : { ...input.assumptions, usedBefore: undefined };
  const own = commodityOf(supply).billingOf(
    { ...input, supply, assumptions },
    { months, year, index },
    market,
  );
  return { ...own, costOfMoney: billing.costOfMoney };
}

function figuresOf(row: Row | undefined): Figures {
  return { quantity: row?.quantity ?? 0, price: row?.price ?? 0, amount: row?.amount ?? 0 };
}

/** With null the supply is closed, and has no bill. */
export function reprice(plan: PricePlan, asIs: Pricer, changed: Pricer | null): Repricing {
  const before = statementOf(asIs, plan);
  const after = changed
    ? statementOf(changed, plan)
    : { rows: [], totals: mapValues(before.totals, () => 0) };
  const byTerm = new Map([...before.rows, ...after.rows].map((row) => [row.term.id, row]));
  const rows = [...byTerm.values()].map(({ term, heading, label, unit, carried }) => ({
    heading,
    label,
    unit,
    carried,
    before: figuresOf(before.rows.find((row) => row.term.id === term.id)),
    after: figuresOf(after.rows.find((row) => row.term.id === term.id)),
  }));

  return {
    offer: plan.offer,
    before: before.totals,
    after: after.totals,
    saving: roundEuro(before.totals.cost - after.totals.cost),
    rows: rows.filter((row) => roundEuro(row.after.amount - row.before.amount) !== 0),
  };
}

/** What the client pays under: the present contract, or else the best offer. */
export function planInQuestion({ current, best, ranking }: Comparison): PricePlan | undefined {
  return (current ?? best ?? ranking[0])?.plan;
}

/** "saves 35.60 € a year". */
export function describeSaving(saving: number, { costBasis }: Pick<Comparison, 'costBasis'>): Message {
  const use = { total: 'domestic', exVat: 'business', cost: 'partly' }[costBasis];
  const sign = saving > 0 ? 'saves' : saving < 0 ? 'costs' : 'same';
  return msg('whatIf.saving', { sign, amount: Math.abs(saving), use });
}
