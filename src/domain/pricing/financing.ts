import type { Offer } from '../offer/schema';
import type { BillingPeriod } from './billing-period';
import type { Financing } from './totals';

/** The least that ARERA allows for paying a bill. Terms count from it, so one that is not stated costs nothing. */
export const USUAL_PAYMENT_DAYS = 20;

/** What an offer's deposit and payment terms cost over a period's first so many months. Nothing without a cost of money. */
export function financingOf(
  { costOfMoney, months }: BillingPeriod,
  { deposit, paymentDays = USUAL_PAYMENT_DAYS }: Offer,
  monthCount = months.length,
): Financing | undefined {
  if (!costOfMoney) return undefined;
  return {
    rate: costOfMoney,
    depositYears: ((deposit?.amount ?? 0) * monthCount) / 12,
    depositMonths: deposit?.months ?? 0,
    extraDays: paymentDays - USUAL_PAYMENT_DAYS,
  };
}
