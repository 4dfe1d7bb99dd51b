import { roundEuro, sumBy } from '../numbers';
import type { PricePlan } from '../pricing/plan';
import type { Pricer } from '../pricing/pricer';
import { statementOf, type Statement } from '../pricing/statement';
import type { Part } from '../pricing/term';
import { subtractTotals } from '../pricing/totals';

export type WaterfallStep = 'fees' | 'energy' | 'passThrough' | 'network' | 'discounts' | 'vat' | 'financing';

/** The steps add up, to the cent, from one plan's cost to the other's. Only the VAT that the client bears is a step. */
export interface Waterfall {
  readonly from: number;
  readonly steps: readonly { readonly step: WaterfallStep; readonly amount: number }[];
  readonly to: number;
}

function partOf({ rows }: Statement, part: Part): number {
  return sumBy(rows, (row) => (row.term.part === part ? row.amount : 0));
}

/** Why one plan costs more or less than another. The excise is the same under both, and so are network and system charges unless one is all-inclusive. */
export function waterfall(pricer: Pricer, from: PricePlan, to: PricePlan): Waterfall {
  const [before, after] = [statementOf(pricer, from), statementOf(pricer, to)];
  const change = subtractTotals(after.totals, before.totals);
  const fees = roundEuro(partOf(after, 'fee') - partOf(before, 'fee'));
  const passThrough = roundEuro(partOf(after, 'passThrough') - partOf(before, 'passThrough'));
  const network = roundEuro(change.network + change.system);
  const steps: Waterfall['steps'] = [
    { step: 'fees', amount: fees },
    { step: 'energy', amount: roundEuro(change.sale - fees - passThrough) },
    { step: 'passThrough', amount: passThrough },
    ...(network === 0 ? [] : [{ step: 'network' as const, amount: network }]),
    { step: 'discounts', amount: change.discounts },
    ...(pricer.billing.vat.recovered === 1
      ? []
      : [{ step: 'vat' as const, amount: roundEuro(change.cost - change.exVat - change.financing) }]),
    ...(change.financing === 0 ? [] : [{ step: 'financing' as const, amount: change.financing }]),
  ];
  return { from: before.totals.cost, steps, to: after.totals.cost };
}
