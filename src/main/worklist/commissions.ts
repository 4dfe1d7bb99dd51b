import { COMMISSION_STAGES, type CommissionReport, type Earnings } from '@/contract/worklist';
import type { Day } from '@/domain/calendar/dates';
import { roundEuro, sumBy } from '@/domain/numbers';
import { recordOf } from '@/domain/records';
import { commissionKey, earnedOn } from '@/domain/worklist/commission';
import type { Saving } from '@/domain/worklist/savings';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';
import { openProposals } from './proposed';

function total(parts: readonly Earnings[]): Earnings {
  return {
    count: sumBy(parts, ({ count }) => count),
    amount: roundEuro(sumBy(parts, ({ amount }) => amount)),
  };
}

type Sale = Pick<Saving, 'offer' | 'yearlyMwh'>;

const byOffer = (sales: readonly Sale[]): Map<string, Sale[]> =>
  Map.groupBy(sales, ({ offer }) => commissionKey(offer));

export function commissionReport(store: Store, today: Day): CommissionReport {
  const sales = {
    accepted: byOffer(store.proposals.offers().filter(({ stage }) => stage === 'accepted')),
    open: byOffer(openProposals(store, today)),
    possible: byOffer(
      [...latestSavings(store).savings.entries.values()].flatMap(({ saving }) => saving ?? []),
    ),
  };
  const offers = store.commissions.all().map((commission) => ({
    ...commission,
    ...recordOf(COMMISSION_STAGES, (stage) => {
      const made = sales[stage].get(commissionKey(commission.offer)) ?? [];
      return total(made.map(({ yearlyMwh }) => ({ count: 1, amount: earnedOn(commission, yearlyMwh) })));
    }),
  }));
  return {
    offers,
    totals: recordOf(COMMISSION_STAGES, (stage) => total(offers.map((offer) => offer[stage]))),
  };
}
