import { COMMISSION_STAGES, type CommissionReport, type Earnings } from '@/contract/worklist';
import { roundEuro, sumBy } from '@/domain/numbers';
import { recordOf } from '@/domain/records';
import { commissionKey, earnedOn } from '@/domain/worklist/commission';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';
import { proposedOffers } from './proposed';

function total(parts: readonly Earnings[]): Earnings {
  return {
    count: sumBy(parts, ({ count }) => count),
    amount: roundEuro(sumBy(parts, ({ amount }) => amount)),
  };
}

export function commissionReport(store: Store): CommissionReport {
  const possible = [...latestSavings(store).savings.entries.values()].flatMap(({ saving }) =>
    saving ? [{ ...saving, stage: 'possible' as const }] : [],
  );
  const sales = Map.groupBy(
    [...proposedOffers(store), ...possible],
    ({ offer, stage }) => stage + commissionKey(offer),
  );
  const offers = store.commissions.all().map((commission) => ({
    ...commission,
    ...recordOf(COMMISSION_STAGES, (stage) => {
      const made = sales.get(stage + commissionKey(commission.offer)) ?? [];
      return total(made.map(({ yearlyKwh }) => ({ count: 1, amount: earnedOn(commission, yearlyKwh) })));
    }),
  }));
  return {
    offers,
    totals: recordOf(COMMISSION_STAGES, (stage) => total(offers.map((offer) => offer[stage]))),
  };
}
