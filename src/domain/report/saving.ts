import type { Promised } from '../advice/bill-check/saving';
import {
  daysBetween,
  daysInMonth,
  lastDayOf,
  monthOf,
  monthOfYear,
  monthsBetween,
  type Month,
} from '../calendar/dates';
import { contractInForce, type ContractRecord } from '../clients/client';
import { roundEuro, sumBy } from '../numbers';
import { firstDayOf } from '../offer/contract';
import { NUMBERS, type Arithmetic } from '../rules/arithmetic';
import { usedIn, type BillingPeriod } from '../pricing/billing-period';
import type { PricePlan } from '../pricing/plan';
import { Pricer } from '../pricing/pricer';
import { titleOf } from '../offer/names';
import { cached, recordOf } from '../records';
import { orRefusal, Refusal } from '../refusal';
import { monthlyCosts, plansOver, type SiteCase } from './site';
import { readShares } from './spend';

/**
 * From the promise to what happened, one change at a time: as the proposal priced it; with the real use; with the
 * real index and tariffs too; and under the contract as it stands on record, from its real start.
 */
export const STAGES = ['proposed', 'realUse', 'realMarket', 'real'] as const;
type Stage = (typeof STAGES)[number];

export const PARTS = ['promised', 'price', 'volume', 'market', 'achieved'] as const;
export type Split<N = number> = Readonly<Record<(typeof PARTS)[number], N>>;

/** A month's cost under the contract that the client left, and under the one that they signed. */
interface Costs<N> {
  readonly before: N;
  readonly after: N;
}

interface Workings<N = number> {
  readonly costs: Readonly<Record<Stage, Costs<N>>>;
  /** Billed beyond the contract, and neither credited nor refunded. */
  readonly excess: N;
}

export interface SavedMonth extends Workings {
  readonly month: Month;
  readonly contractId: number;
  /** The part of the month that counts, which every figure is for. */
  readonly share: number;
  /** The contract that was left, and the one that was signed. */
  readonly names: Costs<string>;
  readonly proposedUse: number;
  readonly use: number;
  /** A checked bill bears it out. */
  readonly checked: boolean;
}

/** Each part is the difference of two savings in whole cents, so the parts add up to the cent. */
export function splitOf<N>({ minus, round }: Arithmetic<N>, { costs, excess }: Workings<N>): Split<N> {
  const saving = (stage: Stage): N => minus(costs[stage].before, costs[stage].after);
  const achieved = minus(saving('real'), excess);
  return {
    promised: round(saving('proposed'), 2),
    volume: round(minus(saving('realUse'), saving('proposed')), 2),
    market: round(minus(saving('realMarket'), saving('realUse')), 2),
    price: round(minus(achieved, saving('realMarket')), 2),
    achieved: round(achieved, 2),
  };
}

export const totalSplit = (months: readonly SavedMonth[]): Split =>
  recordOf(PARTS, (part) => roundEuro(sumBy(months, (month) => splitOf(NUMBERS, month)[part])));

const aged = (plan: PricePlan, months: number, yearsOn = 0): PricePlan => ({
  ...plan,
  age: plan.age + months,
  yearsOn,
});

const alike = ({ months }: BillingPeriod, month: Month): number =>
  months.findIndex((one) => monthOfYear(one.month) === monthOfYear(month));

/** The part of a month from the contract's first day on. */
function shareUnder({ contract }: ContractRecord, month: Month): number {
  const first = firstDayOf(contract);
  return first && monthOf(first) === month
    ? (daysBetween(first, lastDayOf(month)) + 1) / daysInMonth(month)
    : 1;
}

function underPromise(site: SiteCase, real: Pricer, record: ContractRecord, promise: Promised): SavedMonth[] {
  const months = real.billing.months.map(({ month }) => month);
  const [read, plans] = [readShares(site, months), plansOver(site, months)];
  // No bill shows the cost of money, and every stage must bear the same part of the VAT.
  const vat = { ...promise.billing.vat, recovered: real.billing.vat.recovered };
  const billing = { ...promise.billing, vat, costOfMoney: undefined };
  const used = billing.months.map((one) => ({
    ...one,
    used: real.billing.months[alike(real.billing, one.month)]?.used ?? one.used,
  }));
  const proposed = new Pricer(billing, promise.preferences);
  const withUse = new Pricer({ ...billing, yearly: real.billing.yearly, months: used }, promise.preferences);
  const withMarket = new Pricer(real.billing, promise.preferences);
  const start = billing.months[0]?.month ?? '';
  const known = new Map<string, number[]>();

  return months.flatMap((month, at): SavedMonth[] => {
    const [position, signed] = [alike(billing, month), plans[at]];
    const share = Math.min(read[at] ?? 0, shareUnder(record, month));
    if (!signed || position < 0 || share === 0 || contractInForce(site.contracts, month) !== record)
      return [];
    const years = Math.floor(monthsBetween(record.contract.since ?? start, month) / 12);
    const costAt = (name: string, pricer: Pricer, plan: PricePlan, where: number): number =>
      roundEuro(share * (cached(known, `${name} ${plan.age}`, () => monthlyCosts(pricer, plan))[where] ?? 0));
    const both = (stage: Stage, pricer: Pricer, where: number, yearsOn: number): Costs<number> => {
      const age = 12 * years + position - where;
      return {
        before: costAt(`${stage} before ${yearsOn}`, pricer, aged(promise.previous, age, yearsOn), where),
        after: costAt(`${stage} after ${yearsOn}`, pricer, aged(promise.offer, age, yearsOn), where),
      };
    };
    const previous = aged(promise.previous, monthsBetween(start, months[0] ?? start));
    const billed = site.billed.get(month);
    const useAt = ({ months }: BillingPeriod, where: number): number =>
      share * usedIn(months[where] ?? { used: {} });
    return [
      {
        month,
        contractId: record.id,
        share,
        names: { before: titleOf(promise.previous.offer), after: titleOf(signed.offer) },
        proposedUse: useAt(billing, position),
        use: useAt(real.billing, at),
        costs: {
          proposed: both('proposed', proposed, position, years),
          realUse: both('realUse', withUse, position, years),
          realMarket: both('realMarket', withMarket, at, 0),
          real: {
            before: costAt('before', withMarket, previous, at),
            after: costAt('after', real, signed, at),
          },
        },
        excess: billed?.excess ?? 0,
        checked: billed?.checked ?? false,
      },
    ];
  });
}

/** The months under a contract that came of an accepted proposal, as far as their use is known. */
export function savedMonths(site: SiteCase, real: Pricer | undefined): SavedMonth[] {
  return site.contracts.flatMap((record) => {
    const promise = site.promises.get(record.id);
    const months = real && promise ? orRefusal(() => underPromise(site, real, record, promise)) : [];
    return months instanceof Refusal ? [] : months;
  });
}
