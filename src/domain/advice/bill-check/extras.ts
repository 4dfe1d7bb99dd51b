import { HOUSEHOLDS, type Bill } from '../../bill/bill';
import { daysIn, splitByMonth, type Period } from '../../bill/usage';
import { monthOf, monthOfYear } from '../../calendar/dates';
import { reactiveOf } from '../../consumption/history';
import { BANDS } from '../../calendar/bands';
import { billingPeriod, type MonthUse } from '../../electricity/months';
import { EXCESS_KVARH, hasReactive, reactiveCost } from '../../electricity/reactive';
import type { Market } from '../../market/market';
import { msg, type Message } from '../../message';
import { clamp, roundEuro, sumBy } from '../../numbers';
import { rateOf, valueIn } from '../../pricing/billing-period';
import { recordOf } from '../../records';
import { isElectricity, paysReactive, type Supply } from '../../supply';

/** A part of a bill that is the same under every offer, and so stays out of the comparison. */
export interface Extra {
  readonly amount: number;
  readonly workings: Message;
}

const TV_INSTALMENTS = 10;

/** Undefined for gas, and where it is due but the bill does not give the kvarh. */
export function reactiveCharge(
  bill: Bill,
  supply: Supply,
  uses: readonly MonthUse[],
  market: Market,
): Extra | undefined {
  if (!isElectricity(supply)) return undefined;
  if (!paysReactive(supply)) return { amount: 0, workings: msg('bills.workings.reactiveExempt') };
  const last = uses.at(-1);
  if (!last || !hasReactive(bill)) return undefined;
  // A bill gives its kvarh for the whole period, which is therefore priced as one month.
  const kWh = recordOf(BANDS, (band) => sumBy(uses, (use) => use.kWh[band]));
  const billing = billingPeriod(supply, [{ month: last.month, kWh, ...reactiveOf(bill) }], market);
  return billing.months.map((month) => ({
    amount: reactiveCost(billing),
    workings: msg('bills.workings.reactive', {
      excess: valueIn(EXCESS_KVARH, billing, month),
      share: rateOf(month, 'reactive.freeShare').value,
      drawnRate: rateOf(month, 'reactive.drawn').value,
      injected: bill.reactiveInjected ?? 0,
      injectedRate: rateOf(month, 'reactive.injected').value,
    }),
  }))[0];
}

/** The bonus of the household that was entered or, where none was, of the one nearest to what was billed. Gas's is not on record. */
export function socialBonus(bill: Bill, period: Period, supply: Supply, market: Market): Extra | undefined {
  const billed = bill.amounts.socialBonus;
  if (!isElectricity(supply) || supply.use !== 'domestic' || !(bill.household || billed)) return undefined;
  const candidates = (bill.household ? [bill.household] : HOUSEHOLDS).map((household): Extra => {
    const yearly = (day: string): number => market.nearest(`socialBonus.${household}`, monthOf(day)).value;
    return {
      amount: -roundEuro(sumBy(splitByMonth(period), (part) => (daysIn(part) * yearly(part.from)) / 365)),
      workings: msg('bills.workings.bonus', { household, yearly: yearly(period.to), days: daysIn(period) }),
    };
  });
  return candidates.toSorted(
    (a, b) => Math.abs(a.amount - (billed ?? 0)) - Math.abs(b.amount - (billed ?? 0)),
  )[0];
}

/**
 * Ten instalments, January to October, at a residence only. They fall due by the bill’s date and may be in
 * arrears, so any whole number of them is right. One who is exempt, or pays elsewhere, is billed none.
 */
export function tvLicence(bill: Bill, period: Period, supply: Supply, market: Market): Extra | undefined {
  const billed = bill.amounts.tvLicence;
  if (!billed) return undefined;
  if (!isElectricity(supply) || supply.use !== 'domestic' || !supply.resident)
    return { amount: 0, workings: msg('bills.workings.tvNotDue') };
  const month = monthOf(bill.issuedOn ?? period.to);
  const instalment = market.nearest('tvLicence', month).value / TV_INSTALMENTS;
  const matured = Math.max(monthOfYear(month) + (bill.issuedOn ? 0 : 1), splitByMonth(period).length);
  const count = clamp(Math.round(billed / instalment), 1, Math.min(matured, TV_INSTALMENTS));
  return { amount: roundEuro(count * instalment), workings: msg('bills.workings.tv', { count, instalment }) };
}
