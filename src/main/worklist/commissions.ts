import { COMMISSION_STAGES, type CommissionReport, type Earnings } from '@/contract/worklist';
import type { Day } from '@/domain/calendar/dates';
import { roundEuro, sumBy } from '@/domain/numbers';
import { recordOf } from '@/domain/records';
import { isSupplied } from '@/domain/switch/switch';
import { mwhIn } from '@/domain/units';
import { commissionKey, earnedOn, isUnpaid, NO_COMMISSION, type Identified } from '@/domain/offer/commission';
import {
  accrualsOf,
  statementOf,
  type Metered,
  type Sale,
  type Statement,
} from '@/domain/worklist/statement';
import { sound } from '../store/codec';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';
import { openProposals } from './proposed';

function salesOf(store: Store): Sale[] {
  const fixed = store.commissions.fixed();
  const names = new Map(store.clients.all().map(({ id, name }) => [id, name]));
  return store.switches.all().map((one) => {
    const terms = fixed.get(one.id) ?? NO_COMMISSION;
    const expected = one.progress.rejection ? 0 : earnedOn(terms, one.yearly * mwhIn(one.offer));
    return { switch: one, client: names.get(one.clientId ?? 0) ?? '', terms, expected };
  });
}

function meteredOf(store: Store, { switch: { supplyPointId }, terms }: Sale): Metered {
  const point = terms.perMwh > 0 ? store.supplyPoints.find(supplyPointId) : undefined;
  const readings = sound(point ? [point] : [], ({ id }) => store.consumption.months(id)).flat();
  return { supply: point?.supply, readings };
}

export function commissionStatement(store: Store, today: Day): Statement {
  const sales = salesOf(store);
  const accruals = sales
    .filter((sale) => isSupplied(sale.switch, today))
    .flatMap((sale) => accrualsOf(sale.switch, sale.terms, meteredOf(store, sale), today));
  return { today, rows: statementOf(accruals, store.commissions.payments()), sales };
}

interface Earned {
  readonly key: string;
  readonly amount: number;
}

const total = (parts: readonly Earned[] = []): Earnings => ({
  count: parts.length,
  amount: roundEuro(sumBy(parts, ({ amount }) => amount)),
});

/** What is accepted goes by the commission fixed then, and the rest by the offer's as it stands. */
export function commissionReport(store: Store, today: Day): CommissionReport {
  const commissions = new Map(store.commissions.all().map((one) => [commissionKey(one.offer), one]));
  const hoped = ({ offer, yearlyMwh }: { offer: Identified; yearlyMwh: number }): Earned[] => {
    const key = commissionKey(offer);
    const commission = commissions.get(key);
    return commission ? [{ key, amount: earnedOn(commission, yearlyMwh) }] : [];
  };
  const earned = {
    accepted: salesOf(store)
      .filter((sale) => !isUnpaid(sale.terms) && !sale.switch.progress.rejection)
      .map((sale) => ({ key: commissionKey(sale.switch.offer), amount: sale.expected })),
    open: openProposals(store, today).flatMap(hoped),
    possible: [...latestSavings(store).savings.entries.values()].flatMap(({ saving }) =>
      saving ? hoped(saving) : [],
    ),
  };
  const byOffer = recordOf(COMMISSION_STAGES, (stage) => Map.groupBy(earned[stage], ({ key }) => key));
  return {
    offers: [...commissions].map(([key, commission]) => ({
      ...commission,
      ...recordOf(COMMISSION_STAGES, (stage) => total(byOffer[stage].get(key))),
    })),
    totals: recordOf(COMMISSION_STAGES, (stage) => total(earned[stage])),
  };
}
