import { monthOfYear, monthsBetween, type Month } from '../../calendar/dates';
import type { Market } from '../../market/market';
import { roundEuro, sumBy } from '../../numbers';
import type { Deal } from '../../pricing/deal';
import type { Frame } from '../../pricing/frame';
import { Pricer } from '../../pricing/pricer';
import { statementOf } from '../../pricing/statement';
import { headline } from '../../pricing/totals';
import type { Preferences } from '../../supply';
import { reckon, type Premises, type Reckoning } from './reckoning';

/** What an accepted proposal priced: the contract that the client left, and the offer that they signed. */
export interface Promised {
  readonly frame: Frame;
  readonly preferences: Preferences;
  readonly previous: Deal;
  readonly offer: Deal;
}

export interface SavingCheck {
  readonly previousName: string;
  /** The bill’s own kWh and index under the earlier contract, less what was billed. Without VAT for a business. */
  readonly achieved: number;
  /** The proposal’s saving for the same months of the year. */
  readonly promised: number | null;
  readonly promisedYearly: number | null;
}

function promisedFor(
  { frame, preferences, previous, offer }: Promised,
  premises: Premises,
): Pick<SavingCheck, 'promised' | 'promisedYearly'> {
  const pricer = new Pricer(frame, preferences);
  const [before, after] = [statementOf(pricer, previous), statementOf(pricer, offer)];
  const { use } = frame.supply;
  const savingIn = (month: Month): number => {
    const at = frame.months.findIndex((other) => monthOfYear(other.month) === monthOfYear(month));
    const [a, b] = [before.months[at], after.months[at]];
    return a && b ? headline(a.totals, use) - headline(b.totals, use) : 0;
  };
  return {
    promised: roundEuro(sumBy(premises.uses, ({ month, share = 1 }) => savingIn(month) * share)),
    promisedYearly: roundEuro(headline(before.totals, use) - headline(after.totals, use)),
  };
}

/** The contract that the proposal left behind, as old as it would be in this month. */
export function previousDealOf({ frame, previous }: Promised, month: Month): Deal {
  return {
    ...previous,
    age: Math.max(0, previous.age + monthsBetween(frame.months[0]?.month ?? month, month)),
  };
}

export function checkSaving(
  premises: Premises,
  expected: Reckoning,
  billed: number,
  previous: Deal,
  promised: Promised | undefined,
  market: Market,
): SavingCheck {
  const before = reckon({ ...premises, deal: previous }, market);
  const overcharge = billed - expected.total;
  const achieved =
    premises.supply.use === 'business'
      ? before.total -
        before.amounts.vat -
        (expected.total - expected.amounts.vat) -
        overcharge / (1 + expected.vatPercent / 100)
      : before.total - billed;
  return {
    previousName: previous.offer.name,
    achieved: roundEuro(achieved),
    ...(promised ? promisedFor(promised, premises) : { promised: null, promisedYearly: null }),
  };
}
