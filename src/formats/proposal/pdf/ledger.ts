import { roundTo, sumBy } from '@/domain/numbers';
import { meanIndex, usedOver } from '@/domain/pricing/billing-period';
import { Pricer } from '@/domain/pricing/pricer';
import { statementOf } from '@/domain/pricing/statement';
import { atIndex } from '@/domain/pricing/variations';
import type { Pick } from '@/domain/proposal/options';
import { totalsIn, type Ledger, type Series } from '../content/costs';
import { constant } from '../content/formula';
import { found } from '../content/found';
import { pricerOf, type Words } from '../content/words';

function billOf({ point, frozen }: Pick, series: Series, words: Words): number[] {
  const { levels } = words;
  const { plan, totals } = frozen;
  const at = (level?: number): Pricer => new Pricer(atIndex(point.billing, found(level)), point.preferences);
  if (series === 'totals')
    return totalsIn(words).map((one) =>
      one === 'secondYear' || one === 'thirdYear' ? found(frozen[one]).cost : totals[one],
    );
  if (series === 'levels') return levels.map((level) => at(level).totals(plan).cost);
  if (series === 'exact') return [levels[0], levels.at(-1)].map((level) => at(level).exactCost(plan));
  let running = 0;
  return statementOf(pricerOf(point), plan).months.map((month) => (running += month.totals.cost));
}

/** The engine's own numbers. */
export function ledgerOf(words: Words): Ledger {
  return {
    meanIndex: ({ billing }) => constant(meanIndex(billing)),
    kWh: ({ billing }) => ({ used: constant(usedOver(billing)), yearly: constant(billing.yearly) }),
    bill: (pick, series) => billOf(pick, series, words).map((amount) => constant(amount)),
    keep: (label, value) => ({ label, value }),
    sum: (_, heads, rows) =>
      heads.map((__, at) =>
        constant(
          roundTo(
            sumBy(rows, ({ cells }) => cells[at]?.value ?? 0),
            8,
          ),
        ),
      ),
  };
}
