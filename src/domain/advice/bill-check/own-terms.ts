import type { Bill } from '../../bill/bill';
import { billFaults, offerOfBill, supplyOfBill } from '../../bill/records';
import { billedUsage } from '../../bill/usage';
import { monthOf } from '../../calendar/dates';
import { termsFor } from '../../commodity';
import type { Market } from '../../market/market';
import type { Offer } from '../../offer/schema';
import { contractPlan } from '../../pricing/plan';
import { NO_PREFERENCES } from '../../supply';
import { billedLines, expectedBillOf, expectedFor } from './expected';
import { billedSupply } from './gas-unknowns';
import { carriedIn, marginOf, rowsOf } from './margin';
import { billedMonths, otherSplits } from './months';

export interface SaleTest {
  readonly billed: number;
  readonly expected: number;
  readonly agrees: boolean;
}

/** No other reading of the terms can do better than the rounding of the lines. */
export const isExact = ({ billed, expected }: SaleTest): boolean => Math.abs(billed - expected) < 0.025;

/** A seller rounds the losses, and the index, in its own way. As a share of the sale. */
const SLACK = 0.004;

/**
 * The sale amount worked out again from the terms that the bill itself gives: with the dispatching on record, and
 * with the bill’s own, in €/kWh. Empty where the bill has no such amount, or a price for its months is not on record.
 */
export function saleUnderOwnTerms(bill: Bill, market: Market, dispatching: number): SaleTest[] {
  const [usage, offer] = [billedUsage(bill), offerOfBill(bill, '-')];
  const line = billedLines(bill.amounts).find(({ item }) => item === 'sale');
  // The seller’s part does not depend on the power, the residence or the region.
  const own = supplyOfBill({ use: 'domestic', kW: 3, resident: true, region: '03', ...bill });
  const supply = own && billedSupply(bill, own);
  if (!usage || !offer || !line || !supply || Object.keys(billFaults(bill)).length > 0) return [];
  const split = billedMonths(bill, usage, supply, []);
  const withOwn = [1, 1.1].map((losses): Offer => ({
    ...offer,
    passThrough: bill.passesOnDispBT ? ['dispBT'] : [],
    charges: [...(offer.charges ?? []), { amount: dispatching * losses, per: 'kWh' }],
  }));
  const testOf = (one: Offer): SaleTest[] => {
    const plan = contractPlan({ offer: one }, termsFor(supply), monthOf(usage.from));
    const inputs = {
      supply,
      plan,
      preferences: NO_PREFERENCES,
      yearlyKwh: bill.yearlyKwh,
      added: {},
      otherBearsVat: true,
    };
    const [base, ...others] = [split.uses, ...otherSplits(split, supply)].map((uses) =>
      expectedBillOf({ ...inputs, uses }, market),
    );
    if (!base || carriedIn(rowsOf(line, base)) > 0.02 * Math.abs(line.billed)) return [];
    const expected = expectedFor(line, base);
    const agrees =
      Math.abs(line.billed - expected) <= marginOf(line, base, [others]) + SLACK * Math.abs(expected);
    return [{ billed: line.billed, expected, agrees }];
  };
  const onRecord = testOf(offer);
  return dispatching > 0 && !onRecord.some(isExact) ? [...onRecord, ...withOwn.flatMap(testOf)] : onRecord;
}
