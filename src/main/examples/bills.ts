import { expectedBillOf } from '@/domain/advice/bill-check/expected';
import type { Bill } from '@/domain/bill/bill';
import { wholeMonths } from '@/domain/bill/usage';
import { addDays, type Month } from '@/domain/calendar/dates';
import type { SupplyPoint } from '@/domain/clients/client';
import { termsFor } from '@/domain/commodity';
import type { Market } from '@/domain/market/market';
import type { Offer } from '@/domain/offer/schema';
import { contractPlan } from '@/domain/pricing/plan';
import { isElectricity } from '@/domain/supply';

const inBands = (kWh: number): Record<'F1' | 'F2' | 'F3', number> => {
  const [F1, F2] = [Math.round(kWh * 0.45), Math.round(kWh * 0.25)];
  return { F1, F2, F3: kWh - F1 - F2 };
};

/** A month's bill as a seller would issue it under this offer. `before` is gas's Smc earlier in the year. */
export function exampleBill(
  { id, pod, supply, preferences }: SupplyPoint,
  offer: Offer,
  { month, kWh, before }: { month: Month; kWh: number; before: number },
  market: Market,
): Bill {
  const bands = isElectricity(supply) ? inBands(kWh) : undefined;
  const plan = contractPlan({ offer: { billingMonths: 1, ...offer } }, termsFor(supply), month);
  const uses = [{ month, kWh: bands ?? { F1: kWh, F2: 0, F3: 0 } }];
  const inputs = {
    supply,
    preferences,
    plan,
    uses,
    before,
    yearlyKwh: undefined,
    added: {},
    otherBearsVat: true,
  };
  const { amounts, total } = expectedBillOf(inputs, market);
  const { sale, network, system, excise, regional, vat } = amounts;
  const period = wholeMonths(month);
  return {
    ...period,
    ...(isElectricity(supply) ? bands : { commodity: 'gas', pcs: supply.pcs, smcBefore: before }),
    number: `${month.replace('-', '')}/${id}`,
    issuedOn: addDays(period.to, 10),
    supplier: offer.supplier,
    pod,
    kWh,
    history: [],
    amounts: { sale, network, system, excise, ...(regional > 0 && { regional }), vat, total },
  };
}
